package pack

factors: {
	// Tables 19 and 20.
	load: {
		capacity: {permanent: 1.0, variable: 1.0, deformation: 1.0, environmental: 1.3}
		flotation: {permanent: 1.0, variable: 1.0, deformation: 1.0, environmental: 1.0}
		damage: {permanent: 1.0, variable: 1.0, deformation: 1.0, environmental: 1.0}
	}

	// Table 22.
	analysis: {static: 1.6, dynamic: 1.15}

	// Table 21. Wire rope is not in it: see reading R10.
	material: {
		rope:         3.0
		knotted_rope: 5.0
		chain:        3.0
		used_chain:   5.0
		connector:    5.0
		shackle:      4.0
		rock_bolt:    3.0
		buoy:         1.0
		lashing:      3.0
	}

	// Tables 19 and 23: any material, in an accident.
	accidental_material: 1.0

	// Table 19. Copper alloys yield at 260 to 400 MPa; the alloy's own figure counts up to the top of that.
	structure: {
		hdpe: {yield_strength: "25 MPa", material: 1.25}
		steel: {yield_strength: "300 MPa", material: 1.1}
		copper: {yield_strength: "400 MPa", material: 1.25}
	}

	// Table 4 iii and iv.
	current: {
		with_equinox:    1.0
		without_equinox: 1.1
		by_return_period: [{period: "10 y", factor: 1.65}, {period: "50 y", factor: 1.85}]
	}

	// Table 6 xi.
	max_wave_height: 1.86

	// 4.3.4 and 5.4.
	net_drag: {current: 1.4, waves: 1.8}

	// 4.1.3.2.3.3: floats meet the current as a flat shape, whose coefficient is in annex 7.2.2.
	float_drag: wind_shape.flat_plate

	// Annex 7.2.2: a rectangle, by its length along the flow over its height. Longer ones drag still less.
	rectangle_drag: {ratios: [0.1, 0.5, 0.65, 1.0, 2.0], coefficients: [1.9, 2.5, 2.9, 2.2, 1.6]}

	// 4.1.3.2.3.3: speed lost at each net panel.
	wake_reduction: "10 %"

	// Annex 7.2.2. Where it gives a shape several values, the greatest; for a rod, that of the roundest.
	wind_shape: {
		rounded_rod: 1.0
		square_rod:  2.2
		flat_plate:  1.9
		angle:       1.98
		i_beam:      2.05
		t_beam:      1.8
		hexagon:     1.0
		cube:        1.05
		cone:        1.15
	}

	// 4.1.3.2.4.1 (static) and 4.1.3.3.1.3.1.1.1 (dynamic); 4.3.4.1 for the mussels.
	fouling: {static_solidity: 0.5, dynamic_increase: 1.5, mussels_in_water: "30 %"}

	// 4.1.3.2.4.3 (1, 2) and 4.4.3.
	anchor: {holding_friction: 0.5, slope_friction: 0.6, greatest_grip: 20}

	// 4.4.3 gives the water's. The proposal gives none for air: this is the standard atmosphere's.
	density: {water: "1025 kg/m3", air: "1.225 kg/m3"}

	// 4.4.6.1: of the two rates that it reports, the greater.
	corrosion_rate: "0.4 mm/y"
}
