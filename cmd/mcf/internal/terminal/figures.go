package terminal

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"mcf/internal/digest"
)

func (w *Writer) decimal(x float64, places int) string { return digest.Decimal(x, places, w.lang) }

// table sets figures to the right. The first row is the header, the first column names, and the last may be words.
func (w *Writer) table(rows [][]string, endsInWords bool) {
	if len(rows) < 2 {
		return
	}
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for n, row := range rows {
		cells := []string{fmt.Sprintf("    %-*s", widths[0], row[0])}
		for i := 1; i < len(row); i++ {
			if endsInWords && i == len(row)-1 {
				widths[i] = 0
			}
			cells = append(cells, fmt.Sprintf("%*s", widths[i], row[i]))
		}
		if line := strings.Join(cells, "  "); n == 0 {
			w.raw(dim, line)
		} else {
			w.Line(line)
		}
	}
}

// columns picks a table's header, whose names are apart by bars.
func (w *Writer) columns(es, en string) []string { return strings.Split(w.lang.Pick(es, en), "|") }

// figure has three decimals below 1, and two above.
func (w *Writer) figure(x float64) string {
	if math.Abs(x) < 1 {
		return w.decimal(x, 3)
	}
	return w.decimal(x, 2)
}

// round has no more decimals than it needs.
func (w *Writer) round(x float64) string {
	return strings.Replace(strconv.FormatFloat(x, 'g', 6, 64), ".", w.lang.Pick(",", "."), 1)
}

func (w *Writer) duration(seconds int64) string {
	size, unit := 1.0, "s"
	switch {
	case seconds >= 2*365*86400:
		size, unit = 365.25*86400, w.lang.Pick("años", "years")
	case seconds >= 2*86400 || seconds == 86400:
		size, unit = 86400, "d"
	case seconds >= 3600:
		size, unit = 3600, "h"
	case seconds >= 60:
		size, unit = 60, "min"
	}
	return w.round(math.Round(100*float64(seconds)/size)/100) + " " + unit
}

// when shortens 2024-07-31T12:00:00.
func when(moment string) string {
	return strings.Replace(strings.TrimSuffix(moment, ":00"), "T", " ", 1)
}
