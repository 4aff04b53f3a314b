package schema

import (
	"math"
	"testing"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/cuecontext"

	"mcf/engine/internal/quantity"
)

// constrainedTypes has every field of the schema, and the odder constraints that a pack might declare.
func constrainedTypes(context *cue.Context) map[string]*Type {
	numbers := quantity.KindNamed("number")
	types := map[string]*Type{}
	for _, source := range []string{"number", "int", "1", ">0 & !=2", "1 | 3", "*1 | 3", "*1 | >2", "<0 | >2", "int & >=1 & <=3", ">0 & (1 | 3)"} {
		constraint := context.CompileString(source)
		types[source] = &Type{Kind: Number, Quantity: numbers, Whole: constraint.IncompleteKind() == cue.IntKind, constraint: constraint}
	}
	for _, source := range []string{`=~"^a"`, `!~"^a"`, `=~"^a" & !="ab"`, `!=""`} {
		types[source] = &Type{Kind: String, constrained: true, constraint: context.CompileString(source)}
	}
	for name, object := range Embedded().objects {
		for _, f := range object.Fields {
			inner := f.Type
			for inner.Kind == List || inner.Kind == Map {
				inner = inner.Elem
			}
			types[name+"."+f.Name] = inner
		}
	}
	return types
}

// The checker spares CUE the values that are plainly within their constraints, and must still give CUE's answer.
func TestTheCheckerAgreesWithCUE(t *testing.T) {
	var checker Checker
	context := cuecontext.New()
	for name, field := range constrainedTypes(context) {
		accepts := func(candidate cue.Value) bool { return field.constraint.Unify(candidate).Err() == nil }
		if field.Kind == Number {
			for _, x := range []float64{-1e9, -1, -0.5, 0, 0.5, 1, 1.5, 2, 3, 4, 100, 1e9} {
				candidate := context.Encode(x)
				if field.Whole && x == math.Trunc(x) {
					candidate = context.Encode(int64(x))
				}
				if err := checker.Number(field, quantity.Quantity{SI: x}); (err == nil) != accepts(candidate) {
					t.Errorf("%s, given %g: %v", name, x, err)
				}
			}
		} else if field.constrained {
			for _, s := range []string{"", "a", "ab", "a/b", "Bb", "18S", "09:30", "a\n"} {
				if err := checker.String(field, s); (err == nil) != accepts(context.Encode(s)) {
					t.Errorf("%s, given %q: %v", name, s, err)
				}
			}
		}
	}
}
