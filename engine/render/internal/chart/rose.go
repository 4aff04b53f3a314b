package chart

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"mcf/engine/internal/annex"
	"mcf/engine/report"
)

// shades go from light to dark, so that bands keep their order in grey.
var shades = []color.Color{rgb(0xe3eef8), rgb(0xb3d0ea), rgb(0x7aaed8), rgb(0x4585bf), rgb(0x1f5f99), rgb(0x0d2f52)}

func polar(centre vg.Point, degrees float64, radius vg.Length) vg.Point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return vg.Point{X: centre.X + radius*vg.Length(sin), Y: centre.Y + radius*vg.Length(cos)}
}

func arc(centre vg.Point, from, to float64, radius vg.Length) (points []vg.Point) {
	steps := math.Ceil(math.Abs(to-from) / 6)
	for i := 0.0; i <= steps; i++ {
		points = append(points, polar(centre, from+(to-from)*i/steps, radius))
	}
	return points
}

// Rose draws petals towards where the weather comes from.
func Rose(r annex.Rose, lang report.Lang) Chart {
	unit, scale := " m/s", 1.0
	if r.Agent == annex.Wave {
		unit = " m"
	}
	var keys legend
	per, lower := max(1, (len(r.Bands)+len(shades)-1)/len(shades)), 0.0
	for bands := range slices.Chunk(r.Bands, per) {
		upper := math.Round(bands[len(bands)-1]*1000) / 1000
		keys, lower = append(keys, patchKey(number(lower, lang)+"–"+number(upper, lang)+unit, shades[len(keys)])), upper
	}
	if r.Bands != nil {
		unit, scale = " %", 100
	}
	return keys.under(Half, 176, func(c draw.Canvas) {
		const radius, rings = 72, 4
		centre, longest := c.Center(), 1e-6
		for _, petal := range r.Petals {
			longest = max(longest, sum(petal.Values))
		}
		step := roundStep(longest / rings)
		reach := step * math.Ceil(longest/step)
		length := func(size float64) vg.Length { return vg.Length(radius * size / reach) }
		for i, point := range []string{"N", "NE", "E", "SE", "S", "SW", "W", "NW"} {
			c.StrokeLines(pen(faint, 0.5), []vg.Point{centre, polar(centre, float64(45*i), radius)})
			c.FillText(lettering(7, text.XCenter), polar(centre, float64(45*i), radius+10), point)
		}
		for ring := step; ring < reach+step/2; ring += step {
			c.StrokeLines(pen(faint, 0.5), arc(centre, 0, 360, length(ring)))
		}
		drawPetals(&c, r, per, length)
		for ring, across := step, emptiest(r.Petals); ring < reach+step/2; ring += step {
			label, at := number(ring*scale, lang), polar(centre, across, length(ring))
			if ring > reach-step/2 {
				label += unit
			}
			half := vg.Point{X: lettering(6, text.XCenter).Width(label)/2 + 1, Y: 3.2}
			c.FillPolygon(paper, corners(vg.Rectangle{Min: at.Sub(half), Max: at.Add(half)}))
			c.FillText(lettering(6, text.XCenter), at, label)
		}
	})
}

func drawPetals(c *draw.Canvas, r annex.Rose, bandsPerShade int, length func(float64) vg.Length) {
	const halfWidth = 9
	for _, petal := range r.Petals {
		bands := slices.Collect(slices.Chunk(petal.Values, bandsPerShade))
		outer := sum(petal.Values)
		for i, band := range slices.Backward(bands) {
			fill := shades[i]
			if r.Bands == nil {
				fill = shades[2]
			}
			if sum(band) > 0 {
				shape(c, append(arc(c.Center(), petal.From-halfWidth, petal.From+halfWidth, length(outer)), c.Center()), fill, pen(blue, 0.3))
			}
			outer -= sum(band)
		}
	}
}

// emptiest is the direction, near the vertical and between two spokes, where the rings' labels hide least.
func emptiest(petals []annex.Petal) float64 {
	hidden := func(direction float64) (size float64) {
		for _, petal := range petals {
			if math.Abs(math.Remainder(petal.From-direction, 360)) < 20 {
				size += sum(petal.Values)
			}
		}
		return size
	}
	best := 22.5
	for _, direction := range []float64{157.5, 202.5, 337.5} {
		if hidden(direction) < hidden(best) {
			best = direction
		}
	}
	return best
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}
