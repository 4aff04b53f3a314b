package pack

format: 1
id:     "cl-2018"
extends: ["common"]
title: {
	es: "Propuesta de 2018 para la memoria de cálculo de fondeo de módulos de cultivo"
	en: "The 2018 proposal for mooring dossiers of fish-cage modules"
}
notice: {
	es: "No es la resolución vigente (Res. Ex. 1821/2020 y sus modificaciones), cuyos factores son otros."
	en: "It is not the resolution in force (Res. Ex. 1821/2020 as amended), whose factors differ."
}
edition: "1"
evidence: {
	es: "El texto completo de la propuesta."
	en: "The full text of the proposal."
}
sources: {
	proposal: {
		short: {es: "SUBPESCA (2018)", en: "SUBPESCA (2018)"}
		full: "PUCV for SUBPESCA (2018), Propuesta de elementos técnicos para la elaboración de una memoria de cálculo para el fondeo e instalación de módulos de cultivo, CUI 2017-17-DAC-5"
	}
	lopez: {
		short: {es: "López (2013)", en: "López (2013)"}
		full: "López (2013), Análisis del desempeño de un módulo de balsas jaulas en términos de fuerzas resistivas y volúmenes de cultivo, PUCV thesis"
	}
}
source:  "proposal"
example: "dynamic"
template_omits: ["terminal", "components.reserve_buoyancy", "components.holding_law"]
sweep: "swept"
topics: [
	"capacity/utilization", "capacity/structure", "buoy", "anchor", "flotation", "capacity", "consistency",
	"conditions", "load", "net", "analysis", "module", "mooring",
	"series", "current", "wind", "wave", "survey", "bathymetry", "seabed", "site", "advice",
	"installation/matches-design", "installation/lines-in-place", "installation",
	"inspection/service-life", "inspection/corrective-actions", "inspection/matches-design", "inspection/flotation-reserve", "inspection",
	"solver/equilibrium", "solver/utilization", "solver/progressive-failure", "solver",
]
