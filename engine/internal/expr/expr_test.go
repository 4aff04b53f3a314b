package expr

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// ropeRun has one variable: a rope with a breaking load and a diameter, and nothing else.
func ropeRun(t testing.TB) (*Env, *Run) {
	t.Helper()
	component := schema.Embedded().Object("Component")
	env, err := NewEnv(map[string]*schema.Type{"rope": component}, nil)
	if err != nil {
		t.Fatal(err)
	}
	rope := value.NewObject(component, &value.Origin{Key: "rope"}).SetText("kind", "rope")
	for field, written := range map[string]string{"breaking_load": "42.0 tf", "diameter": "48 mm"} {
		q, _ := quantity.ParseAny(written)
		rope.Set(field, &value.Number{Quantity: q, Origin: &value.Origin{At: report.Position{File: "a.yaml", Line: 7}}})
	}
	return env, env.NewRun(t.Context(), map[string]Variable{"rope": {Value: rope}})
}

func describe(v value.Value) string {
	if types.IsError(v) {
		return "error: " + v.(*types.Err).Error()
	}
	if value.IsAbsent(v) {
		var paths []string
		for _, gap := range value.Gaps(v) {
			paths = append(paths, gap.Path)
		}
		return "absent: " + strings.Join(paths, " ")
	}
	return NewPrinter(report.English, Comparison{}).Show(v)
}

func TestWherePlainCELWouldMislead(t *testing.T) {
	env, run := ropeRun(t)
	for source, want := range map[string]string{
		"7 / 2":                              "3.5",
		"rope.breaking_load * 2":             "84 t",
		"1.1 * 3.0 <= 3.3":                   "yes",
		"1.1 * 3.0 > 3.3":                    "no",
		"1.1 * 3 - 3.3 == 0":                 "yes",
		"1 / 0 >= 1.5":                       "error: division by zero",
		"rope.breaking_load > rope.diameter": "error: units are mixed: [N] with [m]",
		"rope.breaking_load > 40":            "error: units are mixed: [N] with []",
		"max(0 - rope.diameter, 0)":          "0 mm",
		"sqrt(0 - 1)":                        "error: the result is not a finite number",
		"max([1].filter(x, x > 1))":          "error: the list is empty",
		"sliding_slope(rope.diameter)":       "error: [] was expected, but [m] was given",
		"sliding_slope(0)":                   "error: sliding-slope: friction must be > 0",

		"rope.mass * rope.density > 0":                             "absent: rope.density rope.mass",
		"rope.reuse.method == 'inspection'":                        "absent: rope.reuse",
		"!rope.knotted":                                            "absent: rope.knotted",
		"rope.knotted ? 5 : 3":                                     "absent: rope.knotted",
		"rope.knotted && 1 > 2":                                    "no",
		"rope.knotted || 1 < 2":                                    "yes",
		"has(rope.reuse.method) || known(rope.mass * 2)":           "no",
		"given(rope.diameter, rope.mass, rope.link)":               "absent: rope.link rope.mass",
		"[1, 2].filter(x, x > 1 ? rope.rated : rope.knotted)":      "absent: rope.knotted rope.rated",
		"known_max(rope.height, rope.diameter)":                    "48 mm",
		"[1, 2].max_known(x, x > 1 ? rope.height : rope.diameter)": "48 mm",
		"[1].max_known(x, rope.height)":                            "absent: rope.height",
		"interpolate(3, [2, 4], [10, 20])":                         "15",
	} {
		if got := describe(env.Program(source, nil, AnyShape).Eval(run.Scope(nil))); got != want {
			t.Errorf("%s gives %q, want %q", source, got, want)
		}
	}
}

func TestMistakesDoNotCompile(t *testing.T) {
	env, _ := ropeRun(t)
	for source, want := range map[string]string{
		"rope.braking_load > 0":            `unknown field "braking_load"; did you mean "breaking_load"?`,
		"has(rope.knoted)":                 `did you mean "knotted"?`,
		"rop.diameter > 0":                 `unknown name "rop"; did you mean "rope"?`,
		"rope.kind == 'chian'":             `did you mean "chain"?`,
		"rope.condition in ['new', 'old']": `"old" is not a possible value`,
		"rope.diameter":                    "true or false",
		"rope.kind > 3":                    "no matching overload",
		"rope.diameter >":                  "Syntax error",
	} {
		if err := env.Program(source, nil, Condition).Compile(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", source, err, want)
		}
	}
}

func TestCircularTermsDoNotCompile(t *testing.T) {
	env, _ := ropeRun(t)
	first, _ := env.Define("a", nil, "b + 1", "")
	second, _ := env.Define("b", nil, "a + 1", "")
	if first.Compile() == nil || second.Compile() == nil || !strings.Contains(second.Compile().Error(), "circular") {
		t.Errorf("a: %v; b: %v", first.Compile(), second.Compile())
	}
}

func TestFormulaComesFromTheExpression(t *testing.T) {
	env, run := ropeRun(t)
	var names *Names
	for _, let := range [][2]string{{"R", "rope.breaking_load"}, {"unused", "R * 9"}, {"K", "(R + R) / (R * (1 < 2 ? 4 : 5))"}} {
		names = names.Let(let[0], env.Program(let[1], names, AnyShape))
	}
	requirement, scope := env.Program("K >= 1", names, Condition), run.Scope(names)
	comparison, _ := requirement.Compare(scope)
	got := requirement.Formula(scope, NewPrinter(report.Spanish, comparison))
	want := []string{"R = 42,0 t (a.yaml:7)", "K = (R + R) / (R × 4) = (42,0 t + 42,0 t) / (42,0 t × 4) = 0,5", "K ≥ 1: 0,5 ≥ 1 ✗"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
