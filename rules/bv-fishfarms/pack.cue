package pack

format: 1
id:     "bv-fishfarms"
extends: ["common"]
borrows: ["cl-2018"]
provisional: true
title: {
	es: "Reglas de Bureau Veritas para centros de cultivo, solo en lo que informa SUBPESCA (2018)"
	en: "Bureau Veritas rules for fish farms, only as reported in SUBPESCA (2018)"
}
notice: {
	es: "Contiene solo lo que la propuesta de SUBPESCA (2018) informa de estas reglas, cuyo texto no se consultó. " +
		"No informa factores de carga, ni factores para cabos con nudos, cadenas usadas, cables, grilletes, " +
		"conectores, amarres o pernos de roca: nada de ello se verifica. Las tensiones se toman como se declaran."
	en: "It holds only what the proposal of SUBPESCA (2018) reports of these rules, whose text was not read. " +
		"That gives no load factors, and no factors for knotted rope, used chain, wire, shackles, connectors, " +
		"lashings or rock bolts: none of those is checked. Tensions are taken as declared."
}
edition: "1"
evidence: {
	es: "Las tablas 1 a 3, 9, 10 y 14 de SUBPESCA (2018)."
	en: "Tables 1 to 3, 9, 10 and 14 of SUBPESCA (2018)."
}
sources: {
	bv: {
		short: {es: "Bureau Veritas", en: "Bureau Veritas"}
		full: "Bureau Veritas, Rules for the Classification and Certification of Fish Farms"
	}
	proposal: {
		short: {es: "SUBPESCA (2018)", en: "SUBPESCA (2018)"}
		full: "PUCV for SUBPESCA (2018), Propuesta de elementos técnicos para la elaboración de una memoria de " +
			"cálculo para el fondeo e instalación de módulos de cultivo, CUI 2017-17-DAC-5"
	}
}
source:  "proposal"
example: "dynamic"
topics: ["capacity", "anchor", "consistency", "conditions", "load", "current", "wind", "wave", "survey"]

factors: {
	// Table 14. Chain takes 3.0, as in cl-2018.
	material: {rope: 4.0, anchor: 3.0}
	// Table 10.
	tensile: 1.2
	// Table 1: the current that the wind drives, over the wind's speed.
	wind_driven_current: 0.02
}

limits: {
	studies: return_periods: ["1 y", "50 y"]
	current: tide_and_circulation: "0.5 m/s"
	wind: {analyses: ["extremes"], height: "10 m", averaging: "10 min"}
	wave: climates: ["extreme"]
}

_table: {for n in ["1", "2", "3", "9", "14"] {(n): {origin: "bv", table: n}}}

changes: {
	"limits.studies.return_periods": cite: [_table["1"], _table["2"], _table["3"]]
	"limits.wind.analyses": cite:   _table["2"]
	"limits.wave.climates": cite:   _table["3"]
	"limits.design.loads": cite:    _table["9"]
	"factors.material.rope": cite:  _table["14"]
	"factors.material.chain": cite: _table["14"]
	"terms.tabled_factor": cite:    _table["14"]
}

#Extra: {
	// Height to which the study's wind speeds refer.
	wind_height?: number & >0 @is(length) @es("Altura a la que se refieren las velocidades del estudio de vientos.")
	// Time over which those speeds are averaged.
	wind_averaging?: number & >0 @is(time) @es("Tiempo en que se promedian esas velocidades.")
	// Tensile strength of each structure's material.
	tensile_strengths?: [...{
		// Name of the structure.
		structure!: string @es("Nombre de la estructura.")
		// Tensile strength of its material.
		strength!: number & >0 @is(stress) @es("Resistencia a la tracción de su material.")
	}] @es("Resistencia a la tracción del material de cada estructura.")
}

spanish: {
	allowable:            "esfuerzo admisible"
	tensile:              "resistencia a la tracción"
	peak:                 "máximo medido"
	tide_and_circulation: "marea y circulación"
	wind_driven_current:  "factor de viento"
	wind_height:          "altura del viento"
	wind_averaging:       "tiempo de promedio"
	averaging:            "tiempo exigido"
	T_cut:                "T_corte"
}
