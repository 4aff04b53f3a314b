package render

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"mcf/engine/report"
	"mcf/internal/digest"
)

var junitBatch = batchFormat{opening: xml.Header + "<testsuites name=\"mcf\">\n", closing: "</testsuites>\n", report: writeJUnitSuite, refusal: refuseInJUnit}

type junitSuite struct {
	XMLName  xml.Name    `xml:"testsuite"`
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Skipped  int         `xml:"skipped,attr"`
	Time     int         `xml:"time,attr"` // always 0, so that the same input gives the same bytes
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	Time    int           `xml:"time,attr"`
	Skipped *junitOutcome `xml:"skipped"`
	Error   *junitOutcome `xml:"error"`
	Failure *junitOutcome `xml:"failure"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitOutcome struct {
	Type    report.Status `xml:"type,attr,omitempty"`
	Message string        `xml:"message,attr"`
	Detail  string        `xml:",chardata"`
}

func (s *junitSuite) add(class, name string, status report.Status, message string, detail ...string) {
	c := junitCase{Class: class, Name: digest.Plain(name)}
	for i, line := range detail {
		detail[i] = digest.Plain(line)
	}
	outcome := &junitOutcome{status, digest.Plain(message), strings.Join(detail, "\n")}
	switch status {
	case report.Error:
		c.Error, s.Errors = outcome, s.Errors+1
	case report.Fail, report.Missing:
		c.Failure, s.Failures = outcome, s.Failures+1
	case report.Review, report.NotApplicable:
		c.Skipped, s.Skipped = &junitOutcome{Message: outcome.Message}, s.Skipped+1
	case report.Warn:
		c.Output = outcome.Message
	}
	s.Cases, s.Tests = append(s.Cases, c), s.Tests+1
}

func (s *junitSuite) write(out io.Writer) error {
	encoder := xml.NewEncoder(out)
	encoder.Indent("  ", "  ")
	err := encoder.Encode(s)
	_, lineErr := io.WriteString(out, "\n")
	return errors.Join(err, lineErr)
}

func writeJUnitSuite(out io.Writer, r *report.Report) error {
	suite := junitSuite{Name: digest.Plain(r.Dossier.File)}
	// A verdict can be short of a pass with no finding that fails.
	name, meaning := digest.Verdict(r.Verdict, r.Lang)
	suite.add("verdict", r.Pack.ID, digest.StatusOf(r.Verdict), digest.Sentences(append([]string{name, meaning}, digest.Caveats(r)...)...))
	seen := map[[2]string]int{}
	for _, f := range r.Findings {
		key, name := [2]string{f.Rule, f.Subject}, cmp.Or(f.Subject, f.Rule)
		if seen[key]++; seen[key] > 1 {
			name += fmt.Sprintf(" #%d", seen[key]) // readers merge cases of one name
		}
		suite.add(f.Rule, name, f.Status, sentenceOf(&f, r.Lang), append([]string{f.Position.String()}, f.Formula...)...)
	}
	return suite.write(out)
}

func refuseInJUnit(out io.Writer, file string, problems []report.Problem) error {
	suite := junitSuite{Name: digest.Plain(file)}
	for i, p := range problems {
		suite.add("input", fmt.Sprintf("%s #%d", file, i+1), report.Error, p.String())
	}
	return suite.write(out)
}
