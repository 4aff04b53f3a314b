// Package pdfreport sets a document on A4 pages.
package pdfreport

import (
	"fmt"
	"io"
	"strconv"
	"time"

	"mcf/engine/render/internal/document"
	"mcf/internal/digest"
)

// Write writes the PDF, which bears the report's date and never the clock's.
func Write(out io.Writer, d *document.Document) error {
	p, err := newPage()
	if err != nil {
		return err
	}
	date, _ := time.Parse(time.DateOnly, d.Date)
	date = date.Add(12 * time.Hour) // the zero time would stand for the clock's
	p.SetCreationDate(date)
	p.SetModificationDate(date)
	p.SetCatalogSort(true)
	p.SetTitle(digest.Plain(d.Title+": "+d.Subject), true)
	p.SetCreator("mcf", false)
	p.SetLang(string(d.Lang))

	p.turn()
	p.front(d)
	contents := p.reserve(len(d.Sections))
	starts := make([]int, len(d.Sections))
	for i, section := range d.Sections {
		starts[i] = p.section(section)
	}
	p.fillContents(contents, d.Sections, starts)
	p.frame(d)
	return p.Output(out)
}

func (p *page) front(d *document.Document) {
	p.y = top - 14
	p.flow(span{d.Title, face{size: 10, ink: soft}})
	p.y += 2
	p.flow(span{d.Subject, face{size: 15, style: "B", ink: ink}})
	p.y += 7
	p.need(80)
	tone, name := tones[d.Verdict.Status], face{size: 17, style: "B", ink: tones[d.Verdict.Status].strong}
	p.box(left, p.y, width, 34, tone.tint)
	p.box(left, p.y, 4, 34, tone.strong)
	p.put(left+14, p.y+23, span{d.Verdict.Name, name})
	p.put(left+24+p.measure(span{d.Verdict.Name, name}), p.y+20.5, span{d.Verdict.Meaning, face{size: 9, ink: ink}})
	p.y += 39
	const gap = 4
	each := (width + gap) / float64(len(d.Verdict.Counts))
	for i, count := range d.Verdict.Counts {
		x := left + float64(i)*each
		p.box(x, p.y, each-gap, 29, wash)
		p.box(x, p.y, each-gap, 1.2, tones[count.Status].strong)
		p.centre(x+(each-gap)/2, p.y+15, span{strconv.Itoa(count.Number), face{size: 12, style: "B", ink: tones[count.Status].strong}})
		p.centre(x+(each-gap)/2, p.y+25, span{count.Name, body})
	}
	p.y += 34
	p.blocks(d.Front)
}

// spot is a place on a page.
type spot struct {
	page int
	y    float64
}

const contentsRow = 10.5

// reserve leaves room for the contents, in two columns, whose pages are not known yet.
func (p *page) reserve(sections int) spot {
	height := contentsRow * float64((sections+1)/2)
	p.need(height + 8)
	p.y = bottom
	return spot{p.PageNo(), bottom - height}
}

func (p *page) fillContents(at spot, sections []document.Section, starts []int) {
	const column = width/2 - 10
	p.SetPage(at.page)
	rows := (len(sections) + 1) / 2
	for i, section := range sections {
		x, y, number := left+float64(i/rows)*(width-column), at.y+contentsRow*float64(i%rows+1), span{strconv.Itoa(starts[i]), note}
		p.put(x, y-2, span{section.Title, note})
		p.put(x+column-p.measure(number), y-2, number)
		p.rule(x, y+0.8, column, hairline)
		p.Link(x, y-contentsRow, column, contentsRow, p.link(section.ID))
	}
}

func (p *page) section(s document.Section) (start int) {
	switch {
	case s.NewPage:
		p.turn()
	case s.Blocks[0].Signature != nil:
		p.need(signatureHeight + 70)
	default:
		p.need(110)
	}
	p.space(16)
	start = p.PageNo()
	p.mark(s.Title, 0)
	p.SetLink(p.link(s.ID), p.y, start)
	p.flow(span{s.Title, face{size: 12.5, style: "B", ink: ink}})
	p.box(left, p.y+2, width, 1.1, ink)
	p.y += 8
	p.blocks(s.Blocks)
	return start
}

// frame puts the verdict and the count of pages on every one, so that none can be swapped or left out unseen.
func (p *page) frame(d *document.Document) {
	count := p.PageCount()
	for n := 1; n <= count; n++ {
		p.SetPage(n)
		if n > 1 {
			p.put(left, top-19, p.clipped(span{d.Subject, note}, width))
			p.rule(left, top-14, width, hairline)
		}
		number := span{fmt.Sprintf(d.Lang.Pick("Página %d de %d", "Page %d of %d"), n, count), note}
		p.rule(left, bottom+12, width, hairline)
		p.put(left, bottom+23, p.clipped(span{d.Footer, note}, width-70))
		p.put(left+width-p.measure(number), bottom+23, number)
	}
}
