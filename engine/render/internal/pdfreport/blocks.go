package pdfreport

import (
	"mcf/engine/render/internal/document"
	"mcf/engine/report"
)

func (p *page) blocks(blocks []document.Block) {
	for _, b := range blocks {
		switch {
		case b.Heading != "":
			p.need(70)
			p.space(8)
			p.flow(span{b.Heading, face{size: 9.5, style: "B", ink: ink}})
		case b.Paragraph != "":
			p.space(2)
			p.flow(span{b.Paragraph, body})
		case b.Note != "":
			p.space(2)
			p.flow(span{b.Note, note})
		case b.Caveat != "":
			p.space(5)
			p.panel(left, width, p.wrap(width-12, span{b.Caveat, body}), 0xc77700, 0xfdf6e9, 3.5)
		case b.Table != nil:
			p.table(b.Table)
		case b.Clause != nil:
			p.clause(b.Clause)
		case b.Signature != nil:
			p.signature(b.Signature)
		default:
			p.figures(b.Figures)
		}
	}
}

const badgeWidth = 52

func (p *page) badge(x, y float64, b document.Badge) {
	tone := tones[b.Status]
	fill, letters := tone.tint, tone.strong
	if b.Status == report.Fail || b.Status == report.Error {
		fill, letters = tone.strong, white
	}
	p.box(x, y, badgeWidth, 10, fill)
	p.box(x, y, 2, 10, tone.strong)
	p.centre(x+badgeWidth/2, y+7.3, span{b.Name, face{size: 6.8, style: "B", ink: letters}})
}

func (p *page) figures(figures []document.Figure) {
	var tallest, caption float64
	captions := make([][]line, len(figures))
	for i, f := range figures {
		captions[i] = p.wrap(f.Chart.Width, span{f.Title + " ", face{size: 7.5, style: "B", ink: ink}}, span{f.Caption, face{size: 7.5, ink: ink}})
		tallest, caption = max(tallest, f.Chart.Height), max(caption, heightOf(captions[i]))
	}
	p.need(tallest + caption + 6)
	p.space(4)
	for i, f := range figures {
		x, y := left+float64(i)*(width-f.Chart.Width), p.y+tallest+2
		f.Chart.Draw(newCanvas(p, x, p.y+f.Chart.Height))
		for _, l := range captions[i] {
			p.set(x, y, l)
			y += l.height()
		}
	}
	p.y += tallest + caption + 12
}

const signatureHeight = 150

func (p *page) signature(s *document.Signature) {
	const column = width/2 - 14
	p.flow(span{s.Statement, body})
	for i, field := range s.Fields {
		if i%2 == 0 {
			p.y += 42
		}
		x := left + float64(i%2)*(width-column)
		p.rule(x, p.y, column, ink)
		p.put(x, p.y+9, span{field, note})
	}
	p.y += 14
}
