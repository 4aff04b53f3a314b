package schema

import (
	"cmp"
	"math"
	"regexp"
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
	if t.accepted == nil {
		t.accepted = acceptedBy(t.constraint)
	}
	if t.accepted.low < q.SI && q.SI < t.accepted.high && (whole || !t.Whole) {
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
	return nil
}

// span is a range of numbers, without its ends.
type span struct{ low, high float64 }

// acceptedBy gives numbers that need not be put to CUE: those within a constraint that is only bounds, and none for any other.
func acceptedBy(constraint cue.Value) *span {
	within := span{math.Inf(-1), math.Inf(1)}
	op, operands := constraint.Expr()
	for _, operand := range operands {
		switch bound, notNumber := operand.Float64(); {
		case op == cue.AndOp:
			part := acceptedBy(operand)
			within = span{max(within.low, part.low), min(within.high, part.high)}
		case op == cue.NoOp && !operand.IsConcrete(): // a type
		case notNumber == nil && (op == cue.GreaterThanOp || op == cue.GreaterThanEqualOp):
			within.low = bound
		case notNumber == nil && (op == cue.LessThanOp || op == cue.LessThanEqualOp):
			within.high = bound
		default:
			return &span{}
		}
	}
	return &within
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
	return patternOf(t.constraint)
}

func patternOf(constraint cue.Value) string {
	if op, operands := constraint.Expr(); op == cue.RegexMatchOp {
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
	if t.pattern == nil {
		t.pattern, _ = regexp.Compile(cmp.Or(patternOf(t.constraint), `\A\z.`)) // that of any other constraint matches nothing
	}
	if (t.pattern == nil || !t.pattern.MatchString(s)) && t.constraint.Unify(c.cue().Encode(s)).Err() != nil {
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
