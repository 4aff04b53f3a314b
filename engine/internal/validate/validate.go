// Package validate reads a loaded tree against the schema. It goes on past
// every mistake, so that one run lists them all, and reports none that only
// follows from another.
package validate

import (
	"slices"
	"strconv"
	"strings"

	"mcf/engine/internal/load"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// Document is a validated tree. Where there were problems, the faulty fields are absent from it.
type Document struct {
	Root         *value.Object // nil if the tree is no object at all
	Restatements []Restatement
}

// Restatement is a second figure written for a field, as in "32 m/s | 60 kn".
type Restatement struct {
	First, Other *value.Number
	FirstIsSafer bool
}

type validator struct {
	folder       load.Folder
	problems     *text.Problems
	checker      schema.Checker
	mark         quantity.DecimalMark // of the file being read
	names        names
	restatements []Restatement
	before       int  // problems that are not of this document
	stopped      bool // at a limit
}

// Read validates a document. Files that it names are looked for in the folder.
func Read(t *schema.Type, root *load.Node, folder load.Folder, problems *text.Problems) Document {
	v := &validator{folder: folder.Metered(), problems: problems, mark: decimalMark(t, root), before: len(*problems)}
	if root.Kind == load.Empty {
		root = &load.Node{Kind: load.Mapping, At: root.At}
	}
	object, _ := v.value(&schema.Field{}, t, root, &value.Origin{At: root.At}).(*value.Object)
	if !v.halted() {
		v.names.resolve(v)
		v.checkSize(object)
	}
	if v.halted() { // nothing is to be worked out from a part, or from too much
		return Document{Root: value.NewObject(t, &value.Origin{At: root.At})}
	}
	return Document{Root: object, Restatements: v.restatements}
}

func (v *validator) refuse(origin *value.Origin, cause text.Text) {
	v.problems.AddAt(origin.At, origin.Path(), cause)
}

// value returns nil for what is absent or faulty.
func (v *validator) value(f *schema.Field, t *schema.Type, node *load.Node, origin *value.Origin) value.Value {
	switch {
	case v.halted():
	case t.Kind == schema.Any:
		return &value.Raw{Node: node}
	case t.Kind == schema.List:
		return v.list(f, t, node, origin)
	case t.Kind == schema.Object && node.Kind == load.Scalar && t.Field("that") != nil:
		whole := &load.Node{Kind: load.Mapping, At: node.At, Entries: []load.Entry{{Key: "that", At: node.At, Value: node}}}
		return v.object(t, whole, origin)
	case t.Kind == schema.Object && node.Kind == load.Mapping:
		return v.object(t, node, origin)
	case t.Kind == schema.Map && node.Kind == load.Mapping:
		return v.mapping(f, t, node, origin)
	case t.Kind == schema.Object || t.Kind == schema.Map:
		v.refuse(origin, text.New("se esperan campos con nombre", "named fields are expected").Then(text.Suggest("", t.FieldNames())))
		v.names.distrust(t)
	case node.Kind != load.Scalar:
		v.refuse(origin, text.New("se espera un solo valor", "a single value is expected"))
	default:
		scalar, err := v.scalar(f, t, node, origin)
		if err == nil {
			return scalar
		}
		v.refuse(origin, text.Of(err))
	}
	return nil
}

func (v *validator) list(f *schema.Field, t *schema.Type, node *load.Node, origin *value.Origin) value.Value {
	items := node.Items
	switch {
	case node.Kind == load.Sequence:
	case f.Single:
		items = []*load.Node{node}
	case f.Table && node.Kind == load.Scalar:
		defer func(outer quantity.DecimalMark) { v.mark = outer }(v.mark)
		items = v.table(f, node, origin)
		v.mark = decimalMark(t.Elem, items...)
	default:
		v.refuse(origin, text.New("se espera una lista, con un «- » antes de cada elemento", `a list is expected, with a "- " before each item`))
		v.names.distrust(t.Elem)
		return nil
	}
	if !v.within(f, len(items), origin) {
		return nil
	}
	if i := cutAtDecimalComma(t.Elem, items); i > 0 {
		v.problems.AddAt(items[i-1].At, origin.Path(), text.Format(
			"%s puede ser un número o dos; escríbalo con punto decimal, o ponga un espacio tras la coma",
			"%s may be one number or two; write it with a decimal point, or put a space after the comma", text.Quote(items[i-1].Text+","+items[i].Text)))
		return nil
	}
	values := make([]value.Value, 0, len(items))
	seen := map[string]report.Position{}
	for i, item := range items {
		if v.halted() || item.Blank() {
			continue
		}
		name := strconv.Itoa(i + 1)
		if id := item.Get("id"); id != nil && id.Kind == load.Scalar && !load.NameLength.Longer(id.Text) {
			name = strings.TrimSpace(id.Text)
			if first, repeated := seen[name]; repeated {
				v.problems.Add(id.At, repeatedName(name, first))
			} else {
				seen[name] = id.At
			}
		}
		if read := v.value(f, t.Elem, item, &value.Origin{Parent: origin, Key: "[" + name + "]", At: item.At}); read != nil {
			values = append(values, read)
		}
	}
	// An empty list counts as absent, or "all of them comply" would be true of it.
	if len(values) == 0 {
		return nil
	}
	return value.NewList(values, origin)
}

func (v *validator) mapping(f *schema.Field, t *schema.Type, node *load.Node, origin *value.Origin) value.Value {
	entries := &value.Map{Otherwise: value.Absent(origin)}
	for i, entry := range node.Entries {
		if v.halted() || v.repeatedKey(node, i) {
			continue
		}
		if read := v.value(f, t.Elem, entry.Value, &value.Origin{Parent: origin, Key: entry.Key, At: entry.Value.At}); read != nil {
			entries.Put(entry.Key, read)
		}
	}
	return entries
}

func (v *validator) repeatedKey(node *load.Node, i int) bool {
	entry := node.Entries[i]
	first := slices.IndexFunc(node.Entries[:i], func(e load.Entry) bool { return e.Key == entry.Key })
	if first >= 0 {
		v.problems.Add(entry.At, text.Format("el campo %s ya aparece en la línea %d", "the field %s is already on line %d",
			text.Quote(entry.Key), node.Entries[first].At.Line))
	}
	return first >= 0
}
