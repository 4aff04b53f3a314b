package schemas

// What sweep() returns: the structures with a line that gives its fairlead. The list is empty, not absent, where there are none.
#Sweep: {
	structures?: [...] @of(SweptStructure)
}

// Where data for the sweep is absent, so is every field but the first two.
#SweptStructure: {
	id?:     string
	moored?: _ @of(MooredStructure)
	// Number of equilibria sought.
	cases?: number
	// Directions that the weather was taken from.
	headings?: [...number]
	// Intact, fouled and cut. The last takes in clean and fouled nets.
	scenarios?: [...] @of(SweptScenario)
	// One for each line whose loss overloads another, the worst first.
	cascades?: [...] @of(Cascade)
	// Towards each head and side.
	stiffness?: [...] @of(StiffnessCurve)
}

#SweptScenario: {
	id?: string
	// Number of cases with no equilibrium. Unless it is 0, only the next two fields are there besides.
	unsolved?:       number
	first_unsolved?: _ @of(SweptCase)
	// Whether the structure drifts away in that case; if not, the solver did not converge.
	drifts?: bool
	// Greatest distance from where the structure is drawn, and its yaw then.
	offset?:      number
	yaw?:         number
	offset_case?: _ @of(SweptCase)
	// Greatest tension in any line, at each of the headings.
	by_heading?: [...number]
	// Empty, not absent, where there are none.
	lines?: [...] @of(SweptLine)
	buoys?: [...] @of(SweptBuoy)
	// Over all cases, and over those at the headings, and with the cut lines, that the dossier ran.
	worst?:     _ @of(Strain)
	worst_run?: _ @of(Strain)
}

#SweptCase: {
	// Direction that the weather comes from.
	from?:   number
	fouled?: bool
	// Name of the line that is cut, or nothing.
	cut?: string
}

#SweptLine: {
	id?:   string
	line?: _ @of(MooredLine)
	// Greatest anywhere along it.
	tension?:   number
	governing?: _ @of(SweptCase)
	// Greatest at its anchor, with the upward part of that and the line's angle then.
	anchor_tension?: number
	uplift?:         number
	anchor_angle?:   number
}

#SweptBuoy: {
	id?:   string
	buoy?: _ @of(LinePart)
	// Greatest downward pull of its lines and of the weights fixed with it.
	load?:      number
	governing?: _ @of(SweptCase)
	// What it lifts when just under, less its own weight.
	lift?: number
	// How far under it is pulled. One at a fairlead is held at the surface by the structure.
	depth?: number
}

// The line that is nearest to failing.
#Strain: {
	line?:    string
	tension?: number
	// Share of the load at which it or its anchor fails.
	share?:     number
	governing?: _ @of(SweptCase)
}

#Cascade: {
	// The case that starts it.
	governing?: _ @of(SweptCase)
	// Lines that fail after the cut one, in order.
	lost?: [...string]
	// Whether what is left holds the structure.
	held?: bool
}

#StiffnessCurve: {
	towards?: number
	offsets?: [...number]
	forces?: [...number]
}
