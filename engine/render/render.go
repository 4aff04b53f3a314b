// Package render writes a report in each format. Whatever came from a dossier comes out as plain text, and the same
// report gives the same bytes.
package render

import (
	"errors"
	"fmt"
	"io"

	"mcf/engine/render/internal/document"
	"mcf/engine/render/internal/htmlreport"
	"mcf/engine/render/internal/pdfreport"
	"mcf/engine/report"
)

// Format is a way to write a report.
type Format string

// The formats.
const (
	JSON  Format = "json"
	HTML  Format = "html"  // one file that loads nothing
	PDF   Format = "pdf"   // A4
	XLSX  Format = "xlsx"  // the observations, with a column for the answer
	SARIF Format = "sarif" // version 2.1.0
	JUnit Format = "junit"
)

// UsesAnnex tells whether a format says more of a report that was made with the option Annex.
func (f Format) UsesAnnex() bool { return f != JSON && f != JUnit }

// Write writes a report in its own language.
func Write(out io.Writer, r *report.Report, format Format) error {
	switch format {
	case JSON:
		return writeJSON(out, r)
	case HTML:
		return htmlreport.Write(out, document.Of(r))
	case PDF:
		return pdfreport.Write(out, document.Of(r))
	case XLSX:
		return writeObservations(out, r)
	}
	batch, err := NewBatch(out, format)
	if err != nil {
		return err
	}
	return errors.Join(batch.Add(r), batch.Close())
}

// Batch writes many reports as one file, each as it comes.
type Batch struct {
	out    io.Writer
	format batchFormat
	count  int
}

type batchFormat struct {
	opening, separator, closing string
	report                      func(io.Writer, *report.Report) error
	refusal                     func(out io.Writer, file string, problems []report.Problem) error
}

// NewBatch starts a file of JSON, SARIF or JUnit. No other format holds several reports.
func NewBatch(out io.Writer, format Format) (*Batch, error) {
	f, ok := map[Format]batchFormat{JSON: {"[\n", ",\n", "]\n", writeJSON, nil}, SARIF: sarifBatch, JUnit: junitBatch}[format]
	if !ok {
		return nil, fmt.Errorf("%q is not a format of several reports", format)
	}
	_, err := io.WriteString(out, f.opening)
	return &Batch{out: out, format: f}, err
}

// Add writes one report.
func (b *Batch) Add(r *report.Report) error {
	return errors.Join(b.separate(), b.format.report(b.out, r))
}

// Refuse records a dossier that could not be checked, so that no reader takes it for a pass. JSON leaves it out.
func (b *Batch) Refuse(file string, cause error) error {
	if b.format.refusal == nil {
		return nil
	}
	problems := []report.Problem{{Position: report.Position{File: file}, Message: cause.Error()}}
	if input, ok := errors.AsType[*report.InputError](cause); ok {
		problems = input.Problems
	}
	return errors.Join(b.separate(), b.format.refusal(b.out, file, problems))
}

func (b *Batch) separate() (err error) {
	if b.count++; b.count > 1 {
		_, err = io.WriteString(b.out, b.format.separator)
	}
	return err
}

// Close ends the file. It does not close the writer.
func (b *Batch) Close() error {
	_, err := io.WriteString(b.out, b.format.closing)
	return err
}
