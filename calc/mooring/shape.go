package mooring

import (
	"cmp"
	"math"

	"mcf/calc"
)

// Place is a point of a line: its horizontal distance from the anchor and its depth, in m.
type Place struct{ Distance, Depth float64 }

// Shape traces each segment, from the anchor towards the fairlead, under a horizontal force ≥ 0 in N.
// The segments keep the line's order.
func (l Line) Shape(horizontal float64) ([][]Place, error) {
	const steps = 32
	var domain calc.Domain
	domain.NotNegative("horizontal force", horizontal)
	var s lineSolver
	if err := cmp.Or(domain.Err, s.reset(l)); err != nil {
		return nil, err
	}
	if !s.hang(max(horizontal, s.leastForce)) {
		return nil, ErrNotConverged
	}
	shape, at := make([][]Place, len(l.Segments)), Place{Depth: l.AnchorDepth}
	for _, a := range s.arches {
		for _, whole := range a.pieces {
			shape[whole.segment] = append(shape[whole.segment], at)
			p := whole
			p.length /= steps
			for range steps {
				f := p.hang(s.h, a.q)
				turn := f.turn(s.h)
				at.Distance += p.length - f.length + s.h*(p.length*p.stretch+f.length*turn*asinhOver(turn*math.Abs(f.v1-f.v0)))
				at.Depth -= f.rise(p.stretch)
				p.before += p.weight * p.length
				shape[p.segment] = append(shape[p.segment], at)
			}
		}
	}
	return shape, nil
}
