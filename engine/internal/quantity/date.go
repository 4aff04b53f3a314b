package quantity

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"mcf/engine/internal/text"
)

var (
	clock      = regexp.MustCompile(`(?i)(?:T|,? +)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.? ?m\.?|h|hrs?\.?)?\s*(?:Z|UTC|GMT|([+-](?:0\d|1[0-4])(?::?[0-5]\d)?))?$`)
	dateFields = regexp.MustCompile(`\d+|[\pL\pM]+`)
	// fillers are the words of a date in full that say nothing more.
	fillers = strings.Fields("de del of st nd rd th o º lunes martes miercoles jueves viernes sabado domingo monday tuesday wednesday thursday friday saturday sunday")
	months  = [][]string{
		{"enero", "january"}, {"febrero", "february"}, {"marzo", "march"}, {"abril", "april"},
		{"mayo", "may"}, {"junio", "june"}, {"julio", "july"}, {"agosto", "august"},
		{"septiembre", "setiembre", "september"}, {"octubre", "october"}, {"noviembre", "november"}, {"diciembre", "december"},
	}
)

// OfTime is the quantity for a moment.
func OfTime(t time.Time) Quantity { return Quantity{SI: float64(t.Unix()), Dimension: Date} }

// Time is the moment that a date stands for.
func (q Quantity) Time() time.Time { return time.Unix(int64(q.SI), 0).UTC() }

// ParseDate reads a date with an optional time, taken as UTC unless it gives
// an offset. It refuses one in which day and month could change places.
func ParseDate(written string) (Quantity, error) {
	day, seconds, ok := cutClock(tidy(written))
	fields := fieldsOf(day)
	if len(fields) == 1 && len(day) == len("20240731") && len(fields[0]) == len(day) {
		fields = []string{fields[0][:4], fields[0][4:6], fields[0][6:]}
	}
	if !ok || len(fields) != 3 || strings.Contains(day, ":") {
		return Quantity{}, notADate(written)
	}
	numbers := [3]int{}
	named := -1
	for i, field := range fields {
		if numbers[i] = MonthNamed(field); numbers[i] > 0 && named < 0 && i < 2 {
			named = i
		} else if numbers[i], ok = whole(field); !ok {
			return Quantity{}, notADate(written)
		}
	}
	year, month, date := numbers[2], numbers[1], numbers[0]
	switch {
	case len(fields[0]) <= 2 && len(fields[2]) == 2:
		return Quantity{}, text.Format("en %s el año tiene dos cifras, y no se distingue del día; escríbala como 2024-07-31",
			"in %s the year has two digits, and cannot be told from the day; write it as 2024-07-31", text.Quote(written))
	case len(fields[0]) == 4 && named != 0:
		year, date = date, year
	case named == 0 || (named < 0 && month > 12):
		month, date = date, month
	case named < 0 && date <= 12 && date != month:
		return Quantity{}, text.Format(
			"en %[1]s no se sabe cuál es el día y cuál el mes; escriba %04[2]d-%02[3]d-%02[4]d o %04[2]d-%02[4]d-%02[3]d",
			"in %[1]s the day cannot be told from the month; write %04[2]d-%02[3]d-%02[4]d or %04[2]d-%02[4]d-%02[3]d",
			text.Quote(written), year, month, date)
	}
	t := time.Date(year, time.Month(month), date, 0, 0, 0, 0, time.UTC)
	if !usableYear(year) || int(t.Month()) != month || t.Day() != date {
		return Quantity{}, notADate(written)
	}
	return OfTime(t.Add(time.Duration(seconds) * time.Second)), nil
}

// ParsePeriod reads a date, or a month or year, which counts as its last day.
func ParsePeriod(written string) (Quantity, error) {
	fields := fieldsOf(written)
	if len(fields) == 1 && len(fields[0]) <= 4 {
		fields = append(fields, "12")
	}
	if len(fields) != 2 {
		return ParseDate(written)
	}
	if _, isNumber := whole(fields[0]); !isNumber || len(fields[0]) != 4 {
		fields[0], fields[1] = fields[1], fields[0]
	}
	year, _ := whole(fields[0])
	month, isNumber := whole(fields[1])
	if !isNumber {
		month = MonthNamed(fields[1])
	}
	if !usableYear(year) || month < 1 || month > 12 {
		return Quantity{}, notADate(written)
	}
	return OfTime(time.Date(year, time.Month(month+1), 0, 0, 0, 0, 0, time.UTC)), nil
}

func usableYear(year int) bool { return year >= 1800 && year <= 2200 }

func whole(s string) (int, bool) {
	n, err := strconv.Atoi(s)
	return n, err == nil
}

func fieldsOf(date string) []string {
	var fields []string
	for _, field := range dateFields.FindAllString(strings.ToLower(date), -1) {
		if isDigit(field[0]) || !slices.Contains(fillers, text.Fold(field)) {
			fields = append(fields, field)
		}
	}
	return fields
}

// MonthNamed gives the number of a month from the start of its Spanish or English name in lower case, or 0.
func MonthNamed(word string) int {
	for i, names := range months {
		for _, name := range names {
			if len(word) >= 3 && strings.HasPrefix(name, word) {
				return i + 1
			}
		}
	}
	return 0
}

// cutClock splits off the time of day, as seconds after midnight UTC.
func cutClock(s string) (date string, seconds int, ok bool) {
	match := clock.FindStringSubmatch(s)
	if match == nil {
		return s, 0, true
	}
	hour, _ := whole(match[1])
	minute, _ := whole(match[2])
	second, _ := whole(match[3])
	if half := strings.ToLower(match[4]); half != "" && hour > 12 {
		return s, 0, false
	} else if half == "a" {
		hour %= 12
	} else if half == "p" {
		hour = hour%12 + 12
	}
	seconds = hour*3600 + minute*60 + second
	if offset := strings.ReplaceAll(match[5], ":", ""); offset != "" {
		hhmm, _ := whole((offset + "00")[:len("+0000")])
		seconds -= hhmm/100*3600 + hhmm%100*60
	}
	return s[:len(s)-len(match[0])], seconds, hour < 24 && minute < 60 && second < 60
}

func notADate(written string) error {
	return text.Format("no se puede leer %s como una fecha; escríbala como 2024-07-31",
		"cannot read %s as a date; write it as 2024-07-31", text.Quote(written))
}
