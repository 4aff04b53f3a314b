// Package depict gathers, from a judged dossier, what documents show besides its findings.
package depict

import (
	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/annex"
	"mcf/engine/internal/expr"
	"mcf/engine/internal/measure"
	"mcf/engine/internal/pack"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// Source is a dossier that has been judged.
type Source struct {
	Rules    *pack.Pack
	Facts    pack.Facts
	Measurer *measure.Measurer
	Eval     func(*expr.Program) value.Value
	Swept    *value.Object // nil where there was no sweep
}

// Annex leaves out each picture that the dossier has no data for. They are of the design, so a later stage gets none.
func (s Source) Annex(stage string, lang report.Lang) *annex.Annex {
	a := &annex.Annex{Site: s.site(), Rules: s.rules(lang)}
	if stage == pack.DesignStage {
		a.Plans = append(s.structurePlans(), s.berthPlan()...)
		a.Basis, a.Profiles, a.Headings, a.Spacings = s.basis(lang), s.profiles(), s.headings(), s.spacings()
		a.Roses, a.Timelines, a.Returns = s.roses(), s.Measurer.Timelines(), s.returnPlots()
	}
	return a
}

func (s Source) site() map[string]string {
	site, named := s.Facts.Dossier.Object("site"), map[string]string{}
	for _, field := range []string{"name", "code", "locality", "commune", "region"} {
		named[field] = site.Text(field)
	}
	for _, field := range []string{"producer", "designer"} {
		named[field] = site.Text("companies", field)
	}
	return named
}

func (s Source) basis(lang report.Lang) (all []annex.Basis) {
	for _, b := range s.Rules.Basis {
		if b.If == nil || s.Eval(b.If) == types.True {
			all = append(all, annex.Basis{Figure: b.Figure.In(lang), Note: b.Note.In(lang), Recomputed: b.Recomputed})
		}
	}
	return all
}

// figure is a number in SI, or degrees for an angle. It is 0 where absent.
func figure(v value.Value) float64 {
	if n, ok := v.(*value.Number); ok {
		return n.Canonical()
	}
	return 0
}

// given is as figure, and tells whether it is there.
func given(o *value.Object, path ...string) (float64, bool) {
	return figure(o.Given(path...)), o.Number(path...) != nil
}

func pairs(xs, ys value.Value) (points []annex.Point) {
	along, up := value.Items(xs), value.Items(ys)
	for i := range min(len(along), len(up)) {
		points = append(points, annex.Point{X: figure(along[i]), Y: figure(up[i])})
	}
	return points
}
