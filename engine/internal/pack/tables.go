package pack

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/expr"
	"mcf/engine/internal/load"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// Figure is one entry of the factors, the limits or a reading's values: a number, a word or a list.
type Figure struct {
	Path string
	At   report.Position

	layer *layer
}

// Value returns what stands at a figure's path.
func (p *Pack) Value(f Figure) value.Value {
	names := strings.Split(f.Path, ".")
	v := p.tables[names[0]]
	if names[0] == "readings" {
		v, names = p.Reading(names[1]).values, names[1:]
	}
	if table, ok := v.(*value.Object); ok {
		return table.Given(names[1:]...)
	}
	return v
}

// Owns tells whether a figure is the pack's own, and not inherited.
func (p *Pack) Owns(f Figure) bool { return f.layer == p.own() }

// Facts is what rules judge.
type Facts struct {
	Dossier, Derived, Measured, Extra *value.Object
	Installation, Inspection          *value.Object   // nil where there is none
	Earlier                           []*value.Object // inspections, the oldest first
	Today                             quantity.Quantity
}

// NewRun starts evaluating on some facts.
func (p *Pack) NewRun(ctx context.Context, facts Facts) *expr.Run {
	record := func(name string, o *value.Object) expr.Variable {
		if o == nil {
			return expr.Variable{Value: value.Absent(&value.Origin{Parent: &value.Origin{}, Key: name})}
		}
		return expr.Variable{Value: o}
	}
	variables := map[string]expr.Variable{
		"dossier": {Value: facts.Dossier}, "derived": {Value: facts.Derived}, "measured": {Value: facts.Measured},
		"installation": record("installation", facts.Installation), "inspection": record("inspection", facts.Inspection),
		"earlier": {Value: value.NewList(facts.Earlier, nil)},
		"extra":   {Value: facts.Extra}, "today": {Value: &value.Number{Quantity: facts.Today}},
	}
	for name, table := range p.tables {
		variables[name] = expr.Variable{Value: table}
	}
	for _, r := range p.Readings {
		if r.values != nil {
			variables["readings."+r.ID] = expr.Variable{Value: r.values, Mark: r.Mark}
		}
	}
	return p.Env.NewRun(ctx, variables)
}

// readTables joins the layers' tables and readings, and returns the type of every variable.
func (p *Pack) readTables(problems *text.Problems) map[string]*schema.Type {
	variables := map[string]*schema.Type{
		"dossier": schema.Embedded().Object("Dossier"), "derived": schema.Embedded().Object("Derived"), "measured": schema.Embedded().Object("Measured"),
		"installation": schema.Embedded().Object("Installation"), "inspection": schema.Embedded().Object("Inspection"),
		"earlier": {Kind: schema.List, Elem: schema.Embedded().Object("Inspection")},
		"extra":   p.Extra, "today": expr.Number,
	}
	reader := tableReader{problems: problems, shapes: map[string]*schema.Type{}, quoted: map[string][]*load.Node{}}
	for _, name := range []string{"factors", "limits"} {
		joined := &load.Node{Kind: load.Mapping}
		for _, l := range p.layers {
			if raw, ok := l.manifest.Given(name).(*value.Raw); ok {
				joined = p.overlay(l, name, joined, raw.Node, problems)
			}
		}
		p.tables[name], variables[name] = reader.read(joined)
	}
	typeOf := map[*Reading]*schema.Type{}
	for _, l := range p.layers {
		for id, source := range entriesOf(l.manifest, "readings") {
			path := "readings." + id
			if p.withdraws(path, l) {
				continue
			}
			r, t := reader.reading(id, source)
			if i := slices.Index(p.Readings, p.Reading(id)); i >= 0 {
				p.demandGround(l, path, source.Origin.At, problems)
				p.Figures = slices.DeleteFunc(p.Figures, func(f Figure) bool { return within(f.Path, path) })
				p.Readings[i] = r
			} else {
				p.Readings = append(p.Readings, r)
			}
			if raw, ok := source.Given("values").(*value.Raw); ok {
				typeOf[r] = t
				p.overlay(l, path, nil, raw.Node, problems)
			}
		}
	}
	reader.checkMarks()
	mark := expr.Marks(1)
	for _, r := range p.Readings {
		if t := typeOf[r]; t != nil {
			if mark == 0 {
				problems.Add(p.own().manifest.Origin.At, text.New("solo 64 interpretaciones pueden tener valores", "only 64 readings may have values"))
			}
			variables["readings."+r.ID], r.Mark, mark = t, mark, mark<<1
		}
	}
	return variables
}

// checkSameKind catches a figure replaced by one with another unit, or none.
func checkSameKind(path string, inherited, own *load.Node, problems *text.Problems) {
	old, err := quantity.ParseAny(inherited.Text)
	if err != nil {
		return
	}
	if replacement, err := quantity.ParseAny(own.Text); err != nil || replacement.Dimension != old.Dimension {
		problems.Add(own.At, text.Format("%s debe ser una cantidad del mismo tipo que %s", "%s must be a quantity of the same kind as %s", path, text.Quote(inherited.Text)))
	}
}

func alreadyDefined(name string) text.Text {
	return text.Format("%s ya está definido en un paquete que este extiende", "%s is already defined in a pack that this one extends", text.Quote(name))
}

// tableReader types a table by its contents. A string that starts with a digit is a quantity.
type tableReader struct {
	problems *text.Problems
	shapes   map[string]*schema.Type // objects with the same fields have one type
	quoted   map[string][]*load.Node // the figures in quotes, by file
}

// checkMarks refuses "1.435" in a file that writes other figures with a decimal comma.
func (r tableReader) checkMarks() {
	for _, figures := range r.quoted {
		if !slices.ContainsFunc(figures, func(n *load.Node) bool { return quantity.MarkIn(n.Text) == quantity.Comma }) {
			continue
		}
		for _, figure := range figures {
			if err := quantity.CheckMark(figure.Text, quantity.Comma); err != nil {
				r.problems.AddError(figure.At, err)
			}
		}
	}
}

func (r tableReader) reading(id string, source *value.Object) (*Reading, *schema.Type) {
	reading := &Reading{
		ID: id, Trouble: textOf(source.Object("trouble")), Reading: textOf(source.Object("reading")),
		Alternative: textOf(source.Object("alternative", "reading")), Milder: source.Given("alternative", "milder") == types.True,
	}
	raw, hasValues := source.Given("values").(*value.Raw)
	other, hasOther := source.Given("alternative", "values").(*value.Raw)
	var t, otherType *schema.Type
	if hasValues {
		reading.values, t = r.read(raw.Node)
	}
	if hasValues && hasOther {
		changed := raw.Node
		for _, entry := range other.Node.Entries {
			changed, _ = changed.With(entry.Key, entry.Value) // a wrong key shows in the type, below
		}
		reading.otherValues, otherType = r.read(changed)
	}
	if hasOther && (t == nil || signature(t) != signature(otherType)) {
		r.problems.Add(other.Node.At, text.New(
			"la alternativa solo puede cambiar valores que la interpretación ya tiene", "the alternative may only change values that the reading has"))
	}
	return reading, t
}

func (r tableReader) read(node *load.Node) (value.Value, *schema.Type) {
	switch {
	case node.Kind == load.Mapping:
		return r.object(node)
	case node.Kind == load.Sequence:
		return r.list(node)
	case node.Text == "true" || node.Text == "false":
		return types.Bool(node.Text == "true"), &schema.Type{Kind: schema.Bool}
	case strings.IndexAny(strings.TrimPrefix(node.Text, "-"), "0123456789") == 0:
		q, err := quantity.ParseAny(node.Text)
		if err != nil {
			r.problems.AddError(node.At, err)
		} else if !node.Numeric {
			r.quoted[node.At.File] = append(r.quoted[node.At.File], node)
		}
		return &value.Number{Quantity: q}, expr.Number
	}
	return types.String(node.Text), &schema.Type{Kind: schema.String}
}

func (r tableReader) list(node *load.Node) (value.Value, *schema.Type) {
	items := make([]value.Value, len(node.Items))
	elem := &schema.Type{Kind: schema.Any}
	for i, item := range node.Items {
		var t *schema.Type
		if items[i], t = r.read(item); i > 0 && signature(t) != signature(elem) {
			r.problems.Add(item.At, text.New("los elementos de una lista deben tener la misma forma", "the items of a list must all have one shape"))
		}
		elem = t
	}
	return value.NewList(items, nil), &schema.Type{Kind: schema.List, Elem: elem}
}

func (r tableReader) object(node *load.Node) (value.Value, *schema.Type) {
	values := map[string]value.Value{}
	var fields []*schema.Field
	for _, entry := range node.Entries {
		f := &schema.Field{Name: entry.Key}
		values[f.Name], f.Type = r.read(entry.Value)
		fields = append(fields, f)
	}
	shape := make([]string, len(fields))
	for i, f := range fields {
		shape[i] = f.Name + " " + signature(f.Type)
	}
	slices.Sort(shape)
	key := strings.Join(shape, ",")
	if r.shapes[key] == nil {
		r.shapes[key] = schema.NewObject("Table"+strconv.Itoa(len(r.shapes)+1), fields...)
	}
	object := value.NewObject(r.shapes[key], nil)
	for name, v := range values {
		object.Set(name, v)
	}
	return object, object.Schema
}

func signature(t *schema.Type) string {
	if t.Kind == schema.List {
		return "[" + signature(t.Elem) + "]"
	}
	return fmt.Sprint(t.Kind, t.Name)
}
