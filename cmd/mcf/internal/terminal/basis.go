package terminal

import (
	"slices"
	"strings"

	"mcf/engine/report"
	"mcf/internal/digest"
)

// basis says which facts of the studies were measured. Unless all is set, it gives only the names of those that were not.
func (w *Writer) basis(records []report.Record, all bool) {
	if len(records) == 0 {
		return
	}
	w.heading(bold, w.lang.Pick("Datos de los estudios: medidos o solo declarados", "Facts of the studies: measured, or only declared"))
	var unmeasured []string
	for _, r := range records {
		if !all && !slices.ContainsFunc(r.Facts, func(f report.Fact) bool { return f.Measured != "" }) {
			unmeasured = append(unmeasured, r.Path)
			continue
		}
		w.para(bold, 2, strings.TrimSuffix(r.Path+" · "+r.File, " · "))
		measured, declared := digest.Facts(r, w.lang)
		if measured != "" {
			w.para(plain, 4, w.lang.Pick("Medido: ", "Measured: ")+measured)
		}
		if declared != "" {
			w.para(plain, 4, w.lang.Pick("Solo declarado: ", "Only declared: ")+declared)
		}
		for _, note := range r.Notes {
			w.para(yellow, 4, digest.Sentences(note))
		}
	}
	if unmeasured != nil {
		w.para(plain, 2, w.lang.Pick("Solo declarados, sin archivo que los respalde: ", "Only declared, with no file behind them: ")+digest.Paths(unmeasured, all)+".")
	}
	w.para(dim, 2, w.lang.Pick("Todo lo demás de los estudios se toma como se declara.", "All else in the studies is taken as declared."))
}
