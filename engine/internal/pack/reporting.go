package pack

import (
	"cmp"
	"slices"

	"mcf/engine/internal/expr"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
)

// Reporting is what a pack gives to reports, and decides no finding. Each program is nil where the pack has none.
type Reporting struct {
	Sweep, AllowedSpacing, RecordLength *expr.Program
	Basis                               []Basis
}

// Basis tells how far the rules check one kind of figure.
type Basis struct {
	Figure, Note text.Text
	Recomputed   bool
	If           *expr.Program
}

func (p *Pack) readReporting() {
	program := func(owner *value.Object, field string, shape expr.Shape) *expr.Program {
		if owner.Text(field) == "" {
			return nil
		}
		return p.compileLater(owner.Text(field), owner.FieldOrigin(field).At, nil, shape)
	}
	for _, l := range p.layers {
		if l.borrowed {
			continue
		}
		p.Sweep = cmp.Or(program(l.manifest, "sweep", expr.AnyShape), p.Sweep)
		p.AllowedSpacing = cmp.Or(program(l.manifest.Object("pictures"), "allowed_spacing", expr.AnyShape), p.AllowedSpacing)
		p.RecordLength = cmp.Or(program(l.manifest.Object("pictures"), "record_length", expr.AnyShape), p.RecordLength)
		for _, b := range l.manifest.Objects("basis") {
			basis := Basis{textOf(b.Object("figure")), textOf(b.Object("note")), b.Text("is") == "recomputed", program(b, "if", expr.Condition)}
			p.Basis = append(p.Basis, basis)
		}
	}
}

// TopicTitle gives the topic itself where no layer names it.
func (p *Pack) TopicTitle(topic string) text.Text {
	for _, l := range slices.Backward(p.layers) {
		if titles, ok := l.manifest.Given("topic_titles").(*value.Map); ok {
			if title, ok := titles.Entry(topic).(*value.Object); ok {
				return textOf(title)
			}
		}
	}
	return text.Same(topic)
}

// SourceName is how findings cite a source.
func (p *Pack) SourceName(key string) text.Text { return p.sources[key] }
