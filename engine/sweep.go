package engine

import (
	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// sweepIn gives a value of schemas/sweep.cue's #Sweep, or nil. If that is absent or broken, the rules that read it say so.
func sweepIn(v value.Value) *value.Object {
	if swept, ok := v.(*value.Object); ok && swept.Schema.Name == "Sweep" {
		return swept
	}
	return nil
}

func each[T any](owner *value.Object, list string, describe func(*value.Object) T) []T {
	var all []T
	for _, item := range owner.Objects(list) {
		all = append(all, describe(item))
	}
	return all
}

func figure(v value.Value) float64 {
	if n, ok := v.(*value.Number); ok {
		return n.Canonical()
	}
	return 0
}

func figures(list value.Value) []float64 {
	var all []float64
	for _, item := range value.Items(list) {
		all = append(all, figure(item))
	}
	return all
}

func sweptStructure(s *value.Object) report.SweptStructure {
	out := report.SweptStructure{
		ID: s.ID(), Cases: int(figure(s.Field("cases"))), Scenarios: each(s, "scenarios", sweptScenario),
		Cascades: each(s, "cascades", func(c *value.Object) report.Cascade {
			return report.Cascade{Case: sweptCase(c.Object("governing")), Lost: c.Texts("lost"), Held: c.Given("held") == types.True}
		}),
		Stiffness: each(s, "stiffness", func(c *value.Object) report.StiffnessCurve {
			return report.StiffnessCurve{Towards: figure(c.Field("towards")), Offsets: figures(c.Field("offsets")), Forces: figures(c.Field("forces"))}
		}),
	}
	for _, gap := range value.Gaps(s.Field("cases")) {
		out.Missing = append(out.Missing, gap.Path)
	}
	return out
}

func sweptScenario(s *value.Object) report.SweptScenario {
	if first := s.Object("first_unsolved"); first != nil {
		return report.SweptScenario{ID: s.ID(), Unsolved: &report.Unsolved{
			Count: int(figure(s.Field("unsolved"))), Case: sweptCase(first), Drifts: s.Given("drifts") == types.True,
		}}
	}
	return report.SweptScenario{
		ID: s.ID(), Offset: &report.Offset{Distance: figure(s.Field("offset")), Yaw: figure(s.Field("yaw")), Case: sweptCase(s.Object("offset_case"))},
		Lines: each(s, "lines", func(l *value.Object) report.SweptLine {
			return report.SweptLine{
				ID: l.ID(), Tension: figure(l.Field("tension")), Case: sweptCase(l.Object("governing")),
				AnchorTension: figure(l.Field("anchor_tension")), Uplift: figure(l.Field("uplift")), AnchorAngle: figure(l.Field("anchor_angle")),
			}
		}),
		Buoys: each(s, "buoys", func(b *value.Object) report.SweptBuoy {
			return report.SweptBuoy{ID: b.ID(), Load: figure(b.Field("load")), Depth: figure(b.Field("depth")), Case: sweptCase(b.Object("governing"))}
		}),
	}
}

func sweptCase(c *value.Object) report.SweptCase {
	return report.SweptCase{From: figure(c.Field("from")), Fouled: c.Given("fouled") == types.True, Cut: c.Text("cut")}
}
