package validate

import (
	"maps"
	"slices"

	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// reference is a name that stands in for an object until the whole document is read.
type reference struct {
	types.String
	origin *value.Origin
}

// names links references to the objects that they name.
type names struct {
	spaces     map[string]map[string]*value.Object
	distrusted map[string]bool // spaces that a mistake may have left a name out of
	uses       []use
}

type use struct {
	object *value.Object
	field  *schema.Field
}

func repeatedName(name string, first report.Position) text.Text {
	return text.Format("el nombre %s ya se usa en la línea %d", "the name %s is already used on line %d", text.Quote(name), first.Line)
}

// note takes in a field that gives its object a name, or that refers to one.
func (n *names) note(object *value.Object, f *schema.Field, problems *text.Problems) {
	if f.Type.Kind == schema.Reference || (f.Type.Kind == schema.List && f.Type.Elem.Kind == schema.Reference) {
		n.uses = append(n.uses, use{object, f})
	}
	if f.Key == "" || object.Text(f.Name) == "" {
		return
	}
	if n.spaces == nil {
		n.spaces = map[string]map[string]*value.Object{}
	}
	if n.spaces[f.Key] == nil {
		n.spaces[f.Key] = map[string]*value.Object{}
	}
	name := object.Text(f.Name)
	if first := n.spaces[f.Key][name]; first != nil {
		problems.Add(object.FieldOrigin(f.Name).At, repeatedName(name, first.FieldOrigin(f.Name).At))
		n.distrust(object.Schema)
		return
	}
	n.spaces[f.Key][name] = object
}

// distrust notes that objects of a type, or those within them, could not all be read.
func (n *names) distrust(t *schema.Type) {
	if t.Kind == schema.List {
		t = t.Elem
	}
	for _, f := range t.Fields {
		if f.Key != "" {
			if n.distrusted == nil {
				n.distrusted = map[string]bool{}
			}
			n.distrusted[f.Key] = true
		}
		if f.Type.Kind == schema.List {
			n.distrust(f.Type)
		}
	}
}

func (n *names) resolve(v *validator) {
	problems := v.problems
	for _, u := range n.uses {
		if v.halted() {
			return
		}
		switch written := u.object.Given(u.field.Name).(type) {
		case *reference:
			u.object.Set(u.field.Name, n.find(u.field.Type.Space, written, problems))
		case *value.List:
			var found []value.Value
			seen := map[value.Value]bool{}
			for _, item := range written.Items {
				name, _ := item.(*reference)
				object := n.find(u.field.Type.Elem.Space, name, problems)
				if seen[object] {
					problems.Add(name.origin.At, repeatedName(string(name.String), written.Origin.At))
				} else if object != nil {
					found, seen[object] = append(found, object), true
				}
			}
			u.object.Set(u.field.Name, value.NewList(found, written.Origin))
		}
	}
}

func (n *names) find(space string, r *reference, problems *text.Problems) value.Value {
	const mostSuggestions = 50 // each one searches the whole space
	name := string(r.String)
	if object := n.spaces[space][name]; object != nil {
		return object
	}
	if !n.distrusted[space] {
		message := text.Format("no hay nada llamado %s en %s", "there is nothing named %s in %s", text.Quote(name), space)
		if len(*problems) < mostSuggestions {
			message = message.Then(text.Suggest(name, slices.Sorted(maps.Keys(n.spaces[space]))))
		}
		problems.AddAt(r.origin.At, r.origin.Path(), message)
	}
	return nil
}
