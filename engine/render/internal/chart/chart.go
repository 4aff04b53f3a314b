// Package chart draws a report's pictures, on any vector canvas.
package chart

import (
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"mcf/engine/report"
	"mcf/internal/digest"
)

// Widths of a picture, in points.
const (
	Wide = 499
	Half = 243
)

// Chart is a picture of a size in points.
type Chart struct {
	Width, Height float64
	Remark        string // for its caption, on what it had to leave out
	draw          func(draw.Canvas)
}

// Draw draws it with its lower left corner at the canvas's origin.
func (c Chart) Draw(on vg.Canvas) {
	c.draw(draw.NewCanvas(on, vg.Length(c.Width), vg.Length(c.Height)))
}

// The palette stays apart in grey and to colour-blind readers, and no picture rests on it alone.
var (
	ink    = rgb(0x1c2733)
	grey   = rgb(0x7b8794)
	faint  = rgb(0xdde2e7)
	paper  = rgb(0xffffff)
	blue   = rgb(0x1f5f99)
	pale   = rgb(0xd3e3f1)
	amber  = rgb(0xc77700)
	red    = rgb(0xb3261e)
	seabed = rgb(0xe6dcc8)
)

func rgb(hex uint32) color.RGBA {
	return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xff}
}

func pen(c color.Color, width vg.Length, dashes ...vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: c, Width: width, Dashes: dashes}
}

func lettering(size vg.Length, x text.XAlignment) text.Style {
	return text.Style{Color: ink, Font: font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}, Handler: plot.DefaultTextHandler, XAlign: x, YAlign: text.YCenter}
}

// short keeps a name from the dossier to one line of so many characters.
func short(name string, most int) string {
	if letters := []rune(digest.Plain(name)); len(letters) > most {
		return string(letters[:most/3]) + "…" + string(letters[len(letters)-(most-most/3-1):]) // names tend to differ at their ends
	}
	return digest.Plain(name)
}

// number has no more digits than it needs, and four at most after the first.
func number(x float64, lang report.Lang) string {
	return strings.Replace(strconv.FormatFloat(x+0, 'g', 5, 64), ".", lang.Pick(",", "."), 1)
}

// roundStep is the least of 1, 2 and 5 times a power of ten that is not below x.
func roundStep(x float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(x)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= x {
			return factor * power
		}
	}
	return 10 * power
}

// key is an entry of a legend.
type key struct {
	label  string
	sample func(c *draw.Canvas)
}

func lineKey(label string, style draw.LineStyle) key {
	return key{label, func(c *draw.Canvas) { c.StrokeLine2(style, c.Min.X, c.Center().Y, c.Max.X, c.Center().Y) }}
}

func glyphKey(label string, style draw.GlyphStyle) key {
	return key{label, func(c *draw.Canvas) { c.DrawGlyphNoClip(style, c.Center()) }}
}

func patchKey(label string, fill color.Color) key {
	return key{label, func(c *draw.Canvas) { shape(c, corners(c.Rectangle), fill, pen(grey, 0.4)) }}
}

func corners(r vg.Rectangle) []vg.Point {
	return []vg.Point{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}}
}

func shape(c *draw.Canvas, outline []vg.Point, fill color.Color, edge draw.LineStyle) {
	c.FillPolygon(fill, outline)
	c.StrokeLines(edge, append(slices.Clip(outline), outline[0]))
}

// legend sets its keys in rows under a picture, where they hide nothing.
type legend []key

const legendRow = 11

// flow visits each key's place, and gives the height of them all.
func (l legend) flow(width vg.Length, visit func(k key, x, down vg.Length)) vg.Length {
	const sample, gap = 22, 10
	var x, down vg.Length
	for _, k := range l {
		size := sample + lettering(7, text.XLeft).Width(k.label)
		if x > 0 && x+size > width {
			x, down = 0, down+legendRow
		}
		visit(k, x, down)
		x += size + gap
	}
	return down + legendRow + 3
}

// under makes a chart of a picture of some height, with the legend beneath.
func (l legend) under(width, height float64, picture func(draw.Canvas)) Chart {
	room := l.flow(vg.Length(width)-2, func(key, vg.Length, vg.Length) {})
	return Chart{Width: width, Height: height + float64(room), draw: func(c draw.Canvas) {
		picture(draw.Crop(c, 0, 0, room, 0))
		l.flow(vg.Length(width)-2, func(k key, x, down vg.Length) {
			y := room - down - 8
			k.sample(&draw.Canvas{Canvas: c.Canvas, Rectangle: vg.Rectangle{Min: vg.Point{X: x + 1, Y: y - 3}, Max: vg.Point{X: x + 19, Y: y + 3}}})
			c.FillText(lettering(7, text.XLeft), vg.Point{X: x + 22, Y: y}, k.label)
		})
	}}
}
