package pdfreport

import (
	"slices"

	"codeberg.org/go-fonts/liberation/liberationmonoregular"
	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/sfnt"

	"mcf/engine/render/internal/chart"
	"mcf/engine/report"
	"mcf/internal/digest"
)

// The text's place on the page, in points from its upper left corner.
const (
	left, width = 48.0, float64(chart.Wide)
	top, bottom = 58.0, 790.0
)

// colour is 0xRRGGBB.
type colour int

func (c colour) parts() (r, g, b int) { return int(c >> 16), int(c >> 8 & 0xff), int(c & 0xff) }

const (
	ink, dark, soft colour = 0x1c2733, 0x39454f, 0x55626f
	hairline, band  colour = 0xd5dbe1, 0xe7ecf1
	wash, white     colour = 0xf6f8fa, 0xffffff
)

var tones = map[report.Status]struct{ strong, tint colour }{
	report.Pass: {0x1d6b3a, 0xe4f2e8}, report.Fail: {0xb3261e, 0xfbe7e5}, report.Missing: {0x8a4b00, 0xfdebd3}, report.Warn: {0x6e5c00, 0xfbf5d0},
	report.Review: {0x1f5f99, 0xe1edf8}, report.Error: {0x7b1fa2, 0xf2e4f7}, report.NotApplicable: {soft, 0xeef1f4},
}

// page is the PDF with the place reached on its last page. It keeps its first error for Output.
type page struct {
	*fpdf.Fpdf
	y      float64
	glyphs *sfnt.Font
	links  map[string]int
	widths map[letter]float64
}

func newPage() (*page, error) {
	glyphs, err := sfnt.Parse(liberationsansregular.TTF)
	p := &page{Fpdf: fpdf.New("P", "pt", "A4", ""), glyphs: glyphs, links: map[string]int{}, widths: map[letter]float64{}}
	p.SetAutoPageBreak(false, 0)
	// The library writes into the fonts that it is given.
	p.AddUTF8FontFromBytes("sans", "", slices.Clone(liberationsansregular.TTF))
	p.AddUTF8FontFromBytes("sans", "B", slices.Clone(liberationsansbold.TTF))
	p.AddUTF8FontFromBytes("sans", "I", slices.Clone(liberationsansitalic.TTF))
	p.AddUTF8FontFromBytes("mono", "", slices.Clone(liberationmonoregular.TTF))
	return p, err
}

func (p *page) turn() {
	p.AddPage()
	p.y = top
}

// need turns the page unless there is so much room left, or none would have.
func (p *page) need(height float64) {
	if p.y+height > bottom && p.y > top {
		p.turn()
	}
}

// space is left out at the top of a page.
func (p *page) space(height float64) {
	if p.y > top {
		p.y += height
	}
}

func (p *page) box(x, y, w, h float64, fill colour) {
	p.SetFillColor(fill.parts())
	p.Rect(x, y, w, h, "F")
}

func (p *page) rule(x, y, w float64, c colour) { p.box(x, y-0.2, w, 0.4, c) }

func (p *page) link(name string) int {
	if p.links[name] == 0 {
		p.links[name] = p.AddLink()
	}
	return p.links[name]
}

func (p *page) mark(title string, level int) {
	p.use(body) // a bookmark takes its encoding from the font
	p.Bookmark(p.printable(digest.Plain(title)), level, p.y)
}
