package chart

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg/draw"

	"mcf/calc"
	"mcf/engine/internal/annex"
	"mcf/engine/report"
	"mcf/internal/digest"
)

const tonne = 1000 * calc.Gravity

var (
	pens   = []draw.LineStyle{pen(blue, 1.2), pen(amber, 1.2, 5, 2), pen(ink, 1.2, 1.5, 1.5), pen(grey, 1.2, 6, 2, 1.5, 2)}
	glyphs = []draw.GlyphStyle{glyph(blue, 2.6, draw.CircleGlyph{}), glyph(amber, 3, draw.SquareGlyph{}), glyph(ink, 3.4, draw.TriangleGlyph{})}
)

// Profile draws a line from the side, with its anchor at the left.
func Profile(p annex.Profile, lang report.Lang) Chart {
	a := newAxes(lang.Pick("Distancia al anclaje (m)", "Distance from the anchor (m)"), lang.Pick("Cota (m)", "Level (m)"), lang)
	reach, floor := 0.0, -1.1*max(p.Seabed, 1)
	for _, s := range p.Shapes {
		reach = max(reach, 1.02*s.Points[len(s.Points)-1].X)
	}
	a.area("", plotter.XYs{{X: 0, Y: -p.Seabed}, {X: reach, Y: -p.Seabed}, {X: reach, Y: floor}, {X: 0, Y: floor}}, seabed)
	a.curve("", plotter.XYs{{}, {X: reach}}, pen(pale, 1.5))
	for _, s := range p.Shapes {
		name, style := lang.Pick("Tensión máxima", "Greatest tension"), pens[0]
		if s.AtRest {
			name, style = lang.Pick("Pretensión", "Pretension"), pens[1]
		}
		a.curve(name+", "+digest.Decimal(s.Tension/tonne, 1, lang)+" t", xys(s.Points, 1), style)
		a.marks("", xys(s.Junctions, 1), glyph(style.Color, 1.6, draw.CircleGlyph{}))
	}
	a.Y.Max = max(a.Y.Max, -0.04*floor)
	return a.chart(Half, 140)
}

// Headings draws the sweep as curves, and what is declared as marks.
func Headings(h annex.Headings, lang report.Lang) Chart {
	a := newAxes(lang.Pick("Dirección de procedencia", "Direction that the weather comes from"), lang.Pick("Tensión (t)", "Tension (t)"), lang)
	scenarios := []string{"intact", "fouled", "cut"}
	for i, scenario := range scenarios {
		if curve := h.Swept[scenario]; curve != nil {
			first, last := curve[0], curve[len(curve)-1]
			closed := slices.Concat([]annex.Point{{X: last.X - 360, Y: last.Y}}, curve, []annex.Point{{X: first.X + 360, Y: first.Y}})
			a.curve(digest.Scenario(scenario, lang)+lang.Pick(" (barrido)", " (sweep)"), xys(closed, tonne), pens[i])
		}
	}
	for i, scenario := range scenarios {
		a.marks(digest.Scenario(scenario, lang)+lang.Pick(" (declarada)", " (declared)"), xys(h.Declared[scenario], tonne), glyphs[i])
	}
	var ticks plot.ConstantTicks
	for i, point := range []string{"N", "NE", "E", "SE", "S", "SW", "W", "NW", "N"} {
		ticks = append(ticks, plot.Tick{Value: float64(45 * i), Label: fmt.Sprintf("%d° %s", 45*i, point)})
	}
	a.X.Min, a.X.Max, a.X.Tick.Marker, a.Y.Min, a.Y.Max = -5, 365, ticks, 0, 1.1*a.Y.Max
	return a.chart(Wide, 170)
}

// Stiffness draws the force that holds a structure at each offset.
func Stiffness(curves []report.StiffnessCurve, lang report.Lang) Chart {
	a := newAxes(lang.Pick("Desplazamiento (m)", "Offset (m)"), lang.Pick("Fuerza (t)", "Force (t)"), lang)
	for i, curve := range curves {
		var points []annex.Point
		for j, offset := range curve.Offsets {
			points = append(points, annex.Point{X: offset, Y: curve.Forces[j]})
		}
		a.curve(lang.Pick("Hacia ", "Towards ")+digest.Decimal(curve.Towards, 0, lang)+"°", xys(points, tonne), pens[i%len(pens)])
	}
	a.Y.Min, a.Y.Max = 0, 1.05*a.Y.Max
	return a.chart(Wide, 160)
}

// Returns draws return levels on a logarithmic axis of years.
func Returns(r annex.ReturnPlot, lang report.Lang) Chart {
	quantity := lang.Pick("Rapidez (m/s)", "Speed (m/s)")
	if r.Agent == annex.Wave {
		quantity = "Hs (m)"
	}
	a := newAxes(lang.Pick("Período de retorno (años)", "Return period (years)"), quantity, lang)
	lower := slices.Clone(r.Lower)
	slices.Reverse(lower)
	a.area(lang.Pick("Confianza del 95 %", "95 % confidence"), xys(slices.Concat(r.Upper, lower), 1), pale)
	a.curve(lang.Pick("Ajuste", "Fit"), xys(r.Level, 1), pens[0])
	sample := lang.Pick("Máximos anuales", "Annual maxima")
	if r.Peaks {
		sample = lang.Pick("Temporales", "Storms")
	}
	a.marks(sample, xys(r.Sample, 1), glyph(ink, 1.6, draw.CircleGlyph{}))
	a.marks(lang.Pick("Valores declarados", "Declared values"), xys(r.Declared, 1), glyph(amber, 3, draw.SquareGlyph{}))
	var ticks plot.ConstantTicks
	for _, years := range []float64{0.1, 0.5, 1, 2, 5, 10, 25, 50, 100, 200, 1000} {
		ticks = append(ticks, plot.Tick{Value: years, Label: number(years, lang)})
	}
	margin := 0.05 * (a.Y.Max - a.Y.Min)
	a.X.Scale, a.X.Tick.Marker, a.Y.Min, a.Y.Max = plot.LogScale{}, ticks, max(0, a.Y.Min-margin), a.Y.Max+margin
	return a.chart(Wide, 170)
}

// Spacing draws the weights' spacing against what equilibrium allows, which is cut off well above it.
func Spacing(s annex.Spacing, lang report.Lang) Chart {
	a := newAxes(lang.Pick("Profundidad, de la costa al extremo (m)", "Depth, from the shore to the end (m)"), lang.Pick("Separación (m)", "Spacing (m)"), lang)
	var allowed, over plotter.XYs
	top := 0.0
	for _, zone := range s.Zones {
		top = max(top, 3*zone.Spacing)
	}
	name := lang.Pick("Separación de la memoria", "The dossier's spacing")
	for _, zone := range s.Zones {
		var stated plotter.XYs
		for _, p := range zone.Allowed {
			if p.Y == 0 {
				p.Y = math.Inf(1)
			}
			stated, allowed = append(stated, plotter.XY{X: p.X, Y: zone.Spacing}), append(allowed, plotter.XY{X: p.X, Y: min(p.Y, 2*top)})
			if calc.Compare(zone.Spacing, min(p.Y, 2*top)) > 0 {
				over = append(over, stated[len(stated)-1])
			}
		}
		a.curve(name, stated, pens[0])
		name = ""
	}
	slices.SortStableFunc(allowed, func(a, b plotter.XY) int { return cmp.Compare(a.X, b.X) }) // zones overlap where the dossier leaves a gap
	a.curve(lang.Pick("Separación máxima admisible", "Greatest spacing allowed"), allowed, pens[1])
	a.marks(lang.Pick("No cumple", "Fails"), over, glyph(red, 3, draw.CrossGlyph{}))
	a.Y.Min, a.Y.Max = 0, top
	return a.chart(Wide, 150)
}
