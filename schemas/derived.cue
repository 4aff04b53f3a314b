package schemas

// What the engine works out from a dossier before any rule runs, with no figure
// from any norm. Rules read it as `derived`. A value that rests on absent data
// is absent too, and names that data.
#Derived: {
	structures?: [...] @of(MooredStructure)
	lines?: [...] @of(MooredLine)
	// Every part of every line; a shared one stands once.
	parts?: [...] @of(LinePart)
	// Components that are in a line or in the bill of materials.
	components?: [...] @of(ComponentUse)
	checks?: [...] @of(LinkedCheck)
	buoy_checks?: [...] @of(LinkedBuoyCheck)
	berth?: _ @of(Berth)
	// Figures written as "a | b". This list and buoy_checks are empty, not absent, where there are none.
	restatements?: [...] @of(Restatement)
}

// Greatest force in each scenario, but for the cut cases of conditions run for redundancy.
#ByScenario: {
	intact?: number
	fouled?: number
	cut?:    number
}

#MooredStructure: {
	id?:        string
	structure?: _ @of(Structure)
	lines?: [...] @of(MooredLine)
	// Conditions that name one of its sides, or no side.
	conditions?: [...] @of(Condition)
	// Each of those conditions in each scenario.
	cases?: [...] @of(Case)
	// Widest angle, in plan, in which it has no line.
	widest_gap?: number
	tension?:    #ByScenario
}

#Case: {
	id?:        string
	condition?: _ @of(Condition)
	scenario?:  string
	// Angle of the weather to the long axis, from 0° to 90°.
	heading?: number
	// Side or head that the weather meets most squarely.
	windward?: _ @of(Side)
	// Sum of the tensions in that side's lines.
	windward_tension?: number
	// Greatest tension declared; absent where the case was not run.
	tension?:     number
	most_loaded?: string
	// Lines with a rope, chain or wire that has no tension.
	lines_without_tension?: [...string]
	cut_lines?: [...] @of(MooredLine)
	// Greatest tension that one of the cut lines has in the fouled case.
	cut_line_fouled_tension?: number
}

#MooredLine: {
	id?:        string
	group?:     _ @of(Group)
	structure?: _ @of(Structure)
	side?:      _ @of(Side)
	// Lines that share the load on its side, this one included; 1 in a single-point mooring.
	lines_on_side?: number
	// Whether one of those is declared cut.
	beside_cut_line?: bool
	azimuth?:         number
	// Its entry in the dossier.
	line?: _ @of(Line)
	// As declared; or else the sum of its segments.
	length?: number
	// Sum of its segments.
	segment_length?: number
	depth?:          number
	span?:           number
	// Angle in plan between the line and the normal of its side.
	plan_angle?: number
	// Angle to the horizontal of the straight line from anchor to padeye.
	slope?:        number
	pretension?:   number
	seabed?:       #Seabed
	seabed_slope?: number
	anchor_angle?: number
	parts?: [...] @of(LinePart)
	// Its ropes, chains and wires.
	segments?: [...] @of(LinePart)
	// Its first anchor, deadweight or bolt. Back anchors are given no credit.
	anchor?: _ @of(LinePart)
	// The slope from the anchor to its surface buoy, where that is steeper.
	buoy_slope?: number
	// Dry mass of the weights that hang at that buoy or before it.
	hanging_mass?: number
	// Kind of the first part below its buoy that is not a shackle.
	below_buoy?: string
	tension?:    #ByScenario
	// Declared vertical force at the buoy.
	vertical?: #ByScenario
}

#LinePart: {
	// Line and part, or the name of a shared part.
	id?:        string
	component?: _ @of(Component)
	// The component with the worse of its figures.
	use?: _ @of(ComponentUse)
	// One line, or those that share it.
	lines?: [...] @of(MooredLine)
	count?:  number
	length?: number
	// Declared; summed over the lines of a shared part.
	tension?: #ByScenario
	// Declared with a line cut, by condition.
	cut_tension?: [string]: number
}

#ComponentUse: {
	id?:        string
	component?: _ @of(Component)
	// How many parts of lines are made of it.
	parts?: number
	// Number and length in all lines.
	count?:  number
	length?: number
	// Scenarios in which the author checks it.
	checked_in?: [...string]
	// Its rows in the bill of materials.
	billed?: [...] @of(BillItem)
	// The worse of what the component, the bill and the checks state.
	strength?: number
	diameter?: number
	mass?:     number
	volume?:   number
}

#LinkedCheck: {
	id?:    string
	check?: _ @of(Check)
	// Breaking load, holding power or shear strength of the component.
	specified_strength?: number
	// Greatest tension declared in that case for the parts that the check stands
	// for: its own, and those of that component that no nearer check covers.
	greatest_force?: number
	greatest_at?:    string
}

#LinkedBuoyCheck: {
	id?:    string
	check?: _ @of(BuoyCheck)
	// Of the buoys on those lines, the one that most lines share.
	buoy?: _ @of(LinePart)
	// Greatest tension declared for those lines in that case.
	greatest_force?: number
}

#Restatement: {
	// Path of the field.
	id?:    string
	first?: number
	other?: number
	// Whether the first figure, which the design uses, is known to be the safer.
	first_is_safer?: bool
}

// What a pack gives to static_method().
#StaticCoefficients: {
	water_density?: number
	air_density?:   number
	// Table of wind shape coefficients, by shape.
	wind_shapes?: _
	// Height from which a height coefficient must be declared.
	wind_height_limit?: number
	net_current_drag?:  number
	net_wave_drag?:     number
	// Share of the current's speed lost at each panel.
	wake_reduction?:  number
	fouled_solidity?: number
	// On floats and hulls.
	member_current_drag?: number
	member_wave_drag?:    number
	member_inertia?:      number
	// Design wave height over Hs.
	wave_height_ratio?: number
	// Whether the wave's speed decays with depth and each panel has its own phase.
	phased_waves?: bool
}

// What static_method() returns.
#StaticResult: {
	// Each condition that names a side, intact and fouled.
	loads?: [...] @of(StaticLoad)
	// By the line's name.
	lines?: [string]: #StaticLine
}

#StaticLoad: {
	id?:        string
	structure?: _ @of(Structure)
	condition?: _ @of(Condition)
	scenario?:  string
	declared?:  _ @of(Load)
	wind?:      number
	current?:   number
	waves?:     number
	total?:     number
}

#StaticLine: {
	// The load on the line's side that gives each tension.
	load?:    #ByScenario
	tension?: #ByScenario
	// Its share of the greatest total that the author declares for that side.
	share_of_declared?: #ByScenario
	// With a line cut, by condition.
	cut_tension?: [string]: number
}
