package schema

import (
	"math"
	"slices"
	"strings"
	"sync"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/cuecontext"

	"mcf/engine/internal/quantity"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// CUE values are evaluated lazily and the schema's are shared by every check.
var evaluation sync.Mutex

// Checker asks CUE whether values meet their fields' constraints. Each document
// gets its own, so that no CUE context keeps a dossier alive.
type Checker struct {
	context *cue.Context
}

// Number returns what is wrong with a number, or nil.
func (c *Checker) Number(t *Type, q quantity.Quantity) error {
	evaluation.Lock()
	defer evaluation.Unlock()
	whole := q.SI == math.Trunc(q.SI) && math.Abs(q.SI) < 1<<53
	if t.accepted != nil && t.accepted.low <= q.SI && q.SI <= t.accepted.high && (whole || !t.Whole) {
		return nil
	}
	var candidate cue.Value
	if t.Whole && whole {
		candidate = c.cue().Encode(int64(q.SI))
	} else {
		candidate = c.cue().Encode(q.SI)
	}
	if t.constraint.Unify(candidate).Err() != nil {
		return text.Format("debe ser %s", "it must be %s", describe(t, t.constraint))
	}
	if t.accepted != nil {
		t.accepted = &span{min(t.accepted.low, q.SI), max(t.accepted.high, q.SI)}
	} else if onlyBounds(t.constraint) {
		t.accepted = &span{q.SI, q.SI}
	}
	return nil
}

// span is a range of numbers.
type span struct{ low, high float64 }

// onlyBounds tells whether a constraint that accepts two numbers accepts all between them, which then need not be put to CUE.
func onlyBounds(constraint cue.Value) bool {
	op, operands := constraint.Expr()
	if op == cue.AndOp {
		return !slices.ContainsFunc(operands, func(operand cue.Value) bool { return !onlyBounds(operand) })
	}
	_, isBound := boundWords[op]
	return isBound || op == cue.NoOp
}

// Bounds gives a number's limits in SI, by their operators: ">", ">=", "<" and "<=".
func (t *Type) Bounds() map[string]float64 {
	evaluation.Lock()
	defer evaluation.Unlock()
	bounds := map[string]float64{}
	for pending := []cue.Value{t.constraint}; len(pending) > 0; pending = pending[1:] {
		op, operands := pending[0].Expr()
		if _, isBound := boundWords[op]; op == cue.AndOp {
			pending = append(pending, operands...)
		} else if isBound {
			if bound, err := operands[0].Float64(); err == nil {
				bounds[op.String()] = bound
			}
		} else if exact, err := pending[0].Float64(); err == nil {
			bounds[">="], bounds["<="] = exact, exact
		}
	}
	return bounds
}

// Pattern gives the regular expression that a string must match, if there is one.
func (t *Type) Pattern() string {
	if !t.constrained {
		return ""
	}
	evaluation.Lock()
	defer evaluation.Unlock()
	if op, operands := t.constraint.Expr(); op == cue.RegexMatchOp {
		if pattern, err := operands[0].String(); err == nil {
			return pattern
		}
	}
	return ""
}

// String returns what is wrong with a string, or nil.
func (c *Checker) String(t *Type, s string) error {
	if !t.constrained {
		return nil
	}
	evaluation.Lock()
	defer evaluation.Unlock()
	if t.constraint.Unify(c.cue().Encode(s)).Err() != nil {
		return text.New("no tiene la forma esperada", "it does not have the expected form")
	}
	return nil
}

func (c *Checker) cue() *cue.Context {
	if c.context == nil {
		c.context = cuecontext.New()
	}
	return c.context
}

var boundWords = map[cue.Op]text.Text{
	cue.GreaterThanOp:      text.New("mayor que ", "greater than "),
	cue.GreaterThanEqualOp: text.New("al menos ", "at least "),
	cue.LessThanOp:         text.New("menor que ", "less than "),
	cue.LessThanEqualOp:    text.New("a lo más ", "at most "),
}

// describe puts a numeric constraint in words.
func describe(t *Type, constraint cue.Value) text.Text {
	op, operands := constraint.Expr()
	if op == cue.AndOp {
		var es, en []string
		for _, operand := range operands {
			part := describe(t, operand)
			es, en = append(es, part.ES), append(en, part.EN)
		}
		return text.New(strings.Join(es, " y "), strings.Join(en, " and "))
	}
	if len(operands) == 1 {
		if bound, err := operands[0].Float64(); err == nil {
			q := quantity.Quantity{SI: bound, Dimension: t.Quantity.Dimension}
			if bound == 0 {
				q.Dimension = quantity.None
			}
			return boundWords[op].Then(text.New(q.Format(report.Spanish), q.Format(report.English)))
		}
	}
	if t.Whole {
		return text.New("un número entero", "a whole number")
	}
	return text.New("un número", "a number")
}
