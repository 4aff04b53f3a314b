package digest

import (
	"bytes"
	"encoding/json"
	"io"
	"unicode"
)

// JSON writes a result as indented JSON.
func JSON[T any](out io.Writer, result T) error {
	encoder := NewEncoder(out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}

// NewEncoder writes JSON that is safe to show on a terminal.
func NewEncoder(out io.Writer) *json.Encoder {
	encoder := json.NewEncoder(escaping{out})
	encoder.SetEscapeHTML(false)
	return encoder
}

// escaping escapes the control characters that JSON allows in a string. The encoder writes a value whole.
type escaping struct{ out io.Writer }

func (e escaping) Write(data []byte) (int, error) {
	if !bytes.ContainsFunc(data, func(r rune) bool { return r >= unicode.MaxASCII && !unicode.IsGraphic(r) }) {
		return e.out.Write(data)
	}
	_, err := io.WriteString(e.out, PlainLines(string(data)))
	return len(data), err
}
