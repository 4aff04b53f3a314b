package pack

format:  1
id:      "frozen"
edition: "1"
title: {es: "Paquete ficticio del formato 1", en: "A made-up pack of format 1"}
evidence: {es: "Ficticia.", en: "Made up."}
notice: {es: "No es una norma.", en: "It is no norm."}
in_force: {from: "2020-01-01", until: "2039-12-31"}
sources: norm: short: {es: "Norma N", en: "Norm N"}
source: "norm"
topics: ["rope"]
topic_titles: rope: {es: "Cabos", en: "Ropes"}
example: "small"
spanish: allowed: "admisible"

#Extra: {
	// Load to which ropes are tested.
	proof_load?: number & >0 @is(force) @es("Carga con que se prueban los cabos.")
}

factors: rope: 3.0
limits: load:  "10 tf"
readings: R1: {
	trouble: {es: "No dice si la carga lleva un factor.", en: "It does not say whether the load is factored."}
	reading: {es: "Lleva 1,3.", en: "It takes 1.3."}
	values: load_factor: 1.3
	alternative: {
		reading: {es: "No lleva.", en: "It takes none."}
		values: load_factor: 1.0
	}
}
