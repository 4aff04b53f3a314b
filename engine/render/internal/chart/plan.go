package chart

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"mcf/calc"
	"mcf/engine/internal/annex"
	"mcf/engine/report"
)

// Rating is the worst of a line's checks of strength. The zero value is that of a line with none.
type Rating struct {
	Utilization float64
	Figure      string // as it is shown
	Fails       bool
	Unsure      bool // some check lacks data, or is for review
}

// Classes of line, the gravest last.
const (
	unrated = iota
	ample
	tight
	over // and yet not failing, as by a warning or a decision
	unsure
	failing
)

var classPens = [...]draw.LineStyle{pen(grey, 0.8, 1, 1.5), pen(blue, 0.7), pen(amber, 1.3), pen(red, 1.3, 6, 1.5), pen(ink, 0.8, 4, 2), pen(red, 2)}

func (r Rating) class() int {
	const tightFrom = 0.8
	switch {
	case r.Fails:
		return failing
	case r.Figure == "" && !r.Unsure:
		return unrated
	case r.Unsure:
		return unsure
	case calc.Compare(r.Utilization, 1) >= 0:
		return over
	case r.Utilization >= tightFrom:
		return tight
	}
	return ample
}

// planView is a plan fitted to the page.
type planView struct {
	annex.Plan
	ratings map[string]Rating
	scale   float64 // points a metre
	middle  annex.Point
	height  float64
	labels  []planLabel
}

// planLabel runs outwards from a line's end. Its points are from the picture's centre.
type planLabel struct {
	words      string
	start, end vg.Point
}

// Plan draws a mooring from above, with north up. Each line's end bears its name and utilization.
func Plan(p annex.Plan, ratings map[string]Rating, lang report.Lang) Chart {
	const mostTiers = 3
	v := &planView{Plan: p, ratings: ratings}
	for tiers := 1; tiers <= mostTiers && (tiers == 1 || v.margins(tiers) <= 0.7*Wide); tiers++ {
		if v.fit(tiers); v.placeLabels(tiers) {
			break
		}
	}
	names := [...]string{
		lang.Pick("Sin utilización calculada", "No utilization computed"), lang.Pick("Menor que 0,8", "Below 0.8"), lang.Pick("De 0,8 a 1", "From 0.8 to 1"),
		lang.Pick("1 o más, sin ser falla (!)", "1 or more, yet no failure (!)"),
		lang.Pick("Faltan datos, o a revisión (?)", "Lacks data, or for review (?)"), lang.Pick("No cumple (×)", "Fails (×)"),
	}
	var keys legend
	for class, name := range names {
		keys = append(keys, lineKey(name, classPens[class]))
	}
	if p.Pipes != nil {
		keys = append(keys, lineKey(lang.Pick("Cañería", "Pipeline"), pipePen))
	}
	chart := keys.under(Wide, v.height, func(c draw.Canvas) {
		v.draw(&c)
		v.drawScale(&c, lang)
	})
	if left := len(v.Lines) - len(v.labels); left > 0 {
		chart.Remark = fmt.Sprintf(lang.Pick("Rótulos que no caben, de las líneas menos graves: %d.", "Labels with no room, of the least grave lines: %d."), left)
	}
	return chart
}

var pipePen = pen(grey, 1, 8, 2, 2, 2)

func (v *planView) label(l annex.PlanLine) string {
	r, words := v.ratings[l.ID], short(l.ID, 14)
	if r.Figure != "" {
		words += "  " + r.Figure
	}
	return words + map[int]string{over: " !", unsure: " ?", failing: " ×"}[r.class()]
}

func (v *planView) labelWidth() (widest vg.Length) {
	for _, l := range v.Lines {
		widest = max(widest, lettering(6.5, text.XLeft).Width(v.label(l)))
	}
	return widest + 5
}

func (v *planView) margins(tiers int) float64 {
	return 2 * (float64(v.labelWidth())*float64(tiers) + 4)
}

// fit leaves room all round for so many tiers of labels.
func (v *planView) fit(tiers int) {
	const tallest = 520
	points := slices.Clone(v.Outline)
	for _, l := range slices.Concat(v.Lines, v.Pipes) {
		points = append(append(points, l.From, l.To), l.Legs...)
	}
	low, high := points[0], points[0]
	for _, p := range points {
		low, high = annex.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, annex.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	margins := min(v.margins(tiers), 0.7*Wide)
	v.scale, v.middle = min((Wide-margins)/(high.X-low.X), (tallest-margins)/(high.Y-low.Y)), annex.Point{X: (low.X + high.X) / 2, Y: (low.Y + high.Y) / 2}
	v.height = (high.Y-low.Y)*v.scale + margins
}

func (v *planView) at(p annex.Point) vg.Point {
	return vg.Point{X: vg.Length((p.X - v.middle.X) * v.scale), Y: vg.Length((p.Y - v.middle.Y) * v.scale)}
}

// placeLabels takes the gravest lines first, moves a label outwards until it is clear, and tells whether all found room.
func (v *planView) placeLabels(tiers int) bool {
	width := v.labelWidth()
	v.labels = nil
	for _, l := range v.byGravity() {
		from, azimuth := v.at(l.To), math.Atan2(l.To.X-l.From.X, l.To.Y-l.From.Y)*180/math.Pi
		out := vg.Length(6)
		if len(l.Legs)%2 == 1 { // a leg runs straight on
			out += distance(from, v.at(l.Legs[len(l.Legs)/2]))
		} else if l.Legs != nil {
			out += 8
			for _, turn := range []float64{0, 25, -25} { // between its legs, and clear of the pipes
				if !v.crossesPipe(from, polar(from, azimuth+turn, out+width)) {
					azimuth += turn
					break
				}
			}
		}
		for range tiers {
			label := planLabel{v.label(l), polar(from, azimuth, out), polar(from, azimuth, out+width-6)}
			if !slices.ContainsFunc(v.labels, label.touches) {
				v.labels = append(v.labels, label)
				break
			}
			out += width
		}
	}
	return len(v.labels) == len(v.Lines)
}

func (v *planView) crossesPipe(start, end vg.Point) bool {
	leftOf := func(a, b, p vg.Point) bool { return (b.X-a.X)*(p.Y-a.Y) > (b.Y-a.Y)*(p.X-a.X) }
	return slices.ContainsFunc(v.Pipes, func(pipe annex.PlanLine) bool {
		from, to := v.at(pipe.From), v.at(pipe.To)
		return leftOf(from, to, start) != leftOf(from, to, end) && leftOf(start, end, from) != leftOf(start, end, to)
	})
}

func (v *planView) byGravity() []annex.PlanLine {
	return slices.SortedStableFunc(slices.Values(v.Lines), func(a, b annex.PlanLine) int {
		return cmp.Compare(v.ratings[b.ID].class(), v.ratings[a.ID].class())
	})
}

func distance(a, b vg.Point) vg.Length {
	return vg.Length(math.Hypot(float64(a.X-b.X), float64(a.Y-b.Y)))
}

func (l planLabel) touches(other planLabel) bool {
	const steps, clearance = 10, 5.9
	if distance(l.start, other.start) > 2*distance(l.start, l.end)+clearance {
		return false
	}
	along := func(l planLabel, step int) vg.Point {
		return l.start.Add(l.end.Sub(l.start).Scale(vg.Length(step) / steps))
	}
	for i := range (steps + 1) * (steps + 1) {
		if distance(along(l, i/(steps+1)), along(other, i%(steps+1))) < clearance {
			return true
		}
	}
	return false
}

func (v *planView) draw(c *draw.Canvas) {
	on := func(points ...annex.Point) (all []vg.Point) {
		for _, p := range points {
			all = append(all, c.Center().Add(v.at(p)))
		}
		return all
	}
	for _, pipe := range v.Pipes {
		c.StrokeLines(pipePen, on(pipe.From, pipe.To))
	}
	shape(c, on(v.Outline...), faint, pen(ink, 0.8))
	for _, cage := range v.Cages {
		shape(c, on(cage...), paper, pen(grey, 0.4))
	}
	for _, l := range slices.Backward(v.byGravity()) {
		style := classPens[v.ratings[l.ID].class()]
		c.StrokeLines(style, on(l.From, l.To))
		anchors := l.Legs
		for _, leg := range l.Legs {
			c.StrokeLines(style, on(l.To, leg))
		}
		if anchors == nil {
			anchors = []annex.Point{l.To}
		} else {
			shape(c, arc(on(l.To)[0], 0, 360, 3.5), paper, pen(style.Color, 1.2))
		}
		for _, anchor := range on(anchors...) {
			c.DrawGlyphNoClip(glyph(style.Color, 2, draw.BoxGlyph{}), anchor)
		}
	}
	for _, label := range v.labels {
		way, style := label.end.Sub(label.start), lettering(6.5, text.XLeft)
		if style.Rotation = math.Atan2(float64(way.Y), float64(way.X)); way.X < -1e-6 {
			style.Rotation, style.XAlign = style.Rotation+math.Pi, text.XRight
		}
		c.FillText(style, c.Center().Add(label.start), label.words)
	}
}

func (v *planView) drawScale(c *draw.Canvas, lang report.Lang) {
	if top := (vg.Point{X: 10, Y: c.Max.Y - 12}); !v.Assumed.North {
		shape(c, []vg.Point{top, {X: 14, Y: top.Y - 18}, {X: 10, Y: top.Y - 14}, {X: 6, Y: top.Y - 18}}, ink, pen(ink, 0.3))
		c.FillText(lettering(8, text.XCenter), vg.Point{X: 10, Y: top.Y + 6}, "N")
	}
	corner := vg.Point{X: 1, Y: c.Min.Y + 6}
	if v.Assumed.Size {
		c.FillText(lettering(7, text.XLeft), corner, lang.Pick("Sin escala", "Not to scale"))
		return
	}
	metres := roundStep(30 / v.scale)
	end := corner.X + vg.Length(metres*v.scale)
	c.StrokeLines(pen(ink, 0.7), []vg.Point{{X: corner.X, Y: corner.Y + 3}, corner, {X: end, Y: corner.Y}, {X: end, Y: corner.Y + 3}})
	c.FillText(lettering(7, text.XCenter), vg.Point{X: (corner.X + end) / 2, Y: corner.Y + 7}, number(metres, lang)+" m")
}
