package site

import (
	"slices"
	"strings"

	"mcf/engine/internal/load"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
)

// The form's first sheet has a row for each single field: its help, its path and its value. Each table has a sheet of its own name.
const (
	firstSheet              = "inspection"
	pathColumn, valueColumn = 1, 2
	pathHeader              = "field"
)

// readForm turns the workbook into the tree that a YAML record would give.
func readForm(folder load.Folder, name string, problems *text.Problems) *load.Node {
	sheet := func(of string) *load.Node {
		return &load.Node{Kind: load.Scalar, Text: name + "#" + of, At: folder.Position(name)}
	}
	table := folder.Table(sheet(firstSheet), firstSheet, nil, problems)
	if table == nil {
		return nil
	}
	root := &load.Node{Kind: load.Mapping, At: folder.Position(name + "#" + firstSheet)}
	header := slices.IndexFunc(table.Rows, func(row []*load.Node) bool {
		return len(row) > pathColumn && text.Fold(row[pathColumn].Text) == pathHeader
	})
	if header < 0 {
		problems.Add(root.At, text.New("no es la ficha que escribe `mcf form`: falta «field» en la columna B", `it is not the form that `+"`mcf form`"+` writes: "field" is missing from column B`))
		return nil
	}
	if load.Keys.Passed(len(table.Rows)) {
		problems.Add(root.At, load.Keys.Refusal())
		return nil
	}
	for _, row := range table.Rows[header+1:] {
		if len(row) <= valueColumn {
			continue
		}
		if stray := slices.IndexFunc(row[valueColumn+1:], func(cell *load.Node) bool { return !cell.Blank() }); stray >= 0 {
			problems.Add(row[valueColumn+1+stray].At, text.New("el valor va en la columna C", "the value goes in column C"))
		}
		if load.NameLength.Longer(row[pathColumn].Text) {
			problems.Add(row[pathColumn].At, load.NameLength.Refusal())
		} else if !row[valueColumn].Blank() {
			root.Put(strings.Split(row[pathColumn].Text, "."), row[valueColumn])
		}
	}
	for _, f := range schema.Embedded().Object("Inspection").Fields {
		if f.Table {
			root.Put([]string{f.Name}, sheet(f.Name))
		}
	}
	return root
}
