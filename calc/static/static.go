// Package static carries weather to line tensions by the static method: the
// forces of wind, current and waves on one face of a structure are added, and
// shared among the lines of that face.
package static

import (
	"math"

	"mcf/calc"
	"mcf/calc/loads"
	"mcf/calc/waves"
)

// Water holds the method's assumptions about the flow.
type Water struct {
	Density       float64 // kg/m³
	WakeReduction float64 // share of the current's speed lost at each panel
	Phased        bool    // see WavesOnPanels
}

// Face is a structure as the weather meets it.
type Face struct {
	Width, Length float64 // m, across and along the flow
	Cages         Cages
	Nets          []Net // the outermost first
	Members       []Member
}

// Cages is the grid of cages behind a face.
type Cages struct {
	Across, Along int     // across and along the flow
	Size          float64 // m, side or diameter
	Round         bool
}

// Net surrounds each cage, or the whole structure.
type Net struct {
	AroundStructure       bool
	Depth                 float64 // m
	Solidity              float64 // clean
	CurrentDrag, WaveDrag float64
}

// Member is a set of floats, or a hull. None shields another.
type Member struct {
	Area                           float64 // m² under water, across the flow
	Volume                         float64 // m³ displaced
	CurrentDrag, WaveDrag, Inertia float64
}

// Fouled returns the face with every net at least as solid as given.
func (f Face) Fouled(solidity float64) Face {
	clean := f.Nets
	f.Nets = make([]Net, len(clean))
	for i, net := range clean {
		net.Solidity = max(net.Solidity, solidity)
		f.Nets[i] = net
	}
	return f
}

// panels lists the walls of netting in the order that the flow meets them. A
// round cage shows half its perimeter of twine in each of its two walls.
func (f Face) panels() []Panel {
	var outer, inner []Panel
	for _, net := range f.Nets {
		p := Panel{Width: f.Width, Depth: net.Depth, Solidity: net.Solidity, CurrentDrag: net.CurrentDrag, WaveDrag: net.WaveDrag}
		if net.AroundStructure {
			outer = append(outer, p)
			continue
		}
		p.Width = float64(f.Cages.Across) * f.Cages.Size
		if f.Cages.Round {
			p.Solidity *= math.Pi / 2
		}
		inner = append(inner, p)
	}
	var cages []Panel
	for i := range f.Cages.Along {
		centre := (float64(i) + 0.5) * f.Length / float64(f.Cages.Along)
		cages = append(cages, enclose(inner, nil, centre-f.Cages.Size/2, centre+f.Cages.Size/2)...)
	}
	return enclose(outer, cages, 0, f.Length)
}

// enclose puts each net's two walls around the contents.
func enclose(nets, contents []Panel, front, back float64) []Panel {
	panels := make([]Panel, 2*len(nets)+len(contents))
	copy(panels[len(nets):], contents)
	for i, p := range nets {
		p.Position = front
		panels[i] = p
		p.Position = back
		panels[len(panels)-1-i] = p
	}
	return panels
}

// Current is the force of a current on the nets and members, in N.
func (f Face) Current(speed float64, water Water) float64 {
	total := CurrentOnPanels(f.panels(), speed, water)
	for _, m := range f.Members {
		total += loads.Drag(water.Density, m.CurrentDrag, m.Area, speed)
	}
	return total
}

// Waves is the force that a wave adds, in N: on the nets, where its speed adds
// to the current's, and on the members, by Morison's equation at its peak.
func (f Face) Waves(wave waves.Wave, current float64, water Water) float64 {
	drag, inertia := 0.0, 0.0
	for _, m := range f.Members {
		drag += loads.Drag(water.Density, m.WaveDrag, m.Area, wave.Speed(0))
		inertia += loads.Inertia(water.Density, m.Inertia, m.Volume, wave.Acceleration(0))
	}
	return WavesOnPanels(f.panels(), current, wave, water) + loads.MorisonPeak(drag, inertia)
}

// Steady is the mean force of a current and a wave over the wave's period, in N. The members' share of the wave averages out.
func (f Face) Steady(wave waves.Wave, current float64, water Water) float64 {
	return f.Current(current, water) + MeanWavesOnPanels(f.panels(), current, wave, water)
}

// Line is a mooring line's part in holding a face.
type Line struct {
	PlanAngle  float64 // to the face's normal, within ±π/2
	Slope      float64 // to the horizontal, from 0 to below π/2
	Pretension float64 // N
}

// Tension is F/(n·cos(plan angle)·cos(slope)) + pretension, in N, when n ≥ 1 lines share a load F equally.
func (l Line) Tension(load float64, lines int) (float64, error) {
	var domain calc.Domain
	domain.NotNegative("load", load)
	domain.NotNegative("pretension", l.Pretension)
	domain.Require(lines >= 1, "lines", "≥ 1")
	domain.Require(calc.Compare(math.Abs(l.PlanAngle), math.Pi/2) < 0, "plan angle", "> -90°, < 90°")
	domain.Require(l.Slope >= 0 && calc.Compare(l.Slope, math.Pi/2) < 0, "slope", "≥ 0°, < 90°")
	if domain.Err != nil {
		return 0, domain.Err
	}
	return load/(float64(lines)*math.Cos(l.PlanAngle)*math.Cos(l.Slope)) + l.Pretension, nil
}
