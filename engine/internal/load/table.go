package load

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// Table is the rows of a CSV file or a worksheet that have something in them.
type Table struct {
	Rows   [][]*Node
	Ragged bool // whether a row may leave out its last cells, as a worksheet's do
}

// Table reads "lines.csv", "tables.xlsx" or "tables.xlsx#Sheet". Of several
// sheets, the one with the default name is taken. The separator is the one that
// sets apart the most headers. It returns nil after noting a problem, which is
// put at the reference if it is not inside the file.
func (f Folder) Table(reference *Node, defaultSheet string, isHeader func(string) bool, problems *text.Problems) *Table {
	f = f.Metered()
	written, sheet, _ := SplitWorkbook(reference.Text)
	extension := strings.ToLower(path.Ext(strings.TrimSpace(written)))
	if !slices.Contains([]string{".csv", ".tsv", ".txt", ".xlsx"}, extension) {
		problems.Add(reference.At, text.Format("se espera una lista, o el nombre de un archivo CSV o XLSX, y no %s",
			"a list is expected, or the name of a CSV or XLSX file, not %s", text.Quote(reference.Text)))
		return nil
	}
	name, err := f.Find(written)
	if err != nil {
		problems.AddError(reference.At, err)
		return nil
	}
	if extension != ".xlsx" {
		return f.delimited(name, isHeader, problems)
	}
	table, err := f.worksheet(name, sheet, defaultSheet)
	if err != nil {
		problems.AddError(reference.At, err)
	}
	return table
}

func (t *Table) add(row []*Node) {
	if slices.ContainsFunc(row, func(cell *Node) bool { return cell.Kind == Scalar }) {
		t.Rows = append(t.Rows, row)
	}
}

func cell(written string, at report.Position) *Node {
	node := &Node{Text: strings.TrimSpace(written), At: at}
	if node.Text != "" {
		node.Kind = Scalar
	}
	return node
}

func (f Folder) delimited(name string, isHeader func(string) bool, problems *text.Problems) *Table {
	at := f.Position(name)
	data, err := f.ReadText(name)
	if err != nil {
		problems.AddError(at, err)
		return nil
	}
	data = Plain(data)
	separator := separatorOf(data, isHeader)
	// Counted first, since the reader keeps a row whole however wide it is.
	if err := f.Spend(Values, int64(bytes.Count(data, []byte{separator}))); err != nil {
		problems.AddError(at, err)
		return nil
	}
	reader, table := csvReader(data, separator), &Table{}
	for {
		record, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return table
		}
		if err != nil {
			problems.Add(at, text.Format("CSV mal formado: %v", "malformed CSV: %v", err))
			return nil
		}
		if at.Line, at.Column = reader.FieldPos(0); Columns.Passed(len(record)) {
			err = Columns.Refusal()
		}
		if err = cmp.Or(err, f.Spend(Values, 1)); err != nil {
			problems.AddError(at, err)
			return nil
		}
		row := make([]*Node, len(record))
		for i, written := range record {
			at.Line, at.Column = reader.FieldPos(i)
			row[i] = cell(written, at)
			if err := checkCell(written, separator, len(record)); err != nil {
				problems.AddError(at, err)
				return nil
			}
		}
		table.add(row)
	}
}

func checkCell(written string, separator byte, cells int) error {
	// A quote left open would swallow the rows after it without a word.
	if strings.Contains(written, "\n") && strings.Count(written, string(rune(separator))) >= max(1, cells-1) {
		return text.New("hay comillas sin cerrar en esta celda", "a quote in this cell is not closed")
	} else if ValueLength.Longer(written) {
		return ValueLength.Refusal()
	}
	return nil
}

func csvReader(data []byte, separator byte) *csv.Reader {
	reader := csv.NewReader(bytes.NewReader(data))
	reader.Comma, reader.FieldsPerRecord = rune(separator), -1
	reader.LazyQuotes = true // for 1 1/4" in a cell that is not quoted
	reader.TrimLeadingSpace = separator != '\t'
	return reader
}

// TitleRows is how many rows with something in them may stand above a table's header.
const TitleRows = 30

// separatorOf goes by the header, since titles and decimal commas mislead any count of marks.
// Of two that do as well, it takes the one that cuts the header into more cells.
func separatorOf(data []byte, isHeader func(string) bool) byte {
	const sampled = 1 << 14
	best, most, widest := byte(','), 0, 0
	for _, separator := range []byte(",;\t|") {
		start := data[:min(len(data), sampled)]
		if bytes.IndexByte(start, separator) < 0 && separator != ',' {
			continue
		}
		reader := csvReader(start, separator)
		for rows := 0; rows <= TitleRows; {
			record, err := reader.Read()
			if err != nil {
				break
			}
			rows += min(1, len(strings.TrimSpace(strings.Join(record, ""))))
			width := len(record)
			headers := len(slices.DeleteFunc(record, func(cell string) bool { return !isHeader(strings.TrimSpace(cell)) }))
			if headers > most || (headers == most && width > widest) {
				best, most, widest = separator, headers, width
			}
			if headers > 1 && headers == width {
				return best
			}
		}
	}
	return best
}
