package pack

format: 1
id:     "mbm-2019"
extends: ["common"]
title: {
	es: "Criterios para terminales marítimos multiboya, según Herrera (2019)"
	en: "Criteria for multibuoy oil terminals, after Herrera (2019)"
}
notice: {
	es: "La fuente es un proyecto de título y no una norma. Las publicaciones que cita no se consultaron."
	en: "The source is a thesis and not a norm. The publications that it cites were not consulted."
}
edition: "1"
evidence: {
	es: "La tesis de Herrera (2019). Las normas que cita no se consultaron."
	en: "The thesis of Herrera (2019). The standards that it cites were not consulted."
}
sources: {
	herrera: {
		short: {es: "Herrera (2019)", en: "Herrera (2019)"}
		full: "Herrera (2019), a design of a multibuoy oil terminal for the bay of Coronel, Universidad de Valparaíso thesis"
	}
	for key, name in {
		ocimf:    "OCIMF (2010)"
		rom:      "ROM 3.1-99 (2000)"
		ocdi:     "OCDI (2002)"
		navfac85: "NAVFAC (1985)"
		navfac12: "NAVFAC (2012)"
		thoresen: "Thoresen (2003)"
		saaty:    "Saaty (1980)"
		pianc:    "PIANC (1995)"
		dop:      "DOP (2013)"
		bai:      "Bai (2001)"
		decree:   "Decreto 160 (2009)"
		art127:   "Decreto 160 (2009) art. 127"
		art211:   "Decreto 160 (2009) art. 211 a)"
		art216:   "Decreto 160 (2009) art. 216"
	} {
		(key): short: {es: name, en: name}
	}
}
source:  "herrera"
example: "terminal"
topics: ["leg/sinker-holding", "leg", "bow-anchor", "terminal/under-keel-clearance", "plem", "hose", "pipeline", "pickup", "ship", "consistency", "terminal"]
template_omits: [
	"conditions", "structures", "groups", "lines", "shared_parts", "pull_tests", "results", "bill_of_materials",
	for field in ["code", "concession_area", "companies", "objectives", "waters", "exposure", "production_cycle"] {"site.\(field)"},
	for field in ["software", "loads", "factors", "wake_reduction", "worst_wave_position", "fatigue", "corrosion", "anchor_selection", "disasters"] {"analysis.\(field)"},
	for field in ["drifters", "highest_tide_justification", "base_speed", "return_values", "design_multiplier", "frequency_table", "analyses", "report"] {"studies.current.\(field)"},
	for field in ["unbroken_period", "instrument", "mounting", "water_depth", "layers", "maxima"] {"studies.current.campaigns.\(field)"},
	for field in ["campaigns", "correlation", "return_values", "frequency_table", "analyses", "report"] {"studies.wind.\(field)"},
	for field in ["transfer", "hindcast", "campaigns", "climates", "fits", "spectrum", "report"] {"studies.waves.\(field)"},
	"studies.bathymetry", "studies.seabed",
]
