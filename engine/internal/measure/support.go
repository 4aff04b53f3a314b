package measure

import (
	"math"

	"github.com/google/cel-go/common/types"

	"mcf/calc/extremes"
	"mcf/calc/hindcast"
	"mcf/calc/series"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/value"
)

// longRecord is a series that return values can be worked out from, or what it lacks for that.
type longRecord struct {
	series.Series
	from     *record
	unusable value.Value
}

func windSource(station []*record) *longRecord {
	if len(station) == 0 {
		return nil
	}
	return &longRecord{Series: station[0].main.Series, from: station[0]}
}

// waveSource is the hindcast of a study's own wind record and fetches.
func waveSource(study *value.Object, winds []*record) *longRecord {
	if len(winds) == 0 || study.Text("route") != "wind-hindcast" {
		return nil
	}
	stated, source := study.Object("hindcast"), &longRecord{from: winds[0]}
	needed := []value.Value{stated.Field("anemometer_height"), stated.Field("over_land"), stated.Field("fetches"), stated.Field("method")}
	var fetches []hindcast.Fetch
	for _, row := range stated.Objects("fetches") {
		if needed = append(needed, row.Field("from"), row.Field("fetch")); row.Number("from") != nil && row.Number("fetch") != nil {
			fetches = append(fetches, hindcast.Fetch{From: row.Number("from").Canonical(), Length: row.Number("fetch").SI})
		}
	}
	if source.unusable = value.Lacking(needed...); source.unusable != nil {
		return source
	}
	method := hindcast.Method{
		Height: stated.Number("anemometer_height").SI, Averaging: series.Hour, OverLand: stated.Given("over_land") == types.True,
		Stability: hindcast.UnknownStability, PlainWind: stated.Text("method") == "jonswap",
	}
	if difference := stated.Number("air_less_water"); difference != nil {
		method.Stability = hindcast.Stability(difference.SI)
	}
	var err error
	if source.Series, _, err = method.Series(winds[0].main.Series, fetches); err != nil {
		source.unusable = value.Failure(err)
	}
	return source
}

// support sets what a study's files hold against its return values.
func (m *Measurer) support(study *value.Object, field string, source *longRecord, campaigns []*record) *value.Object {
	dimension := map[string]quantity.Dimension{"speed": quantity.Speed, "height": quantity.Length}[field]
	out := newObject("Support", nil)
	m.sources[study] = source
	for _, c := range campaigns {
		out.Set("campaign_peak", value.Known(value.Larger, out.Given("campaign_peak"), c.number("series", c.greatest, dimension)))
	}
	var levels []*value.Object
	fits := map[float64]*extremes.Fit{} // by direction
	for _, row := range study.Objects("return_values") {
		if source == nil {
			m.facts = append(m.facts, studyFact{study, fact{"return_values", row.Field(field), nil}, row.Given("return_period")})
			continue
		}
		level := newObject("SupportedLevel", row.Origin).SetText("id", row.Origin.Key).Set("declared", row.Field(field)).
			Set("return_period", row.Field("return_period")).Set("directed", types.Bool(row.Given("from") != nil))
		for _, prefix := range []string{"", "overall_"} {
			from := -1.0
			if direction := row.Number("from"); direction != nil && prefix == "" {
				from = direction.Canonical()
			}
			if _, tried := fits[from]; !tried && source.unusable == nil {
				fits[from] = source.bestFit(from)
			}
			level.Set(prefix+"estimate", source.estimate(fits[from], row, dimension))
		}
		levels = append(levels, level)
		m.facts = append(m.facts, studyFact{study, fact{"return_values", row.Field(field), level.Given("estimate", "level")}, row.Given("return_period")})
	}
	return out.Set("levels", value.NewList(levels, nil))
}

// bestFit is to the annual maxima from within 22.5° of a direction, or from all if that is negative. It is nil if every fit is refused.
func (l *longRecord) bestFit(from float64) *extremes.Fit {
	s := l.Series
	if from >= 0 {
		s = s.From(from, 22.5)
	}
	trials := extremes.Sample{Values: annualMaxima(s)}.Try(extremes.Likelihood)
	// A few years cannot tell the tails apart, and a lighter one must not win by chance.
	for _, trial := range trials {
		if trial.Family == extremes.Gumbel && trial.Err == nil && trial.AIC <= trials[0].AIC+2 {
			return trial.Fit
		}
	}
	return trials[0].Fit
}

func annualMaxima(s series.Series) []float64 {
	return series.Values(series.WellCovered(s.AnnualMaxima(s.Timing().Interval), leastCoverage))
}

func (l *longRecord) estimate(fit *extremes.Fit, row *value.Object, dimension quantity.Dimension) value.Value {
	if unusable := value.Unusable(l.unusable, row.Field("return_period")); unusable != nil {
		return unusable
	}
	out := newObject("Estimate", row.Origin).Set("fitted", types.False)
	if fit == nil {
		return out
	}
	// The level of annual maxima has no meaning at a year or less.
	level, err := fit.Level(max(row.Number("return_period").SI/quantity.Year, 1.01))
	if err != nil {
		return out
	}
	number := func(si float64) value.Value { return l.from.number("series", si, dimension) }
	return out.Set("fitted", types.True).SetText("distribution", string(fit.Family)).
		Set("level", number(level.Value)).Set("lower", number(level.Lower)).Set("upper", number(level.Upper))
}

// stationCorrelation replaces the declared one with the least between the station and a campaign. If the station's
// file covers under half of a campaign, the study is left with none.
func (m *Measurer) stationCorrelation(study *value.Object, station, campaigns []*record) []*value.Object {
	if study == nil {
		return nil
	}
	declared := study.Field("correlation")
	if len(station) == 0 || len(campaigns) == 0 {
		m.facts = append(m.facts, studyFact{study, fact{"correlation", declared, nil}, nil})
		return nil
	}
	least, step := 1.0, max(series.Hour, validTiming(station[0].main).Interval)
	for _, campaign := range campaigns {
		c, ok := series.Correlate(campaign.main.Series, station[0].main.Series)
		if least = min(least, c.AtOnce); !ok || 2*c.Pairs < len(campaign.main.Averaged(step).Times) {
			least = math.NaN()
		}
	}
	if study.Set("correlation", nil); !math.IsNaN(least) {
		study.Set("correlation", station[0].number("series", least, quantity.None))
	}
	m.facts = append(m.facts, studyFact{study, fact{"correlation", declared, study.Given("correlation")}, nil})
	return []*value.Object{newObject("Compared", study.Origin).SetText("id", "correlation").Set("declared", declared).Set("measured", study.Field("correlation"))}
}

// correlate notes how a current goes with the record of wind or tide that it shares the most time with.
func (r *record) correlate(name string, others []*record) {
	pairs, strongest := 0, 0.0
	for _, other := range others {
		if c := Correlate(r.main, r.kind, other.main, other.kind); c != nil && c.Pairs > pairs {
			pairs, strongest = c.Pairs, math.Abs(c.RAtLag)
		}
	}
	if pairs > 0 {
		r.extra = append(r.extra, fact{name, nil, value.Computed(strongest, quantity.None)})
	}
}
