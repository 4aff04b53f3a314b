package digest

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"mcf/engine/report"
)

var statuses = map[report.Status]string{
	report.Error: "error", report.Fail: "no cumple", report.Missing: "faltan datos", report.Review: "a revisión",
	report.Warn: "advertencia", report.Pass: "cumple", report.NotApplicable: "no aplica",
}

// Status names a status.
func Status(s report.Status, lang report.Lang) string { return lang.Pick(statuses[s], string(s)) }

// Verdict names a verdict, and explains those that need it.
func Verdict(v report.Verdict, lang report.Lang) (name, meaning string) {
	switch v {
	case report.VerdictPass:
		return lang.Pick("CUMPLE", "PASS"), ""
	case report.VerdictFail:
		return lang.Pick("NO CUMPLE", "FAIL"), ""
	case report.VerdictIncomplete:
		return lang.Pick("INCOMPLETA", "INCOMPLETE"), lang.Pick("faltan datos para evaluarla", "data needed to judge it is missing")
	case report.VerdictReview:
		return lang.Pick("A REVISIÓN", "REVIEW"), lang.Pick("nada falla, y quedan puntos que debe evaluar un certificador", "nothing fails, and some points are left to a certifier")
	}
	return "ERROR", lang.Pick("una regla falló al evaluarse, y no hay veredicto", "a rule broke, and there is no verdict")
}

// StatusOf is the status that a verdict stands for.
func StatusOf(v report.Verdict) report.Status {
	if v == report.VerdictIncomplete {
		return report.Missing
	}
	return report.Status(v)
}

// Alternative tells what a finding would be by another reading.
func Alternative(a report.Alternative, lang report.Lang) string {
	return fmt.Sprintf(lang.Pick("Con la alternativa de %s: %s (%s)", "By the alternative of %s: %s (%s)"), a.Reading, Status(a.Status, lang), a.Message)
}

// Decision tells what a certifier decided, and whether that still holds.
func Decision(d report.Decision, lang report.Lang) string {
	outcome := lang.Pick("rechazado", "rejected")
	switch {
	case d.Lapsed:
		outcome = lang.Pick("CADUCÓ, pues cambió su evidencia", "LAPSED, as its evidence has changed")
	case d.Accepted:
		outcome = lang.Pick("aceptado", "accepted")
	}
	return fmt.Sprintf("%s · %s, %s: %s", outcome, d.By, d.Date, d.Reason)
}

var factNames = map[string][2]string{
	"start": {"inicio", "start"}, "end": {"término", "end"}, "interval": {"intervalo", "interval"},
	"valid_samples": {"datos válidos", "valid samples"}, "unbroken_period": {"tramo continuo", "unbroken run"},
	"max_speed": {"rapidez máxima", "greatest speed"}, "layers": {"capas", "layers"}, "records": {"registra", "records"},
	"return_values": {"valor de retorno", "return value"}, "correlation": {"correlación con la estación", "correlation with the station"},
	"duration": {"duración", "duration"}, "waves_classes": {"clases de oleaje", "classes of waves"},
	"wind_classes": {"clases de viento", "classes of wind"}, "current_classes": {"clases de corriente", "classes of current"},
	"wind_correlation": {"correlación con el viento", "correlation with the wind"}, "tide_correlation": {"correlación con la marea", "correlation with the tide"},
}

// Facts lists those of a study's record that were measured, and those that were only declared.
func Facts(r report.Record, lang report.Lang) (measured, declared string) {
	var lists [2][]string
	for i, f := range r.Facts {
		name := cmp.Or(lang.Pick(factNames[f.Name][0], factNames[f.Name][1]), f.Name) + " "
		if f.Of != "" {
			name += lang.Pick("a ", "at ") + f.Of + ", "
		}
		if before := r.Facts[max(i-1, 0)]; i > 0 && before.Name == f.Name && before.Of == f.Of && before.Basis == f.Basis {
			name = "" // as of one period, from several directions
		}
		switch {
		case f.Measured == "":
			lists[1] = append(lists[1], name+f.Declared)
		case f.Declared != "" && f.Declared != f.Measured:
			lists[0] = append(lists[0], name+f.Measured+lang.Pick(" (se declara ", " (declared: ")+f.Declared+")")
		default:
			lists[0] = append(lists[0], name+f.Measured)
		}
	}
	return Sentences(strings.Join(lists[0], "; ")), Sentences(strings.Join(lists[1], "; "))
}

// Sentences joins the parts that are not empty, with a full stop after each.
func Sentences(parts ...string) string {
	var ended []string
	for _, part := range parts {
		if part != "" {
			ended = append(ended, strings.TrimSuffix(part, ".")+".")
		}
	}
	return strings.Join(ended, " ")
}

// Decimal writes a number with the language's decimal mark, and zero with no sign.
func Decimal(x float64, places int, lang report.Lang) string {
	digits := strconv.FormatFloat(x, 'f', places, 64)
	if strings.Trim(digits, "-0.") == "" {
		digits = strings.TrimPrefix(digits, "-")
	}
	return strings.Replace(digits, ".", lang.Pick(",", "."), 1)
}

func unsafe(r rune) bool {
	return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || r == '\u2028' || r == '\u2029' || r == '\ufffe' || r == '\uffff'
}

// Plain spells out, as \u001b, the characters that could move a cursor, reorder text or break XML.
func Plain(s string) string {
	if s = strings.ToValidUTF8(s, "\ufffd"); !strings.ContainsFunc(s, unsafe) {
		return s
	}
	var out strings.Builder
	for _, r := range s {
		if unsafe(r) {
			fmt.Fprintf(&out, `\u%04x`, r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// PlainLines is Plain, but keeps the ends of lines.
func PlainLines(s string) string {
	lines := strings.Split(s, "\n")
	for i, line := range lines {
		lines[i] = Plain(line)
	}
	return strings.Join(lines, "\n")
}
