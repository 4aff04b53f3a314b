package validate

import (
	"regexp"
	"slices"
	"strings"

	"mcf/engine/internal/load"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
)

// column is a table's header cell, such as "current.speed (cm/s)".
type column struct {
	path    []string // nil where the header is empty or faulty
	unit    string
	titled  bool
	refused bool // its cells are passed over, so that one mistake is not reported on every row
}

var headerUnit = regexp.MustCompile(`(?s)^(.*?)\s*[(\[]\s*(.*?)\s*[)\]]$`)

// table turns the rows of a table into the mappings that a list would hold.
func (v *validator) table(f *schema.Field, reference *load.Node, origin *value.Origin) []*load.Node {
	before := len(*v.problems)
	defer func() {
		if len(*v.problems) > before {
			v.names.distrust(f.Type)
		}
	}()
	paths := columnPaths(f.Type.Elem, "")
	isHeader := headerTest(paths)
	table := v.folder.Table(reference, f.Name, isHeader, v.problems)
	if table == nil {
		return nil
	}
	if len(table.Rows) == 0 {
		v.problems.Add(reference.At, text.Format("la tabla %s está vacía", "the table %s is empty", text.Quote(reference.Text)))
		return nil
	}
	start := headerRow(table.Rows, isHeader)
	header, rows := table.Rows[start], table.Rows[start+1:]
	if len(rows) > 0 && joinUnits(f.Type.Elem, header, rows[0], paths) {
		rows = rows[1:]
	}
	if !v.within(f, len(rows), origin) {
		return nil
	}
	columns := v.columns(f.Type.Elem, header, rows, paths)
	v.refuseRowsAbove(f.Type.Elem, columns, table.Rows[:start])
	incomplete := len(*v.problems) > before
	var items []*load.Node
	for _, row := range rows {
		if v.halted() {
			return nil
		}
		if item := v.row(columns, row, table.Ragged); item != nil {
			item.Incomplete = incomplete
			items = append(items, item)
		}
	}
	return items
}

// columnPaths lists the fields that a cell can hold, with dots for those inside others.
func columnPaths(t *schema.Type, prefix string) []string {
	var paths []string
	for _, f := range t.Fields {
		if f.Type.Kind == schema.Object {
			paths = append(paths, columnPaths(f.Type, prefix+f.Name+".")...)
		} else if f.Type.Kind != schema.List {
			paths = append(paths, prefix+f.Name)
		}
	}
	return paths
}

func splitHeader(written string) (name, unit string) {
	if match := headerUnit.FindStringSubmatch(written); match != nil {
		return match[1], match[2]
	}
	return written, ""
}

// headerTest tells the cells that name a field.
func headerTest(paths []string) func(string) bool {
	known := make(map[string]bool, len(paths))
	for _, path := range paths {
		known[text.Fold(path)] = true
	}
	return func(cell string) bool {
		name, _, _ := strings.Cut(strings.ReplaceAll(cell, "[", "("), "(")
		return known[text.Fold(name)]
	}
}

// headerRow passes over titles: it is the first row that names two fields, or failing that one.
func headerRow(rows [][]*load.Node, isHeader func(string) bool) (header int) {
	most := 0
	for i, row := range rows[:min(len(rows), load.TitleRows+1)] {
		named := 0
		for _, cell := range row {
			if isHeader(cell.Text) {
				named++
			}
		}
		if named > most {
			header, most = i, named
		}
		if most > 1 {
			break
		}
	}
	return header
}

// joinUnits puts a row of units into the header above it, if that is what the row is.
func joinUnits(t *schema.Type, header, row []*load.Node, paths []string) bool {
	units := make([]string, len(row))
	for i, cell := range row {
		if units[i] = strings.Trim(cell.Text, "()[]- "); units[i] == "" || (i < len(header) && cell.Text == header[i].Text) {
			units[i] = "" // a header may be merged over both rows
			continue
		}
		path, known := "", false
		if i < len(header) {
			path, known = choose(header[i].Text, paths)
		}
		if kind := quantityAt(t, path); !known || kind == nil || kind.Unit(units[i]) == nil {
			return false
		}
	}
	for i, unit := range units {
		if unit != "" {
			header[i].Text += " (" + unit + ")"
		}
	}
	return true
}

// quantityAt returns the kind of number in a column, or nil if it holds something else.
func quantityAt(t *schema.Type, path string) *quantity.Kind {
	for name := range strings.SplitSeq(path, ".") {
		if t.Field(name) == nil {
			return nil
		}
		t = t.Field(name).Type
	}
	return t.Quantity
}

// IsRemark tells the header of a column that no rule reads.
func IsRemark(header string) bool {
	return slices.Contains([]string{"notes", "remarks", "comments", "notas", "observaciones", "comentarios"}, text.Fold(header))
}

func (v *validator) columns(t *schema.Type, header []*load.Node, rows [][]*load.Node, paths []string) []column {
	columns := make([]column, len(header))
	var seen []string
	for i, cell := range header {
		if cell.Kind == load.Empty {
			continue
		}
		name, unit := splitHeader(cell.Text)
		path, known := choose(name, paths)
		columns[i] = column{titled: true, refused: true}
		switch {
		case IsRemark(name):
		case !known:
			v.problems.Add(cell.At, text.Format("columna desconocida %s", "unknown column %s", text.Quote(name)).Then(text.Suggest(name, paths)))
			path, _ = text.Closest(name, paths)
		case slices.Contains(seen, path):
			v.problems.Add(cell.At, text.Format("la columna %s está repetida", "the column %s is repeated", text.Quote(name)))
		default:
			columns[i].path, columns[i].unit = strings.Split(path, "."), unit
			columns[i].refused = !v.checkUnit(t, columns[i], cell, cellsAt(rows, i))
		}
		seen = append(seen, path)
	}
	for _, f := range t.Fields {
		if f.Required && !slices.Contains(seen, f.Name) {
			v.problems.Add(header[0].At, text.Format("falta la columna obligatoria %s", "the required column %s is missing", text.Quote(f.Name)))
		}
	}
	return columns
}

// refuseRowsAbove catches data that would pass for titles, as after sorting a sheet with its header.
func (v *validator) refuseRowsAbove(t *schema.Type, columns []column, titles [][]*load.Node) {
	for _, row := range titles {
		filled, figures := 0, 0
		for i, cell := range row[:min(len(row), len(columns))] {
			if cell.Kind == load.Empty {
				continue
			}
			filled++
			if kind := quantityAt(t, strings.Join(columns[i].path, ".")); kind != nil {
				if _, err := kind.Parse(strings.ReplaceAll(cell.Text, ",", "."), quantity.Notation{Mark: quantity.Point, Unit: columns[i].unit}); err == nil {
					figures++
				}
			}
		}
		if figures > 0 && filled > 1 && 2*filled >= len(columns) {
			v.problems.Add(row[0].At, text.New("esta fila parece de datos, pero está sobre el encabezado; llévela bajo él, o bórrela si es un título",
				"this row looks like data, but stands above the header; move it below, or take it out if it is a title"))
		}
	}
}

func cellsAt(rows [][]*load.Node, i int) []string {
	var cells []string
	for _, row := range rows {
		if i < len(row) && row[i].Kind == load.Scalar {
			cells = append(cells, row[i].Text)
		}
	}
	return cells
}

// checkUnit refuses a header whose unit is wrong, or that gives none to a column of bare numbers.
func (v *validator) checkUnit(t *schema.Type, c column, header *load.Node, cells []string) bool {
	name := strings.Join(c.path, ".")
	kind := quantityAt(t, name)
	if kind == nil || kind.Unit(c.unit) != nil || (c.unit == "-" && kind.Dimension == quantity.None) {
		return true
	}
	if c.unit != "" {
		v.problems.Add(header.At, text.Format("columna %s: %s", "column %s: %s", text.Quote(name), kind.WhyNot(c.unit)))
		return false
	}
	if len(cells) == 0 || slices.ContainsFunc(cells, func(cell string) bool { return strings.Trim(cell, "0123456789.,+- ") != "" }) {
		return true
	}
	_, usual, _ := strings.Cut(kind.Example, " ")
	v.problems.Add(header.At, text.Format("a la columna %s le falta la unidad, como en %s", "the column %s lacks its unit, as in %s",
		text.Quote(name), text.Quote(name+" ("+usual+")")))
	return false
}

func (v *validator) row(columns []column, cells []*load.Node, ragged bool) *load.Node {
	item := &load.Node{Kind: load.Mapping, At: cells[0].At}
	titled := len(columns)
	for titled > 0 && !columns[titled-1].titled {
		titled--
	}
	// A decimal comma outside quotes shifts every later cell, so the count must be right.
	if !ragged && (len(cells) < titled || len(cells) > len(columns)) {
		remedy := text.New("un número con coma decimal va entre comillas", "a number with a decimal comma goes in quotes")
		if len(cells) < titled {
			remedy = text.New("complétela, o bórrela si no es de datos", "fill it out, or take it out if it is not data")
		}
		v.problems.Add(item.At, text.Format("la fila tiene %d celdas y el encabezado %d; %s", "the row has %d cells and the header %d; %s", len(cells), len(columns), remedy))
		return nil
	}
	for i, cell := range cells {
		switch {
		case cell.Kind == load.Empty:
		case i >= len(columns) || !columns[i].titled:
			v.problems.Add(cell.At, text.Format("la celda %s no tiene encabezado", "the cell %s has no header", text.Quote(cell.Text)))
		case !columns[i].refused:
			if columns[i].unit != "-" {
				cell.Unit = columns[i].unit
			}
			item.Put(columns[i].path, cell)
		}
	}
	return item
}
