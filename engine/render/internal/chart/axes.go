package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"mcf/engine/internal/annex"
	"mcf/engine/report"
)

// axes is a plot in the report's style, with its legend.
type axes struct {
	*plot.Plot
	legend
}

func newAxes(x, y string, lang report.Lang) *axes {
	p := plot.New()
	p.BackgroundColor, p.X.Label.Text, p.Y.Label.Text = nil, x, y
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font, axis.Tick.Label.Font = lettering(7.5, text.XCenter).Font, lettering(7, text.XCenter).Font
		axis.Label.TextStyle.Color, axis.Tick.Label.Color, axis.Label.Padding = ink, ink, 3
		axis.LineStyle, axis.Tick.LineStyle, axis.Tick.Length, axis.Padding = pen(grey, 0.5), pen(grey, 0.5), 3, 0
		axis.Tick.Marker = roundTicks(lang)
	}
	p.Add(&plotter.Grid{Vertical: pen(faint, 0.4), Horizontal: pen(faint, 0.4)})
	return &axes{Plot: p}
}

func roundTicks(lang report.Lang) plot.TickerFunc {
	return func(least, most float64) (ticks []plot.Tick) {
		const count = 7
		step := roundStep((most - least) / count)
		for i := range count + 1 {
			if at := (math.Ceil(least/step) + float64(i)) * step; at <= most {
				ticks = append(ticks, plot.Tick{Value: at, Label: number(at, lang)})
			}
		}
		return ticks
	}
}

// xys leaves out what cannot be drawn.
func xys(points []annex.Point, unit float64) (all plotter.XYs) {
	for _, p := range points {
		if plotter.CheckFloats(p.X, p.Y) == nil {
			all = append(all, plotter.XY{X: p.X, Y: p.Y / unit})
		}
	}
	return all
}

func (a *axes) note(k key) {
	if k.label != "" {
		a.legend = append(a.legend, k)
	}
}

func (a *axes) curve(label string, points plotter.XYs, style draw.LineStyle) {
	if len(points) > 0 {
		a.Add(&plotter.Line{XYs: points, LineStyle: style})
		a.note(lineKey(label, style))
	}
}

func (a *axes) marks(label string, points plotter.XYs, style draw.GlyphStyle) {
	if len(points) > 0 {
		a.Add(&plotter.Scatter{XYs: points, GlyphStyle: style})
		a.note(glyphKey(label, style))
	}
}

func (a *axes) area(label string, outline plotter.XYs, fill color.Color) {
	if len(outline) > 0 {
		a.Add(&plotter.Polygon{XYs: []plotter.XYs{outline}, Color: fill, LineStyle: pen(fill, 0)})
		a.note(patchKey(label, fill))
	}
}

func glyph(c color.Color, radius vg.Length, form draw.GlyphDrawer) draw.GlyphStyle {
	return draw.GlyphStyle{Color: c, Radius: radius, Shape: form}
}

func (a *axes) chart(width, height float64) Chart {
	return a.under(width, height, func(c draw.Canvas) { a.Draw(draw.Crop(c, 1, -4, 0, -3)) })
}
