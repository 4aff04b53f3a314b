package render

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"unicode"

	"mcf/engine/digest"
	"mcf/engine/report"
)

// Result writes the result of any other job as indented JSON.
func Result[T any](out io.Writer, result T) error {
	encoder := newEncoder(out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}

// writeJSON writes a report with each finding on one line, which is easier to search and far quicker than indenting them.
func writeJSON(out io.Writer, r *report.Report) error {
	rest := *r
	rest.Findings = []report.Finding{}
	var outline bytes.Buffer
	if err := Result(&outline, rest); err != nil {
		return err
	}
	const opening = "\n  \"findings\": ["
	before, after, _ := bytes.Cut(outline.Bytes(), []byte(opening))
	var line bytes.Buffer
	line.Write(before)
	line.WriteString(opening)
	encoder := newEncoder(&line)
	for i := range r.Findings {
		if i > 0 {
			line.WriteByte(',')
		}
		line.WriteString("\n    ")
		err := encoder.Encode(&r.Findings[i])
		line.Truncate(line.Len() - 1)
		if _, writeErr := line.WriteTo(out); err != nil || writeErr != nil {
			return errors.Join(err, writeErr)
		}
	}
	line.WriteString("\n  ")
	line.Write(after)
	_, err := line.WriteTo(out)
	return err
}

func newEncoder(out io.Writer) *json.Encoder {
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
	_, err := io.WriteString(e.out, digest.PlainLines(string(data)))
	return len(data), err
}
