package records

import (
	"bytes"
	"cmp"
	"context"
	"slices"
	"strings"

	"mcf/engine/internal/load"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// Read reads the series of one kind from a file. It returns nil after noting a problem.
func Read(ctx context.Context, source *Source, kind *Kind, stated report.SeriesLayout, problems *text.Problems) *File {
	source.Folder = source.Folder.Metered()
	r := &rowReader{
		plan: &plan{kind: kind, stated: stated, file: &File{Layout: stated}},
		at:   source.Folder.Position(source.Name), byKey: map[string]*Series{}, room: source.Folder.Left(load.Samples),
	}
	progress := source.Progress
	source.Progress = nil
	size, err := r.prepare(ctx, source)
	if source.Progress = progress; err == nil {
		r.reserve(size)
		_, err = source.lines(ctx, r.read)
	}
	if err == nil && len(r.problems) == 0 {
		err = cmp.Or(source.Folder.Spend(load.Samples, r.samples), r.finish())
	}
	if err != nil {
		line := 0
		if r.table != nil {
			line = cmp.Or(r.headerLine, r.firstRow)
		}
		r.refuse(line, err)
	}
	if len(r.problems) >= mostProblems {
		r.refuse(r.at.Line, text.New("no se siguió leyendo el archivo", "the file was not read further"))
	}
	if *problems = append(*problems, r.problems...); len(r.problems) > 0 {
		return nil
	}
	return r.file
}

// prepare works out the layout from the first lines.
func (r *rowReader) prepare(ctx context.Context, source *Source) (size int64, err error) {
	const sampled = 300
	if load.HeaderLines.Passed(r.stated.HeaderLine - 1) {
		return 0, load.HeaderLines.Refusal()
	} else if load.Columns.Passed(len(r.stated.Columns)) {
		return 0, load.Columns.Refusal()
	}
	var lines [][]byte
	if size, err = source.lines(ctx, func(number int, line []byte) bool {
		lines = append(lines, bytes.Clone(line[:min(len(line), 1<<16)]))
		return number < sampled+max(0, r.stated.HeaderLine)
	}); err != nil {
		return 0, err
	}
	if r.table, err = findTable(lines, r.stated); err != nil {
		return 0, err
	}
	if len(r.rows) == 0 {
		return 0, text.New("no hay filas bajo el encabezado", "there are no rows below the header")
	}
	if r.kind == Current && r.stated.Columns == nil && r.recogniseRDI() {
		r.file.Layout.Columns = rdiColumns
		r.note(assumed(text.Format("Sin encabezado, se leyó como una exportación de RDI, con las columnas %s",
			"With no header, it was read as an RDI export, with the columns %s", strings.Join(rdiColumns, ", ")), "columns"))
	}
	if err := r.prepareClock(ctx, source); err != nil {
		return 0, err
	}
	if err := r.findChannels(); err != nil {
		return 0, err
	}
	if load.Series.Passed(len(r.channels)) {
		return 0, load.Series.Refusal()
	}
	r.ragged = slices.ContainsFunc(r.channels, func(c *channel) bool { return c.cellKey != nil && c.cellKey.cell.By != Nowhere })
	r.takeInBadRows(lines)
	return size, nil
}

// takeInBadRows takes in a row with a bad date at the very top, which would otherwise pass for a title.
func (r *rowReader) takeInBadRows(lines [][]byte) {
	for i := r.firstRow - 2; i >= r.headerLine; i-- {
		cells := split(nil, lines[i], r.separator)
		if first := cellAt(cells, r.clock.columns()[0]); len(first) > 0 && isDigit(first[0]) && len(cells) == len(r.headings) {
			r.firstRow = i + 1
		}
	}
}

func (r *rowReader) prepareClock(ctx context.Context, source *Source) (err error) {
	if r.clock, err = findClock(r.table, r.stated.Time); err != nil {
		return err
	}
	if zone := cmp.Or(r.stated.TimeZone, r.clock.zoneNamed(r.table)); zone != "" {
		if r.clock.zone, err = readZone(zone); err != nil {
			return err
		}
		r.file.Layout.TimeZone = zone
	}
	switch r.clock.order = r.stated.DateOrder; {
	case r.clock.order != "" && !slices.Contains(dateOrders, r.clock.order):
		return text.Format("%s no es un orden de fecha", "%s is no order of a date", text.Quote(r.clock.order)).Then(text.Suggest("", dateOrders))
	case r.clock.order == "" && r.clock.date >= 0:
		err = r.clock.findOrder(ctx, source, r.table)
		r.file.Layout.DateOrder = r.clock.order
	}
	return err
}

// reserve makes each series that needs no key, with room for the whole file: growing a long one would double its memory.
func (r *rowReader) reserve(size int64) {
	rows := min(size/int64(max(1, r.rowBytes))*103/100, r.room/int64(len(r.channels))+1)
	for _, c := range r.channels {
		if c.cellKey != nil || r.station != nil {
			continue
		}
		c.only = &Series{Name: c.name, Cell: c.cell}
		c.only.Times, c.only.Values = make([]int64, 0, rows), make([]float64, 0, rows)
		if c.direction != nil || c.north != nil {
			c.only.Directions = make([]float32, 0, rows)
		}
		r.file.Series = append(r.file.Series, c.only)
	}
}

func (r *rowReader) finish() error {
	if r.clock.inUTC && r.clock.asGiven {
		return ask(text.New("solo algunas horas traen su huso, y no se sabe el de las demás", "only some times give their offset, and that of the rest is not known"), "time_zone")
	}
	if len(r.file.Series) == 0 {
		return text.New("ninguna fila tiene datos", "no row has any data")
	}
	if err := cmp.Or(r.checkThousands(), r.keepSelected()); err != nil {
		return err
	}
	if !r.clock.asGiven {
		r.file.Zone = "UTC"
	}
	slices.Sort(r.all.Times)
	for _, s := range r.file.Series {
		if s.Order, s.Rows = s.Tidy(); r.ragged && r.station == nil && s.Rows.Duplicates == 0 {
			s.Rows = r.all.Timing()
		}
		if s.Rows.Duplicates > 0 && r.clock.asGiven {
			r.noteRepeatedHour(s)
		}
	}
	slices.SortStableFunc(r.file.Series, func(a, b *Series) int { return cmp.Compare(a.Cell.Value, b.Cell.Value) })
	if r.clock.shortYears {
		r.note(text.New("Los años de dos cifras se leyeron entre 1970 y 2069", "Years of two digits were read as 1970 to 2069"))
	}
	if r.trailing != nil {
		r.note(text.Format("El texto que sigue a los datos, desde la línea %d, no se leyó", "The text after the data, from line %d, was not read", r.trailing[0]))
	}
	for _, c := range r.columns {
		r.file.Discarded += c.discarded
	}
	if r.file.Discarded > 0 {
		r.note(text.Format("Valores posibles que se tomaron como faltantes, según lo indicado: %d", "Possible readings that were taken as missing, as stated: %d", r.file.Discarded))
	}
	r.file.Notes = append(r.file.Notes, takenAsMissing(r.columns)...)
	return nil
}

func (r *rowReader) noteRepeatedHour(s *Series) {
	for i := 1; i < len(s.Times); i++ {
		if s.Times[i] == s.Times[i-1] {
			if repeatsInChile(s.Times[i]) {
				r.note(ask(text.New("Las horas se repiten en un cambio de hora de Chile: su huso parece ser America/Santiago",
					"Times repeat at one of Chile's clock changes: their zone seems to be America/Santiago"), "time_zone"))
			}
			return
		}
	}
}

// keepSelected goes by a series' whole name, or else by a word or piece of it.
func (r *rowReader) keepSelected() error {
	wanted := text.Fold(r.stated.Select)
	if wanted == "" {
		return nil
	}
	for _, matches := range []func(name string) bool{
		func(name string) bool { return text.Fold(name) == wanted },
		func(name string) bool { return slices.Contains(wordsOf(name, true), wanted) },
		func(name string) bool { return strings.Contains(text.Fold(name), wanted) },
	} {
		if kept := slices.DeleteFunc(slices.Clone(r.file.Series), func(s *Series) bool { return !matches(s.Name) }); len(kept) > 0 {
			r.file.Series = kept
			return nil
		}
	}
	return text.Format("ninguna serie se llama %s; las hay: %s", "no series is called %s; there are: %s", text.Quote(r.stated.Select), r.file.names())
}

func (f *File) names() string {
	var names []string
	for _, s := range f.Series[:min(len(f.Series), 30)] {
		names = append(names, s.Name)
	}
	return strings.Join(names, "; ")
}

// Only gives the file's one series, or asks which is meant.
func (f *File) Only() (*Series, error) {
	if len(f.Series) != 1 {
		return nil, ask(text.Format("el archivo tiene %d series (%s), y no se sabe cuál usar", "the file has %d series (%s), and it is not known which to use", len(f.Series), f.names()), "select")
	}
	return f.Series[0], nil
}
