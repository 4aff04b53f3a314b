package records

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mcf/engine/internal/load"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// table is the shape of a file, as its first lines show it.
type table struct {
	separator  byte
	dateColumn int // -1 where no cell is a whole date
	width      int // the usual number of cells in a row
	firstRow   int // its line
	header     []byte
	headerLine int // 0 if there is none
	headings   []heading
	rows       [][][]byte // the first ones
	rowBytes   int        // their mean length
}

var separators = map[string]byte{"tab": '\t', "semicolon": ';', "bar": '|', "comma": ',', "spaces": spaces}

var errNoRows = text.New("no se encuentran filas con una fecha y un valor", "no rows with a date and a value were found")

// dateColumnOf gives the first cell that is a date, -1 for a row of numbers, and -2 for anything else.
func dateColumnOf(cells [][]byte) int {
	numbers, filled := 0, 0
	for i, cell := range cells {
		if isDate(cell) && len(cells) > 1 {
			return i
		}
		if _, _, ok := number(cell); ok && (numbers > 0 || i < 2) {
			numbers++
		}
		filled += min(1, len(cell))
	}
	if numbers >= 2 && 2*numbers >= filled {
		return -1
	}
	return -2
}

// findTable takes the separator, and the place of the date, under which the most lines look like rows.
func findTable(lines [][]byte, stated report.SeriesLayout) (*table, error) {
	names := []string{"tab", "semicolon", "bar", "comma", "spaces"}
	if stated.Separator != "" {
		if separators[stated.Separator] == 0 {
			return nil, text.Format("%s no es un separador", "%s is no separator", text.Quote(stated.Separator)).Then(text.Suggest(stated.Separator, names))
		}
		names = []string{stated.Separator}
	}
	t, most := &table{}, 0
	for _, name := range names {
		counts := map[int]int{}
		for _, line := range lines {
			counts[dateColumnOf(split(nil, line, separators[name]))]++
		}
		for column := -1; column < 50; column++ {
			if counts[column] > most {
				t.separator, t.dateColumn, most = separators[name], column, counts[column]
			}
		}
	}
	if most == 0 {
		return nil, errNoRows
	}
	if slices.ContainsFunc(lines, func(line []byte) bool { return load.Columns.Passed(len(split(nil, line, t.separator))) }) {
		return nil, load.Columns.Refusal()
	}
	if !slices.ContainsFunc(lines, t.isRow) { // all that look like rows are comments
		return nil, errNoRows
	}
	t.findRows(lines, max(0, stated.HeaderLine))
	t.readHeadings(lines, stated.Columns)
	return t, nil
}

func (t *table) isRow(line []byte) bool {
	return !bytes.HasPrefix(line, []byte("#")) && dateColumnOf(split(nil, line, t.separator)) == t.dateColumn
}

// findRows takes as the header the line, before most of the rows, that names the most things we know.
func (t *table) findRows(lines [][]byte, statedHeader int) {
	var rows []int
	for i, line := range lines {
		if t.isRow(line) {
			rows = append(rows, i)
		}
	}
	middle, best := rows[len(rows)/2], 0
	widths := make([]int, len(rows))
	for n, i := range rows {
		widths[n] = len(split(nil, lines[i], t.separator))
	}
	slices.Sort(widths)
	width := widths[len(widths)/2]
	t.width = width
	for i, line := range lines[:middle] {
		names := t.names(line, width)
		if statedHeader > 0 || t.isRow(line) || len(names) < min(width, 2) || (len(names) < width && t.separator != spaces && width-len(names) > 1) {
			continue
		}
		score := 1
		for _, name := range names {
			if readHeading(name, 0).role != unknown && unitSpelled(name) == "" {
				score += 4
			}
		}
		if len(names) == width {
			score += 2
		} else if t.separator == spaces && len(names) < width-1 {
			continue
		}
		if score > best || (score == best && score < 5) {
			t.headerLine, best = i+1, score
		}
	}
	if t.headerLine = min(cmp.Or(statedHeader, t.headerLine), len(lines)); t.headerLine > 0 {
		t.header = lines[t.headerLine-1]
	}
	for _, i := range rows {
		if i >= t.headerLine {
			t.rows, t.rowBytes, t.firstRow = append(t.rows, split(nil, lines[i], t.separator)), t.rowBytes+len(lines[i])+1, cmp.Or(t.firstRow, i+1)
		}
	}
	t.rowBytes /= max(1, len(t.rows))
}

var wideGap = regexp.MustCompile(`\s{2,}|\t`)

// names cuts a header. Where blanks separate, it keeps a name of several words whole if it can.
func (t *table) names(line []byte, width int) []string {
	var names []string
	for _, cell := range split(nil, bytes.TrimLeft(line, "#% "), t.separator) {
		if name := label(cell); t.separator == spaces && len(names) > 0 && strings.ContainsAny(name[:min(1, len(name))], "([") {
			names[len(names)-1] += " " + name
		} else {
			names = append(names, name)
		}
	}
	if phrases := wideGap.Split(strings.Trim(string(line), "#% \t"), -1); t.separator == spaces && len(names) > width && len(phrases) <= width && len(phrases) >= width-1 {
		names = names[:0]
		for _, phrase := range phrases {
			names = append(names, label([]byte(phrase)))
		}
	}
	if !slices.ContainsFunc(names, func(name string) bool { return name != "" }) {
		return nil
	}
	return names
}

func (t *table) readHeadings(lines [][]byte, stated []string) {
	if len(t.rows) == 0 {
		return
	}
	row, names := t.rows[max(0, slices.IndexFunc(t.rows, func(row [][]byte) bool { return len(row) == t.width }))], stated
	if len(stated) == 0 {
		names = t.names(t.header, len(row))
	}
	// Blanks cut "2024-07-31 12:00" in two, under one name.
	clock := t.dateColumn + 1
	cutInTwo := t.separator == spaces && t.dateColumn >= 0 && clock < len(row) && isClock(row[clock]) && len(names) == len(row)-1 && clock <= len(names)
	if cutInTwo {
		names = slices.Insert(slices.Clone(names), clock, "")
	}
	for i := range max(len(names), len(row)*(1-min(1, len(names)))) {
		if i < len(names) && names[i] != "" {
			t.headings = append(t.headings, readHeading(names[i], i))
		} else {
			t.headings = append(t.headings, heading{name: strconv.Itoa(i + 1), place: i})
		}
	}
	for _, line := range lines[t.headerLine : t.firstRow-1] {
		t.readUnits(line, cutInTwo)
	}
	for _, line := range lines[:max(0, t.headerLine-1)] {
		t.readLegend(label(line))
	}
}

// readUnits takes a line between the header and the rows. It may give units, or the names of CR2's stations.
func (t *table) readUnits(line []byte, cutInTwo bool) {
	var cells []string
	for _, cell := range split(nil, bytes.TrimLeft(line, "#%"), t.separator) {
		cells = append(cells, label(cell))
	}
	if cutInTwo && len(cells) == len(t.headings)-1 {
		cells = slices.Insert(cells, t.dateColumn+1, "")
	}
	if len(cells) > len(t.headings) || (t.separator == spaces && len(cells) != len(t.headings)) {
		return
	}
	for i, cell := range cells {
		h := &t.headings[i]
		if text.Fold(cells[0]) == "nombre" && i > 0 {
			h.name += " " + cell
		} else if h.bracket = append(h.bracket, cell); h.unit == "" {
			h.unit = unitSpelled(cell)
		}
	}
}

// readLegend takes a line above the header such as "hm: - Highest ten minute mean wind speed (knot)".
func (t *table) readLegend(line string) {
	name, description, _ := strings.Cut(strings.TrimLeft(line, "# "), ":")
	for i := range t.headings {
		if h := &t.headings[i]; text.Fold(h.name) == text.Fold(name) && description != "" {
			if h.unit = cmp.Or(h.unit, readHeading(description, 0).unit); h.role == unknown {
				h.describe(bracketed.ReplaceAllString(description, ""))
			}
		}
	}
}

// find gives the column of a name, or of a number from 1.
func (t *table) find(name string) (*heading, error) {
	bare := func(s string) string { return text.Fold(bracketed.ReplaceAllString(s, "")) }
	names := make([]string, len(t.headings))
	for _, matches := range []func(heading) bool{
		func(h heading) bool { return h.name == name },
		func(h heading) bool { return text.Fold(h.name) == text.Fold(name) },
		func(h heading) bool { return bare(h.name) == bare(name) || strings.HasPrefix(h.name, name+" ") },
		func(h heading) bool { return strconv.Itoa(h.place+1) == name },
	} {
		var found []*heading
		for i, h := range t.headings {
			if names[i] = h.name; matches(h) {
				found = append(found, &t.headings[i])
			}
		}
		if len(found) == 1 {
			return found[0], nil
		} else if len(found) > 1 {
			return nil, text.Format("varias columnas se llaman %s; indique su número, como %d", "several columns are called %s; give its number, such as %d",
				text.Quote(name), found[0].place+1)
		}
	}
	return nil, text.Format("no hay una columna %s", "there is no column %s", text.Quote(name)).Then(text.Suggest(name, names))
}

// with lists the columns of a role that are not about something else.
func (t *table) with(r role, about topic) []*heading {
	var found []*heading
	for i, h := range t.headings {
		if h.role == r && (h.topic == about || h.topic == ofAnything) {
			found = append(found, &t.headings[i])
		}
	}
	return found
}

func cellAt(cells [][]byte, place int) []byte {
	if place >= 0 && place < len(cells) {
		return cells[place]
	}
	return nil
}

func nameList(headings []*heading) string {
	var names []string
	for _, h := range headings[:min(len(headings), 30)] {
		names = append(names, h.name)
	}
	return strings.Join(names, ", ")
}
