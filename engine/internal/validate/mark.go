package validate

import (
	"strings"

	"mcf/engine/internal/load"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
)

// decimalMark returns the mark that all of a file's unambiguous figures use, if they agree.
func decimalMark(t *schema.Type, nodes ...*load.Node) quantity.DecimalMark {
	var seen marks
	for _, node := range nodes {
		seen.gather(t, node)
	}
	switch {
	case seen.point == seen.comma:
		return quantity.Unknown
	case seen.point:
		return quantity.Point
	}
	return quantity.Comma
}

type marks struct{ point, comma bool }

// gather looks only at figures that a person typed. An id such as 1.1, or a number that a program stored, tells nothing of their habit.
func (m *marks) gather(t *schema.Type, node *load.Node) {
	switch t.Kind {
	case schema.Number, schema.Direction:
		for figure := range strings.SplitSeq(node.Text, "|") {
			if mark := quantity.MarkIn(figure); !node.Numeric {
				m.point, m.comma = m.point || mark == quantity.Point, m.comma || mark == quantity.Comma
			}
		}
	case schema.List:
		for _, item := range node.Items {
			m.gather(t.Elem, item)
		}
	case schema.Map:
		for _, entry := range node.Entries {
			m.gather(t.Elem, entry.Value)
		}
	case schema.Object:
		for _, entry := range respelt(t, node).Entries {
			if f := t.Field(entry.Key); f != nil {
				m.gather(f.Type, entry.Value)
			}
		}
	}
}
