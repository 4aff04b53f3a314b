package pack

format:  1
id:      "common"
partial: true
title: {
	es: "Consistencia interna, común a todos los paquetes"
	en: "Internal consistency, common to every pack"
}
edition: "1"
evidence: {
	es: "Aritmética y física generales; no viene de una norma."
	en: "General arithmetic and physics; it comes from no norm."
}
sources: consistency: short: {es: "Consistencia interna", en: "Internal consistency"}
source:  "consistency"
example: "dynamic"

limits: {
	// Two figures agree within this, or one unit of the last written digit if that is more.
	agreement: "1 %"

	// Catalogues' masses of stud-link chain are within this of the standard's.
	chain_mass: "3 %"

	// What people write in a field that they have no answer for, as folded() leaves it.
	placeholders: ["", ".", "...", "…", "?", "x", "xxx", "no", "none", "na", "n/a", "s/i", "tbd", "todo", "pending", "pendiente", "pordefinir", "noaplica", "ninguno", "ninguna", "sininformacion"]

	// Bounds that catch a wrong unit, set well outside real sites and materials.
	plausible: {
		current: {least: "0.02 m/s", most: "7 m/s"}
		wind: {least: "5 m/s", most: "80 m/s"}
		wave_height: "20 m"
		// Height over length at which a wave breaks, 1/7.
		steepness: 0.143
		// Breaking load over the area of a circle of the nominal diameter.
		nominal_stress: {rope: "1200 MPa", wire: "1600 MPa", chain: "2200 MPa"}
		block_density: {least: "1500 kg/m3", most: "8000 kg/m3"}
	}

	// How far a side may face from square to its structure's axis.
	side_squareness: "5 deg"
	// A line at this angle to its side's normal, or more, does not hold that side.
	right_angle: "90 deg"
}
