package render

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"mcf/engine/render/internal/document"
	"mcf/engine/report"
	"mcf/internal/digest"
)

// sheetWriter writes every cell as text, and keeps its errors.
type sheetWriter struct {
	book   *excelize.File
	name   string
	widths []float64
	rows   int
	err    error
}

func writeObservations(out io.Writer, r *report.Report) error {
	book := excelize.NewFile()
	w := &sheetWriter{book: book, name: r.Lang.Pick("Observaciones", "Observations"), widths: []float64{6, 13, 24, 28, 28, 52, 30, 20, 40}}
	w.try(book.SetSheetName(book.GetSheetName(0), w.name))
	w.observations(r)
	w.name, w.widths, w.rows = r.Lang.Pick("Informe", "Report"), []float64{34, 90}, 0
	_, err := book.NewSheet(w.name)
	w.about(r)
	if err = errors.Join(err, w.err); err == nil {
		err = book.Write(out)
	}
	return errors.Join(err, book.Close())
}

func (w *sheetWriter) observations(r *report.Report) {
	lang, plain := r.Lang, w.style("", "1C2733")
	w.row(w.style("1C2733", "FFFFFF"), strings.Split(lang.Pick(
		"N.º|Estado|Cláusula|Regla|Elementos|Observación|Cómo corregir|Archivo y línea|Respuesta del titular",
		"No.|Status|Clause|Rule|Subjects|Observation|How to mend it|File and line|Producer's answer"), "|")...)
	for _, status := range []report.Status{report.Error, report.Fail, report.Missing, report.Review, report.Warn} {
		for _, group := range digest.Groups(r.Findings, status) {
			for _, c := range group {
				said := c.Says(lang, true)
				if c.Decision != nil {
					said = digest.Sentences(said, lang.Pick("Decisión del certificador: ", "Certifier's decision: ")+digest.Decision(*c.Decision, lang))
				}
				w.row(plain, "", digest.Status(status, lang), c.Citation, c.Title+" ("+c.Rule+")", c.Subjects(true), said, c.Remedy, document.Place(r, c.Position), "")
				w.try(w.book.SetCellInt(w.name, fmt.Sprint("A", w.rows), int64(w.rows-1)))
			}
		}
	}
	w.try(w.book.AutoFilter(w.name, fmt.Sprint("A1:I", w.rows), nil))
	w.try(w.book.SetPanes(w.name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	w.try(w.book.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: w.name + "!$1:$1", Scope: w.name}))
	w.setUp()
}

func (w *sheetWriter) about(r *report.Report) {
	lang, plain := r.Lang, w.style("", "1C2733")
	verdict, _ := digest.Verdict(r.Verdict, lang)
	w.row(w.style("1C2733", "FFFFFF"), lang.Pick("Resultado", "Verdict"), verdict)
	w.row(plain, lang.Pick("Memoria", "Dossier"), cmp.Or(r.Dossier.Title, r.Dossier.File))
	w.row(plain, lang.Pick("Evaluada al", "Judged as of"), r.AsOf)
	w.row(plain, lang.Pick("Reglas", "Rules"), r.Pack.ID+": "+digest.Sentences(r.Pack.Title, r.Pack.Notice))
	for _, caveat := range digest.Caveats(r) {
		w.row(plain, lang.Pick("Nota", "Note"), caveat)
	}
	w.row(plain, lang.Pick("Programa", "Program"), "mcf "+r.Program)
	for _, input := range r.Inputs {
		w.row(plain, input.File, "SHA-256 "+input.SHA256)
	}
	if r.Review != nil {
		w.row(plain, lang.Pick("Decisiones: ", "Decisions: ")+r.Review.File, "SHA-256 "+r.Review.SHA256)
	}
	w.row(plain, lang.Pick("Paquete de reglas ", "Rule pack ")+r.Pack.ID, "SHA-256 "+r.Pack.Hash)
	w.setUp()
}

func (w *sheetWriter) try(err error) { w.err = cmp.Or(w.err, err) }

// style has the format of text, so that a cell that starts with = stays text when someone edits it.
func (w *sheetWriter) style(fill, ink string) int {
	const textFormat = 49
	style := &excelize.Style{
		NumFmt: textFormat, Font: &excelize.Font{Family: "Arial", Size: 9, Color: ink, Bold: fill != ""},
		Alignment: &excelize.Alignment{WrapText: true, Vertical: "top", Horizontal: "left"},
	}
	for _, side := range []string{"left", "right", "top", "bottom"} {
		style.Border = append(style.Border, excelize.Border{Type: side, Color: "C5CDD5", Style: 1})
	}
	if fill != "" {
		style.Alignment.Vertical, style.Fill = "center", excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{fill}}
	}
	id, err := w.book.NewStyle(style)
	w.try(err)
	return id
}

// cellEscape is how a workbook spells a character, as _x001B_. Text that looks so needs its underscore spelt.
var cellEscape = regexp.MustCompile(`_x[0-9A-Fa-f]{4}`)

func (w *sheetWriter) row(style int, texts ...string) {
	w.rows++
	lines := 1
	for i, text := range texts {
		cell := fmt.Sprintf("%c%d", 'A'+i, w.rows)
		w.try(w.book.SetCellStr(w.name, cell, cellEscape.ReplaceAllString(digest.Plain(text), "_x005F$0")))
		w.try(w.book.SetCellStyle(w.name, cell, cell, style))
		lines = max(lines, 1+utf8.RuneCountInString(text)/int(0.95*w.widths[i]))
	}
	w.try(w.book.SetRowHeight(w.name, w.rows, min(excelize.MaxRowHeight, 5+12*float64(lines))))
}

func (w *sheetWriter) setUp() {
	const a4 = 9
	for i, width := range w.widths {
		w.try(w.book.SetColWidth(w.name, string(rune('A'+i)), string(rune('A'+i)), width))
	}
	w.try(w.book.SetSheetProps(w.name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	w.try(w.book.SetPageLayout(w.name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}))
}
