// Package document lays a report out as sections of blocks, which HTML and PDF then set alike.
// Its texts are in the report's language, and may hold anything that a dossier does.
package document

import (
	"mcf/engine/render/internal/chart"
	"mcf/engine/report"
)

// Document is a whole report.
type Document struct {
	Lang           report.Lang
	Title, Subject string
	Date           string // as YYYY-MM-DD
	Footer         string
	Verdict        Verdict
	Front          []Block // the first page, under the verdict
	Sections       []Section
}

// Verdict heads the first page.
type Verdict struct {
	Status        report.Status // whose colour it takes
	Name, Meaning string
	Counts        []Count
}

// Count is the number of findings of a status.
type Count struct {
	Badge
	Number int
}

// Badge is a status with its name.
type Badge struct {
	Status report.Status
	Name   string
}

// Section is a numbered part.
type Section struct {
	ID, Title string
	NewPage   bool
	Blocks    []Block
}

// Block has just one of its fields set.
type Block struct {
	Heading, Paragraph, Note, Caveat string
	Table                            *Table
	Figures                          []Figure // one wide, or up to two halves
	Clause                           *Clause
	Signature                        *Signature
}

// Table has no header if its columns have no titles.
type Table struct {
	Columns []Column
	Rows    [][]Cell
}

// Column has a width in percent.
type Column struct {
	Title       string
	Width       float64
	Right, Mono bool
}

// Headed tells whether a table has a header.
func (t *Table) Headed() bool { return t.Columns[len(t.Columns)-1].Title != "" }

// Cell is text, with a smaller line under it, or else a badge.
type Cell struct {
	Text, Detail string
	Strong       bool
	Badge        *Badge
	Gauge        *Gauge
	Rule         string // that it leads to
}

// Gauge is a bar beside a cell's text.
type Gauge struct {
	Filled, Limit float64 // shares of its length
	Status        report.Status
}

// Figure is a numbered picture.
type Figure struct {
	Title, Caption string
	Chart          chart.Chart
}

// Clause is the rules that cite one place first.
type Clause struct {
	Title string
	Rules []Rule
}

// Rule is a rule with its findings, the gravest first.
type Rule struct {
	ID, Title, Topic, Citation, Summary string
	Counts                              string
	Entries                             []Entry
	Continued                           string // heads its entries on a later page
	Omitted                             string // tells of the entries that paper leaves out
}

// Entry is findings that say the same.
type Entry struct {
	Badge
	Findings                   int
	Subjects, Position, Remedy string
	Message                    string
	Working                    string // what a formula is called
	Formula, Notes             []string
	Lines                      []string
	// Paper shows the formula only of an entry that governs, and no other pass at all.
	Governs, Omitted bool
	SameRemedy       bool // as the entry before, so that paper need not repeat it
}

// Signature is the blank block that a certifier fills in.
type Signature struct {
	Statement string
	Fields    []string
}

func cells(texts ...string) []Cell {
	row := make([]Cell, len(texts))
	for i, text := range texts {
		row[i].Text = text
	}
	return row
}
