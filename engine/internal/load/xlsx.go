package load

import (
	"bytes"
	"slices"
	"strings"

	"mcf/engine/internal/text"
)

func (f Folder) worksheet(name, sheet, defaultSheet string) (*Table, error) {
	table := &Table{Ragged: true}
	if err := f.withSheet(name, sheet, defaultSheet, func(book *workbook, sheet int) error {
		at := f.Position(name + "#" + book.names[sheet])
		return book.eachCell(sheet, func(c sheetCell) error {
			if c.failed {
				return c.refuse(text.Format("su fórmula da el error %s; corríjala o borre la celda", "its formula gives the error %s; mend it or clear the cell", text.Quote(c.text)))
			}
			if c.row != at.Line {
				at.Line, table.Rows = c.row, append(table.Rows, nil)
			}
			node, err := f.widen(&table.Rows[len(table.Rows)-1], c.column, Node{At: at})
			if err == nil {
				node.Kind, node.Text, node.Numeric = Scalar, c.text, c.numeric
			}
			return err
		}, func(from, to place) error { return f.fillDown(table.Rows, from, to) })
	}); err != nil {
		return nil, err
	}
	return table, nil
}

// widen gives a row's cell in a column, after adding blank ones up to it.
func (f Folder) widen(row *[]*Node, column int, blank Node) (*Node, error) {
	if err := f.Spend(Values, int64(max(1, column-len(*row)))); err != nil {
		return nil, err
	}
	for len(*row) < column {
		cell := blank
		cell.At.Column = len(*row) + 1
		*row = append(*row, &cell)
	}
	return (*row)[column-1], nil
}

// fillDown gives the value of a cell that is merged over several rows to each of them. Only the first stores it.
func (f Folder) fillDown(rows [][]*Node, from, to place) error {
	first, found := slices.BinarySearchFunc(rows, from.row, func(row []*Node, line int) int { return row[0].At.Line - line })
	if !found || from.column > len(rows[first]) {
		return nil
	}
	shown := rows[first][from.column-1]
	for i := first + 1; i < len(rows) && rows[i][0].At.Line <= to.row; i++ {
		node, err := f.widen(&rows[i], from.column, Node{At: rows[i][0].At})
		if err == nil {
			err = f.Spend(Bytes, int64(len(shown.Text)))
		}
		if err != nil {
			return err
		}
		node.Kind, node.Text, node.Numeric = shown.Kind, shown.Text, shown.Numeric
	}
	return nil
}

// SheetAsText gives a worksheet as tab-separated lines, one for each of its rows, with dates and times spelt out.
func (f Folder) SheetAsText(name, sheet string) ([]byte, error) {
	var lines bytes.Buffer
	at := place{1, 1}
	if err := f.Metered().withSheet(name, sheet, "data", func(book *workbook, sheet int) error {
		return book.eachCell(sheet, func(c sheetCell) error {
			for ; at.row < c.row; at = (place{at.row + 1, 1}) {
				lines.WriteByte('\n')
			}
			for ; at.column < c.column; at.column++ {
				lines.WriteByte('\t')
			}
			if lines.WriteString(strings.Join(strings.Fields(c.text), " ")); TextBytes.Passed(lines.Len()) {
				return c.refuse(TextBytes.Refusal())
			}
			return nil
		}, nil)
	}); err != nil {
		return nil, err
	}
	return append(lines.Bytes(), '\n'), nil
}
