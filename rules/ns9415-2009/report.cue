package pack

basis: [
	{
		figure: {es: "Cargas y tensiones", en: "Loads and tensions"}
		is: "declared"
		note: {
			es: "Este paquete no las recalcula."
			en: "This pack does not recompute them."
		}
	},
	{
		figure: {es: "Utilización y agarre", en: "Utilization and holding"}
		is: "recomputed"
		note: {
			es: "Con los factores de la norma, donde hay datos."
			en: "With the norm's factors, where there is data."
		}
	},
]
