package pack

#Extra: {
	// Dynamic amplification factor (DAF) of a quasi-static analysis.
	daf?: number & >0 @es("Factor de amplificación dinámica (DAF) de un análisis cuasiestático.")
	// Document that justifies the DAF.
	daf_justification?: string @is(file) @es("Documento que justifica el DAF.")
	// Peak parameter, γ, of the JONSWAP spectrum for wind sea.
	sea_gamma?: number & >0 @es("Parámetro de peak, γ, del espectro JONSWAP para el mar de viento.")
	// Peak parameter, γ, of the JONSWAP spectrum for swell.
	swell_gamma?: number & >0 @es("Parámetro de peak, γ, del espectro JONSWAP para el mar de fondo.")
}
