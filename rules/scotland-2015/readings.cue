package pack

// P readings are this pack's own. The others replace those of cl-2018 that its shared terms read.
readings: {
	R1: {
		trouble: {
			es: "La Tabla 10 no muestra factor de carga para Escocia, pero la Tabla 13 le da 1,3 y la Tabla 15 da " +
				"otro a las líneas, según el análisis."
			en: "Table 10 shows no load factor for Scotland, but Table 13 gives it 1.3 and Table 15 gives the lines " +
				"another, by kind of analysis."
		}
		reading: {
			es: "La solicitación de la Tabla 10 ya está mayorada. Las líneas llevan el factor de la Tabla 15, y la " +
				"estructura, el de la Tabla 13."
			en: "The load in Table 10 is a factored one. Lines take the factor of Table 15, and the structure that " +
				"of Table 13."
		}
		values: {both_factors: false}
		alternative: {
			reading: {
				es: "Las líneas llevan ambos factores."
				en: "Lines take both factors."
			}
			values: {both_factors: true}
		}
	}
	R2: {
		trouble: {
			es: "En un accidente, las Tablas 11 y 16 dan factor de material 1,0, pero tratan de los materiales de la " +
				"estructura."
			en: "In an accident, Tables 11 and 16 give a material factor of 1.0, but they deal with the structure's " +
				"materials."
		}
		reading: {
			es: "Con una línea cortada, el factor de material vale 1,0 y se mantiene el de la Tabla 15."
			en: "With a line cut, the material factor is 1.0 and that of Table 15 is kept."
		}
		values: {material_factors: false}
		alternative: {
			reading: {
				es: "Se mantienen los factores de material de la Tabla 14."
				en: "The material factors of Table 14 are kept."
			}
			values: {material_factors: true}
		}
	}
	P2: {
		trouble: {
			es: "La Tabla 1 pide períodos de al menos 15 min, sin definirlos."
			en: "Table 1 asks for periods of at least 15 min, and does not define them."
		}
		reading: {
			es: "Un período de medición es un tramo medido sin interrupción."
			en: "A measuring period is an unbroken run."
		}
	}
	P3: {
		trouble: {
			es: "La Tabla 14 no nombra cables, guardacabos, giratorios ni cáncamos."
			en: "Table 14 does not name wire rope, thimbles, swivels or padeyes."
		}
		reading: {
			es: "Giratorios y cáncamos cuentan como conectores de acero. Cables y guardacabos no reciben factor y " +
				"van a revisión."
			en: "Swivels and padeyes count as steel connectors. Wire and thimbles are given no factor and go to " +
				"review."
		}
	}
	P4: {
		trouble: {
			es: "La Tabla 1 nada dice de los vacíos de un registro, ni de si las campañas se suman."
			en: "Table 1 says nothing of gaps in a record, nor of whether campaigns add up."
		}
		reading: {
			es: "Una campaña dura sus muestras válidas por su intervalo, sin exceder sus fechas. Si solo la suma de " +
				"varias alcanza la duración, va a revisión."
			en: "A campaign lasts its valid samples times its step, and no longer than its dates. If only several " +
				"together are long enough, it goes to review."
		}
	}
	P1: {
		trouble: {
			es: "Las tablas piden valores de 10 y 50 años, sin decir cómo se combinan en el diseño ni por dirección."
			en: "The tables ask for values of 10 and 50 years, and do not say how the design combines them or treats " +
				"directions."
		}
		reading: {
			es: "No cumple un diseño que nunca alcanza el valor de 10 años. Va a revisión si nunca alcanza el de 50, " +
				"o si alguna condición queda bajo el de 10."
			en: "A design that never reaches the 10-year value fails. It goes to review if it never reaches the " +
				"50-year one, or if some condition is below the 10-year one."
		}
	}
	P6: {
		trouble: {
			es: "El §4.3.2 da 50 % de obstrucción en mar abierto y 40 % de área proyectada en agua dulce, y no " +
				"nombra los fiordos."
			en: "§4.3.2 gives 50 % blockage in the open sea and 40 % projected area in fresh water, and does not " +
				"name fjords."
		}
		reading: {
			es: "Los porcentajes de fouling son la solidez de la red sucia. Toda agua de mar lleva 50 %."
			en: "The percentages of fouling are the solidity of the fouled net. All sea water takes 50 %."
		}
	}
	P7: {
		trouble: {
			es: "La Tabla 14 da factor al anclaje, pero no se informa cómo se calcula su resistencia."
			en: "Table 14 gives anchors a factor, but how their resistance is worked out is not reported."
		}
		reading: {
			es: "El factor de anclaje vale para anclas y muertos, sobre el menor poder de agarre que declara la " +
				"memoria o que se ensayó en la concesión."
			en: "The factor for anchors applies to drag anchors and deadweights, on the least holding that the " +
				"dossier declares or that was tested at the concession."
		}
	}
	A1: {
		trouble: {
			es: "La Tabla 1 no define la marea más alta del año."
			en: "Table 1 does not define the highest tide of the year."
		}
		reading: {
			es: "Se supone que la marea más alta es la sicigia más cercana a un equinoccio. Una campaña la incluye " +
				"si abarca esa fase lunar y los 2 días siguientes."
			en: "The highest tide is assumed to be the spring tide nearest to an equinox. A campaign covers it if it " +
				"holds that phase of the moon and the 2 days after."
		}
		values: {lag: "2 d"}
	}
	A2: {
		trouble: {
			es: "La Tabla 1 no dice si basta que una campaña incluya la marea más alta."
			en: "Table 1 does not say whether one campaign that covers the highest tide is enough."
		}
		reading: {
			es: "Cada campaña lleva su propio factor de marea."
			en: "Each campaign takes its own tide factor."
		}
		values: {each_campaign: true}
	}
	P5: {
		trouble: {
			es: "La Tabla 1 no dice cuándo una corriente mareal es fuerte o débil."
			en: "Table 1 does not say when a tidal current is strong or weak."
		}
		reading: {
			es: "Una corriente de diseño bajo 1,4 veces la base no cumple, y desde 1,7 veces cumple. Entre ambos " +
				"factores va a revisión."
			en: "A design current below 1.4 times the base fails, and one of 1.7 times or more passes. Between the " +
				"two factors it goes to review."
		}
	}
}
