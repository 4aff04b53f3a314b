// Package registry lists the calculations. Each is described once, by the types
// of its input and output, and from that serves `mcf calc`, CEL and the reference.
//
// A key's ending gives its unit, as in "tension_n". A `min` tag bounds a number
// from below; `min:"0+"` leaves out zero.
package registry

import (
	"reflect"
	"slices"
	"strings"
	"sync"

	"mcf/engine/internal/quantity"
	"mcf/engine/internal/text"
)

// Calculation is a pure function from one struct to another.
type Calculation struct {
	Name    string
	Summary text.Text
	In, Out reflect.Type
	Call    func(in reflect.Value) (reflect.Value, error)
}

func define[In, Out any](name string, summary text.Text, run func(In) (Out, error)) Calculation {
	return Calculation{
		Name: name, Summary: summary, In: reflect.TypeFor[In](), Out: reflect.TypeFor[Out](),
		Call: func(in reflect.Value) (reflect.Value, error) {
			if err := checkBounds(in); err != nil {
				return reflect.Value{}, err
			}
			typed, _ := reflect.TypeAssert[In](in)
			out, err := run(typed)
			return reflect.ValueOf(out), Translate(err)
		},
	}
}

// All lists the calculations by name.
func All() []Calculation {
	all := slices.Concat(seaCalculations(), loadCalculations(), capacityCalculations(), calendarCalculations(), mooringCalculations(), recordCalculations(),
		shipCalculations(), legCalculations(), pipelineCalculations(), berthCalculations())
	slices.SortFunc(all, func(a, b Calculation) int { return strings.Compare(a.Name, b.Name) })
	return all
}

// Key is one field of an input or output.
type Key struct {
	Name     string
	Field    reflect.StructField
	Optional bool
}

// Keys lists the fields of a struct, with those of embedded structs in their place.
func Keys(t reflect.Type) []Key {
	keysOf.Lock()
	defer keysOf.Unlock()
	if keysOf.known[t] == nil {
		keysOf.known[t] = readKeys(t)
	}
	return keysOf.known[t]
}

// keysOf spares each call of a calculation the reflection.
var keysOf = struct {
	sync.Mutex
	known map[reflect.Type][]Key
}{known: map[reflect.Type][]Key{}}

func readKeys(t reflect.Type) (keys []Key) {
	for _, field := range reflect.VisibleFields(t) {
		if !field.Anonymous {
			name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
			keys = append(keys, Key{Name: name, Field: field, Optional: options != ""})
		}
	}
	return keys
}

// Longer endings come before those that they end in.
var endings = []struct {
	ending    string
	dimension quantity.Dimension
}{
	{"_kg_m3", quantity.Density}, {"_kg_m", quantity.LinearMass}, {"_m_s2", quantity.Acceleration}, {"_m_s", quantity.Speed},
	{"_n_per_m", quantity.Force.Over(quantity.Length)}, {"_m2", quantity.Area}, {"_m3", quantity.Volume}, {"_m", quantity.Length},
	{"_nm", quantity.Force.Times(quantity.Length)}, {"_s", quantity.Time}, {"_kg", quantity.Mass}, {"_n", quantity.Force}, {"_deg", quantity.Angle},
}

// Measure splits a key into its bare name and the dimension that its ending gives.
func (k Key) Measure() (string, quantity.Dimension) {
	for _, e := range endings {
		if name, ok := strings.CutSuffix(k.Name, e.ending); ok {
			return name, e.dimension
		}
	}
	return k.Name, quantity.None
}
