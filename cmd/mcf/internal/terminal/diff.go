package terminal

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"mcf/engine"
	"mcf/engine/report"
	"mcf/internal/digest"
)

// Diff writes what changes between two packs, and then the effect on each dossier.
func (w *Writer) Diff(d *engine.Diff, all bool) {
	for i, p := range []report.Pack{d.From, d.To} {
		w.para(bold, 0, fmt.Sprintf(w.lang.Pick("%s %s, edición %s: %s", "%s %s, edition %s: %s"), []string{"−", "+"}[i], p.ID, p.Edition, p.Title))
	}
	if len(d.Changes) == 0 {
		w.heading(plain, w.lang.Pick("Sus reglas y cifras son iguales.", "Their rules and figures are the same."))
	}
	for _, kind := range [][3]string{
		{"figure", "Cifras", "Figures"}, {"rule", "Reglas", "Rules"}, {"reading", "Interpretaciones", "Readings"}, {"term", "Términos", "Terms"}, {"field", "Campos", "Fields"},
	} {
		if changes := slices.DeleteFunc(slices.Clone(d.Changes), func(c engine.PackChange) bool { return c.Kind != kind[0] }); len(changes) > 0 {
			w.heading(bold, w.lang.Pick(kind[1], kind[2]))
			w.changes(changes, all)
		}
	}
	for _, effect := range d.Effects {
		w.effect(d, effect, all)
	}
}

func (w *Writer) changes(changes []engine.PackChange, all bool) {
	var dropped []string
	for _, c := range changes {
		line := "~ " + c.Path
		switch {
		case c.To == "" && c.Citation == "":
			dropped = append(dropped, c.Path)
			continue
		case c.To == "":
			line = "− " + c.Path
		case c.From == "" && c.Kind == "figure":
			line = "+ " + c.Path + " = " + c.To
		case c.From == "":
			line = "+ " + c.Path
		case c.Kind == "figure":
			line = "~ " + movement(c)
		}
		w.para(plain, 2, strings.TrimSuffix(line+" · "+c.Citation, " · "))
		if all && c.Kind != "figure" {
			w.differing(4, strings.Split(c.From, "\n"), strings.Split(c.To, "\n"))
		}
	}
	if dropped != nil {
		w.para(plain, 2, fmt.Sprintf("− %s (%d)", digest.Abridge(dropped, all), len(dropped)))
	}
}

func movement(c engine.PackChange) string { return c.Path + ": " + c.From + " → " + c.To }

// differing writes the lines that only one side has.
func (w *Writer) differing(indent int, from, to []string) {
	sides := [2][]string{from, to}
	for i, sign := range []string{"− ", "+ "} {
		for _, line := range sides[i] {
			if line != "" && !slices.Contains(sides[1-i], line) {
				w.para(dim, indent, sign+line)
			}
		}
	}
}

// shiftGroup is the subjects of a rule that change in the same way.
type shiftGroup struct {
	engine.Shift
	words    string
	subjects []string
}

func (w *Writer) effect(d *engine.Diff, e engine.Effect, all bool) {
	w.heading(bold, e.File+": "+w.verdictWord(e.From)+" → "+w.verdictWord(e.To))
	var rules []string
	groups, quiet := map[string][]*shiftGroup{}, 0
	for _, s := range e.Shifts {
		f := s.Finding()
		paired := s.From != nil && s.To != nil
		if !all && ((paired && s.From.Status == s.To.Status) || (!paired && !f.Status.WorseThan(report.Pass))) {
			quiet++
			continue
		}
		if groups[f.Rule] == nil {
			rules = append(rules, f.Rule)
		}
		words := w.outcome(s.From, s.To) + " → " + w.outcome(s.To, s.From)
		if i := slices.IndexFunc(groups[f.Rule], func(g *shiftGroup) bool { return g.words == words && slices.Equal(g.Causes, s.Causes) }); i >= 0 {
			groups[f.Rule][i].subjects = append(groups[f.Rule][i].subjects, f.Subject)
		} else {
			groups[f.Rule] = append(groups[f.Rule], &shiftGroup{s, words, []string{f.Subject}})
		}
	}
	var dropped []string
	for _, rule := range rules {
		mattered := func(g *shiftGroup) bool { return g.To != nil || g.From.Status.WorseThan(report.Missing) }
		if all || slices.ContainsFunc(groups[rule], mattered) {
			w.shiftsOfRule(d, groups[rule])
		} else {
			dropped = append(dropped, rule)
		}
	}
	if dropped != nil {
		w.para(plain, 2, fmt.Sprintf(w.lang.Pick("Sin faltas, y ya no se evalúan (%d): ", "With no failure, and no longer judged (%d): "), len(dropped))+digest.Abridge(dropped, false))
	}
	if quiet > 0 {
		w.para(dim, 2, fmt.Sprintf(w.lang.Pick("Otros %d hallazgos cambian solo de valor, o cumplen y están en un solo paquete; --all los muestra.",
			"Another %d findings change only in value, or pass and are in just one pack; --all shows them."), quiet))
	}
}

func (w *Writer) shiftsOfRule(d *engine.Diff, groups []*shiftGroup) {
	rule := groups[0].Finding().Rule
	if slices.ContainsFunc(d.Changes, func(c engine.PackChange) bool { return c.Path == rule && (c.From == "" || c.To == "") }) {
		counts := make([]string, len(groups))
		for i, g := range groups {
			counts[i] = fmt.Sprintf("%s (%d)", g.words, len(g.subjects))
		}
		w.para(plain, 2, rule+": "+strings.Join(counts, "; "))
		return
	}
	w.para(bold, 2, rule+" · "+groups[0].Finding().Title)
	for _, g := range groups {
		w.para(plain, 4, strings.TrimPrefix(digest.Subjects(g.subjects, false)+": "+g.words, ": "))
		if g.From != nil && g.To != nil {
			w.differing(6, g.From.Formula, g.To.Formula)
		}
		var causes []string
		for _, c := range d.Changes {
			if slices.Contains(g.Causes, c.Path) && c.Kind == "figure" && c.From != "" && c.To != "" {
				causes = append(causes, movement(c))
			} else if slices.Contains(g.Causes, c.Path) {
				causes = append(causes, c.Path)
			}
		}
		if causes != nil {
			w.para(plain, 6, w.lang.Pick("Causas: ", "Causes: ")+digest.Abridge(causes, false))
		}
	}
}

// outcome gives a ratio against an unchanged limit by itself, unless three decimals would blur its side of it.
func (w *Writer) outcome(f, other *report.Finding) string {
	switch {
	case f == nil:
		return w.lang.Pick("no se evalúa", "not judged")
	case other == nil || f.Value == nil:
		return w.status(f.Status)
	case f.Unit == "" && other.Limit != nil && *other.Limit == *f.Limit && math.Abs(*f.Value-*f.Limit) > 0.001:
		ratio := strconv.FormatFloat(math.Round(*f.Value*1000)/1000, 'f', -1, 64)
		return w.status(f.Status) + " (" + w.lang.Pick(strings.Replace(ratio, ".", ",", 1), ratio) + ")"
	}
	return w.status(f.Status) + " (" + f.Message + ")"
}
