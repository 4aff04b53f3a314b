// Package text holds what users read, in both languages, and the forgiving
// comparison of what they type.
package text

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"mcf/engine/report"
)

// Text is one message in both languages.
type Text struct{ ES, EN string }

// New pairs a Spanish and an English message.
func New(es, en string) Text { return Text{ES: es, EN: en} }

// Same is a text that needs no translation, such as a name.
func Same(s string) Text { return Text{ES: s, EN: s} }

// Format formats both languages. An argument that is a Text is put in the language at hand.
func Format(es, en string, args ...any) Text {
	in := func(lang report.Lang, format string) string {
		localized := make([]any, len(args))
		for i, arg := range args {
			localized[i] = arg
			if t, ok := arg.(Text); ok {
				localized[i] = t.In(lang)
			}
		}
		return fmt.Sprintf(format, localized...)
	}
	return Text{ES: in(report.Spanish, es), EN: in(report.English, en)}
}

// In returns the message in one language.
func (t Text) In(lang report.Lang) string { return lang.Pick(t.ES, t.EN) }

// Then appends another text.
func (t Text) Then(next Text) Text { return Text{ES: t.ES + next.ES, EN: t.EN + next.EN} }

// Error lets a Text travel as an error without losing a language.
func (t Text) Error() string { return t.EN }

// Quote sets off users' own text, shortened if it would swamp a message.
func Quote(s string) Text {
	const longest = 60
	if runes := []rune(s[:min(len(s), (longest+1)*utf8.UTFMax)]); len(runes) > longest {
		s = string(runes[:longest]) + "…"
	}
	s = strings.ReplaceAll(s, "\n", " ")
	return Text{ES: "«" + s + "»", EN: `"` + s + `"`}
}
