package htmlreport

import (
	"fmt"
	"html/template"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"

	"mcf/engine/render/internal/chart"
)

// measuring notes the width that each text was laid out for.
type measuring struct {
	*vgsvg.Canvas
	widths []vg.Length
}

func (m *measuring) FillString(face font.Face, at vg.Point, text string) {
	m.widths = append(m.widths, face.Width(text))
	m.Canvas.FillString(face, at, text)
}

// svg is safe as markup, since the canvas escapes all text. Each text keeps its width whatever font the reader has.
func svg(c chart.Chart) (template.HTML, error) {
	canvas := &measuring{Canvas: vgsvg.New(vg.Length(c.Width), vg.Length(c.Height))}
	c.Draw(canvas)
	var file, element strings.Builder
	_, err := canvas.WriteTo(&file)
	_, body, _ := strings.Cut(strings.ReplaceAll(file.String(), "\t", " "), "<svg")
	element.WriteString("<svg")
	for i, piece := range strings.Split(body, "<text ") {
		if i > 0 {
			fmt.Fprintf(&element, `<text textLength="%.1f" lengthAdjust="spacingAndGlyphs" `, canvas.widths[i-1])
		}
		element.WriteString(piece)
	}
	return template.HTML(element.String()), err
}
