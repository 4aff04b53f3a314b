package depict

import (
	"cmp"
	"math"
	"slices"

	"mcf/engine/internal/annex"
	"mcf/engine/internal/value"
)

// hull is a ship's port side, as shares of its length and beam.
var hull = []annex.Point{{X: 0.5}, {X: 0.48, Y: 0.25}, {X: 0.44, Y: 0.42}, {X: 0.38, Y: 0.5}, {X: -0.42, Y: 0.5}, {X: -0.5, Y: 0.33}}

func (s Source) berthPlan() []annex.Plan {
	terminal := s.Facts.Dossier.Object("terminal")
	length, beam := figure(terminal.Given("ship", "length")), figure(terminal.Given("ship", "beam"))
	if length == 0 || beam == 0 {
		return nil
	}
	heading, known := given(terminal, "heading")
	ship, plan := frame(heading), annex.Plan{Ship: true, Assumed: annex.Assumed{North: !known}}
	for _, p := range hull {
		plan.Outline = append(plan.Outline, ship.at(p.X*length, p.Y*beam))
	}
	for _, p := range slices.Backward(hull) {
		plan.Outline = append(plan.Outline, ship.at(p.X*length, -p.Y*beam))
	}
	for _, point := range slices.Concat(terminal.Objects("buoys"), terminal.Objects("bow_anchors")) {
		if angle, known := given(point, "angle"); known {
			x, hasX := given(point, "fairlead", "x")
			y, hasY := given(point, "fairlead", "y")
			if sin, cos := math.Sincos(angle * math.Pi / 180); !hasX || !hasY {
				plan.Assumed.Fairleads, x, y = true, math.Copysign(0.48*length, cos), -0.4*beam*sin
			}
			plan.Lines = append(plan.Lines, pointLine(point, ship.at(x, y), heading+angle, &plan.Assumed))
		}
	}
	if plan.Lines == nil {
		return nil
	}
	plan.Pipes = pipes(terminal, ship, beam)
	return []annex.Plan{plan}
}

// pointLine draws each chain and hawser at its whole length.
func pointLine(point *value.Object, from annex.Point, azimuth float64, assumed *annex.Assumed) annex.PlanLine {
	length := func(owner *value.Object) float64 {
		assumed.Spans = assumed.Spans || owner.Given("length") == nil
		return cmp.Or(figure(owner.Given("length")), conventionalSpan/2)
	}
	if point.Schema.Field("legs") == nil {
		return annex.PlanLine{ID: point.ID(), From: from, To: beyond(from, azimuth, length(point))}
	}
	line, legs := annex.PlanLine{ID: point.ID(), From: from, To: beyond(from, azimuth, length(point.Object("hawser")))}, point.Objects("legs")
	for i, leg := range legs {
		share := 0.0
		if len(legs) > 1 {
			share = float64(i)/float64(len(legs)-1) - 0.5
		}
		line.Legs = append(line.Legs, beyond(line.To, azimuth+share*figure(point.Given("leg_spread")), length(leg)))
	}
	return line
}

// pipes draws the last stretch of each, ending abreast of the manifold on the side that faces the shore.
func pipes(terminal *value.Object, ship frame, beam float64) (drawn []annex.PlanLine) {
	for _, pipe := range terminal.Objects("pipelines") {
		bearing, known := given(pipe, "bearing")
		if !known {
			continue
		}
		toPort := math.Copysign(1, math.Remainder(bearing-float64(ship), 360))
		end := ship.at(0, toPort*(beam/2+figure(pipe.Given("hose", "offset"))+float64(len(drawn))*figure(terminal.Given("pipe_separation"))))
		stretch := min(cmp.Or(figure(pipe.Given("length")), math.Inf(1)), 1.3*figure(terminal.Given("ship", "length")))
		drawn = append(drawn, annex.PlanLine{ID: pipe.ID(), From: end, To: beyond(end, bearing+180, stretch)})
	}
	return drawn
}

func (s Source) spacings() (all []annex.Spacing) {
	if s.Rules.AllowedSpacing == nil {
		return nil
	}
	allowed := value.Items(s.Eval(s.Rules.AllowedSpacing))
	for i, zone := range s.Facts.Derived.Objects("berth", "zones") {
		spacing, known := given(zone, "spacing")
		if !known || i >= len(allowed) || value.Unusable(value.Items(allowed[i])...) != nil {
			continue
		}
		points := pairs(zone.Given("depths"), allowed[i])
		if pipe := zone.Text("pipeline", "id"); points == nil {
			continue
		} else if all == nil || all[len(all)-1].ID != pipe {
			all = append(all, annex.Spacing{ID: pipe})
		}
		all[len(all)-1].Zones = append(all[len(all)-1].Zones, annex.Zone{Spacing: spacing, Allowed: points})
	}
	return all
}
