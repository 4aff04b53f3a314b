package derive

import (
	"math"
	"slices"

	"github.com/google/cel-go/common/types"

	"mcf/calc/capacity"
	"mcf/calc/extremes"
	"mcf/calc/mooring"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/value"
)

// moorShip takes a terminal, the density of the water, and each load case's force along the ship, force across it and moment, as calc/ship signs them.
func moorShip(args ...value.Value) value.Value {
	var n needs
	terminal, _ := args[0].(*value.Object)
	water, points := n.of(args[1]), slices.Concat(terminal.Objects("buoys"), terminal.Objects("bow_anchors"))
	system := make(mooring.System, len(points))
	for i, point := range points {
		system[i] = shipLine(&n, point, water)
	}
	if points == nil {
		n.of(terminal.Field("buoys"))
	}
	var loads []mooring.Load
	for _, load := range value.Items(args[2]) {
		parts := value.Items(load)
		if len(parts) != 3 {
			return types.NewErr("moor_ship takes three numbers for each load")
		}
		loads = append(loads, mooring.Load{X: -n.of(parts[0]), Y: n.of(parts[1]), Moment: n.of(parts[2])})
	}
	if unmet := n.unmet(); unmet != nil {
		return unmet
	}
	out, greatest := newObject("Envelope", terminal.Origin), make([]float64, len(points))
	for _, load := range loads {
		e, err := system.Solve(load)
		// A ship that has swung a quarter turn has left its berth.
		if err != nil || math.Abs(e.Yaw) > math.Pi/2 {
			return out.Set("held", types.False)
		}
		for i := range e.Lines {
			greatest[i] = max(greatest[i], e.Lines[i].Horizontal)
		}
	}
	tensions := &value.Map{Otherwise: noEntry(terminal, "buoys")}
	for i, point := range points {
		tensions.Put(point.ID(), force(greatest[i]))
	}
	return out.Set("held", types.True).Set("tensions", tensions)
}

// shipLine starts at the waterline. With no pretension it is just about to tighten.
func shipLine(n *needs, point *value.Object, water float64) mooring.Mooring {
	m := mooring.Mooring{Fairlead: [2]float64{n.of(point.Field("fairlead", "x")), n.of(point.Field("fairlead", "y"))}}
	if m.AnchorDepth = n.of(point.Field("depth")); point.Schema.Field("legs") == nil {
		m.Segments = []mooring.Segment{strands(n, point, "chain", 1, water)}
	} else {
		m.Segments = buoySegments(n, point, water)
	}
	sin, cos := math.Sincos(n.of(point.Field("angle")))
	if n.absent == nil {
		span, _, _ := m.AtTension(new(needs).of(point.Field("pretension"))) // the solve meets any error again
		m.Anchor = [2]float64{m.Fairlead[0] + span*cos, m.Fairlead[1] - span*sin}
	}
	return m
}

// buoySegments takes the legs as so many of the first, side by side in line with the hawser.
func buoySegments(n *needs, buoy *value.Object, water float64) []mooring.Segment {
	legs := buoy.Objects("legs")
	if lacking := value.Lacking(buoy.Field("hawser"), buoy.Field("riser"), buoy.Field("legs"), buoy.Field("buoy")); lacking != nil {
		n.of(lacking)
		return nil
	}
	hawser := strands(n, buoy.Object("hawser"), "rope", n.of(orElse(buoy.Given("hawser", "count"), value.Count(1))), water)
	if reserve := buoy.Number("buoy", "reserve_buoyancy"); reserve != nil {
		hawser.EndBuoyancy = reserve.SI
	} else {
		hawser.EndBuoyancy = capacity.NetBuoyancy(n.of(buoy.Field("buoy", "volume")), n.of(buoy.Field("buoy", "mass")), water)
	}
	return []mooring.Segment{hawser, strands(n, buoy.Object("riser"), "chain", 1, water), strands(n, legs[0], "chain", float64(len(legs)), water)}
}

func strands(n *needs, owner *value.Object, field string, count, water float64) mooring.Segment {
	if owner.Object(field) == nil {
		n.of(owner.Field(field))
		return mooring.Segment{}
	}
	s := segmentOf(n, owner.Object(field), owner.Field("length"), water)
	s.EA, s.Weight = count*s.EA, count*s.Weight
	return s
}

// peakLevel takes a terminal's climate, a distribution, the record's length and a return period. It is absent where the fit is refused.
func peakLevel(args ...value.Value) value.Value {
	var n needs
	climate, _ := args[0].(*value.Object)
	fit, sample := fitPeaks(&n, climate, args[1], args[2])
	events := n.of(args[3]) / quantity.Year * sample.Rate()
	if unmet := n.unmet(); unmet != nil {
		return unmet
	}
	if fit == nil || events <= 1 {
		return noEntry(climate, "peaks")
	}
	return length(fit.Quantile(1 - 1/events))
}

// PeakFit fits a climate's storm peaks by least squares. The fit is nil where data is absent or it is refused.
func PeakFit(climate *value.Object, distribution, recordLength value.Value) (*extremes.Fit, extremes.Sample) {
	return fitPeaks(new(needs), climate, distribution, recordLength)
}

func fitPeaks(n *needs, climate *value.Object, distribution, recordLength value.Value) (*extremes.Fit, extremes.Sample) {
	family := extremes.Family(n.text(distribution))
	sample := extremes.Sample{Years: n.of(recordLength) / quantity.Year, Shape: new(needs).of(climate.Field("weibull_shape"))}
	for _, peak := range climate.Objects("peaks") {
		sample.Values = append(sample.Values, n.of(peak.Field("height")))
	}
	if family == extremes.Pareto {
		sample.Threshold = n.of(climate.Field("threshold"))
	}
	if n.unmet() != nil {
		return nil, sample
	}
	fit, err := sample.Fit(family, extremes.LeastSquares)
	if err != nil {
		return nil, sample
	}
	return fit, sample
}
