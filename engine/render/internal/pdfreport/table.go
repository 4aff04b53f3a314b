package pdfreport

import "mcf/engine/render/internal/document"

const padding = 2.5

func (p *page) table(t *document.Table) {
	header := func() {
		if !t.Headed() {
			return
		}
		titles := make([][]line, len(t.Columns))
		for i, column := range t.Columns {
			titles[i] = p.wrap(room(column), span{column.Title, face{size: 7, style: "B", ink: soft}})
		}
		p.row(t.Columns, titles, ink)
	}
	p.space(3)
	for n, row := range t.Rows {
		cells, height := make([][]line, len(row)), 0.0
		for i, cell := range row {
			f := body
			if cell.Strong {
				f = strong
			} else if t.Columns[i].Mono {
				f = face{size: 7.3, ink: ink, mono: true}
			}
			cells[i] = append(p.wrap(room(t.Columns[i]), span{cell.Text, f}), p.wrap(room(t.Columns[i]), span{cell.Detail, face{size: 7.8, ink: dark}})...)
			height = max(height, heightOf(cells[i])+2*padding)
		}
		if p.need(height + 16); n == 0 || p.y == top {
			header()
		}
		p.ornaments(t.Columns, row)
		p.row(t.Columns, cells, hairline)
	}
	p.y += 2
}

func room(c document.Column) float64 { return width*c.Width/100 - 3*padding }

func (p *page) ornaments(columns []document.Column, row []document.Cell) {
	x := left
	for i, cell := range row {
		if cell.Badge != nil {
			p.badge(x+padding, p.y+padding, *cell.Badge)
		}
		if g, length := cell.Gauge, room(columns[i])-42; g != nil {
			p.box(x+36, p.y+5, length, 5.5, band)
			p.box(x+36, p.y+5, length*g.Filled, 5.5, tones[g.Status].strong)
			p.box(x+36+length*g.Limit, p.y+3, 0.6, 9.5, ink)
		}
		if cell.Rule != "" {
			p.Link(x, p.y, room(columns[i]), 13, p.link(cell.Rule))
		}
		x += width * columns[i].Width / 100
	}
}

// row goes on over pages where one cannot hold it.
func (p *page) row(columns []document.Column, cells [][]line, under colour) {
	for more := true; more; {
		x, lowest := left, p.y+padding
		more = false
		for i, column := range columns {
			y := p.y + padding
			for ; len(cells[i]) > 0 && y+cells[i][0].height() <= bottom; cells[i] = cells[i][1:] {
				if column.Right {
					p.setRight(x+room(column)-8, y, cells[i][0])
				} else {
					p.set(x+padding, y, cells[i][0])
				}
				y += cells[i][0].height()
			}
			x, lowest, more = x+width*column.Width/100, max(lowest, y), more || len(cells[i]) > 0
		}
		if p.y = lowest + padding; more {
			p.turn()
		}
	}
	p.rule(left, p.y, width, under)
}
