package depict

import (
	"maps"
	"math"
	"slices"

	"mcf/calc/extremes"
	"mcf/engine/internal/annex"
	"mcf/engine/internal/derive"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/value"
)

// agent names the dossier's fields for one kind of weather.
type agent struct {
	id           annex.Agent
	field, value string
}

var agents = []agent{{annex.Current, "current", "speed"}, {annex.Wind, "wind", "speed"}, {annex.Wave, "waves", "height"}}

// roses falls back on what is declared, for each agent with no measured rose.
func (s Source) roses() (all []annex.Rose) {
	dossier, measured := s.Facts.Dossier, s.Measurer.Roses()
	for _, a := range agents {
		roses := slices.DeleteFunc(slices.Clone(measured), func(r annex.Rose) bool { return r.Agent != a.id })
		if len(roses) == 0 {
			roses = append(roses, classRose(a.id, dossier.Objects("terminal", "climate", a.field)))
			for _, campaign := range dossier.Objects("studies", "current", "campaigns") {
				if a.id == annex.Current {
					roses = append(roses, campaignRose(campaign))
				}
			}
		}
		all = append(append(all, roses...), designRose(a, dossier.Objects("conditions")))
	}
	const fewestPetals = 2
	return slices.DeleteFunc(all, func(r annex.Rose) bool { return len(r.Petals) < fewestPetals })
}

func petalsOf(greatest map[float64]float64) (petals []annex.Petal) {
	for _, from := range slices.Sorted(maps.Keys(greatest)) {
		petals = append(petals, annex.Petal{From: from, Values: []float64{greatest[from]}})
	}
	return petals
}

func campaignRose(campaign *value.Object) annex.Rose {
	greatest := map[float64]float64{}
	for _, row := range campaign.Objects("maxima") {
		if from, known := given(row, "from"); known && row.Given("speed") != nil {
			greatest[math.Round(from)] = max(greatest[math.Round(from)], figure(row.Given("speed")))
		}
	}
	return annex.Rose{Agent: annex.Current, Kind: annex.CampaignMaxima, Name: "current.campaigns[" + campaign.ID() + "]", Petals: petalsOf(greatest)}
}

func designRose(a agent, conditions []*value.Object) annex.Rose {
	greatest := map[float64]float64{}
	for _, condition := range conditions {
		from, directed := given(condition, a.field, "from")
		if !directed {
			from, directed = directionOf(condition)
		}
		if size, known := given(condition, a.field, a.value); known && directed && condition.Text("purpose") != "redundancy" {
			greatest[math.Round(from)] = max(greatest[math.Round(from)], size)
		}
	}
	return annex.Rose{Agent: a.id, Kind: annex.DesignValues, Petals: petalsOf(greatest)}
}

func classRose(agent annex.Agent, classes []*value.Object) annex.Rose {
	rose, total := annex.Rose{Agent: agent, Kind: annex.DeclaredShares}, 0.0
	for _, class := range classes {
		rose.Bands, total = append(rose.Bands, figure(class.Given("up_to"))), total+figure(class.Given("share"))
	}
	slices.Sort(rose.Bands)
	rose.Bands = slices.Compact(rose.Bands)
	for _, class := range classes {
		from, known := given(class, "from")
		if !known || total == 0 {
			continue
		}
		i := slices.IndexFunc(rose.Petals, func(p annex.Petal) bool { return p.From == from })
		if i < 0 {
			i, rose.Petals = len(rose.Petals), append(rose.Petals, annex.Petal{From: from, Values: make([]float64, len(rose.Bands))})
		}
		rose.Petals[i].Values[slices.Index(rose.Bands, figure(class.Given("up_to")))] += figure(class.Given("share")) / total
	}
	return rose
}

func (s Source) returnPlots() (all []annex.ReturnPlot) {
	for _, a := range agents {
		study := s.Facts.Dossier.Object("studies", a.field)
		fit, maxima := s.Measurer.Extremes(study)
		sample := extremes.Sample{Values: maxima}
		if climate := s.Facts.Dossier.Object("terminal", "climate"); a.id == annex.Wave && climate.Given("peaks") != nil && study != nil && s.Rules.RecordLength != nil {
			fit, sample = derive.PeakFit(climate, study.Field("distribution"), s.Eval(s.Rules.RecordLength))
		}
		if fit == nil {
			continue
		}
		plot := returnPlot(fit, sample)
		for _, row := range study.Objects("return_values") {
			if size, known := given(row, a.value); known && row.Given("return_period") != nil {
				plot.Declared = append(plot.Declared, annex.Point{X: figure(row.Given("return_period")) / quantity.Year, Y: size})
			}
		}
		if plot.Agent = a.id; plot.Level != nil {
			all = append(all, plot)
		}
	}
	return all
}

// returnPlot places the sample by Gringorten's positions.
func returnPlot(fit *extremes.Fit, sample extremes.Sample) annex.ReturnPlot {
	const longest, step = 200, 1.12
	plot := annex.ReturnPlot{Distribution: string(fit.Family), Peaks: sample.Years > 0}
	for years := 1.1 / sample.Rate(); years < longest*step; years *= step {
		if level, err := fit.Level(years); err == nil {
			plot.Level = append(plot.Level, annex.Point{X: years, Y: level.Value})
			plot.Lower, plot.Upper = append(plot.Lower, annex.Point{X: years, Y: level.Lower}), append(plot.Upper, annex.Point{X: years, Y: level.Upper})
		}
	}
	n := float64(len(sample.Values))
	for i, size := range slices.Sorted(slices.Values(sample.Values)) {
		plot.Sample = append(plot.Sample, annex.Point{X: (n + 0.12) / (n - float64(i) - 0.44) / sample.Rate(), Y: size})
	}
	return plot
}
