package pack

topic_titles: {
	consistency: {es: "Consistencia interna", en: "Internal consistency"}
}

basis: [
	{
		figure: {es: "Propiedades de los materiales", en: "Properties of the materials"}
		is: "declared"
		note: {
			es: "Si la memoria da varias cifras para una, se usa la más desfavorable."
			en: "Where the dossier gives several figures for one, the worst is used."
		}
	},
	{
		figure: {es: "Documentos adjuntos", en: "Attached documents"}
		is: "declared"
		note: {
			es: "Se comprueba que existen y se registra su huella. No se leen."
			en: "They must exist, and their hashes are recorded. They are not read."
		}
	},
]
