package terminal

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mcf/engine"
	"mcf/internal/digest"
)

// Resubmission writes what became of each open finding, and then what changed in the inputs.
func (w *Writer) Resubmission(r *engine.Resubmission, all bool) {
	w.raw(statusStyles[digest.StatusOf(r.To)], w.verdictWord(r.From)+" → "+w.verdictWord(r.To)+" · --stage "+r.Stage)
	w.shifts(red, w.lang.Pick("Nuevos", "New"), r.New, all)
	w.shifts(green, w.lang.Pick("Corregidos", "Mended"), r.Mended, all)
	w.shifts(yellow, w.lang.Pick("Ya no se evalúan, lo que no significa que se corrigieran", "No longer judged, which is not the same as mended"), r.Gone, all)
	w.shifts(bold, w.lang.Pick("Siguen abiertos", "Still open"), r.Open, all)
	w.heading(bold, fmt.Sprintf(w.lang.Pick("Archivos que cambiaron (%d)", "Files that changed (%d)"), len(r.Files)))
	for _, c := range r.Files {
		sign := "~ "
		if c.From == "" {
			sign = "+ "
		} else if c.To == "" {
			sign = "− "
		}
		w.para(plain, 2, sign+c.Path)
	}
	w.heading(bold, fmt.Sprintf(w.lang.Pick("Datos que cambiaron (%d)", "Fields that changed (%d)"), len(r.Fields)))
	const mostListed = 40
	for i, c := range r.Fields {
		if i == mostListed && !all {
			w.para(dim, 2, w.andMore(len(r.Fields)-i))
			break
		}
		w.para(plain, 2, c.Path+": "+cmp.Or(c.From, "—")+" → "+cmp.Or(c.To, "—"))
	}
}

func (w *Writer) shifts(s style, title string, shifts []engine.Shift, all bool) {
	w.heading(s, fmt.Sprintf("%s (%d)", title, len(shifts)))
	var groups []*shiftGroup
	for _, shift := range shifts {
		f := shift.Finding()
		words := w.outcome(shift.From, shift.To) + " → " + w.outcome(shift.To, shift.From)
		if shift.From != nil && shift.To != nil && shift.From.Status == f.Status && (shift.From.Message == f.Message || f.Value == nil) {
			words = w.status(f.Status)
		}
		if i := slices.IndexFunc(groups, func(g *shiftGroup) bool { return g.words == words && g.Finding().Rule == f.Rule }); i >= 0 {
			groups[i].subjects = append(groups[i].subjects, f.Subject)
		} else {
			groups = append(groups, &shiftGroup{shift, words, []string{f.Subject}})
		}
	}
	for _, g := range groups {
		w.para(plain, 2, strings.TrimSpace(g.Finding().Rule+" "+digest.Subjects(g.subjects, all))+": "+g.words)
	}
}
