package pack

topic_titles: {
	advice: {es: "Recomendaciones", en: "Advice"}
	analysis: {es: "Análisis", en: "Analysis"}
	anchor: {es: "Anclajes", en: "Anchors"}
	bathymetry: {es: "Batimetría", en: "Bathymetry"}
	buoy: {es: "Boyas", en: "Buoys"}
	capacity: {es: "Resistencia", en: "Strength"}
	conditions: {es: "Condiciones de diseño", en: "Design conditions"}
	current: {es: "Corrientes", en: "Currents"}
	flotation: {es: "Flotabilidad", en: "Flotation"}
	inspection: {es: "Inspección", en: "Inspection"}
	installation: {es: "Instalación", en: "Installation"}
	load: {es: "Cargas", en: "Loads"}
	module: {es: "Módulo", en: "Module"}
	mooring: {es: "Fondeo", en: "Mooring"}
	net: {es: "Redes", en: "Nets"}
	seabed: {es: "Calidad de fondo", en: "Seabed"}
	series: {es: "Registros medidos", en: "Measured records"}
	site: {es: "Centro", en: "Site"}
	solver: {es: "Verificación independiente", en: "Independent check"}
	survey: {es: "Estudios", en: "Studies"}
	wave: {es: "Oleaje", en: "Waves"}
	wind: {es: "Viento", en: "Wind"}
}

basis: [
	{
		figure: {es: "Cargas y tensiones", en: "Loads and tensions"}
		is:   "recomputed"
		"if": "is_static"
		note: {
			es: "Por el método estático. Cada regla usa la mayor entre la declarada y la recalculada."
			en: "By the static method. Each rule uses the greater of the declared and the recomputed."
		}
	},
	{
		figure: {es: "Cargas y tensiones", en: "Loads and tensions"}
		is:   "declared"
		"if": "!known(is_static) || !is_static"
		note: {
			es: "El análisis dinámico no se repite. Solo la verificación independiente las contrasta, con cargas medias."
			en: "The dynamic analysis is not run again. Only the independent check tests them, under mean loads."
		}
	},
	{
		figure: {es: "Esfuerzos en la estructura", en: "Stresses in the structure"}
		is: "declared"
		note: {
			es: "Provienen del estudio estructural."
			en: "They come from the structural study."
		}
	},
	{
		figure: {es: "Utilización, agarre y flotabilidad", en: "Utilization, holding and flotation"}
		is: "recomputed"
		note: {
			es: "Con los factores de la norma y las cifras anteriores, donde hay datos."
			en: "With the norm's factors and the figures above, where there is data."
		}
	},
]

spanish: {
	actions_about: "acciones"
	line_tension:  "tensión de la línea"
	error:         "error"
	"/capacity":   "capacidad"
	"/damage":     "daño"
	"/flotation":  "flotación"
	"/operation":  "operación"
	"/survival":   "supervivencia"
	"/summer":     "verano"
	"/winter":     "invierno"
	"/inspection": "inspección"
}
