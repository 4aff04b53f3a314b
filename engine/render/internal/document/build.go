package document

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mcf/engine/internal/annex"
	"mcf/engine/report"
	"mcf/internal/digest"
)

type builder struct {
	report.Lang
	r       *report.Report
	annex   *annex.Annex
	figures int
}

// Of lays a report out. One with no annex has no pictures, and files each rule under its own citation.
func Of(r *report.Report) *Document {
	b := &builder{Lang: r.Lang, r: r, annex: cmp.Or(r.Annex, &annex.Annex{})}
	d := &Document{
		Lang: r.Lang, Title: b.title(), Subject: cmp.Or(r.Dossier.Title, b.annex.Site["name"], r.Dossier.File), Date: r.AsOf,
		Verdict: b.verdict(), Front: b.front(),
	}
	d.Footer = fmt.Sprintf("%s · %s · %s · mcf %s", d.Verdict.Name, r.Pack.ID, r.AsOf, r.Program)
	d.Sections = slices.DeleteFunc([]Section{
		{"pictures", b.Pick("Figuras", "Pictures"), true, b.pictures()},
		{"findings", b.Pick("Hallazgos por cláusula", "Findings by clause"), true, b.findings()},
		b.sweep(),
		{"decisions", b.Pick("Decisiones del certificador", "Certifier's decisions"), false, b.decisions()},
		{"readings", b.Pick("Interpretaciones de la norma", "Readings of the norm"), false, b.readings()},
		{"basis", b.Pick("Qué se midió, se recalculó o solo se declaró", "What was measured, recomputed or only declared"), false, b.basis()},
		{"hashes", b.Pick("Huellas de los archivos", "Hashes of the files"), true, b.hashes()}, // so that they are on the page that is signed
		{"signature", b.Pick("Firma", "Signature"), false, b.signature(d.Verdict.Name)},
	}, func(s Section) bool { return len(s.Blocks) == 0 })
	for i := range d.Sections {
		d.Sections[i].Title = fmt.Sprintf("%d. %s", i+1, d.Sections[i].Title)
	}
	return d
}

func (b *builder) title() string {
	switch b.r.Stage {
	case "installation":
		return b.Pick("Informe de verificación de la instalación", "Verification report on the installation")
	case "inspection":
		return b.Pick("Informe de verificación de la inspección", "Verification report on the inspection")
	}
	return b.Pick("Informe de verificación de la memoria de cálculo de fondeo", "Verification report on the mooring calculation dossier")
}

func (b *builder) badge(s report.Status) *Badge { return &Badge{s, digest.Status(s, b.Lang)} }

// table takes its titles apart by bars.
func (b *builder) table(es, en string, widths ...float64) *Table {
	t := &Table{}
	for i, title := range strings.Split(b.Pick(es, en), "|") {
		t.Columns = append(t.Columns, Column{Title: title, Width: widths[i]})
	}
	return t
}

// filled is nothing for a table with no rows.
func filled(t *Table, before ...Block) []Block {
	if t.Rows == nil {
		return nil
	}
	return append(before, Block{Table: t})
}

func joined(separator string, parts ...string) string {
	return strings.Join(slices.Compact(slices.DeleteFunc(parts, func(part string) bool { return part == "" })), separator)
}

// Place names a position by its line, and by the name that its file has among a report's inputs.
func Place(r *report.Report, p report.Position) string {
	return report.Position{File: within(r, p.File), Line: p.Line}.String()
}

func within(r *report.Report, file string) string {
	path, name := strings.ReplaceAll(file, `\`, "/"), ""
	book, sheet, inBook := strings.Cut(path, ".xlsx#")
	if inBook {
		path, sheet = book+".xlsx", "#"+sheet
	}
	for _, input := range r.Inputs {
		if len(input.File) > len(name) && strings.HasSuffix("/"+path, "/"+input.File) {
			name = input.File
		}
	}
	if name == "" {
		return file
	}
	return name + sheet
}
