package text

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Fold drops letter case, accents, spaces, hyphens and underscores, so that
// "Drag Anchor" matches "drag-anchor".
func Fold(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '-' || r == '_' || (r > unicode.MaxASCII && unicode.In(r, unicode.Mn, unicode.Cf)) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(s))
}

// Closest returns the choice that the word most likely misspells.
func Closest(word string, choices []string) (string, bool) {
	const longestCompared = 100
	typed := []rune(Fold(word))
	if len(typed) == 0 || len(typed) > longestCompared {
		return "", false
	}
	best, least := "", max(1, len(typed)/3)+1
	for _, choice := range choices {
		if other := []rune(Fold(choice)); max(len(other)-len(typed), len(typed)-len(other)) >= least {
			continue
		} else if d := editDistance(typed, other); d < least {
			best, least = choice, d
		}
	}
	if best != "" {
		return best, true
	}
	const shortestFragment = 4
	for _, choice := range choices {
		a, b := Fold(choice), string(typed)
		if min(len(a), len(b)) >= shortestFragment && (strings.Contains(a, b) || strings.Contains(b, a)) {
			return choice, true
		}
	}
	return "", false
}

// Suggest ends a message with the likeliest choice, or with all of them if they are few.
func Suggest(word string, choices []string) Text {
	const mostListed = 16
	if best, ok := Closest(word, choices); ok {
		return Format("; ¿quiso decir %s?", "; did you mean %s?", Quote(best))
	}
	if len(choices) == 0 || len(choices) > mostListed {
		return Text{}
	}
	return Format("; las opciones son: %s", "; the choices are: %s", strings.Join(choices, ", "))
}

// editDistance counts insertions, deletions, substitutions and swaps of neighbours.
func editDistance(a, b []rune) int {
	before, last, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range last {
		last[j] = j
	}
	for i := 1; i <= len(a); i++ {
		row[0] = i
		for j := 1; j <= len(b); j++ {
			substitution := last[j-1]
			if a[i-1] != b[j-1] {
				substitution++
			}
			row[j] = min(last[j]+1, row[j-1]+1, substitution)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], before[j-2]+1)
			}
		}
		before, last, row = last, row, before
	}
	return last[len(b)]
}
