// Package sweep loads a moored structure from every heading, clean and fouled,
// whole and with each line cut, and keeps the worst that each part meets.
package sweep

import (
	"context"
	"math"
	"slices"

	"mcf/calc/mooring"
)

// Structure is what is swept.
type Structure struct {
	Lines         []Line
	Buoys         []Buoy
	Clean, Fouled []mooring.Load // one for each heading, in order round the compass
	// Reach is the offset past which the structure counts as adrift, in m; 0 for none.
	Reach float64
}

// Line is a mooring line with the tensions at which it parts and its anchor gives way, in N; 0 where unknown.
type Line struct {
	mooring.Mooring
	Strength, AnchorStrength float64
}

// Buoy lists where a buoy is fixed to each line that it carries.
type Buoy []Fixing

// Fixing is a junction of a line, or its fairlead where Junction is AtFairlead.
type Fixing struct{ Line, Junction int }

// AtFairlead is the junction before the first.
const AtFairlead = -1

// Case is one solve.
type Case struct {
	Heading int // index of the load
	Fouled  bool
	Cut     int // index of the line, or mooring.Intact
}

// Scenario is a kind of case.
type Scenario int

// The scenarios. Cut takes in both clean and fouled nets.
const (
	Intact Scenario = iota
	Fouled
	Cut
)

// Scenario tells which kind a case is.
func (c Case) Scenario() Scenario {
	switch {
	case c.Cut != mooring.Intact:
		return Cut
	case c.Fouled:
		return Fouled
	}
	return Intact
}

// Result is the outcome of a sweep.
type Result struct {
	Scenarios [3]Envelope // by Scenario
	structure Structure
	greatest  [][]float64 // tension, by run and heading
	strains   [][]Strain  // by run and heading
}

// Run sweeps a structure on all cores. The result does not depend on how many there are.
func Run(ctx context.Context, s Structure) (*Result, error) {
	if len(s.Lines) == 0 {
		return nil, mooring.ErrDrifts
	}
	runs := make([]mooring.Run, 2*(len(s.Lines)+1))
	envelopes := make([]Envelope, len(runs))
	r := &Result{structure: s, strains: make([][]Strain, len(runs)), greatest: make([][]float64, len(runs))}
	for i := range runs {
		c := caseOf(i, 0)
		runs[i] = mooring.Run{Cut: c.Cut, Loads: s.loads(c)}
		envelopes[i], r.strains[i] = newEnvelope(s), make([]Strain, len(runs[i].Loads))
		r.greatest[i] = make([]float64, len(runs[i].Loads))
	}
	if err := s.system().Sweep(ctx, runs, func(run, heading int, e *mooring.Equilibrium, err error) {
		c := caseOf(run, heading)
		if err = s.adrift(e, err); err != nil {
			envelopes[run].Unsolved = append(envelopes[run].Unsolved, Unsolved{c, err})
			return
		}
		r.greatest[run][heading] = envelopes[run].add(s, c, e)
		r.strains[run][heading] = strainOf(s.Lines, c, e)
	}); err != nil {
		return nil, err
	}
	r.Scenarios = [3]Envelope(envelopes)
	for _, e := range envelopes[3:] {
		r.Scenarios[Cut].merge(e)
	}
	return r, nil
}

// caseOf orders the runs so that the first three are of the three scenarios.
func caseOf(run, heading int) Case { return Case{Heading: heading, Fouled: run%2 == 1, Cut: run/2 - 1} }

func (s Structure) loads(c Case) []mooring.Load {
	if c.Fouled {
		return s.Fouled
	}
	return s.Clean
}

func (s Structure) system() mooring.System {
	system := make(mooring.System, len(s.Lines))
	for i, l := range s.Lines {
		system[i] = l.Mooring
	}
	return system
}

func (s Structure) adrift(e *mooring.Equilibrium, err error) error {
	if err == nil && s.Reach > 0 && math.Hypot(e.X, e.Y) > s.Reach {
		return mooring.ErrDrifts
	}
	return err
}

// Strain is the line that is nearest to failing in a case.
type Strain struct {
	Case
	Line    int
	Share   float64 // of the load at which it or its anchor fails
	Tension float64 // N
}

func strainOf(lines []Line, c Case, e *mooring.Equilibrium) Strain {
	worst := Strain{Case: c}
	for i := range lines {
		if state := &e.Lines[i]; i != c.Cut {
			tension := slices.Max(state.Tensions)
			if share := max(shareOf(tension, lines[i].Strength), shareOf(state.AnchorTension(), lines[i].AnchorStrength)); exceeds(share, worst.Share) {
				worst = Strain{c, i, share, tension}
			}
		}
	}
	return worst
}

func shareOf(tension, strength float64) float64 {
	if strength > 0 {
		return tension / strength
	}
	return 0
}

// Worst gives the greatest strain among the solved cases that are wanted.
func (r *Result) Worst(wanted func(Case) bool) (worst Strain, found bool) {
	for _, run := range r.strains {
		for _, strain := range run {
			if exceeds(strain.Share, worst.Share) && wanted(strain.Case) {
				worst, found = strain, true
			}
		}
	}
	return worst, found
}

// ByHeading gives the greatest tension in any line, in N, over a scenario's solved cases at each heading.
func (r *Result) ByHeading(scenario Scenario) []float64 {
	tensions := make([]float64, len(r.greatest[scenario]))
	for run, greatest := range r.greatest {
		for heading := range min(len(tensions), len(greatest)) {
			if caseOf(run, heading).Scenario() == scenario {
				tensions[heading] = max(tensions[heading], greatest[heading])
			}
		}
	}
	return tensions
}

// Cascade follows an overload on: it takes out that line, solves again, and goes on while any is past failing.
// It gives the lines lost after the cut one, and the error of the solve if the structure is then not held.
func (r *Result) Cascade(c Strain) (lost []int, err error) {
	s, load, lost := r.structure, r.structure.loads(c.Case)[c.Heading], []int{c.Line}
	for {
		var left []int
		s.Lines = nil
		for i, l := range r.structure.Lines {
			if i != c.Cut && !slices.Contains(lost, i) {
				left, s.Lines = append(left, i), append(s.Lines, l)
			}
		}
		e, err := s.system().Solve(load)
		if err = s.adrift(&e, err); err != nil {
			return lost, err
		}
		next := strainOf(s.Lines, Case{Cut: mooring.Intact}, &e)
		if next.Share < 1 {
			return lost, nil
		}
		lost = append(lost, left[next.Line])
	}
}

// Stiffness is mooring.System.Stiffness of the whole structure.
func (r *Result) Stiffness(direction float64, offsets []float64) ([]float64, error) {
	return r.structure.system().Stiffness(direction, offsets)
}
