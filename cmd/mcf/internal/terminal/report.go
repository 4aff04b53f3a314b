package terminal

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mcf/engine/report"
	"mcf/internal/digest"
)

var statusStyles = map[report.Status]style{
	report.Error: magenta, report.Fail: red, report.Missing: yellow, report.Review: cyan, report.Warn: yellow, report.Pass: green, report.NotApplicable: dim,
}

func (w *Writer) status(s report.Status) string { return digest.Status(s, w.lang) }

func (w *Writer) verdictWord(v report.Verdict) string {
	name, _ := digest.Verdict(v, w.lang)
	return name
}

// Report writes the verdict, what to mend first, then the findings by status.
// Unless all is set, it leaves out passes and abridges repeats.
func (w *Writer) Report(r *report.Report, all bool) {
	w.header(r)
	w.priorities(r)
	split := slices.IndexFunc(r.Findings, func(f report.Finding) bool { return f.Independent })
	if split < 0 || r.Sweep == nil {
		split = len(r.Findings)
	}
	w.findings(r.Findings[:split], all)
	w.basis(r.Records, all)
	w.sweep(r.Sweep, r.Findings[split:], all)
	w.decisions(r)
	w.readings(r, all)
	w.inputs(r)
	w.Line("")
	w.verdict(r)
}

func (w *Writer) findings(findings []report.Finding, all bool) {
	for _, status := range report.Statuses() {
		if status == report.Missing {
			w.absences(findings, all)
		} else if all || status.WorseThan(report.Pass) {
			w.section(findings, status, all)
		}
	}
}

func (w *Writer) verdict(r *report.Report) {
	name, meaning := digest.Verdict(r.Verdict, w.lang)
	w.raw(statusStyles[digest.StatusOf(r.Verdict)], strings.TrimSuffix(name+": "+meaning, ": ")+" · "+r.Dossier.File)
}

func (w *Writer) header(r *report.Report) {
	w.verdict(r)
	var counts []string
	for _, status := range report.Statuses() {
		if r.Counts[status] > 0 {
			counts = append(counts, fmt.Sprintf("%s: %d", w.status(status), r.Counts[status]))
		}
	}
	w.para(plain, 0, strings.Join(counts, " · "))
	w.Line("")
	if r.Dossier.Title != "" {
		w.para(plain, 0, r.Dossier.Title)
	}
	w.para(dim, 0, fmt.Sprintf(w.lang.Pick("Reglas %s al %s: %s", "Rules %s as of %s: %s"), r.Pack.ID, r.AsOf, digest.Sentences(r.Pack.Title, r.Pack.Notice)))
	w.para(dim, 0, fmt.Sprintf(w.lang.Pick("Edición %s · SHA-256 %s", "Edition %s · SHA-256 %s"), r.Pack.Edition, r.Pack.Hash))
	for _, caveat := range digest.Caveats(r) {
		w.para(yellow, 0, caveat)
	}
}

func (w *Writer) priorities(r *report.Report) {
	first, rest := digest.Priorities(r)
	if first == nil && rest == nil {
		return
	}
	w.heading(bold, w.lang.Pick("Qué corregir primero", "What to mend first"))
	for i, c := range first {
		w.para(plain, 2, fmt.Sprintf("%d. %s: %s", i+1, strings.TrimSuffix(c.Title+", "+c.Subjects(false), ", "), digest.Sentences(c.Message, c.Remedy)))
	}
	for _, line := range rest {
		w.para(plain, 2, line)
	}
}

func (w *Writer) section(findings []report.Finding, status report.Status, all bool) {
	const inFull, inBrief = 2, 6
	for _, group := range digest.Groups(findings, status) {
		f := group[0]
		w.Line("")
		w.para(statusStyles[status], 0, fmt.Sprintf("[%s] %s · %s", w.status(status), f.Rule, f.Title))
		w.para(dim, 2, f.Citation)
		left := group.Count()
		for i, c := range group {
			switch {
			case all || i < inFull:
				w.cluster(c, all)
			case i < inBrief:
				w.para(plain, 2, c.Subjects(false)+": "+digest.Sentences(c.Says(w.lang, false), c.Remedy)+" ("+c.Position.String()+")")
			default:
				continue
			}
			left -= len(c.Findings)
		}
		if left > 0 {
			w.para(dim, 2, w.andMore(left))
		}
	}
}

func (w *Writer) andMore(count int) string {
	return fmt.Sprintf(w.lang.Pick("… y %d más; --all los muestra", "… and %d more; --all shows them"), count)
}

// absences puts together the rules that wait for the same data.
func (w *Writer) absences(findings []report.Finding, all bool) {
	var lacks []string
	waiting := map[string][]*digest.Cluster{}
	for _, group := range digest.Groups(findings, report.Missing) {
		for _, c := range group {
			lack := cmp.Or(c.Lacks(all), c.Message)
			if waiting[lack] == nil {
				lacks = append(lacks, lack)
			}
			waiting[lack] = append(waiting[lack], c)
		}
	}
	for _, lack := range lacks {
		w.Line("")
		w.para(statusStyles[report.Missing], 0, fmt.Sprintf("[%s] %s", w.status(report.Missing), lack))
		w.para(bold, 2, waiting[lack][0].Position.String())
		for _, c := range waiting[lack] {
			w.para(plain, 2, strings.TrimSuffix(strings.Join([]string{c.Rule, c.Title, c.Citation, c.Subjects(all)}, " · "), " · "))
		}
	}
}

func (w *Writer) cluster(c *digest.Cluster, whole bool) {
	place := c.Position.String()
	if subjects := c.Subjects(whole); subjects != "" {
		place = subjects + " · " + place
	}
	w.para(bold, 2, place)
	w.para(plain, 4, c.Says(w.lang, whole))
	for _, line := range c.Formula {
		w.para(dim, 6, line)
	}
	if c.Remedy != "" {
		w.para(plain, 4, "→ "+c.Remedy)
	}
	for _, a := range c.Alternatives {
		w.para(plain, 4, digest.Alternative(a, w.lang))
	}
	if len(c.Readings) > 0 && len(c.Missing) == 0 {
		w.para(dim, 4, w.lang.Pick("Interpretaciones: ", "Readings: ")+strings.Join(c.Readings, ", "))
	}
}

func (w *Writer) readings(r *report.Report, all bool) {
	if len(r.Readings) == 0 {
		return
	}
	w.heading(bold, w.lang.Pick("Interpretaciones de la norma usadas", "Readings of the norm that were used"))
	for _, reading := range r.Readings {
		if !all {
			reading.Trouble, reading.Alternative = "", ""
		}
		w.reading(reading)
	}
}

func (w *Writer) reading(r report.Reading) {
	alternative := ""
	if r.Alternative != "" {
		alternative = w.lang.Pick("Alternativa: ", "Alternative: ") + r.Alternative
	}
	w.para(plain, 2, r.ID+": "+digest.Sentences(r.Trouble, r.Reading, alternative))
}
