package validate

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/load"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
)

func (v *validator) scalar(f *schema.Field, t *schema.Type, node *load.Node, origin *value.Origin) (value.Value, error) {
	written := strings.TrimSpace(node.Text)
	if (f.Name == "id" || f.Key != "" || f.Label || t.Kind == schema.Reference) && load.NameLength.Longer(written) {
		return nil, load.NameLength.Refusal()
	}
	switch t.Kind {
	case schema.Bool:
		return boolean(written)
	case schema.File:
		name, err := v.folder.Find(written)
		return types.String(name), err
	case schema.Reference:
		return &reference{String: types.String(written), origin: origin}, nil
	case schema.String:
		return v.text(f, t, written)
	case schema.Number:
		return v.figures(f, t, node, origin)
	}
	q, err := v.moment(t, node)
	return &value.Number{Quantity: q, Origin: origin}, err
}

func boolean(written string) (value.Value, error) {
	switch text.Fold(written) {
	case "true", "yes", "si", "verdadero", "1":
		return types.True, nil
	case "false", "no", "falso", "0":
		return types.False, nil
	}
	return nil, text.Format("se espera true o false, y no %s", "true or false is expected, not %s", text.Quote(written))
}

func choose(written string, choices []string) (string, bool) {
	if slices.Contains(choices, written) {
		return written, true
	}
	folded := text.Fold(written)
	for _, choice := range choices {
		if text.Fold(choice) == folded {
			return choice, true
		}
	}
	return "", false
}

func (v *validator) text(f *schema.Field, t *schema.Type, written string) (value.Value, error) {
	if t.Choices == nil {
		if err := v.checker.String(t, written); err != nil {
			return nil, notValid(written, text.Of(err).Then(text.Same(". ")).Then(f.Help()))
		}
		return types.String(written), nil
	}
	choice, ok := choose(written, t.Choices)
	if !ok {
		return nil, text.Format("%s no es una de las opciones", "%s is not one of the choices", text.Quote(written)).Then(text.Suggest(written, t.Choices))
	}
	return types.String(choice), nil
}

func notValid(written string, cause error) error {
	return text.Format("%s no es válido: %s", "%s is not valid: %s", text.Quote(written), text.Of(cause))
}

// moment reads a direction or a date.
func (v *validator) moment(t *schema.Type, node *load.Node) (quantity.Quantity, error) {
	switch {
	case t.Kind == schema.Direction:
		return quantity.ParseDirection(node.Text, quantity.Notation{Mark: quantity.Point, Unit: node.Unit})
	case t.Kind == schema.Period:
		return quantity.ParsePeriod(node.Text)
	case node.Numeric && strings.Contains(strings.ToLower(node.At.File), ".xlsx#"):
		return quantity.ParseDate(serialDate(node.Text))
	}
	return quantity.ParseDate(node.Text)
}

// serialDate spells out a spreadsheet's date, which it stores as days since 1899-12-30.
func serialDate(days string) string {
	const first, last = 10_000, 100_000 // 1927 to 2173; anything else was not meant as a date
	serial, err := strconv.ParseFloat(days, 64)
	if err != nil || serial < first || serial > last {
		return days
	}
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	return time.Unix(epoch.Unix()+int64(math.Round(serial*quantity.Day)), 0).UTC().Format(time.DateTime)
}

// figures reads a number, or several stated for one field as "a | b". The first
// is the field's value, unless the schema says which way is worse.
func (v *validator) figures(f *schema.Field, t *schema.Type, node *load.Node, origin *value.Origin) (value.Value, error) {
	if extra := strings.Count(node.Text, "|"); extra > 0 {
		if err := v.folder.Spend(load.Restatements, int64(extra)); err != nil {
			return nil, err
		}
	}
	var first, judged *value.Number
	for written := range strings.SplitSeq(node.Text, "|") {
		q, err := v.number(t, strings.TrimSpace(written), node)
		if err != nil {
			return nil, err
		}
		n := &value.Number{Quantity: q, Origin: origin}
		if first == nil {
			first, judged = n, n
			continue
		}
		v.restatements = append(v.restatements, Restatement{First: first, Other: n, FirstIsSafer: worse(f, first, n)})
		if worse(f, n, judged) {
			judged = n
		}
	}
	return judged, nil
}

func worse(f *schema.Field, a, b *value.Number) bool {
	return (f.Worse == "lower" && a.SI < b.SI) || (f.Worse == "higher" && a.SI > b.SI)
}

func (v *validator) number(t *schema.Type, written string, node *load.Node) (quantity.Quantity, error) {
	notation := quantity.Notation{Mark: v.mark, Unit: node.Unit}
	switch {
	case node.Numeric:
		notation.Mark = quantity.Point
	case t.Whole:
		notation.Mark = quantity.Unknown
	case t.Quantity.Dimension == quantity.None && strings.Contains(written, ","):
		notation.Mark = quantity.Comma // no ratio or factor runs into the thousands
	case t.Quantity.Dimension == quantity.None:
		notation.Mark = quantity.Point
	}
	q, err := t.Quantity.Parse(written, notation)
	if err != nil {
		return q, err
	}
	if err := v.checker.Number(t, q); err != nil {
		return q, notValid(written, err)
	}
	return q, nil
}
