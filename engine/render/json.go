package render

import (
	"bytes"
	"errors"
	"io"

	"mcf/engine/report"
	"mcf/internal/digest"
)

// writeJSON writes a report with each finding on one line, which is easier to search and far quicker than indenting them.
func writeJSON(out io.Writer, r *report.Report) error {
	rest := *r
	rest.Findings = []report.Finding{}
	var outline bytes.Buffer
	if err := digest.JSON(&outline, rest); err != nil {
		return err
	}
	const opening = "\n  \"findings\": ["
	before, after, _ := bytes.Cut(outline.Bytes(), []byte(opening))
	var line bytes.Buffer
	line.Write(before)
	line.WriteString(opening)
	encoder := digest.NewEncoder(&line)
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
