package load

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// numberFormat is what a workbook's way of showing a number adds to its meaning.
type numberFormat struct {
	date, percent bool
	decimals      int
}

var formatLiterals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i)general|estándar|standard`)

func formatOf(code string) numberFormat {
	const longestCode, mostDecimals = 255, 15
	code, _, _ = strings.Cut(formatLiterals.ReplaceAllString(code[:min(len(code), longestCode)], ""), ";")
	format := numberFormat{date: strings.ContainsAny(code, "ymdhsYMDHS"), percent: strings.Contains(code, "%")}
	if _, fraction, _ := strings.Cut(code, "."); !strings.ContainsAny(code, "Ee") {
		format.decimals = min(len(fraction)-len(strings.TrimLeft(fraction, "0")), mostDecimals)
	}
	return format
}

// builtInFormat goes by the numbers of ECMA-376, part 1, §18.8.30.
func builtInFormat(written string) numberFormat {
	switch id, _ := strconv.Atoi(written); id {
	case 2, 4, 39, 40:
		return numberFormat{decimals: 2}
	case 9:
		return numberFormat{percent: true}
	case 10:
		return numberFormat{percent: true, decimals: 2}
	default:
		return numberFormat{date: (id >= 14 && id <= 22) || (id >= 45 && id <= 47)}
	}
}

// spell writes a stored number as its cell means it, and tells whether that is still a number. It drops the binary
// noise after 15 digits, and keeps the zeros that the cell shows, since the written precision counts.
func (f numberFormat) spell(x float64, from1904 bool) (written string, numeric bool) {
	const lastDay = 200_000
	if f.date && x >= 0 && x < lastDay {
		return spellDate(x, from1904), false
	}
	if f.percent {
		x *= 100
	}
	if written = strconv.FormatFloat(x, 'g', 15, 64); f.decimals > 0 && math.Abs(x) < 1e15 && !strings.Contains(written, "e") {
		whole, fraction, _ := strings.Cut(written, ".")
		written = whole + "." + fraction + strings.Repeat("0", max(0, f.decimals-len(fraction)))
	}
	if f.percent {
		written += " %"
	}
	return written, true
}

func spellDate(days float64, from1904 bool) string {
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	moment := time.Unix(epoch.Unix()+int64(math.Round(days*86400)), 0).UTC()
	switch {
	case days < 1:
		return strings.TrimSuffix(moment.Format(time.TimeOnly), ":00")
	case days == math.Trunc(days):
		return moment.Format(time.DateOnly)
	}
	return moment.Format(time.DateTime)
}
