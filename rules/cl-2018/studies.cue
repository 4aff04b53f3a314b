package pack

// The names that the studies' formulas show.
spanish: {
	bands:       "bandas"
	cells:       "celdas con datos"
	deepest:     "mayor profundidad"
	has_cell:    "hay celda"
	high_tide:   "pleamar"
	shallowest:  "menor profundidad"
	surfaces:    "niveles de la superficie"
	transferred: "transferido"
	unmeasured:  "capa sin medir"
}
