// Package ship gives the steady loads on a moored ship by ROM 3.1-99, as Herrera (2019) applies it in annex D.
//
// Angles are those that the weather comes from, clockwise from the bow.
package ship

import (
	"math"

	"mcf/calc"
	"mcf/calc/loads"
)

// Hull is a ship at one draught. Lengths are in m and areas in m².
type Hull struct {
	Length, Waterline    float64 // overall, and between perpendiculars
	Beam, Depth, Draught float64
	SideArea, FrontArea  float64 // of the superstructure
}

// Load is in N and N·m. Along is positive astern, Across towards port, and the moment where it turns the bow to port.
type Load struct{ Along, Across, Moment float64 }

// resolved turns a force away from the weather's direction, towards the larger face. The eccentricity is the
// share of the length by which it acts forward of the middle.
func (h Hull) resolved(force, angle, front, side, eccentricity float64) Load {
	sin, cos := math.Sincos(angle)
	// Rounded, so that weather from dead astern or abeam leaves no trace on the other axis.
	sin, cos = side*math.Round(sin*1e14), front*math.Round(cos*1e14)
	size := math.Hypot(sin, cos)
	sin, cos = sin/size, cos/size
	return Load{force * cos, force * sin, force * sin * eccentricity * h.Length}
}

// Wind is ½·ρ·C·V²·(A_front·cos²α + A_side·sin²α).
func (h Hull) Wind(speed, angle, density, shape, eccentricity float64) Load {
	freeboard := max(0, h.Depth-h.Draught)
	front, side := h.Beam*freeboard+h.FrontArea, h.Length*freeboard+h.SideArea
	sin, cos := math.Sincos(angle)
	return h.resolved(loads.Drag(density, shape, front*cos*cos+side*sin*sin, speed), angle, front, side, eccentricity)
}

// Current is the pressure on the hull: ½·ρ·V²·(C_along·A_front·cos²α + C_across·A_side·sin²α) / cos(φ − α).
func (h Hull) Current(speed, angle, density, shapeAlong, shapeAcross, eccentricity float64) Load {
	front, side := h.Beam*h.Draught, h.Waterline*h.Draught
	sin, cos := math.Sincos(angle)
	force := loads.Drag(density, 1, shapeAlong*front*cos*cos+shapeAcross*side*sin*sin, speed) / math.Cos(math.Atan2(side*sin, front*cos)-angle)
	return h.resolved(force, angle, front, side, eccentricity)
}

// Friction is the current's on the wetted hull.
func (h Hull) Friction(speed, angle, density, coefficient float64) Load {
	sin, cos := math.Sincos(angle)
	return Load{
		Along:  loads.Drag(density, coefficient, h.Waterline*(h.Beam+2*h.Draught), speed) * cos * math.Abs(cos),
		Across: loads.Drag(density, coefficient, h.Beam*(h.Waterline+2*h.Draught), speed) * sin * math.Abs(sin),
	}
}

// Waves is the mean drift C·ρ·g·Hs²·D, with D the width that the hull shows to them and C the product of the coefficients of flotation and depth.
func (h Hull) Waves(height, angle, density, coefficient float64) Load {
	sin, cos := math.Sincos(angle)
	force := coefficient * density * calc.Gravity * height * height * (h.Waterline*math.Abs(sin) + h.Beam*math.Abs(cos))
	return Load{Along: force * cos, Across: force * sin}
}

// Clearance is the water needed under the keel, in m: shares of the draught and of the wave's height, and what a heel adds.
func Clearance(draught, beam, waveHeight, draughtShare, waveShare, heel float64) float64 {
	return draughtShare*draught + waveShare*waveHeight + beam/2*math.Tan(heel)
}
