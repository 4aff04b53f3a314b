package derive

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/google/cel-go/common/types"

	"mcf/calc/mooring"
	"mcf/calc/sweep"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/value"
)

// describe puts a sweep's result in the terms of schemas/sweep.cue.
func (s *sweeper) describe(out *value.Object, result *sweep.Result) *value.Object {
	var all []*value.Object
	for scenario := range result.Scenarios {
		all = append(all, s.scenario(result, sweep.Scenario(scenario)))
	}
	from := make([]float64, headings)
	for i := range from {
		from[i] = float64(i) * headingStep
	}
	return out.Set("headings", numbers(from, s.direction)).Set("cases", value.Count(2*headings*(len(s.lines)+1))).Set("scenarios", value.NewList(all, nil)).
		Set("cascades", value.NewList(s.cascades(result), nil)).Set("stiffness", value.NewList(s.stiffness(result), nil))
}

func force(newtons float64) value.Value { return value.Computed(newtons, quantity.Force) }

func length(metres float64) value.Value { return value.Computed(metres, quantity.Length) }

func angle(radians float64) value.Value { return value.Computed(radians, quantity.Angle) }

// direction turns an angle clockwise from the structure's bearing into one of the compass.
func (s *sweeper) direction(relative float64) value.Value {
	degrees := math.Round((s.bearing+relative)*180/math.Pi*1e6) / 1e6
	return angle(math.Mod(math.Mod(degrees, 360)+360, 360) * math.Pi / 180)
}

func (s *sweeper) sweptCase(c sweep.Case) *value.Object {
	cut := ""
	if c.Cut != mooring.Intact {
		cut = s.lines[c.Cut].ID()
	}
	return newObject("SweptCase", s.moored.Origin).Set("from", s.direction(float64(c.Heading)*headingStep)).
		Set("fouled", types.Bool(c.Fouled)).SetText("cut", cut)
}

func (s *sweeper) scenario(result *sweep.Result, scenario sweep.Scenario) *value.Object {
	e := result.Scenarios[scenario]
	out := newObject("SweptScenario", s.moored.Origin).SetText("id", scenarios[scenario]).Set("unsolved", value.Count(len(e.Unsolved)))
	var lines, buoys []*value.Object
	if len(e.Unsolved) > 0 {
		return out.Set("first_unsolved", s.sweptCase(e.Unsolved[0].Case)).Set("drifts", types.Bool(errors.Is(e.Unsolved[0].Err, mooring.ErrDrifts))).
			Set("lines", value.NewList(lines, nil)).Set("buoys", value.NewList(buoys, nil))
	}
	for i, l := range s.lines {
		tension, anchor := e.Tensions[i], e.Anchors[i]
		lines = append(lines, newObject("SweptLine", l.Origin).SetText("id", l.ID()).Set("line", l).
			Set("tension", force(tension.Value)).Set("governing", s.sweptCase(tension.Case)).Set("anchor_tension", force(anchor.Value)).
			Set("uplift", force(anchor.Value*math.Sin(anchor.With))).Set("anchor_angle", angle(anchor.With)))
	}
	for i, b := range s.buoys {
		var n needs
		lift := liftOf(&n, b.part, s.coefficient(&n, "water_density"))
		buoys = append(buoys, newObject("SweptBuoy", b.part.Origin).SetText("id", b.part.ID()).Set("buoy", b.part).
			Set("load", force(e.Buoys[i].Value+b.weights)).Set("governing", s.sweptCase(e.Buoys[i].Case)).
			Set("lift", n.result(lift, quantity.Force)).Set("depth", length(e.Buoys[i].With)))
	}
	ran, noCase := s.ran(), noEntry(s.dossier, "conditions")
	if scenario == sweep.Cut {
		noCase = noEntry(s.dossier, "results", "cut_lines")
	}
	return out.Set("offset", length(e.Offset.Value)).Set("yaw", angle(e.Offset.With)).Set("offset_case", s.sweptCase(e.Offset.Case)).
		Set("lines", value.NewList(lines, nil)).Set("buoys", value.NewList(buoys, nil)).
		Set("by_heading", numbers(result.ByHeading(scenario), force)).
		Set("worst", s.strain(result, func(c sweep.Case) bool { return c.Scenario() == scenario }, noEntry(s.dossier, "components"))).
		Set("worst_run", s.strain(result, func(c sweep.Case) bool { return c.Scenario() == scenario && ran(c) }, noCase))
}

func (s *sweeper) strain(result *sweep.Result, wanted func(sweep.Case) bool, none value.Value) value.Value {
	worst, found := result.Worst(wanted)
	if !found {
		return none
	}
	l := s.lines[worst.Line]
	return newObject("Strain", l.Origin).SetText("line", l.ID()).Set("tension", force(worst.Tension)).
		Set("share", value.Computed(worst.Share, quantity.None)).Set("governing", s.sweptCase(worst.Case))
}

func (s *sweeper) cascades(result *sweep.Result) []*value.Object {
	var starts []sweep.Strain
	for i := range s.lines {
		if worst, _ := result.Worst(func(c sweep.Case) bool { return c.Cut == i }); worst.Share >= 1 {
			starts = append(starts, worst)
		}
	}
	// Rounded, so that mirrored cases keep the order of their lines.
	slices.SortStableFunc(starts, func(a, b sweep.Strain) int { return cmp.Compare(math.Round(b.Share*1e6), math.Round(a.Share*1e6)) })
	cascades := make([]*value.Object, len(starts))
	for i, start := range starts {
		lost, err := result.Cascade(start)
		names := make([]string, len(lost))
		for j, line := range lost {
			names[j] = s.lines[line].ID()
		}
		cascades[i] = newObject("Cascade", s.lines[start.Cut].Origin).Set("governing", s.sweptCase(start.Case)).
			Set("lost", texts(names)).Set("held", types.Bool(err == nil))
	}
	return cascades
}

// stiffness reaches just past the greatest offset with no line cut.
func (s *sweeper) stiffness(result *sweep.Result) []*value.Object {
	const steps = 10
	reach := math.Ceil(max(1, result.Scenarios[sweep.Intact].Offset.Value, result.Scenarios[sweep.Fouled].Offset.Value))
	offsets := make([]float64, steps+1)
	for i := range offsets {
		offsets[i] = reach * float64(i) / steps
	}
	var curves []*value.Object
	for quarter := range 4 {
		towards := float64(quarter) * math.Pi / 2
		if forces, err := result.Stiffness(-towards, offsets); err == nil {
			curves = append(curves, newObject("StiffnessCurve", s.moored.Origin).Set("towards", s.direction(towards)).
				Set("offsets", numbers(offsets, length)).Set("forces", numbers(forces, force)))
		}
	}
	return curves
}

func numbers(all []float64, measure func(float64) value.Value) *value.List {
	values := make([]value.Value, len(all))
	for i, x := range all {
		values[i] = measure(x)
	}
	return value.NewList(values, nil)
}
