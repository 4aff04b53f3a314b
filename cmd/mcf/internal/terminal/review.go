package terminal

import (
	"strings"

	"mcf/engine"
	"mcf/engine/report"
	"mcf/internal/digest"
)

func (w *Writer) decisions(r *report.Report) {
	if r.Review == nil {
		return
	}
	w.heading(bold, w.lang.Pick("Decisiones del certificador", "Certifier's decisions"))
	for _, f := range r.Findings {
		switch d := f.Decision; {
		case d == nil:
		case d.Lapsed:
			w.decision(yellow, "", *d)
		case d.Accepted:
			w.decision(plain, "", *d)
		default:
			w.decision(red, "", *d)
		}
	}
	for _, d := range r.Review.Unused {
		w.decision(dim, w.lang.Pick("Sin efecto, pues no está a revisión: ", "Of no effect, as it is not for review: "), d)
	}
}

func (w *Writer) decision(s style, lead string, d report.Decision) {
	w.para(s, 2, lead+strings.TrimSpace(d.Rule+" "+d.Subject)+": "+digest.Decision(d, w.lang))
}

func (w *Writer) inputs(r *report.Report) {
	w.heading(bold, w.lang.Pick("SHA-256 de las entradas", "SHA-256 of the inputs")+" · mcf "+r.Program)
	for _, input := range r.Inputs {
		w.raw(dim, "  "+input.SHA256+"  "+input.File)
	}
	if r.Review != nil {
		w.raw(dim, "  "+r.Review.SHA256+"  "+r.Review.File)
	}
}

// Verification writes whether a report stands, and why not.
func (w *Writer) Verification(v *engine.Verification) {
	if v.Stands {
		w.raw(green, w.lang.Pick("El informe sigue en pie. Su veredicto: ", "The report stands. Its verdict: ")+w.verdictWord(v.Verdict))
	} else {
		w.raw(red, w.lang.Pick("El informe NO sigue en pie. El veredicto actual: ", "The report does NOT stand. The verdict now: ")+w.verdictWord(v.Verdict))
	}
	for _, difference := range v.Differences {
		w.para(plain, 2, difference)
	}
	for _, remark := range v.Remarks {
		w.para(dim, 0, remark)
	}
}
