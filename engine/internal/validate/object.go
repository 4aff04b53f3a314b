package validate

import (
	"math"
	"slices"

	"mcf/engine/internal/load"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
)

func (v *validator) object(t *schema.Type, node *load.Node, origin *value.Origin) value.Value {
	node = respelt(t, node)
	object := value.NewObject(t, origin)
	object.Node = node
	shape := variantOf(t, node)
	var misspelt []string // fields that an unknown key seems to mean, and so are not reported as absent too
	for i, entry := range node.Entries {
		f := shape.Field(entry.Key)
		switch {
		case v.halted():
			return nil
		case v.repeatedKey(node, i):
		case f == nil:
			misspelt = append(misspelt, v.unknownField(t, shape, entry, origin))
		case !entry.Value.Blank() || f.Type.Kind == schema.Any:
			at := entry.Value.At
			if entry.Value.Kind != load.Scalar {
				at = entry.At
			}
			// The union knows the choices for "kind"; the variant has the rest.
			if f.Name == "kind" {
				f = t.Field("kind")
			}
			object.Set(f.Name, v.value(f, f.Type, entry.Value, &value.Origin{Parent: origin, Key: f.Name, At: at}))
			v.names.note(object, f, v.problems)
		}
	}
	if v.halted() {
		return nil
	}
	for _, f := range shape.Fields {
		if !slices.Contains(misspelt, f.Name) && !slices.Contains(misspelt, f.Either) {
			v.checkPresence(object, f)
		}
		if f.Key != "" && object.Given(f.Name) == nil {
			v.names.distrust(t)
		}
		v.relate(object, f)
	}
	return object
}

// respelt gives the node with its keys as the schema spells them, whatever their case, accents and spaces.
func respelt(t *schema.Type, node *load.Node) *load.Node {
	written := node
	for i, entry := range written.Entries {
		if t.Field(entry.Key) != nil {
			continue
		}
		if name, ok := choose(entry.Key, t.FieldNames()); ok {
			if node == written { // others may share it
				own := *written
				own.Entries, node = slices.Clone(own.Entries), &own
			}
			node.Entries[i] = load.Entry{Key: name, At: entry.At, Value: entry.Value}
		}
	}
	return node
}

func variantOf(t *schema.Type, node *load.Node) *schema.Type {
	if kind := node.Get("kind"); t.Variants != nil && kind != nil {
		if choice, ok := choose(kind.Text, t.Field("kind").Type.Choices); ok {
			return t.Variants[choice]
		}
	}
	return t
}

// unknownField reports a key and returns the field that it seems to mean, or the key itself.
func (v *validator) unknownField(t, shape *schema.Type, entry load.Entry, parent *value.Origin) string {
	origin := &value.Origin{Parent: parent.Parent, Key: parent.Key, At: entry.At}
	if t.Field(entry.Key) != nil {
		v.refuse(origin, text.Format("el campo %s no corresponde a este tipo de componente", "the field %s does not belong to this kind of component",
			text.Quote(entry.Key)).Then(text.Suggest(entry.Key, shape.FieldNames())))
		return entry.Key
	}
	v.refuse(origin, text.Format("campo desconocido %s", "unknown field %s", text.Quote(entry.Key)).Then(text.Suggest(entry.Key, shape.FieldNames())))
	meant, ok := text.Closest(entry.Key, shape.FieldNames())
	if !ok {
		return entry.Key + " "
	}
	v.names.distrust(shape.Field(meant).Type)
	return meant
}

func (v *validator) checkPresence(object *value.Object, f *schema.Field) {
	if !f.Required && f.Either == "" {
		return
	}
	written := !object.Node.Get(f.Name).Blank()
	switch {
	case object.Node.Incomplete && !written:
	case f.Required && !written:
		v.refuse(object.Origin, text.Format("falta el campo obligatorio %s", "the required field %s is missing", text.Quote(f.Name)))
	case f.Either != "" && written == !object.Node.Get(f.Either).Blank():
		v.refuse(object.Origin, text.Format("indique %s o %s, y solo uno de los dos", "give %s or %s, and only one of the two",
			text.Quote(f.Name), text.Quote(f.Either)))
	}
}

// relate applies the attributes that tie a number to a sibling.
func (v *validator) relate(object *value.Object, f *schema.Field) {
	if f.Least == "" && f.Opposite == "" {
		return
	}
	n := object.Number(f.Name)
	if n == nil {
		return
	}
	if f.Least != "" {
		if least := object.Number(f.Least); least != nil && quantity.Compare(n.Quantity, least.Quantity) < 0 {
			cause := text.Format("no puede ser menor que %s", "it cannot be less than %s", text.Quote(f.Least))
			if n.Dimension == quantity.Date {
				cause = text.Format("no puede ser anterior a %s", "it cannot be before %s", text.Quote(f.Least))
			}
			v.refuse(n.Origin, cause)
		}
		return
	}
	turned := &value.Number{Quantity: n.Quantity, Origin: n.Origin}
	turned.SI = math.Mod(n.SI+math.Pi, 2*math.Pi)
	if stated := object.Number(f.Opposite); stated != nil && math.Abs(math.Remainder(stated.SI-turned.SI, 2*math.Pi)) > 1e-9 {
		v.refuse(n.Origin, text.Format("no es la dirección opuesta a %s; indique solo una de las dos",
			"it is not the opposite of %s; give only one of the two", text.Quote(f.Opposite)))
	}
	object.Set(f.Opposite, turned)
}
