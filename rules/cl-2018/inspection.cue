package pack

limits: inspection: {
	verification_period: "6 months"
	certificate_period:  "12 months"
	action_period:       "6 months"
	notice_period:       "5 d"
	acceptable_damage: ["none", "slight"]

	// The eighteen kinds of the form in 4.6, and wires. An action may name one by its id or by its label.
	// The part is the kind that the design and the installation give it.
	kinds: [
		{id: "shackles", label: "grilletes", part: "shackle"},
		{id: "chains", label: "cadenas", part: "chain"},
		{id: "ropes", label: "cabos", part: "rope"},
		{id: "thimbles", label: "guardacabos", part: "thimble"},
		{id: "buoys", label: "boyas", part: "buoy"},
		{id: "rings", label: "anillos de distribución", part: "connector"},
		{id: "deadweights", label: "muertos", part: "deadweight"},
		{id: "anchors", label: "anclas", part: "drag-anchor"},
		{id: "rock-bolts", label: "pernos de anclaje", part: "rock-bolt"},
		{id: "walkways", label: "pasillos", part: ""},
		{id: "handrails", label: "barandas", part: ""},
		{id: "hinge-pins", label: "pasadores", part: ""},
		{id: "floats", label: "flotadores", part: ""},
		{id: "fish-nets", label: "redes peceras", part: ""},
		{id: "predator-nets", label: "redes loberas", part: ""},
		{id: "brackets", label: "brackets", part: ""},
		{id: "cords", label: "cuerdas", part: ""},
		{id: "padeyes", label: "cáncamos", part: "padeye"},
		{id: "wires", label: "cables", part: "wire"},
	]

	// The design's choices of material, and the names that a form may give them.
	materials: [
		{id: "steel", names: ["steel", "acero"]},
		{id: "hdpe", names: ["hdpe", "pead"]},
		{id: "nylon", names: ["nylon", "nailon"]},
		{id: "polyethylene", names: ["polyethylene", "polietileno"]},
		{id: "polyester", names: ["polyester", "poliéster"]},
		{id: "copper", names: ["copper", "cobre"]},
	]

	// Table 29.
	lives: [
		{id: "walkways", sheltered: "72 months", exposed: "54 months"},
		{id: "hinge-pins", sheltered: "24 months", exposed: "6 months"},
		{id: "handrails", sheltered: "48 months", exposed: "30 months"},
		{id: "buoys", sheltered: "60 months", exposed: "36 months"},
		{id: "metal-buoys", sheltered: "66 months", exposed: "42 months"},
		{id: "floats", sheltered: "48 months", exposed: "36 months"},
		{id: "shackles", sheltered: "60 months", exposed: "36 months"},
		{id: "thimbles", sheltered: "60 months", exposed: "36 months"},
		{id: "brackets", sheltered: "60 months", exposed: "36 months"},
		{id: "ropes", sheltered: "60 months", exposed: "36 months"},
	]
	sheltered_chain_life: "72 months"
	unreadable_lives: ["wires", "deadweights", "anchors", "rock-bolts"]

	// Tables 30 and 31. A band applies once the time in service is over its start.
	chain_bands: [
		{over: "0 y", interval: "36 months"},
		{over: "4 y", interval: "24 months"},
		{over: "10 y", interval: "8 months"},
	]
	rope_bands: [
		{over: "0 y", interval: "18 months"},
		{over: "3 y", interval: "12 months"},
		{over: "5 y", interval: "9 months"},
	]
	grace: "4 months"
}

readings: R19: {
	trouble: {
		es: "La Tabla 29 trae dos de las cuatro categorías de sitio, y sus últimas filas son ilegibles."
		en: "Table 29 has two of the four site categories, and its last rows are unreadable."
	}
	reading: {
		es: "Un sitio protegido, según el cálculo y según lo declarado, toma la vida de «Protegido»; los demás, " +
			"la de «Expuesto». Las filas ilegibles usan la vida que da el fabricante y pasan a revisión. Una vida " +
			"del fabricante más corta que la de la tabla prevalece, y rige la menor entre la de la memoria y las " +
			"registradas desde la puesta en servicio."
		en: "A site that is sheltered, as computed and as declared, takes the sheltered life; any other takes the " +
			"exposed one. Unreadable rows use the maker's life and go to review. A maker's life that is shorter " +
			"than the table's governs, and it is the shortest of the design's and those recorded since entry into " +
			"service."
	}
}

readings: I1: {
	trouble: {
		es: "Las Tablas 30 y 31 saltan de un año entero al siguiente, y no dicen cuándo se cuentan los años de servicio."
		en: "Tables 30 and 31 jump from one whole year to the next, and do not say when the years in service are counted."
	}
	reading: {
		es: "Un tramo rige desde que se supera su primer año de servicio (4 y 10 en cadenas; 3 y 5 en cabos). El intervalo corre desde la última medición o, si no la hay, desde la puesta en servicio, e incluye el período de gracia."
		en: "A band applies once the time in service exceeds its first figure (4 and 10 years for chains; 3 and 5 for ropes). The interval runs from the last measurement or, with none, from entry into service, and includes the grace period."
	}
}

readings: I2: {
	trouble: {
		es: "El §4.5.3.4 pide calendarizar las mejoras, pero no dice qué es una falla ni si un plazo se puede postergar."
		en: "§4.5.3.4 asks for repairs to be scheduled, but does not say what a defect is or whether a date may be put off."
	}
	reading: {
		es: "Todo daño, aun leve, es un defecto. Una acción sigue abierta hasta que un registro la cierra, y rige el más temprano de sus plazos."
		en: "Any damage, even slight, is a defect. An action stays open until a record closes it, and the earliest of its due dates governs."
	}
}

// The names that formulas show.
spanish: {
	action_deadline:     "plazo"
	actions_planned:     "acciones"
	after:               "fecha tras"
	anchor_drift:        "desplazamiento"
	anchors_on:          "anclajes"
	cage_size:           "tamaño de jaula"
	certificate_due:     "vencimiento"
	defects_found:       "defectos"
	design_count:        "cantidad de diseño"
	designed_cages:      "jaulas de diseño"
	designed_modules:    "módulos de diseño"
	drift_allowed:       "tolerancia"
	fish:                "peces"
	former:              "posición anterior"
	in_service_from:     "puesta en servicio"
	measure_by:          "plazo de medición"
	notice:              "aviso"
	notice_given:        "anticipación"
	notice_period:       "anticipación mínima"
	previous_visit:      "visita anterior"
	replace_by:          "plazo de reemplazo"
	verification_period: "período"
	verify_by:           "plazo de verificación"
}

// The choices that messages name.
spanish: {
	for kind in limits.inspection.kinds {(kind.id): kind.label}
	moderate: "moderado"
	severe:   "severo"
	slight:   "leve"
	strong:   "fuerte"
}
