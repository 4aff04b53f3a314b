package terminal

import (
	"fmt"
	"strings"

	"mcf/engine"
	"mcf/engine/report"
	"mcf/internal/digest"
)

// SummaryRow is all that the table of many dossiers keeps of one.
type SummaryRow struct {
	file, pack string
	verdict    report.Verdict // empty if it could not be read
	counts     map[report.Status]int
}

// Summarize makes a result's row.
func Summarize(result engine.Result) SummaryRow {
	if r := result.Report; r != nil {
		return SummaryRow{r.Dossier.File, r.Pack.ID, r.Verdict, r.Counts}
	}
	return SummaryRow{file: result.File}
}

// Summary writes a row for each dossier, and how many got each verdict.
func (w *Writer) Summary(rows []SummaryRow) {
	word := func(v report.Verdict) string {
		if v == "" {
			return w.lang.Pick("ILEGIBLE", "BAD INPUT")
		}
		return w.verdictWord(v)
	}
	packWidth, totals := len("reglas"), map[report.Verdict]int{}
	for _, row := range rows {
		packWidth = max(packWidth, len(row.pack))
		totals[row.verdict]++
	}
	line := func(verdict string, count func(report.Status) string, pack, file string) string {
		cells := []string{fmt.Sprintf("%-10s", verdict)}
		for _, s := range []report.Status{report.Fail, report.Missing, report.Review, report.Warn} {
			cells = append(cells, fmt.Sprintf("%*s", max(6, len([]rune(w.status(s)))), count(s)))
		}
		return strings.Join(append(cells, fmt.Sprintf("%-*s", packWidth, pack), file), "  ")
	}
	w.raw(bold, line(w.lang.Pick("veredicto", "verdict"), w.status, w.lang.Pick("reglas", "rules"), w.lang.Pick("memoria", "dossier")))
	for _, row := range rows {
		w.raw(statusStyles[digest.StatusOf(row.verdict)], line(word(row.verdict), func(s report.Status) string {
			if row.counts == nil {
				return "-"
			}
			return fmt.Sprint(row.counts[s])
		}, row.pack, row.file))
	}
	var counts []string
	for _, v := range []report.Verdict{"", report.VerdictError, report.VerdictFail, report.VerdictIncomplete, report.VerdictReview, report.VerdictPass} {
		if totals[v] > 0 {
			counts = append(counts, fmt.Sprintf("%s: %d", word(v), totals[v]))
		}
	}
	w.heading(bold, strings.Join(counts, " · "))
}
