package expr

import (
	"testing"

	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// FuzzExpression takes a text through parsing, rewriting, evaluation and explanation.
func FuzzExpression(f *testing.F) {
	for _, seed := range []string{
		"(R + R) / (R * (1 < 2 ? 4 : 5)) >= -1", "given(rope.diameter, rope.mass) && !rope.knotted || has(rope.reuse.method)",
		"[1, 2].filter(x, x > 1).max_known(x, R * x) == R", "rope.kind in ['rope', 'chain'] && [[1]].all(x, x.exists(y, y > x[0]))",
		"interpolate(3, [2, 4], [10, 20]) < max(sqrt(2), sliding_slope(0.6))", "needs {up:R / 3} of {rope.kind}",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		env, run := ropeRun(t)
		names := (*Names)(nil).Let("R", env.Program("rope.breaking_load", nil, AnyShape))
		program, scope := env.Program(source, names, AnyShape), run.Scope(names)
		agree(t, env, program.Source())
		if template := env.Template(text.Same(source), names); template.Compile() == nil {
			template.Fill(scope, NewPrinter(report.Spanish, Comparison{}))
		}
		if program.Compile() != nil {
			return
		}
		before := describe(program.Eval(scope))
		if condition := env.Program(source, names, Condition); condition.Compile() == nil {
			condition.Sites()
			comparison, _ := condition.Compare(scope)
			condition.Formula(scope, NewPrinter(report.English, comparison))
			if after := describe(condition.Eval(scope)); after != before {
				t.Errorf("it gives %s, but %s once explained", before, after)
			}
		}
	})
}
