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

// cutAtDecimalComma finds the second half of a number that YAML may have split, as in [1,5, 2] or [1,5 Hz], or gives 0.
// Bare numbers with no space after any comma, as in [1,5,2], are a list.
func cutAtDecimalComma(t *schema.Type, items []*load.Node) (first int) {
	const digits = "0123456789"
	doubtful := false
	for i := 1; i < len(items) && t.Kind == schema.Number; i++ {
		a, b := items[i-1], items[i]
		joined := !a.Numeric && a.Kind == load.Scalar && strings.Trim(a.Text, digits+"-") == "" && strings.IndexAny(b.Text, digits) == 0 &&
			a.At.Line == b.At.Line && a.At.Column+len(a.Text)+1 == b.At.Column
		if joined && first == 0 {
			first = i
		}
		spaced := a.At.Line != b.At.Line || a.At.Column+len(a.Text)+1 < b.At.Column
		doubtful = doubtful || spaced || (joined && strings.Trim(b.Text, digits+"./") != "")
	}
	if !doubtful {
		return 0
	}
	return first
}
