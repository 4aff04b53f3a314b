package depict

import (
	"cmp"
	"math"
	"slices"

	"mcf/engine/internal/annex"
	"mcf/engine/internal/derive"
	"mcf/engine/internal/value"
)

// frame is a body's: x along its bearing, in degrees, and y to the left.
type frame float64

func (bearing frame) at(x, y float64) annex.Point {
	sin, cos := math.Sincos(float64(bearing) * math.Pi / 180)
	return annex.Point{X: x*sin - y*cos, Y: x*cos + y*sin}
}

func (bearing frame) box(x, y, length, width float64) []annex.Point {
	return []annex.Point{
		bearing.at(x-length/2, y-width/2), bearing.at(x+length/2, y-width/2), bearing.at(x+length/2, y+width/2), bearing.at(x-length/2, y+width/2),
	}
}

func beyond(from annex.Point, azimuth, distance float64) annex.Point {
	step := frame(azimuth).at(distance, 0)
	return annex.Point{X: from.X + step.X, Y: from.Y + step.Y}
}

// conventionalSpan, in m, sets the scale of a plan that gives no length at all.
const conventionalSpan = 100

// planner draws one structure.
type planner struct {
	annex.Plan
	structure     *value.Object
	bearing       frame
	length, width float64
}

func (s Source) structurePlans() (plans []annex.Plan) {
	for _, moored := range s.Facts.Derived.Objects("structures") {
		if lines := moored.Objects("lines"); len(lines) > 0 {
			p := planner{Plan: annex.Plan{ID: moored.ID()}, structure: moored.Object("structure")}
			p.drawBody(lines)
			p.drawLines(lines)
			plans = append(plans, p.Plan)
		}
	}
	return plans
}

func (p *planner) drawBody(lines []*value.Object) {
	if axis := derive.LongAxis(p.structure); axis != nil {
		p.bearing = frame(axis.Canonical())
	} else {
		p.bearing, p.Assumed.North = 90, !slices.ContainsFunc(lines, func(l *value.Object) bool { return l.Given("azimuth") != nil })
	}
	cages := p.structure.Object("cages")
	size, along, across := figure(cages.Given("size")), figure(cages.Given("along")), figure(cages.Given("across"))
	p.length, p.width = cmp.Or(figure(p.structure.Given("length")), size*along), cmp.Or(figure(p.structure.Given("width")), size*across)
	if p.length == 0 || p.width == 0 {
		p.Assumed.Size, p.length = true, 1.5*p.span(lines[0])
		p.width, along = p.length/3, 0
	}
	p.Outline = p.bearing.box(0, 0, p.length, p.width)
	const mostCages = 400
	for i := 0.0; i < along*across && along*across <= mostCages; i++ {
		x, y := (math.Mod(i, along)+0.5-along/2)*p.length/along, (math.Floor(i/along)+0.5-across/2)*p.width/across
		side := min(cmp.Or(size, math.Inf(1)), p.length/along, p.width/across)
		cage := p.bearing.box(x, y, side, side)
		if cages.Text("shape") == "circular" {
			cage = nil
			for azimuth := 0.0; azimuth < 360; azimuth += 15 {
				cage = append(cage, beyond(p.bearing.at(x, y), azimuth, side/2))
			}
		}
		p.Cages = append(p.Cages, cage)
	}
}

// span takes a line with only a length as straight.
func (p *planner) span(l *value.Object) float64 {
	if span := figure(l.Given("span")); span > 0 {
		return span
	}
	p.Assumed.Spans = true
	if length, depth := figure(l.Given("length")), figure(l.Given("depth")); length > depth {
		return math.Sqrt(length*length - depth*depth)
	}
	return conventionalSpan
}

// edge is the quarter, clockwise from the bearing, that a line leaves from.
func (p *planner) edge(l *value.Object, place int) int {
	faces, known := given(l, "side", "faces")
	if !known {
		faces, known = given(l, "azimuth")
	}
	side := l.Object("side")
	switch {
	case known:
		return int(math.Round((faces-float64(p.bearing)+720)/90)) % 4
	case side == nil:
		return place % 4
	}
	alike := slices.DeleteFunc(p.structure.Objects("sides"), func(other *value.Object) bool { return other.Text("kind") != side.Text("kind") })
	edge := 2 * max(0, slices.Index(alike, side))
	if side.Text("kind") == "side" {
		edge++
	}
	return edge % 4
}

func (p *planner) drawLines(lines []*value.Object) {
	var edges [4][]*value.Object
	for i, l := range lines {
		edges[p.edge(l, i)] = append(edges[p.edge(l, i)], l)
	}
	for edge, lines := range edges {
		normal := float64(p.bearing) + 90*float64(edge)
		slant := func(l *value.Object) float64 {
			if azimuth, known := given(l, "azimuth"); known {
				return math.Remainder(azimuth-normal, 360)
			}
			p.Assumed.Directions = true
			return 0
		}
		slices.SortStableFunc(lines, func(a, b *value.Object) int { return cmp.Compare(slant(a), slant(b)) })
		for i, l := range lines {
			from := p.fairlead(l, edge, (float64(i)+0.5)/float64(len(lines))-0.5)
			p.Lines = append(p.Lines, annex.PlanLine{ID: l.ID(), From: from, To: beyond(from, normal+slant(l), p.span(l))})
		}
	}
}

// fairlead puts one that is not given at a share of its edge, clockwise from the middle.
func (p *planner) fairlead(l *value.Object, edge int, share float64) annex.Point {
	x, hasX := given(l, "line", "fairlead", "x")
	y, hasY := given(l, "line", "fairlead", "y")
	if hasX && hasY {
		return p.bearing.at(x, y)
	}
	if p.Assumed.Fairleads = true; p.structure.Text("mooring") == "single-point" {
		return p.bearing.at(p.length/2, 0)
	}
	out, along := p.length/2, p.width
	if edge%2 == 1 {
		out, along = p.width/2, p.length
	}
	return (p.bearing + frame(90*edge)).at(out, -share*along)
}
