package terminal

import (
	"mcf/engine/report"
	"mcf/internal/digest"
)

// sweep writes what the mooring solver found, and then the findings that rest on it.
func (w *Writer) sweep(s *report.Sweep, findings []report.Finding, all bool) {
	if s == nil || s.Skipped {
		return
	}
	sweep := digest.Sweep(s, w.lang)
	w.heading(bold, sweep.Title)
	for _, part := range sweep.Parts {
		if part.Heading != "" {
			w.Line("")
			w.para(bold, 2, part.Heading)
		}
		for _, remark := range head(part.Remarks, all) {
			w.para(plain, 2, remark)
		}
		w.more(len(part.Remarks), all)
		for _, table := range part.Tables {
			rows := table.Rows
			if table.Ranked {
				rows = head(rows, all)
			}
			w.table(append([][]string{table.Header}, rows...), table.Ranked)
			if table.Ranked {
				w.more(len(table.Rows), all)
			}
		}
	}
	w.findings(findings, all)
}

const mostRows = 3

func head[T any](rows []T, all bool) []T {
	if all {
		return rows
	}
	return rows[:min(len(rows), mostRows)]
}

func (w *Writer) more(rows int, all bool) {
	if !all && rows > mostRows {
		w.para(dim, 4, w.andMore(rows-mostRows))
	}
}
