// Package pipeline keeps a submarine pipe, with its hose and pick-up float, where it was laid. Loads on the pipe are in N/m.
package pipeline

import (
	"math"

	"mcf/calc"
	"mcf/calc/loads"
)

// Pipe is a coated pipe and what is in it.
type Pipe struct {
	Diameter, Wall, LinearMass float64 // of the steel: m, m and kg/m
	Coating, CoatingDensity    float64 // m and kg/m³
	ContentsDensity            float64
}

func circle(diameter float64) float64 { return math.Pi / 4 * diameter * diameter }

// outerDiameter is the diameter over the coating.
func (p Pipe) outerDiameter() float64 { return p.Diameter + 2*p.Coating }

// SubmergedWeight is negative for a pipe that floats.
func (p Pipe) SubmergedWeight(waterDensity float64) float64 {
	mass := p.LinearMass + (circle(p.outerDiameter())-circle(p.Diameter))*p.CoatingDensity + circle(max(0, p.Diameter-2*p.Wall))*p.ContentsDensity
	return (mass - circle(p.outerDiameter())*waterDensity) * calc.Gravity
}

// Flow is the water's motion across a pipe, in m/s and m/s².
type Flow struct{ WaveSpeed, WaveAcceleration, Current float64 }

// Across takes a wave's peak speed and acceleration, and a current, each with its angle to the pipe.
func Across(speed, acceleration, waveAngle, current, currentAngle float64) Flow {
	share := math.Abs(math.Sin(waveAngle))
	return Flow{speed * share, acceleration * share, current * math.Abs(math.Sin(currentAngle))}
}

// Loads gives Morison's. As in Herrera (2019), the squares of the wave's speed and the current's are added.
func (f Flow) Loads(diameter, density, dragCoefficient, inertiaCoefficient, liftCoefficient float64) (drag, inertia, lift float64) {
	speed := math.Hypot(f.WaveSpeed, f.Current)
	return loads.Drag(density, dragCoefficient, diameter, speed), loads.Inertia(density, inertiaCoefficient, circle(diameter), f.WaveAcceleration),
		loads.Drag(density, liftCoefficient, diameter, speed)
}

// Ballast is the submerged weight that must be added to each metre to keep a pipe from sliding. It is zero where its own is enough.
func Ballast(horizontal, lift, ownWeight, friction, factor float64) float64 {
	return max(0, factor*(lift+horizontal/friction)-ownWeight)
}

// FrictionNeeded is factor·(drag + inertia) over the weight less the lift, which must be positive.
func FrictionNeeded(drag, inertia, lift, weight, factor float64) (float64, error) {
	var domain calc.Domain
	domain.Require(weight > lift, "weight", "> lift")
	if domain.Err != nil {
		return 0, domain.Err
	}
	return factor * (drag + inertia) / (weight - lift), nil
}

// EndFactors are a train of end weights' margins against each way of giving. In turning about one end, half of it holds.
type EndFactors struct{ Tilting, Lifting, Slewing, Sliding float64 }

// EndWeights takes their submerged weight, and a pull at an angle between 0 and π/2 to the seabed.
func EndWeights(weight, pull, angle, friction float64) EndFactors {
	sin, cos := math.Sincos(angle)
	lifting, sliding := weight/(pull*sin), (weight-pull*sin)*friction/(pull*cos)
	return EndFactors{lifting / 2, lifting, sliding / 2, sliding}
}

// HoseReach is the geometric sum of OCIMF (2010), in m: along the seabed, up to the manifold, in over the deck, and the ship's drift.
func HoseReach(offset, depth, manifoldHeight, inset, surge, sway float64) float64 {
	return offset + depth + manifoldHeight + inset + math.Hypot(surge, sway)
}

// FloatLift is in N, with a share of the float's height dry. That part is taken as a cylinder of its full diameter.
func FloatLift(volume, height, diameter, dryShare, waterDensity float64) float64 {
	return max(0, volume-dryShare*height*circle(diameter)) * waterDensity * calc.Gravity
}
