package pdfreport

import (
	"image"
	"image/color"
	"math"
	"math/cmplx"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// canvas lets a chart draw on a page. Charts only move and turn, so a point is a complex number.
type canvas struct {
	page *page
	pen
	saved []pen
}

type pen struct {
	origin, turn complex128 // with y upwards
	ink          colour
	width        float64
	dashes       []float64
}

func newCanvas(p *page, x, y float64) *canvas {
	return &canvas{page: p, pen: pen{origin: complex(x, -y), turn: 1, width: 1}}
}

func point(p vg.Point) complex128 { return complex(p.X.Points(), p.Y.Points()) }

func (c *canvas) onPage(p complex128) (x, y float64) {
	at := c.origin + c.turn*p
	return real(at), -imag(at)
}

func (c *canvas) SetLineWidth(width vg.Length) { c.width = width.Points() }

func (c *canvas) SetLineDash(pattern []vg.Length, _ vg.Length) {
	c.dashes = nil
	for _, dash := range pattern {
		c.dashes = append(c.dashes, dash.Points())
	}
}

func (c *canvas) SetColor(to color.Color) {
	if c.ink = 0; to != nil {
		r, g, b, _ := to.RGBA()
		c.ink = colour(r>>8<<16 | g>>8<<8 | b>>8)
	}
}

func (c *canvas) Rotate(radians float64) { c.turn *= cmplx.Rect(1, radians) }

func (c *canvas) Translate(by vg.Point) { c.origin += c.turn * point(by) }

func (c *canvas) Scale(float64, float64) { c.page.SetErrorf("a chart cannot be scaled") }

func (c *canvas) DrawImage(vg.Rectangle, image.Image) {
	c.page.SetErrorf("a chart cannot hold an image")
}

func (c *canvas) Push() { c.saved = append(c.saved, c.pen) }

func (c *canvas) Pop() { c.pen, c.saved = c.saved[len(c.saved)-1], c.saved[:len(c.saved)-1] }

func (c *canvas) Stroke(path vg.Path) {
	if c.width > 0 && len(path) > 0 {
		c.page.SetDrawColor(c.ink.parts())
		c.page.SetLineWidth(c.width)
		c.page.SetDashPattern(c.dashes, 0)
		c.trace(path)
		c.page.DrawPath("D")
	}
}

func (c *canvas) Fill(path vg.Path) {
	if len(path) > 0 {
		c.page.SetFillColor(c.ink.parts())
		c.trace(path)
		c.page.DrawPath("F")
	}
}

func (c *canvas) trace(path vg.Path) {
	const arcSteps = 24
	for _, step := range path {
		switch step.Type {
		case vg.MoveComp:
			c.page.MoveTo(c.onPage(point(step.Pos)))
		case vg.ArcComp:
			for i := range arcSteps + 1 {
				c.page.LineTo(c.onPage(point(step.Pos) + cmplx.Rect(step.Radius.Points(), step.Start+step.Angle*float64(i)/arcSteps)))
			}
		case vg.CloseComp:
			c.page.ClosePath()
		default:
			c.page.LineTo(c.onPage(point(step.Pos)))
		}
	}
}

func (c *canvas) FillString(f font.Face, at vg.Point, text string) {
	x, y := c.onPage(point(at))
	c.page.TransformBegin()
	c.page.TransformRotate(cmplx.Phase(c.turn)*180/math.Pi, x, y)
	c.page.put(x, y, span{text, face{size: f.Font.Size.Points(), ink: c.ink}})
	c.page.TransformEnd()
}
