package pack

format: 1
id:     "cl-1821"
extends: ["common"]
borrows: ["cl-2018"]
provisional: true
title: {
	es: "Res. Ex. 1821/2020 de SUBPESCA, según evidencia indirecta (provisional)"
	en: "SUBPESCA's Res. Ex. 1821/2020, from indirect evidence (provisional)"
}
notice: {
	es: "Puede omitir cambios de las Res. Ex. 3362/2021 y 941/2025. No verifica boyas, flotación ni estructura. " +
		"De una inspección verifica solo la fecha y el certificado anual."
	en: "It may lack changes made by Res. Ex. 3362/2021 and 941/2025. It checks no buoys, flotation or structure. " +
		"Of an inspection it checks only the date and the yearly certificate."
}
edition: "1"
evidence: {
	es: "Una memoria de 2024, la prensa del sector y el formulario de certificación; no el texto de la resolución."
	en: "One dossier of 2024, the trade press and the certificate form; not the resolution's text."
}
sources: {
	resolution: {
		short: {es: "Res. Ex. 1821/2020", en: "Res. Ex. 1821/2020"}
		full: "SUBPESCA, Resolución Exenta 1821/2020. Its text was not seen; its places are numbered as others quote them"
	}
	amendment: {
		short: {es: "Res. Ex. 941/2025", en: "Res. Ex. 941/2025"}
		full: "SUBPESCA, Resolución Exenta 941/2025, which amends 1821/2020. Its text was not seen"
	}
	filed: {
		short: {es: "evidencia: una memoria presentada en 2024", en: "evidence: a dossier filed in 2024"}
		full: "A mooring dossier of July 2024, filed under Res. Ex. 1821/2020 and public in an environmental assessment"
	}
	press: {
		short: {es: "evidencia: la prensa del sector", en: "evidence: the trade press"}
		full: "Reports of the resolution and its amendments in the aquaculture trade press"
	}
	form: {
		short: {es: "evidencia: el formulario de certificación", en: "evidence: the certificate form"}
		full: "A copy of the form on which a site's structures are certified"
	}
	assumed: {
		short: {es: "supuesto: la práctica de una memoria de 2024", en: "assumed: the practice of a 2024 dossier"}
		full: "What the filed dossier does without ascribing it to the resolution"
	}
	own: {
		short: {es: "supuesto de este paquete", en: "assumed by this pack"}
		full: "What this pack assumes where none of its evidence speaks"
	}
}
source:  "resolution"
example: "dynamic"
template_omits: ["terminal", "components.reserve_buoyancy", "components.holding_law"]
topics: [
	"capacity/utilization", "anchor", "capacity", "consistency", "conditions", "load", "analysis",
	"current", "wind", "site", "inspection",
]
spanish: {
	accidental_material: "γm mínimo"
	anchor_factor:       "factor del anclaje"
	combinations_run:    "combinaciones analizadas"
	combinations_listed: "combinaciones indicadas"
	cut_line_tension:    "tensión de la línea cortada"
	default_speed:       "viento por defecto"
	gamma_f:             "γf"
	has_data:            "hay datos"
	in_every_direction:  "combinaciones en toda dirección"
	measured_peak:       "máximo medido"
	bathymetry:          "batimetría"
	seabed:              "fondo marino"
}
