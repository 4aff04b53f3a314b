package depict

import (
	"cmp"
	"slices"

	"mcf/calc/mooring"
	"mcf/engine/internal/annex"
	"mcf/engine/internal/derive"
	"mcf/engine/internal/value"
)

// seaWater, in kg/m³, is close enough for a picture where the site gives no density.
const seaWater = 1025

// profiles draws the most loaded line of each group.
func (s Source) profiles() (all []annex.Profile) {
	greatest := s.greatestTensions()
	lines := s.Facts.Derived.Objects("lines")
	for _, group := range s.Facts.Dossier.Objects("groups") {
		own := slices.DeleteFunc(slices.Clone(lines), func(l *value.Object) bool { return l.Object("group") != group })
		if len(own) == 0 {
			continue
		}
		l := slices.MaxFunc(own, func(a, b *value.Object) int { return cmp.Compare(greatest[a], greatest[b]) })
		line, known := derive.Catenary(l, cmp.Or(figure(s.Facts.Dossier.Given("site", "water_density")), seaWater))
		if !known {
			continue
		}
		profile := annex.Profile{Group: group.ID(), Line: l.ID(), Seabed: max(line.AnchorDepth, line.SeabedDepth)}
		for i, tension := range []float64{figure(l.Given("pretension")), greatest[l]} {
			if shape, ok := shapeAt(line, tension); ok {
				shape.AtRest = i == 0
				profile.Shapes = append(profile.Shapes, shape)
			}
		}
		if profile.Shapes != nil {
			all = append(all, profile)
		}
	}
	return all
}

// greatestTensions takes each line's from what is declared and from the sweep.
func (s Source) greatestTensions() map[*value.Object]float64 {
	greatest := map[*value.Object]float64{}
	for _, l := range s.Facts.Derived.Objects("lines") {
		greatest[l] = max(figure(l.Given("tension", "intact")), figure(l.Given("tension", "fouled")), figure(l.Given("tension", "cut")))
	}
	for _, structure := range s.Swept.Objects("structures") {
		for _, scenario := range structure.Objects("scenarios") {
			for _, l := range scenario.Objects("lines") {
				greatest[l.Object("line")] = max(greatest[l.Object("line")], figure(l.Given("tension")))
			}
		}
	}
	return greatest
}

func shapeAt(line mooring.Line, tension float64) (annex.Shape, bool) {
	_, state, err := line.AtTension(tension)
	if err != nil || tension == 0 {
		return annex.Shape{}, false
	}
	segments, err := line.Shape(state.Horizontal)
	shape := annex.Shape{Tension: tension}
	for _, segment := range slices.Backward(segments) {
		for _, place := range segment {
			shape.Points = append(shape.Points, annex.Point{X: place.Distance, Y: -place.Depth})
		}
		shape.Junctions = append(shape.Junctions, shape.Points[len(shape.Points)-1])
	}
	return shape, err == nil
}

func (s Source) headings() (all []annex.Headings) {
	for _, moored := range s.Facts.Derived.Objects("structures") {
		h := annex.Headings{ID: moored.ID(), Declared: map[string][]annex.Point{}, Swept: map[string][]annex.Point{}}
		for _, run := range moored.Objects("cases") {
			from, directed := directionOf(run.Object("condition"))
			if tension, declared := given(run, "tension"); directed && declared {
				points := h.Declared[run.Text("scenario")]
				if i := slices.IndexFunc(points, func(p annex.Point) bool { return p.X == from }); i >= 0 {
					points[i].Y = max(points[i].Y, tension)
				} else {
					h.Declared[run.Text("scenario")] = append(points, annex.Point{X: from, Y: tension})
				}
			}
		}
		for _, structure := range s.Swept.Objects("structures") {
			for _, scenario := range structure.Objects("scenarios") {
				if curve := pairs(structure.Given("headings"), scenario.Given("by_heading")); curve != nil && structure.Object("moored") == moored {
					slices.SortFunc(curve, func(a, b annex.Point) int { return cmp.Compare(a.X, b.X) })
					h.Swept[scenario.ID()] = curve
				}
			}
		}
		if len(h.Declared)+len(h.Swept) > 0 {
			all = append(all, h)
		}
	}
	return all
}

func directionOf(condition *value.Object) (float64, bool) {
	if from, known := given(condition, "from"); known {
		return from, true
	}
	return given(condition, "side", "faces")
}
