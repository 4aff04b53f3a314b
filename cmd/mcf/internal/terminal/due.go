package terminal

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mcf/engine"
	"mcf/internal/digest"
)

// Schedules writes the deadlines of all the sites as one calendar, and then those that lack data.
func (w *Writer) Schedules(schedules []*engine.Schedule) {
	type entry struct {
		engine.Deadline
		site     string
		subjects []string
	}
	var entries []*entry
	for _, s := range schedules {
		w.para(dim, 0, fmt.Sprintf(w.lang.Pick("%s, al %s", "%s, as of %s"), s.Site, s.AsOf))
		first := len(entries)
		for _, d := range s.Deadlines {
			if i := slices.IndexFunc(entries[first:], func(e *entry) bool { return e.ID == d.ID && e.Date == d.Date }); i >= 0 {
				e := entries[first+i]
				e.subjects, e.Missing = append(e.subjects, d.Label), slices.Concat(e.Missing, d.Missing)
			} else {
				entries = append(entries, &entry{d, s.Site, []string{d.Label}})
			}
		}
	}
	slices.SortStableFunc(entries, func(a, b *entry) int { return cmp.Compare(cmp.Or(a.Date, "unknown"), cmp.Or(b.Date, "unknown")) })
	w.Line("")
	for _, e := range entries {
		line, s := strings.TrimSuffix(e.Title+": "+strings.Join(e.subjects, ", "), ": "), plain
		if len(schedules) > 1 {
			line = e.site + " · " + line
		}
		switch {
		case e.Date == "":
			line, s = fmt.Sprintf(w.lang.Pick("sin fecha   %s. Falta: %s", "no date     %s. Missing: %s"), line, digest.Paths(e.Missing, false)), yellow
		case e.Overdue:
			line, s = e.Date+"  "+w.lang.Pick("VENCIDO · ", "OVERDUE · ")+line, red
		default:
			line = e.Date + "  " + line
		}
		w.para(s, 0, line)
	}
}
