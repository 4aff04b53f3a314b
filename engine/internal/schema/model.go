// Package schema turns the CUE definitions into a model of their fields. That
// one model drives validation, CEL's types, the template and the field reference.
package schema

import (
	"regexp"
	"strings"

	"cuelang.org/go/cue"

	"mcf/engine/internal/quantity"
	"mcf/engine/internal/text"
)

// Kind is the shape of a value.
type Kind int

// The kinds.
const (
	Any Kind = iota // left as written, for its reader to judge
	Bool
	String
	File
	Reference
	Number
	Direction
	Date
	Period
	List
	Map
	Object
)

// Type describes the values that a field takes.
type Type struct {
	Kind     Kind
	Name     string           // of an object
	Quantity *quantity.Kind   // of a number
	Whole    bool             // a number without decimals
	Choices  []string         // of a string, if it is one of a few
	Space    string           // that a reference looks in
	Elem     *Type            // of a list or map; what a reference stands for
	Fields   []*Field         // of an object; of all its variants together, if it has any
	Variants map[string]*Type // by the value of the field "kind"

	byName      map[string]*Field
	constraint  cue.Value
	accepted    *span          // worked out when first needed
	pattern     *regexp.Regexp // likewise
	constrained bool           // a string that has a pattern to meet
}

// Field is one field of an object. The schemas package explains its attributes.
type Field struct {
	Name     string
	Index    int
	Type     *Type
	Required bool
	Table    bool
	Single   bool
	Label    bool
	Key      string
	Worse    string
	Opposite string
	Least    string
	Either   string

	source  cue.Value
	spanish string
}

// NewObject makes an object type of these fields.
func NewObject(name string, fields ...*Field) *Type {
	t := &Type{Kind: Object, Name: name}
	for _, f := range fields {
		t.add(f)
	}
	return t
}

func (t *Type) add(f *Field) {
	if t.byName == nil {
		t.byName = map[string]*Field{}
	}
	f.Index = len(t.Fields)
	t.Fields = append(t.Fields, f)
	t.byName[f.Name] = f
}

// Field returns the field of that name, or nil.
func (t *Type) Field(name string) *Field { return t.byName[name] }

// FieldNames lists the fields in the schema's order.
func (t *Type) FieldNames() []string {
	names := make([]string, len(t.Fields))
	for i, f := range t.Fields {
		names[i] = f.Name
	}
	return names
}

// Help is the field's description for users.
func (f *Field) Help() text.Text {
	evaluation.Lock()
	defer evaluation.Unlock()
	var english []string
	for _, comment := range f.source.Doc() {
		english = append(english, strings.Fields(comment.Text())...)
	}
	return text.New(f.spanish, strings.Join(english, " "))
}
