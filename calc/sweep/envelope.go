package sweep

import (
	"math"
	"slices"

	"mcf/calc/mooring"
)

// Envelope is the worst of a scenario's solved cases.
type Envelope struct {
	Unsolved []Unsolved
	Offset   Peak   // m, from where the structure is drawn; With is its yaw there
	Tensions []Peak // N, by line, anywhere along it
	Anchors  []Peak // N, by line, at its anchor; With is the line's angle there
	Buoys    []Peak // N, downwards, by buoy; With is its depth there
}

// Unsolved is a case with no equilibrium.
type Unsolved struct {
	Case
	Err error // mooring.ErrDrifts or mooring.ErrNotConverged
}

// Peak is the greatest of a quantity, the case that gave it, and a second quantity in that case.
// Value is -Inf where no case did.
type Peak struct {
	Case
	Value, With float64
}

// exceeds lets the first of several mirrored cases govern, whatever their rounding.
func exceeds(a, b float64) bool { return a-b > 1e-7*math.Abs(a) }

// raise goes by the second quantity between equal values: a submerged buoy always carries the same load.
func (p *Peak) raise(other Peak) {
	if exceeds(other.Value, p.Value) || (!exceeds(p.Value, other.Value) && other.With > p.With+1e-3) {
		*p = other
	}
}

func newEnvelope(s Structure) Envelope {
	none := []Peak{{Value: math.Inf(-1)}}
	return Envelope{
		Offset: none[0], Tensions: slices.Repeat(none, len(s.Lines)),
		Anchors: slices.Repeat(none, len(s.Lines)), Buoys: slices.Repeat(none, len(s.Buoys)),
	}
}

// add returns the case's greatest tension.
func (v *Envelope) add(s Structure, c Case, e *mooring.Equilibrium) (greatest float64) {
	v.Offset.raise(Peak{c, math.Hypot(e.X, e.Y), math.Abs(e.Yaw)})
	for i := range e.Lines {
		if state := &e.Lines[i]; i != c.Cut {
			tension := slices.Max(state.Tensions)
			greatest = max(greatest, tension)
			v.Tensions[i].raise(Peak{Case: c, Value: tension})
			if tension := state.AnchorTension(); exceeds(tension, v.Anchors[i].Value) {
				v.Anchors[i] = Peak{c, tension, state.AnchorAngle()}
			}
		}
	}
	for i, buoy := range s.Buoys {
		load := Peak{Case: c}
		for _, at := range buoy {
			switch state := &e.Lines[at.Line]; {
			case at.Line == c.Cut:
			case at.Junction == AtFairlead:
				load.Value += state.FairleadVertical
			default:
				load.Value, load.With = load.Value+state.Junctions[at.Junction].Pull, max(load.With, state.Junctions[at.Junction].Depth)
			}
		}
		v.Buoys[i].raise(load)
	}
	return greatest
}

func (v *Envelope) merge(other Envelope) {
	v.Unsolved = append(v.Unsolved, other.Unsolved...)
	v.Offset.raise(other.Offset)
	for i := range v.Tensions {
		v.Tensions[i].raise(other.Tensions[i])
		v.Anchors[i].raise(other.Anchors[i])
	}
	for i := range v.Buoys {
		v.Buoys[i].raise(other.Buoys[i])
	}
}
