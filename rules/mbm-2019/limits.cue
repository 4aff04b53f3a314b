package pack

limits: {
	// 5.3.2, 4.2.2, 4.2.3 and 5.2.1.
	operation: {berthing_wave: "1.5 m", moored_wave: "2.0 m", wind: "10 m/s", current: "0.5 m/s", availability: "90 %"}

	// 3.1.1, annex C, table 4.4 and 7 vi.
	buoys: {least: 3, most: 7}
	consistency_ratio: 0.1
	saaty_scale:       9
	year:              "1 y"
	design_life:       "25 y"

	// 4.4. With the current and the waves on either hand, these make 48 cases.
	draughts: ["laden", "ballast"]
	wind_headings: [for i in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] {"\(30*i) deg"}]

	// 5.4.1.
	mooring_wind: "30 kn"

	// Table 4.7, for an exposed berth.
	ship_motion: "5 m"

	// 3.3.1 and 5.3.2.
	ground_angle: "3 deg"
	bow: {chain: "160 m", least_spread: "60 deg", most_spread: "90 deg"}

	pipeline: {
		// 3.5.1, 5.3.4, 6.2, 4.5 and 6.1.1.
		manufactures: ["seamless", "resistance-welded", "submerged-arc-welded"]
		schedule:      40
		separation:    "2 m"
		flow_speed:    "7 m/s"
		return_period: "100 y"
		beach_cover:   "0.6 m"
		// Annex F: the walls of Schedule 40, by outer diameter.
		diameters: [
			"60.32 mm", "73.02 mm", "88.9 mm", "114.3 mm", "141.3 mm", "168.27 mm", "219.07 mm",
			"273.05 mm", "323.85 mm", "355.6 mm", "406.4 mm", "457.2 mm", "508 mm",
		]
		walls: [
			"3.91 mm", "5.16 mm", "5.49 mm", "6.02 mm", "6.55 mm", "7.11 mm", "8.18 mm",
			"9.27 mm", "10.31 mm", "11.10 mm", "12.70 mm", "14.27 mm", "15.06 mm",
		]
	}

	// 5.5.2 and 3.7.
	launch: {speed: "12 m/min", wind: "4 kn", least_rollers: "5 m", most_rollers: "6 m", floats: "15 m"}
	rings: {least: "4.5 m", most: "6 m"}

	// Table 5.9, for tankers of 30 000 to 200 000 dwt. A limit by direction covers half a sector on either side.
	oblique: {from_axis: "45 deg", oblique_wave: "1.2 m", half_sector: "11.25 deg"}

	// 5.5.3 and 6.1.3.
	concrete: {strength: "30 MPa", bar_yield: "420 MPa"}
	marks_range: "3 nmi"

	// The results that a dossier may declare, and those of them for which more errs on the safe side.
	results: {
		terminal: ["clearance", "required_depth", "availability"]
		buoy: ["tension", "leg_tension", "holding", "factor", "reduced_factor", "required_strength", "suspended", "touchdown", "required_buoyancy"]
		anchor: ["tension", "holding", "factor", "suspended", "touchdown"]
		pipeline: ["friction_needed", "tilting", "lifting", "slewing", "sliding", "hose_depth", "hose_length", "pickup_lift", "pickup_factor"]
		station: ["height", "speed", "drag", "inertia", "lift", "spacing"]
		more_is_safer: [
			"clearance", "required_depth", "tension", "leg_tension", "required_strength", "suspended", "touchdown", "required_buoyancy",
			"friction_needed", "hose_depth", "hose_length", "height", "speed", "drag", "inertia", "lift",
		]
	}
}
