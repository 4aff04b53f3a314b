package pack

#Extra: {
	// Time between verifications of the mooring.
	verification_interval?: number & >0 @is(time) @es("Tiempo entre verificaciones del fondeo.")
}

limits: verification_interval: "6 months"
sources: press: short: {es: "Res. Ex. 1821/2020, según la prensa", en: "Res. Ex. 1821/2020, as reported in the press"}
