package value

import (
	"slices"
	"strconv"

	"github.com/google/cel-go/common/types/traits"

	"mcf/engine/internal/schema"
)

// Flatten visits each single value within one that was read from a file, with its path.
// What a field only refers to, and what was derived, comes as one object.
func Flatten(path string, v Value, visit func(path string, leaf Value)) {
	switch v := v.(type) {
	case *Object:
		if v.Node == nil {
			visit(path, v)
			return
		}
		for _, f := range v.Schema.Fields {
			switch inner := v.fields[f.Index]; {
			case !v.Holds(f):
			case f.Type.Kind == schema.Reference:
				visit(path+"."+f.Name, inner)
			case f.Type.Kind == schema.List && f.Type.Elem.Kind == schema.Reference:
				for i, item := range Items(inner) {
					visit(path+"."+f.Name+"["+strconv.Itoa(i+1)+"]", item)
				}
			default:
				Flatten(path+"."+f.Name, inner, visit)
			}
		}
	case *List:
		seen := map[string]int{}
		for i, item := range v.Items {
			name := strconv.Itoa(i + 1)
			if o, ok := item.(*Object); ok && o.named() {
				name = o.ID()
			}
			if seen[name]++; seen[name] > 1 {
				name += " #" + strconv.Itoa(seen[name])
			}
			Flatten(path+"["+name+"]", item, visit)
		}
	case traits.Lister: // one that an expression made
		for i, item := range Items(v) {
			Flatten(path+"["+strconv.Itoa(i+1)+"]", item, visit)
		}
	case *Map:
		for _, key := range v.Keys {
			Flatten(path+"."+key, v.Entry(key), visit)
		}
	case *Raw:
	default:
		if v != nil {
			visit(path, v)
		}
	}
}

// named tells whether ID gives a name, and not the object's place.
func (o *Object) named() bool {
	return slices.ContainsFunc(o.Schema.Fields, func(f *schema.Field) bool { return (f.Label || f.Name == "id") && o.Holds(f) })
}
