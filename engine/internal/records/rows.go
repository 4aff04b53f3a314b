package records

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"strings"

	"mcf/calc/series"
	"mcf/engine/internal/load"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// rowReader turns rows into samples.
type rowReader struct {
	*plan
	clock    *clock
	at       report.Position
	problems text.Problems
	ragged   bool // whether blanks may separate fewer cells than there are columns

	cells    [][]byte
	key      []byte
	byKey    map[string]*Series
	all      series.Series // the time of every row of a ragged table, in which a cell may be left out
	samples  int64
	room     int64 // for samples, which other files may have used up in part
	stopped  bool  // at a limit
	trailing []int // lines of text since the last row
}

func (r *rowReader) refuse(line int, err error) {
	r.at.Line = line
	r.problems.AddError(r.at, err)
}

// read takes one line, and tells whether to go on.
func (r *rowReader) read(number int, line []byte) bool {
	if number < r.firstRow || len(line) == 0 || line[0] == '#' {
		return true
	}
	if r.cells = split(r.cells, line, r.separator); load.Columns.Passed(len(r.cells)) {
		r.refuse(number, load.Columns.Refusal())
		return false
	}
	t, err := r.clock.read(r.cells)
	if err != nil {
		r.noRow(number, line, err)
		return len(r.problems) < mostProblems
	}
	for _, line := range r.trailing {
		r.refuse(line, text.New("esta línea está entre los datos, y no tiene fecha", "this line is among the data, and has no date"))
	}
	if r.ragged {
		r.all.Times = append(r.all.Times, t)
	}
	r.trailing, err = nil, r.checkWidth()
	for i := 0; err == nil && i < len(r.channels); i++ {
		err = r.sample(t, r.channels[i])
	}
	if err != nil {
		r.refuse(number, err)
	}
	return len(r.problems) < mostProblems && !r.stopped
}

// noRow lets pass blank lines, a header that is repeated, and words after the last row.
func (r *rowReader) noRow(number int, line []byte, err error) {
	switch first := cellAt(r.cells, r.clock.columns()[0]); {
	case allBlank(r.cells) || bytes.Equal(line, r.header):
	case len(first) > 0 && isDigit(first[0]) || len(r.trailing) >= mostProblems:
		r.refuse(number, err)
	default:
		r.trailing = append(r.trailing, number)
	}
}

func (r *rowReader) checkWidth() error {
	switch width := len(r.headings); {
	case len(r.cells) == width:
	case len(r.cells) > width && !allBlank(r.cells[width:]):
		return text.Format("la fila tiene %d celdas y la tabla %d columnas; una coma decimal entre comas debe ir entre comillas",
			"the row has %d cells and the table %d columns; a decimal comma among commas must be quoted", len(r.cells), width)
	case len(r.cells) < width && r.separator == spaces && !r.ragged:
		return text.Format("la fila tiene %d celdas y la tabla %d columnas, y no se sabe cuál falta; escriba NaN en su lugar",
			"the row has %d cells and the table %d columns, and it is not clear which is absent; write NaN in its place", len(r.cells), width)
	}
	return nil
}

func (r *rowReader) sample(t int64, c *channel) (err error) {
	s := c.only
	if s == nil {
		if s, err = r.seriesOf(c); s == nil {
			return err
		}
	}
	x, err := c.value.read(r.cells)
	if err != nil {
		return err
	}
	var from float64
	switch {
	case c.north != nil:
		var north float64
		north, err = c.north.read(r.cells)
		x, from = math.Sqrt(x*x+north*north), 180+math.Atan2(x, north)*180/math.Pi
		s.Directions = append(s.Directions, float32(from))
	case c.direction != nil:
		if from, err = c.direction.read(r.cells); c.towards {
			from = math.Mod(from+180, 360)
		}
		s.Directions = append(s.Directions, float32(from))
	}
	s.Times, s.Values = append(s.Times, t), append(s.Values, x)
	if c.period != nil && err == nil {
		var seconds float64
		seconds, err = c.period.read(r.cells)
		s.Periods = append(s.Periods, float32(seconds))
	}
	if r.samples++; r.samples > r.room {
		r.stopped = true
		return load.Samples.Refusal()
	}
	return err
}

// seriesOf gives the series that a row belongs to by its station and cell, or nil if it is of none that is wanted.
func (r *rowReader) seriesOf(c *channel) (*Series, error) {
	r.key = r.key[:0]
	if c.cellKey == nil {
		r.key = append(r.key, c.name...)
	} else if r.key = append(r.key, cellAt(r.cells, c.cellKey.place)...); len(r.key) == 0 && c.value.place >= len(r.cells) {
		return nil, nil
	}
	if r.station != nil {
		r.key = append(append(r.key, 0), cellAt(r.cells, r.station.place)...)
	}
	if s, known := r.byKey[string(r.key)]; known {
		return s, nil
	}
	if load.Series.Passed(len(r.byKey) + 1) {
		r.stopped = true
		return nil, load.Series.Refusal()
	}
	s, err := r.newSeries(c)
	if err != nil || s == nil {
		return nil, err
	}
	// "2" and "2.0" are one cell.
	if i := slices.IndexFunc(r.file.Series, func(other *Series) bool { return other.Name == s.Name }); i >= 0 {
		s = r.file.Series[i]
	} else {
		r.file.Series = append(r.file.Series, s)
	}
	r.byKey[string(r.key)] = s
	return s, nil
}

func (r *rowReader) newSeries(c *channel) (*Series, error) {
	s := &Series{Cell: c.cell}
	var parts []string
	for _, h := range []*heading{r.station, r.stationName} {
		if h != nil {
			parts = append(parts, strings.TrimSuffix(label(cellAt(r.cells, h.place)), ".0"))
		}
	}
	switch {
	case c.cellKey != nil:
		x, _, ok := number(cellAt(r.cells, c.cellKey.place))
		if value, err := c.value.read(r.cells); !ok && err == nil && math.IsNaN(value) {
			return nil, nil
		} else if !ok {
			return nil, text.Format("la columna %s no dice de qué capa es este dato", "the column %s does not say which cell this value is of", text.Quote(c.cellKey.name))
		}
		s.Cell = Cell{map[role]CellMeasure{depth: ByDepth, distance: ByDistance, bin: ByNumber}[c.cellKey.role], math.Abs(x)}
		parts = append(parts, [...]string{ByDepth: "depth_", ByDistance: "distance_", ByNumber: "bin_"}[s.Cell.By]+strconv.FormatFloat(s.Cell.Value, 'f', -1, 64))
		if s.Cell.By != ByNumber {
			parts[len(parts)-1] += "m"
		}
	case len(parts) == 0 || len(r.channels) > 1:
		parts = append(parts, c.name)
	}
	s.Name = strings.Join(parts, " ")
	return s, nil
}
