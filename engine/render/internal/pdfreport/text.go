package pdfreport

import (
	"regexp"
	"strconv"
	"strings"

	"mcf/internal/digest"
)

// face is a way to set text. Its style is "", "B" or "I".
type face struct {
	size  float64
	style string
	ink   colour
	mono  bool
}

var (
	body   = face{size: 8, ink: ink}
	strong = face{size: 8, style: "B", ink: ink}
	note   = face{size: 7, ink: soft}
	aside  = face{size: 7.5, style: "I", ink: dark}
)

type span struct {
	text string
	face
}

// line is spans that follow one another.
type line []span

func (l line) height() float64 { return 1.28 * l[0].size }

func heightOf(lines []line) (height float64) {
	for _, l := range lines {
		height += l.height()
	}
	return height
}

// letter has a width, for a size of 1.
type letter struct {
	rune
	style string
	mono  bool
}

func (p *page) use(f face) {
	family := "sans"
	if f.mono {
		family = "mono"
	}
	p.SetFont(family, f.style, f.size)
}

// printable spells out, as \u4e2d, what the font lacks, so that nothing is lost.
func (p *page) printable(s string) string {
	var out strings.Builder
	for _, r := range s {
		if r < 0x100 || p.hasGlyph(r) {
			out.WriteRune(r)
		} else {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		}
	}
	return out.String()
}

func (p *page) hasGlyph(r rune) bool {
	index, err := p.glyphs.GlyphIndex(nil, r)
	return err == nil && index != 0 && r <= 0xffff
}

func (p *page) shown(s string) string { return p.printable(digest.Plain(s)) }

func (p *page) measure(s span) (total float64) {
	for _, r := range p.shown(s.text) {
		l := letter{r, s.style, s.mono}
		if _, known := p.widths[l]; !known {
			p.use(s.face)
			p.widths[l] = p.GetStringWidth(string(r)) / s.size
		}
		total += p.widths[l] * s.size
	}
	return total
}

func (p *page) put(x, baseline float64, s span) {
	p.use(s.face)
	p.SetTextColor(s.ink.parts())
	p.SetFillColor(s.ink.parts()) // the library sets text in the fill's colour where it takes the two for the same
	p.Text(x, baseline, p.shown(s.text))
}

func (p *page) centre(x, baseline float64, s span) { p.put(x-p.measure(s)/2, baseline, s) }

// clipped keeps to one line.
func (p *page) clipped(s span, room float64) span {
	if lines := p.wrap(room-10, s); len(lines) > 1 {
		s.text = lines[0][0].text + "…"
	}
	return s
}

// wrap breaks at spaces, and within a word only if that is too long for a line.
func (p *page) wrap(room float64, spans ...span) (lines []line) {
	used := 0.0
	add := func(s span, size float64) {
		if lines == nil || (used > 0 && used+p.measure(span{strings.TrimSuffix(s.text, " "), s.face}) > room) {
			lines, used = append(lines, nil), 0
		}
		if last := &lines[len(lines)-1]; len(*last) > 0 && (*last)[len(*last)-1].face == s.face {
			(*last)[len(*last)-1].text += s.text
		} else {
			*last = append(*last, s)
		}
		used += size
	}
	for _, s := range spans {
		for _, word := range words(p.shown(s.text)) {
			for _, piece := range p.pieces(span{word, s.face}, room) {
				add(piece, p.measure(piece))
			}
		}
	}
	return lines
}

var unitAlone = regexp.MustCompile(`^(%|t|m|mm|kg|L|s|min|kn|kN|MPa|lbf|c?m/s)[.,;:)]? ?$`)

// words keeps a figure with its unit.
func words(text string) (all []string) {
	for word := range strings.SplitAfterSeq(text, " ") {
		if all != nil && unitAlone.MatchString(word) {
			all[len(all)-1] += word
		} else {
			all = append(all, word)
		}
	}
	return all
}

// pieces cuts a long path after its marks, and anything else anywhere.
func (p *page) pieces(word span, room float64) []span {
	if word.text == "" {
		return nil
	} else if p.measure(word) <= room {
		return []span{word}
	}
	var pieces []span
	for rest := word.text; rest != ""; {
		end := strings.IndexAny(rest, "./-_:") + 1
		if end == 0 {
			end = len(rest)
		}
		if piece := (span{rest[:end], word.face}); p.measure(piece) <= room {
			pieces = append(pieces, piece)
		} else {
			for _, r := range piece.text {
				pieces = append(pieces, span{string(r), word.face})
			}
		}
		rest = rest[end:]
	}
	return pieces
}

// set puts a line with its top at y.
func (p *page) set(x, y float64, l line) {
	for _, s := range l {
		p.put(x, y+0.97*l[0].size, s)
		x += p.measure(s)
	}
}

func (p *page) setRight(edge, y float64, l line) {
	for _, s := range l {
		edge -= p.measure(span{strings.TrimSuffix(s.text, " "), s.face})
	}
	p.set(edge, y, l)
}

// flow sets a paragraph, over as many pages as it takes.
func (p *page) flow(spans ...span) {
	for _, l := range p.wrap(width, spans...) {
		p.need(l.height())
		p.set(left, p.y, l)
		p.y += l.height()
	}
}

// panel sets lines on a tint, with a bar at their left.
func (p *page) panel(x, room float64, lines []line, bar, tint colour, padding float64) {
	for i, l := range lines {
		above, below := 0.0, 0.0
		if i == 0 {
			above = padding
		}
		if i == len(lines)-1 {
			below = padding
		}
		height := above + l.height() + below
		p.need(height)
		p.box(x, p.y, room, height+0.2, tint)
		p.box(x, p.y, 1.5, height+0.2, bar)
		p.set(x+6, p.y+above, l)
		p.y += height
	}
}
