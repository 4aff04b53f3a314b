package pack

topic_titles: {
	"bow-anchor": {es: "Anclas de proa", en: "Bow anchors"}
	hose: {es: "Flexibles", en: "Hoses"}
	leg: {es: "Boyas y pernadas", en: "Buoys and legs"}
	pickup: {es: "Boyarín de levante", en: "Pickup buoy"}
	pipeline: {es: "Cañerías", en: "Pipelines"}
	plem: {es: "Extremo de la cañería", en: "Pipeline end"}
	ship: {es: "Buque", en: "Ship"}
	terminal: {es: "Terminal", en: "Terminal"}
}

pictures: {
	record_length: "length_of(wave_record)"
	allowed_spacing: """
		derived.berth.zones.map(z, z.depths.map(d, ballast_at(z.pipeline, d, given_at(z.pipeline)))
		.map(b, b > 0 ? weight_in_water(z.pipeline.weights.block) / b : 0))
		"""
}

basis: [
	{
		figure: {es: "Cargas sobre el buque", en: "Loads on the ship"}
		is: "recomputed"
		note: {
			es: "Con los coeficientes que declara la memoria."
			en: "With the coefficients that the dossier declares."
		}
	},
	{
		figure: {es: "Fuerza en cada punto de amarre", en: "Force at each mooring point"}
		is: "declared"
		note: {
			es: "Se contrasta con un equilibrio del buque solo si la memoria da la geometría de sus líneas."
			en: "It is tested against an equilibrium of the ship only if the dossier gives its lines' geometry."
		}
	},
	{
		figure: {es: "Pernadas, anclas, cañerías y flexibles", en: "Legs, anchors, pipelines and hoses"}
		is: "recomputed"
		note: {
			es: "A partir de esas fuerzas y de la ola de diseño, donde hay datos."
			en: "From those forces and the design wave, where there is data."
		}
	},
]

spanish: {
	factor:               "factor"
	schedule:             "schedule"
	threshold:            "umbral"
	"/bow":               "proa"
	"/stern":             "popa"
	"/port":              "babor"
	"/starboard":         "estribor"
	"/clearance":         "resguardo"
	"/drag":              "arrastre"
	"/friction_needed":   "roce necesario"
	"/hose_depth":        "profundidad del flexible"
	"/hose_length":       "largo del flexible"
	"/inertia":           "inercia"
	"/leg_tension":       "tensión de la pernada"
	"/lifting":           "levante"
	"/pickup_factor":     "factor del boyarín"
	"/pickup_lift":       "empuje del boyarín"
	"/reduced_factor":    "factor reducido"
	"/required_buoyancy": "boyantez necesaria"
	"/required_depth":    "profundidad necesaria"
	"/required_strength": "resistencia necesaria"
	"/slewing":           "giro"
	"/sliding":           "deslizamiento"
	"/tension":           "tensión"
	"/tide":              "marea"
	"/tilting":           "volcamiento"
	"/touchdown":         "punto de contacto"
}
