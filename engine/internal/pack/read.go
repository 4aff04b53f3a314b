package pack

import (
	"cmp"
	"strings"

	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/expr"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

type ruleReader struct {
	pack     *Pack
	problems *text.Problems
	into     *Rule
}

func (r ruleReader) read(source *value.Object) {
	rule := r.into
	rule.ID, rule.Level, rule.Stage = source.Text("id"), Level(source.Text("level")), cmp.Or(source.Text("stage"), DesignStage)
	rule.Title, rule.Summary, rule.At = textOf(source.Object("title")), textOf(source.Object("summary")), source.Origin.At
	rule.Citation, rule.Places = citer{r.pack, rule.layer, r.problems}.citation(source.Objects("cite"))
	rule.Readings, rule.Independent = source.Texts("readings"), source.Given("independent") == types.True
	rule.Applies = r.guard(source.Object("applies"), nil, true)
	for _, id := range rule.Readings {
		if r.pack.Reading(id) == nil {
			r.problems.Add(source.FieldOrigin("readings").At, text.Format("no hay una interpretación %s", "there is no reading %s", text.Quote(id)))
		}
	}
	for i, section := range append([]*value.Object{source}, source.Objects("also")...) {
		rule.Sections = append(rule.Sections, r.section(section, rule.Level, i == 0))
	}
	for _, e := range source.Objects("examples") {
		example := Example{
			Name: e.Text("name"), Sample: cmp.Or(e.Text("sample"), source.Text("sample"), rule.examplesLayer.manifest.Text("example"), r.pack.Example),
			Expect: report.Status(e.Text("expect")), Value: e.Text("value"), At: e.Origin.At,
		}
		if changes, ok := e.Given("set").(*value.Raw); ok {
			example.Changes = changes.Node.Entries
		}
		rule.Examples = append(rule.Examples, example)
	}
}

func (r ruleReader) compileLater(source string, at report.Position, names *expr.Names, shape expr.Shape) *expr.Program {
	program := r.pack.compileLater(source, at, names, shape)
	r.into.programs = append(r.into.programs, program)
	return program
}

// program returns nil where the field is absent, as template and guard do.
func (r ruleReader) program(owner *value.Object, field string, names *expr.Names, shape expr.Shape) *expr.Program {
	if owner.Text(field) == "" {
		return nil
	}
	return r.compileLater(owner.Text(field), owner.FieldOrigin(field).At, names, shape)
}

func (r ruleReader) template(source *value.Object, names *expr.Names) *expr.Template {
	if source == nil {
		return nil
	}
	template := r.pack.Env.Template(textOf(source), names)
	r.pack.checks = append(r.pack.checks, deferred{template.Compile, source.Origin.At})
	r.into.templates = append(r.into.templates, template)
	return template
}

// guard gives its reason no local names, since it speaks of all the subjects at once.
func (r ruleReader) guard(source *value.Object, names *expr.Names, needsReason bool) *Guard {
	if source == nil {
		return nil
	}
	if needsReason && source.Given("otherwise") == nil {
		r.problems.Add(source.Origin.At, text.New("falta otherwise, que dice por qué la regla no aplica", "otherwise is missing, which says why the rule does not apply"))
	}
	return &Guard{If: r.program(source, "if", names, expr.Condition), Otherwise: r.template(source.Object("otherwise"), nil)}
}

func (r ruleReader) section(source *value.Object, level Level, first bool) *Section {
	s := &Section{}
	bind := func(name, expression string, at report.Position, shape expr.Shape) Binding {
		if err := r.pack.Env.Available(name, s.Names); err != nil {
			r.problems.AddError(at, err)
		}
		return Binding{Name: name, Program: r.compileLater(expression, at, s.Names, shape), Names: s.Names}
	}
	for _, loop := range source.Texts("each") {
		name, list, ok := strings.Cut(loop, " in ")
		if !ok {
			r.problems.Add(source.FieldOrigin("each").At, text.New("each se escribe «nombre in lista»", `each is written "name in list"`))
			continue
		}
		b := bind(name, list, source.FieldOrigin("each").At, expr.Collection)
		s.Loops, s.Names = append(s.Loops, b), s.Names.Each(name, b.Program)
	}
	for name, expression := range stringsOf(source, "let") {
		b := bind(name, expression, source.Node.Get("let").Get(name).At, expr.AnyShape)
		s.Lets, s.Names = append(s.Lets, b), s.Names.Let(name, b.Program)
	}
	s.Where, s.At = r.guard(source.Object("where"), s.Names, first), r.program(source, "at", s.Names, expr.AnyShape)
	// These decide no status, so they are not among the rule's programs.
	for _, expression := range source.Texts("evidence") {
		s.Evidence = append(s.Evidence, r.pack.compileLater(expression, source.FieldOrigin("evidence").At, s.Names, expr.AnyShape))
	}
	if expression := source.Text("utilization"); expression != "" {
		s.Utilization = r.pack.compileLater(expression, source.FieldOrigin("utilization").At, s.Names, expr.AnyShape)
	}
	remedy := r.template(source.Object("remedy"), s.Names)
	for _, required := range source.Objects("require") {
		requirement := &Requirement{
			When: r.program(required, "when", s.Names, expr.Condition), WarnIf: r.program(required, "warn_if", s.Names, expr.Condition),
			That: r.program(required, "that", s.Names, expr.Condition),
			Met:  report.Pass, Unmet: cmp.Or(report.Status(required.Text("else")), level.Unmet()),
			Says: r.template(required.Object("says"), s.Names), Remedy: cmp.Or(r.template(required.Object("remedy"), s.Names), remedy),
		}
		if requirement.That == nil {
			requirement.That, requirement.Met = r.program(required, "judge", s.Names, expr.Condition), report.Review
		}
		s.Requirements = append(s.Requirements, requirement)
	}
	return s
}
