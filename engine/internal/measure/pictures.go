package measure

import (
	"slices"
	"time"

	"mcf/calc/extremes"
	"mcf/engine/internal/annex"
	"mcf/engine/internal/records"
	"mcf/engine/internal/value"
)

// Timelines has one for each record with both its dates.
func (m *Measurer) Timelines() (all []annex.Timeline) {
	for _, r := range m.records {
		start, end := r.Number("start"), r.Number("end")
		if start == nil || end == nil || end.SI <= start.SI {
			continue
		}
		t := annex.Timeline{Name: r.name(), Start: start.Time().In(time.UTC), End: end.Time().In(time.UTC), Measured: r.file != nil}
		if t.Measured {
			t.Gaps = gapsOf(r.main.Times, validTiming(r.main).Interval)
		}
		all = append(all, t)
	}
	return all
}

func gapsOf(times []int64, interval int64) (gaps []annex.Point) {
	share := func(t int64) float64 { return float64(t-times[0]) / float64(times[len(times)-1]-times[0]) }
	for i := 1; i < len(times); i++ {
		if 2*(times[i]-times[i-1]) > 3*interval {
			gaps = append(gaps, annex.Point{X: share(times[i-1]), Y: share(times[i])})
		}
	}
	return gaps
}

// Roses has one for each file with directions. That of a profiler is of its cell with the most data.
func (m *Measurer) Roses() (all []annex.Rose) {
	var drawn []*records.File
	for _, r := range m.records {
		if r.file == nil || r.main.Directions == nil || r.kind == records.Level || slices.Contains(drawn, r.file) {
			continue
		}
		drawn = append(drawn, r.file)
		counted := r.main.Rose(16, r.main.Statistics().Max)
		directed := len(r.main.Times) - counted.Undirected
		if directed <= 0 {
			continue
		}
		rose := annex.Rose{Agent: annex.Agent(r.kind.ID), Kind: annex.MeasuredShares, Name: r.name()}
		if len(r.file.Series) > 1 {
			rose.Name += ", " + r.main.Name
		}
		for band := range counted.Sectors[0].Counts {
			rose.Bands = append(rose.Bands, float64(band+1)*counted.BandWidth)
		}
		for _, sector := range counted.Sectors {
			petal := annex.Petal{From: sector.Centre}
			for _, count := range sector.Counts {
				petal.Values = append(petal.Values, float64(count)/float64(directed))
			}
			rose.Petals = append(rose.Petals, petal)
		}
		all = append(all, rose)
	}
	return all
}

// Extremes gives the fit, over all directions, that a study's return values are held against. It is nil where there is none.
func (m *Measurer) Extremes(study *value.Object) (fit *extremes.Fit, maxima []float64) {
	source := m.sources[study]
	if source == nil || source.unusable != nil {
		return nil, nil
	}
	return source.bestFit(-1), annualMaxima(source.Series)
}
