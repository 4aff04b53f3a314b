package judge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/expr"
	"mcf/engine/internal/pack"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

func (j *Judge) word(rule *pack.Rule, o outcome, explainPass bool) report.Finding {
	f := report.Finding{
		Rule: rule.ID, Title: rule.Title.In(j.lang), Subject: o.name(), Status: statusAt(rule.Level, o),
		Citation: rule.Citation.In(j.lang), Position: j.document(rule).Origin.At, Independent: rule.Independent,
	}
	f.Label, f.Lines = j.label(f.Subject), j.linesOf(o.items)
	for _, item := range o.items {
		if origin := value.OriginOf(item); origin != nil {
			f.Position = origin.At
		}
	}
	switch o.status {
	case report.NotApplicable:
		f.Message = cmp.Or(o.reason.Fill(o.scope, expr.NewPrinter(j.lang, expr.Comparison{})), j.lang.Pick("No aplica", "It does not apply"))
		return f
	case report.Missing:
		j.wordMissing(&f, o)
	case report.Error:
		f.Message = j.lang.Pick("La regla falló al evaluarse: ", "The rule broke: ")
		if failure, ok := o.unusable.(*types.Err); ok {
			f.Message += text.Of(failure.Unwrap()).In(j.lang)
		}
	default:
		j.wordDecided(&f, o, explainPass)
	}
	if o.scope != nil && o.section.Utilization != nil && o.status != report.Error {
		if ratio, ok := o.section.Utilization.Eval(o.scope).(*value.Number); ok && ratio.SI >= 0 {
			f.Utilization = new(ratio.SI)
		}
	}
	for _, reading := range j.pack.Readings {
		if o.marks&reading.Mark != 0 || slices.Contains(rule.Readings, reading.ID) {
			f.Readings = append(f.Readings, reading.ID)
		}
	}
	return f
}

func (j *Judge) wordMissing(f *report.Finding, o outcome) {
	const mostNamed = 6
	gaps := value.Gaps(o.unusable)
	if len(gaps) == 0 {
		f.Message = j.lang.Pick("No hay nada que evaluar", "There is nothing to judge")
		return
	}
	for _, gap := range gaps {
		f.Missing = append(f.Missing, gap.Path)
	}
	if gaps[0].At.File != "" {
		f.Position = gaps[0].At
	}
	f.Message = j.lang.Pick("Falta: ", "Missing: ") + strings.Join(f.Missing[:min(len(gaps), mostNamed)], ", ")
	if len(gaps) > mostNamed {
		f.Message += ", …"
	}
}

func (j *Judge) wordDecided(f *report.Finding, o outcome, explainPass bool) {
	r := o.requirement
	comparison, compared := r.That.Compare(o.scope)
	printer := expr.NewPrinter(j.lang, comparison)
	if j.lang == report.Spanish {
		printer.Translating(j.pack.Spanish)
	}
	if o.status != report.Pass {
		f.Message, f.Remedy = r.Says.Fill(o.scope, printer), r.Remedy.Fill(o.scope, printer)
	}
	var origin *value.Origin
	if o.section.At != nil {
		origin = o.section.At.Locate(o.scope)
	}
	if compared {
		measured, limit := comparison.Value.Canonical(), comparison.Limit.Canonical()
		f.Value, f.Limit, f.Unit = &measured, &limit, cmp.Or(comparison.Value.Dimension.String(), comparison.Limit.Dimension.String())
		// "0; must be 0" would say less than "Met".
		if f.Message == "" && (o.status != report.Pass || comparison.Name != "" || comparison.Sign != "=") {
			f.Message = j.comparisonMessage(comparison, printer)
		}
		if o.status != report.Pass || explainPass {
			f.Formula = r.That.Formula(o.scope, printer)
		}
		origin = cmp.Or(origin, comparison.Value.Origin)
	}
	if origin == nil {
		origin = r.That.Locate(o.scope)
	}
	if origin != nil && origin.At.File != "" {
		f.Position = origin.At
	}
	f.Message = cmp.Or(f.Message, plainMessages[o.status].In(j.lang))
}

var plainMessages = map[report.Status]text.Text{
	report.Pass:   text.New("Cumple", "Met"),
	report.Fail:   text.New("No cumple", "Not met"),
	report.Warn:   text.New("No cumple", "Not met"),
	report.Review: text.New("Debe evaluarlo un certificador", "A certifier must judge this"),
}

var demands = map[string]text.Text{
	"<": text.New("debe ser menor que", "must be below"),
	"≤": text.New("debe ser a lo más", "must be at most"),
	">": text.New("debe ser mayor que", "must be above"),
	"≥": text.New("debe ser al menos", "must be at least"),
	"=": text.New("debe ser", "must be"),
	"≠": text.New("no debe ser", "must not be"),
}

func (j *Judge) comparisonMessage(c expr.Comparison, printer *expr.Printer) string {
	demand, ordinary := demands[c.Sign]
	if !ordinary {
		demand = text.New("debe concordar con", "must agree with")
	}
	message := printer.Show(c.Value) + "; " + demand.In(j.lang) + " " + printer.Show(c.Limit)
	if c.Name == "" {
		return message
	}
	return printer.Name(c.Name) + " = " + message
}

// document is the one that a rule's stage judges.
func (j *Judge) document(rule *pack.Rule) *value.Object {
	switch rule.Stage {
	case pack.InstallationStage:
		return cmp.Or(j.facts.Installation, j.facts.Dossier)
	case pack.InspectionStage:
		return cmp.Or(j.facts.Inspection, j.facts.Dossier)
	}
	return j.facts.Dossier
}
