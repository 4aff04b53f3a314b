package chart

import (
	"fmt"
	"time"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"mcf/engine/internal/annex"
	"mcf/engine/report"
	"mcf/internal/digest"
)

// Timelines gives each record the whole width, or a month's gaps would vanish beside ten years.
func Timelines(all []annex.Timeline, lang report.Lang) Chart {
	const row, margin = 27, 44
	declared := pen(grey, 0.8, 3, 2)
	keys := legend{
		patchKey(lang.Pick("Con datos", "With data"), shades[2]),
		{lang.Pick("Vacío", "Gap"), func(c *draw.Canvas) { drawGap(c, c.Center().X-2, c.Center().X+2, c.Center().Y) }},
		{lang.Pick("Solo declarado: no se conocen sus vacíos", "Only declared: its gaps are not known"), func(c *draw.Canvas) { shape(c, corners(c.Rectangle), paper, declared) }},
	}
	return keys.under(Wide, float64(row*len(all)), func(c draw.Canvas) {
		for i, t := range all {
			y, width := c.Max.Y-vg.Length(row*i)-17, vg.Length(Wide-2*margin)
			bar := corners(vg.Rectangle{Min: vg.Point{X: margin, Y: y - 3.5}, Max: vg.Point{X: margin + width, Y: y + 3.5}})
			if t.Measured {
				shape(&c, bar, shades[2], pen(grey, 0.4))
			} else {
				shape(&c, bar, paper, declared)
			}
			drawn := vg.Length(0)
			for _, gap := range t.Gaps {
				if from, to := margin+width*vg.Length(gap.X), margin+width*vg.Length(gap.Y); to > drawn+0.3 {
					drawGap(&c, from, max(to, from+0.7), y)
					drawn = to
				}
			}
			c.FillText(lettering(7.5, text.XLeft), vg.Point{X: margin, Y: y + 11}, short(t.Name, 60))
			c.FillText(lettering(7, text.XRight), vg.Point{X: margin + width, Y: y + 11}, describeTimeline(t, lang))
			c.FillText(lettering(7, text.XRight), vg.Point{X: margin - 4, Y: y}, t.Start.Format(time.DateOnly))
			c.FillText(lettering(7, text.XLeft), vg.Point{X: margin + width + 4, Y: y}, t.End.Format(time.DateOnly))
		}
	})
}

func drawGap(c *draw.Canvas, from, to, y vg.Length) {
	c.FillPolygon(red, corners(vg.Rectangle{Min: vg.Point{X: from, Y: y - 5.5}, Max: vg.Point{X: to, Y: y + 5.5}}))
}

func describeTimeline(t annex.Timeline, lang report.Lang) string {
	days := float64(t.End.Unix()-t.Start.Unix()) / 86400
	said := digest.Decimal(days, 1, lang) + lang.Pick(" días", " days")
	if days > 730 {
		said = digest.Decimal(days/365.25, 1, lang) + lang.Pick(" años", " years")
	}
	if !t.Measured {
		return said
	}
	lost := 0.0
	for _, gap := range t.Gaps {
		lost += gap.Y - gap.X
	}
	return said + fmt.Sprintf(lang.Pick(" · vacíos: %d (%s %%)", " · gaps: %d (%s %%)"), len(t.Gaps), digest.Decimal(100*lost, 1, lang))
}
