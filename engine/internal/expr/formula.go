package expr

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/google/cel-go/common/ast"
	"github.com/google/cel-go/common/operators"
	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/value"
)

// How tightly operators bind.
const (
	comparing = iota + 1
	adding
	multiplying
	unsigned
)

var signs = map[string]struct {
	sign  string
	level int
}{
	operators.Less: {"<", comparing}, operators.LessEquals: {"≤", comparing},
	operators.Greater: {">", comparing}, operators.GreaterEquals: {"≥", comparing},
	operators.Equals: {"=", comparing}, operators.NotEquals: {"≠", comparing},
	operators.Add: {"+", adding}, operators.Subtract: {"−", adding},
	operators.Multiply: {"×", multiplying}, operators.Divide: {"/", multiplying},
}

func (n *node) sign() (string, int) {
	if t := n.program.env.terms[n.function()]; t != nil && t.symbol != "" {
		return t.symbol, comparing
	}
	if operator, ok := signs[n.function()]; ok {
		return operator.sign, operator.level
	}
	return "", unsigned
}

// spelledOut tells whether an explanation shows the node's operands rather than only its value.
func (n *node) spelledOut() bool {
	if n.expr.Kind() == ast.SelectKind {
		return n.operands()[0].spelledOut()
	}
	if _, level := n.sign(); level != unsigned {
		return true
	}
	f := n.program.env.functions[n.function()]
	return f.Shown && len(f.Args) == len(n.operands())
}

// write gives the node with each leaf as the function has it.
func (n *node) write(s *Scope, p *Printer, leaf func(*node) string) string {
	if n = n.chosen(s); !n.spelledOut() {
		return leaf(n)
	}
	sign, level := n.sign()
	operands := make([]string, len(n.operands()))
	for i, operand := range n.operands() {
		operands[i] = operand.write(s, p, leaf)
		_, inner := operand.chosen(s).sign()
		if level != unsigned && (inner < level || (inner == level && i > 0)) {
			operands[i] = "(" + operands[i] + ")"
		}
	}
	switch {
	case n.expr.Kind() == ast.SelectKind:
		return operands[0] + "." + p.Name(n.expr.AsSelect().FieldName())
	case level != unsigned:
		return strings.Join(operands, " "+sign+" ")
	}
	return p.Name(n.function()) + "(" + strings.Join(operands, p.lang.Pick("; ", ", ")) + ")"
}

// symbol names a leaf briefly: by its name, the end of its path, or the term that gives it; else by its value.
func (n *node) symbol(s *Scope, p *Printer) string {
	switch n.expr.Kind() {
	case ast.IdentKind:
		return p.Name(n.expr.AsIdent())
	case ast.SelectKind:
		if word := p.words[n.expr.AsSelect().FieldName()]; word != "" {
			return word
		}
		owner := n.expr.AsSelect().Operand()
		return strings.TrimPrefix(owner.AsIdent()+owner.AsSelect().FieldName()+"."+n.expr.AsSelect().FieldName(), ".")
	case ast.CallKind:
		if n.program.env.terms[n.function()] != nil {
			return cmp.Or(p.words[n.function()], n.function()+"(…)")
		}
	}
	return p.Show(n.eval(s))
}

// line gives the node in symbols, then in numbers.
func (n *node) line(s *Scope, p *Printer) []string {
	return []string{
		n.write(s, p, func(leaf *node) string { return leaf.symbol(s, p) }),
		n.write(s, p, func(leaf *node) string { return p.Show(leaf.eval(s)) }),
	}
}

// Formula explains a comparison from the expression itself: the figures that it
// takes from the dossier, each step in symbols and in numbers, and the comparison.
func (p *Program) Formula(s *Scope, printer *Printer) []string {
	if p.Compile() != nil {
		return nil
	}
	var lines []string
	for _, let := range p.neededLets(nil) {
		result, isNumber := s.values[let.index].(*value.Number)
		if !isNumber {
			continue
		}
		if root := let.program.root.chosen(s); root.spelledOut() {
			steps := slices.Compact(append(root.line(s, printer), printer.Show(result)))
			lines = append(lines, printer.Name(let.name)+" = "+strings.Join(steps, " = "))
		} else if result.Step > 0 && result.Origin != nil {
			at := result.Origin.At
			lines = append(lines, printer.Name(let.name)+" = "+printer.Show(result)+" ("+filepath.Base(at.File)+":"+strconv.Itoa(at.Line)+")")
		}
	}
	outcome := " ✗"
	if p.Eval(s) == types.True {
		outcome = " ✓"
	}
	comparison := slices.Compact(p.root.line(s, printer))
	sign, _ := p.root.sign()
	if left, right, _ := strings.Cut(comparison[0], " "+sign+" "); left == right { // a figure and its limit of the same name
		comparison = comparison[len(comparison)-1:]
	}
	return append(lines, strings.Join(comparison, ": ")+outcome)
}

// neededLets lists the named values that the expression rests on, each after those that it uses.
func (p *Program) neededLets(found []*Names) []*Names {
	for _, let := range p.lets {
		if !slices.Contains(found, let) {
			found = append(let.program.neededLets(found), let)
		}
	}
	slices.SortFunc(found, func(a, b *Names) int { return a.index - b.index })
	return found
}
