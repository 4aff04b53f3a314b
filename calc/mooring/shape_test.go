package mooring

import (
	"math"
	"testing"
)

// A chain that cannot stretch lies flat, and then follows z = a·(cosh(x/a) − 1) with a = H/w.
func TestShapeFollowsTheCatenary(t *testing.T) {
	const length, depth, weight, force = 200.0, 30.0, 200.0, 20_000.0
	shape, err := Line{Segments: []Segment{{Length: length, EA: 1e14, Weight: weight}}, AnchorDepth: depth}.Shape(force)
	if err != nil {
		t.Fatal(err)
	}
	a := force / weight
	flat := length - math.Sqrt(depth*(depth+2*a))
	for _, p := range shape[0] {
		if want := depth - a*(math.Cosh(max(0, p.Distance-flat)/a)-1); math.Abs(p.Depth-want) > 1e-4 {
			t.Errorf("depth at %.2f m is %.5f, want %.5f", p.Distance, p.Depth, want)
		}
	}
}

func TestShapeEndsAtTheFairlead(t *testing.T) {
	line := Line{AnchorDepth: 60, Segments: []Segment{
		{Length: 15, EA: 1e8, Weight: 190, EndBuoyancy: 30_000}, {Length: 160, EA: 4e6, Weight: -2}, {Length: 55, EA: 1e8, Weight: 190},
	}}
	for _, tension := range []float64{3e3, 2e4, 3e5} {
		span, state, err := line.AtTension(tension)
		shape, shapeErr := line.Shape(state.Horizontal)
		if err != nil || shapeErr != nil {
			t.Fatal(err, shapeErr)
		}
		if end := shape[0][len(shape[0])-1]; math.Abs(end.Distance-span) > 1e-3 || math.Abs(end.Depth) > 1e-3 {
			t.Errorf("at %g N it ends at %+v, want %g m away at the surface", tension, end, span)
		}
	}
}
