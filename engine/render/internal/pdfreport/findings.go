package pdfreport

import (
	"slices"

	"mcf/engine/render/internal/document"
)

// The columns of an entry: its badge, its words and its place in the files.
const (
	wordsLeft  = left + badgeWidth + 6
	placeWidth = 92
	wordsWidth = width - badgeWidth - 6 - placeWidth - 4
)

// setEntry is an entry broken into lines.
type setEntry struct {
	document.Badge
	words, formula, place []line
}

func (e setEntry) height() float64 {
	height := heightOf(e.words)
	if e.formula != nil {
		height += heightOf(e.formula) + 6
	}
	return max(height, heightOf(e.place)) + 5
}

func (p *page) clause(c *document.Clause) {
	title := p.wrap(width-12, span{c.Title, face{size: 9.5, style: "B", ink: ink}})
	for i, rule := range c.Rules {
		counts := span{rule.Counts, note}
		head := slices.Concat(p.wrap(width-p.measure(counts)-10, span{rule.Title, face{size: 8.8, style: "B", ink: ink}}),
			p.wrap(width, span{rule.Citation + " · " + rule.ID, note}), p.wrap(width, span{rule.Summary, aside}))
		together := heightOf(head) + min(p.setEntry(rule.Entries[0]).height(), 200) + 8
		if i == 0 {
			p.need(together + heightOf(title) + 16)
			p.space(10)
			p.mark(c.Title, 1)
			p.panel(left, width, title, band, band, 2.5)
		}
		p.need(together)
		p.space(6)
		p.SetLink(p.link(rule.ID), p.y, p.PageNo())
		p.setRight(left+width, p.y+1.7, line{counts})
		for _, l := range head {
			p.need(l.height())
			p.set(left, p.y, l)
			p.y += l.height()
		}
		for _, entry := range rule.Entries {
			if !entry.Omitted {
				p.entry(p.setEntry(entry), rule.Continued)
			}
		}
		if rule.Omitted != "" {
			p.y++
			p.set(wordsLeft, p.y, line{{rule.Omitted, note}}) // it may reach into the margin, rather than stand alone on a page
			p.y += 9
		}
	}
}

func (p *page) setEntry(e document.Entry) setEntry {
	subjects := span{face: strong}
	if e.Subjects != "" {
		subjects.text = e.Subjects + " · "
	}
	set := setEntry{Badge: e.Badge, words: p.wrap(wordsWidth, subjects, span{e.Message, body}), place: p.wrap(placeWidth, span{e.Position, note})}
	if e.Remedy != "" && !e.SameRemedy {
		set.words = append(set.words, p.wrap(wordsWidth, span{"→ " + e.Remedy, body})...)
	}
	for _, remark := range e.Notes {
		set.words = append(set.words, p.wrap(wordsWidth, span{remark, aside})...)
	}
	small := face{size: 7.5, ink: ink}
	for _, step := range e.Formula {
		for i, l := range p.wrap(wordsWidth-20, span{step, small}) {
			if i > 0 {
				l = append(line{{"    ", small}}, l...)
			}
			if e.Governs {
				set.formula = append(set.formula, l)
			}
		}
	}
	return set
}

func (p *page) entry(e setEntry, continued string) {
	if p.need(min(e.height(), 200)); p.y == top {
		title := p.wrap(width, span{continued, face{size: 8, style: "B", ink: soft}})[0]
		p.set(left, p.y, title)
		p.y += title.height()
	}
	p.rule(left, p.y+2, width, band)
	p.y += 4.5
	p.badge(left, p.y, e.Badge)
	first, lowest := p.PageNo(), p.y
	for _, l := range e.place[:min(len(e.place), 16)] {
		p.setRight(left+width, lowest+1, l)
		lowest += l.height()
	}
	for _, l := range e.words {
		p.need(l.height())
		p.set(wordsLeft, p.y, l)
		p.y += l.height()
	}
	if e.formula != nil {
		p.y += 1.5
		p.panel(wordsLeft, wordsWidth, e.formula, 0xaab4be, wash, 2)
	}
	if p.PageNo() == first {
		p.y = max(p.y, lowest)
	}
}
