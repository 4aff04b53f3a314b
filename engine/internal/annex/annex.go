// Package annex holds what documents show besides a report's findings: the rules' texts and the data of the pictures.
// Figures are in SI, and directions in degrees clockwise from north.
package annex

import "time"

// Annex goes with one report, and is in its language.
type Annex struct {
	Site      map[string]string // by the dossier's field
	Rules     map[string]Rule   // by id
	Basis     []Basis
	Plans     []Plan
	Profiles  []Profile
	Headings  []Headings
	Roses     []Rose
	Timelines []Timeline
	Returns   []ReturnPlot
	Spacings  []Spacing
}

// Rule is what a document says of a rule, beyond its findings.
type Rule struct {
	Summary, Level, Topic string
	Clause                string // heading of the first place that it cites
	Rank                  int    // of that place, in the order of the sources
	Rated                 bool   // it gives utilizations
}

// Basis tells how far a kind of figure was checked.
type Basis struct {
	Figure, Note string
	Recomputed   bool
}

// Point is east and north in a plan, or the two axes of a plot.
type Point struct{ X, Y float64 }

// Plan is a structure or a ship with its moorings, from above.
type Plan struct {
	ID      string
	Ship    bool
	Outline []Point
	Cages   [][]Point
	Lines   []PlanLine
	Pipes   []PlanLine
	Assumed Assumed
}

// Assumed tells what the dossier does not give, and was drawn by convention.
type Assumed struct{ North, Size, Fairleads, Directions, Spans bool }

// PlanLine goes from the structure to an anchor, or to a buoy from which legs go on to their sinkers.
type PlanLine struct {
	ID       string
	From, To Point
	Legs     []Point
}

// Profile is a line from the side, with X from its anchor and Y up from the surface.
type Profile struct {
	Group, Line string
	Seabed      float64
	Shapes      []Shape // at rest first, if there is a pretension
}

// Shape is a line under one tension at its fairlead.
type Shape struct {
	Tension   float64
	AtRest    bool
	Points    []Point
	Junctions []Point
}

// Headings is a structure's greatest tension against the direction of the weather, by scenario.
type Headings struct {
	ID              string
	Declared, Swept map[string][]Point
}

// Agent is "current", "wind" or "wave".
type Agent string

// The agents.
const (
	Current Agent = "current"
	Wind    Agent = "wind"
	Wave    Agent = "wave"
)

// RoseKind is what a rose's petals measure.
type RoseKind int

// The kinds. The first two are shares of the time.
const (
	MeasuredShares RoseKind = iota
	DeclaredShares
	CampaignMaxima
	DesignValues
)

// Rose has a petal for each direction that an agent comes from.
type Rose struct {
	Agent  Agent
	Kind   RoseKind
	Name   string
	Bands  []float64 // their upper ends, in a rose of shares
	Petals []Petal
}

// Petal has a value for each band, or else just one.
type Petal struct {
	From   float64
	Values []float64
}

// Timeline is when a record has data.
type Timeline struct {
	Name       string
	Start, End time.Time
	Measured   bool
	Gaps       []Point // the ends of each, as shares of the whole
}

// ReturnPlot has years along X.
type ReturnPlot struct {
	Agent               Agent
	Distribution        string
	Peaks               bool // the sample is of storms, and not of annual maxima
	Level, Lower, Upper []Point
	Sample, Declared    []Point
}

// Spacing is that of a pipe's weights, against the depth.
type Spacing struct {
	ID    string
	Zones []Zone
}

// Zone is a stretch of one spacing. Allowed is 0 where the pipe needs no weights.
type Zone struct {
	Spacing float64
	Allowed []Point
}
