package site

import (
	"slices"
	"strings"

	"mcf/engine/internal/load"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/validate"
)

// The form's first sheet has a row for each single field: its help, its path and its value. Each table has a sheet of its own name.
const (
	firstSheet              = "inspection"
	pathColumn, valueColumn = 1, 2
	pathHeader              = "field"
)

var valueHeaders = []string{"value", "valor"}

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
	header := slices.IndexFunc(table.Rows, func(row []*load.Node) bool { return headed(row, pathHeader) >= 0 && headed(row, valueHeaders...) >= 0 })
	if header < 0 {
		problems.Add(root.At, text.New("no es la ficha que escribe `mcf form`: faltan los encabezados «field» y «Valor»",
			"it is not the form that `mcf form` writes: "+`the headers "field" and "Value" are missing`))
		return nil
	}
	if load.Keys.Passed(len(table.Rows)) {
		problems.Add(root.At, load.Keys.Refusal())
		return nil
	}
	readAnswers(root, table.Rows[header], table.Rows[header+1:], problems)
	for _, f := range schema.Embedded().Object("Inspection").Fields {
		if f.Table {
			root.Put([]string{f.Name}, sheet(f.Name))
		}
	}
	return root
}

func headed(row []*load.Node, names ...string) int {
	return slices.IndexFunc(row, func(cell *load.Node) bool { return slices.Contains(names, text.Fold(cell.Text)) })
}

// readAnswers goes by the headers, since columns may have been moved or added.
func readAnswers(root *load.Node, header []*load.Node, rows [][]*load.Node, problems *text.Problems) {
	paths, values, help := headed(header, pathHeader), headed(header, valueHeaders...), headed(header, "item", "dato")
	for _, row := range rows {
		for i, cell := range row {
			switch {
			case cell.Blank() || i == paths || i == help || (i < len(header) && validate.IsRemark(header[i].Text)):
			case i != values:
				problems.Add(cell.At, text.Format("el valor va en la columna %s", "the value goes in the column %s", text.Quote(header[values].Text)))
				if load.Mistakes.Passed(len(*problems)) {
					return
				}
			case paths >= len(row) || row[paths].Blank():
				problems.Add(cell.At, text.New("este valor no tiene el nombre de su campo en la columna «field»", `this value lacks its field's name in the column "field"`))
			case load.NameLength.Longer(row[paths].Text):
				problems.Add(row[paths].At, load.NameLength.Refusal())
			default:
				root.Put(strings.Split(row[paths].Text, "."), cell)
			}
		}
	}
}
