package measure

import (
	"context"
	"fmt"
	"slices"

	"github.com/google/cel-go/common/types"

	"mcf/calc/series"
	"mcf/engine/internal/load"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/records"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// Measurer reads the files of measurements that one dossier names.
type Measurer struct {
	Folder   load.Folder
	Progress func(file string, done, total int64) // may be nil
	Problems *text.Problems

	files   map[string]*records.File // nil for one with mistakes
	records []*record
	facts   []studyFact
	sources map[*value.Object]*longRecord // of return values, by study
}

// record is a campaign or long record of a study.
type record struct {
	*value.Object
	kind     *records.Kind
	file     *records.File   // nil where it is only declared
	main     *records.Series // the one with the most data
	at       report.Position
	declared map[string]value.Value // what was replaced
	greatest float64
	extra    []fact
}

// Apply puts what the files hold in place of what the studies declare, and returns schemas/measured.cue's #Measured.
func (m *Measurer) Apply(ctx context.Context, dossier *value.Object) *value.Object {
	m.files, m.sources = map[string]*records.File{}, map[*value.Object]*longRecord{}
	studies := dossier.Object("studies")
	add := func(kind *records.Kind, objects ...*value.Object) (added []*record) {
		for _, object := range objects {
			if object != nil {
				added = append(added, m.read(ctx, object, kind))
			}
		}
		m.records = append(m.records, added...)
		return slices.DeleteFunc(added, func(r *record) bool { return r.file == nil })
	}
	currents, levels := add(records.Current, studies.Objects("current", "campaigns")...), add(records.Level, studies.Objects("current", "sea_level")...)
	station, winds := add(records.Wind, studies.Object("wind", "record")), add(records.Wind, studies.Objects("wind", "campaigns")...)
	deep := add(records.Wave, studies.Object("waves", "deep_water"))
	forHindcast, seas := add(records.Wind, studies.Object("waves", "hindcast", "wind_record")), add(records.Wave, studies.Objects("waves", "campaigns")...)

	var described []*value.Object
	for _, r := range m.records {
		if r.file != nil {
			described = append(described, r.measure())
		}
	}
	for _, current := range currents {
		current.correlate("wind_correlation", winds)
		current.correlate("tide_correlation", levels)
	}
	hindcast := waveSource(studies.Object("waves"), forHindcast)
	m.measureClimate(dossier.Object("terminal"), station, currents, deep, hindcast)
	return newObject("Measured", dossier.Origin).Set("records", value.NewList(described, nil)).
		Set("correlations", value.NewList(m.stationCorrelation(studies.Object("wind"), station, winds), nil)).
		Set("wind", m.support(studies.Object("wind"), "speed", windSource(station), winds)).
		Set("waves", m.support(studies.Object("waves"), "height", hindcast, seas))
}

func newObject(name string, origin *value.Origin) *value.Object {
	return value.NewObject(schema.Embedded().Object(name), origin)
}

func (m *Measurer) read(ctx context.Context, object *value.Object, kind *records.Kind) *record {
	r, stated := &record{Object: object, kind: kind}, object.Object("series")
	// A layout with a mistake in it would only give more of them.
	if stated.Given("file") == nil || slices.ContainsFunc(stated.Node.Entries, func(e load.Entry) bool {
		return !e.Value.Blank() && (stated.Schema.Field(e.Key) == nil || stated.Given(e.Key) == nil)
	}) {
		return r
	}
	book, sheet, _ := load.SplitWorkbook(stated.Text("file"))
	name, err := m.Folder.Find(book)
	if err != nil {
		m.Problems.AddError(stated.FieldOrigin("file").At, err)
		return r
	}
	if sheet != "" {
		name += "#" + sheet
	}
	layout := layoutOf(stated)
	key := fmt.Sprintf("%q %s %#v", name, kind.ID, layout)
	file, known := m.files[key]
	if r.at = m.Folder.Position(name); !known {
		source := &records.Source{Folder: m.Folder, Name: name}
		if m.Progress != nil {
			source.Progress = func(done, total int64) { m.Progress(r.at.File, done, total) }
		}
		file = records.Read(ctx, source, kind, layout, m.Problems)
		m.files[key] = file
	}
	if file == nil {
		return r
	}
	if r.main, err = mainSeries(file, kind); err != nil {
		m.Problems.AddError(stated.Origin.At, err)
		return r
	}
	r.file = file
	return r
}

// mainSeries allows several only as the cells of one profiler.
func mainSeries(file *records.File, kind *records.Kind) (main *records.Series, err error) {
	cells := map[records.Cell]bool{}
	for _, s := range file.Series {
		if cells[s.Cell] = true; main == nil || len(s.Times) > len(main.Times) {
			main = s
		}
	}
	if kind != records.Current || len(cells) < len(file.Series) {
		main, err = file.Only()
	}
	if err == nil && (main == nil || validTiming(main).Count < 2) {
		err = text.New("el archivo tiene menos de dos datos válidos", "the file has fewer than two valid samples")
	}
	return main, err
}

// number is a measured figure, which stands in a field of the record and comes from its file.
func (r *record) number(field string, si float64, dimension quantity.Dimension) *value.Number {
	return &value.Number{Quantity: quantity.Quantity{SI: si, Dimension: dimension}, Origin: &value.Origin{Parent: r.Origin, Key: field, At: r.at}}
}

func (r *record) replace(field string, measured value.Value) {
	r.declared[field] = r.Field(field)
	r.Set(field, measured)
}

func (r *record) measure() *value.Object {
	t := validTiming(r.main)
	covered, unbroken := r.main.Runs(t)
	r.declared = map[string]value.Value{}
	r.replace("start", r.number("start", float64(t.First), quantity.Date))
	r.replace("end", r.number("end", float64(t.Last), quantity.Date))
	r.replace("interval", r.number("interval", float64(t.Interval), quantity.Time))
	r.replace("valid_samples", r.number("valid_samples", float64(covered/t.Interval), quantity.None))
	if r.Schema.Field("records") != nil {
		r.replace("records", r.recorded())
	}
	out := r.quality()
	if r.kind == records.Current {
		r.replace("unbroken_period", r.number("unbroken_period", float64(unbroken), quantity.Time))
		r.measureCells(t.Interval)
	}
	declared, measured := newObject("RecordFacts", r.Origin), newObject("RecordFacts", r.Origin)
	for _, field := range declared.Schema.FieldNames() {
		if r.declared[field] != nil {
			declared.Set(field, r.declared[field])
			measured.Set(field, r.measured(field))
		}
	}
	return out.SetText("id", r.name()).SetText("kind", r.kind.ID).Set("declared", declared).Set("measured", measured)
}

func (r *record) name() string { return r.Origin.Path()[len("studies."):] }

// measured differs from the record's field for a maximum, where that keeps a greater declared one.
func (r *record) measured(field string) value.Value {
	if field == "max_speed" {
		return r.number(field, r.greatest, quantity.Speed)
	}
	return r.Field(field)
}

// recorded lists what at least half of the samples give.
func (r *record) recorded() value.Value {
	mostly := func(all []float32) bool {
		given := 0
		for _, x := range all {
			if x >= 0 {
				given++
			}
		}
		return 2*given >= len(r.main.Times)
	}
	names := []types.String{"speed"}
	if r.kind == records.Wave {
		names[0] = "height"
	}
	if mostly(r.main.Periods) {
		names = append(names, "period")
	}
	if mostly(r.main.Directions) {
		names = append(names, "direction")
	}
	return value.NewList(names, &value.Origin{Parent: r.Origin, Key: "records", At: r.at})
}

// quality counts the flaws of all its series, and finds their greatest value.
func (r *record) quality() *value.Object {
	var duplicates, spikes, impossible int
	var stuck series.Flaws
	r.greatest = r.kind.Least
	for _, s := range r.file.Series {
		if len(s.Times) == 0 {
			continue
		}
		st := s.Statistics()
		q := s.Quality(validTiming(s).Interval, st, r.kind.Least, r.kind.Greatest)
		duplicates, spikes, impossible = duplicates+q.Duplicates.Count, spikes+q.Spikes.Count, impossible+q.Impossible.Count
		r.greatest, stuck.Seconds = max(r.greatest, st.Max), max(stuck.Seconds, q.Stuck.Seconds)
	}
	return newObject("MeasuredRecord", &value.Origin{Parent: r.Origin, Key: "series", At: r.at}).
		Set("duplicates", value.Count(duplicates)).Set("spikes", value.Count(spikes)).Set("impossible", value.Count(impossible)).
		Set("discarded", value.Count(r.file.Discarded)).Set("stuck", r.number("series", float64(stuck.Seconds), quantity.Time))
}
