package quantity

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"mcf/engine/internal/text"
)

// DecimalMark says how to read a numeral such as 1.435 or 1,435, which is
// either a decimal or a whole number with its thousands marked.
type DecimalMark byte

// The marks. Under Unknown both such numerals are refused.
const (
	Unknown DecimalMark = 0
	Point   DecimalMark = '.'
	Comma   DecimalMark = ','
)

const largest = 1e30

// numeral is a number as written.
type numeral struct {
	value, step float64
}

var (
	fraction  = regexp.MustCompile(`^(?:(\d+)[ .-])?(\d+)/(\d+)`)
	grouped   = regexp.MustCompile(`^[1-9]\d{0,2}(?:(?:\.\d{3})+(?:,\d+)?|(?:,\d{3})+(?:\.\d+)?|(?: \d{3})+(?:[.,]\d+)?)$`)
	typeset   = strings.NewReplacer("−", "-", "⁄", "/", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "½", " 1/2", "¼", " 1/4", "¾", " 3/4", "⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8")
	errDigits = text.New("no es un número", "it is not a number")
)

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func tidy(s string) string {
	for i := range len(s) {
		if s[i] >= 0x80 {
			return strings.Join(strings.Fields(typeset.Replace(s)), " ")
		}
	}
	return strings.TrimSpace(s)
}

// leadingDigits splits off the digits at the start of s, with the marks between them.
func leadingDigits(s string) (digits, rest string) {
	end := 0
	for end < len(s) {
		joins := strings.IndexByte("., ", s[end]) >= 0 && end+1 < len(s) && isDigit(s[end+1])
		if !isDigit(s[end]) && !joins {
			break
		}
		end++
	}
	return s[:end], s[end:]
}

// ambiguous tells whether the digits have one mark, which could mark thousands.
func ambiguous(digits string) bool {
	at := strings.IndexAny(digits, "., ")
	return at >= 1 && at <= 3 && len(digits) == at+4 && digits[0] != '0' && digits[at] != ' ' &&
		!strings.ContainsAny(digits[at+1:], "., ")
}

// MarkIn returns the decimal mark that a written quantity gives away, if it does.
func MarkIn(written string) DecimalMark {
	digits, rest := leadingDigits(strings.TrimLeft(written, "+- "))
	at := strings.LastIndexAny(digits, ".,")
	switch {
	case at < 0 || ambiguous(digits) || strings.HasPrefix(rest, "/"):
		return Unknown
	case strings.Count(digits, digits[at:at+1]) == 1:
		return DecimalMark(digits[at])
	case !grouped.MatchString(digits):
		return Unknown
	case digits[at] == '.': // as in 5.300.000, it marks thousands
		return Comma
	}
	return Point
}

// CheckMark refuses a figure whose number cannot be read under a decimal mark.
func CheckMark(written string, mark DecimalMark) error {
	_, _, err := cutNumeral(tidy(written), mark)
	return err
}

// cutNumeral reads the number at the start of s.
func cutNumeral(s string, mark DecimalMark) (n numeral, rest string, err error) {
	sign := 1.0
	if after, negative := strings.CutPrefix(s, "-"); negative {
		sign, s = -1, after
	} else {
		s = strings.TrimPrefix(s, "+")
	}
	digits, rest := leadingDigits(s)
	if strings.HasPrefix(rest, "/") || strings.HasPrefix(rest, "-") {
		n, rest, err = cutFraction(s)
	} else {
		n, rest, err = decimal(digits, rest, mark)
	}
	n.value *= sign
	return n, rest, err
}

// cutFraction reads a nominal size such as 1 1/4, which is exact.
func cutFraction(s string) (numeral, string, error) {
	match := fraction.FindStringSubmatch(s)
	if match == nil {
		return numeral{}, "", errDigits
	}
	var parts [3]float64
	for i := range parts {
		parts[i], _ = strconv.ParseFloat("0"+match[i+1], 64) // digits only; overflow is refused below
	}
	whole, numerator, denominator := parts[0], parts[1], parts[2]
	if numerator >= denominator || whole > largest {
		return numeral{}, "", text.New("la fracción debe ser menor que uno, como en 1 1/4", "the fraction must be below one, as in 1 1/4")
	}
	return numeral{value: whole + numerator/denominator}, s[len(match[0]):], nil
}

func decimal(digits, rest string, mark DecimalMark) (numeral, string, error) {
	exponent, after := cutExponent(rest)
	scientific := len(after) < len(rest)
	rest = after
	marks := strings.Count(digits, ".") + strings.Count(digits, ",") + strings.Count(digits, " ")
	at := strings.LastIndexAny(digits, ".,")
	switch {
	case digits == "":
		return numeral{}, "", errDigits
	case !scientific && ambiguous(digits) && DecimalMark(digits[at]) != mark:
		whole := digits[:at] + digits[at+1:]
		return numeral{}, "", text.Format(
			"%[1]s puede ser un decimal o el entero %[2]s; escriba %[1]s0 o %[2]s",
			"%[1]s may be a decimal or the whole number %[2]s; write %[1]s0 or %[2]s", digits, whole)
	case marks > 1 || strings.Contains(digits, " "):
		if !grouped.MatchString(digits) {
			return numeral{}, "", errDigits
		}
		if at >= 0 && strings.Count(digits, digits[at:at+1]) > 1 {
			at = -1
		}
	}
	whole, decimals := digits, ""
	if at >= 0 {
		whole, decimals = digits[:at], digits[at+1:]
	}
	whole = strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return -1
		}
		return r
	}, whole)
	value, err := strconv.ParseFloat("0"+whole+"."+decimals+"e"+strconv.Itoa(exponent), 64)
	if err != nil || value > largest {
		return numeral{}, "", text.New("el número es demasiado grande", "the number is too large")
	}
	return numeral{value: value, step: math.Pow10(min(exponent-len(decimals), 30))}, rest, nil
}

func cutExponent(s string) (exponent int, rest string) {
	if len(s) < 2 || (s[0] != 'e' && s[0] != 'E') {
		return 0, s
	}
	end := 1
	if s[1] == '+' || s[1] == '-' {
		end++
	}
	for end < len(s) && isDigit(s[end]) {
		end++
	}
	exponent, err := strconv.Atoi(s[1:end])
	if err != nil {
		return 0, s
	}
	const widest = 100_000 // beyond any number, and safe to add to
	return max(-widest, min(exponent, widest)), s[end:]
}
