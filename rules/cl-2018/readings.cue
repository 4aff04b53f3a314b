package pack

// R readings settle places where the proposal contradicts itself or is silent.
// A readings put figures to words that it leaves vague; those figures are this pack's own.
readings: {
	R1: {
		trouble: {
			es: "El §4.1.3.2.4.3 multiplica tres factores, pero el ejemplo de la Tabla 12 omite el de análisis."
			en: "§4.1.3.2.4.3 multiplies three factors, but the example of Table 12 leaves out the analysis factor."
		}
		reading: {
			es: "K lleva los tres factores: ambiental, de material y de análisis."
			en: "K takes all three factors: environmental, material and analysis."
		}
		values: {analysis_factor: true}
		alternative: {
			reading: {
				es: "K no lleva el factor de análisis."
				en: "K takes no analysis factor."
			}
			milder: true
			values: {analysis_factor: false}
		}
	}
	R2: {
		trouble: {
			es: "Con una línea cortada, las Tablas 19 y 23 dan factor de material 1,0, bajo un texto que trata de estructuras de acero."
			en: "With a line cut, Tables 19 and 23 give a material factor of 1.0, under a text about steel structures."
		}
		reading: {
			es: "Con una línea cortada, los factores ambiental y de material valen 1,0 y se mantiene el de análisis."
			en: "With a line cut, the environmental and material factors are 1.0 and the analysis factor is kept."
		}
		values: {material_factors: false}
		alternative: {
			reading: {
				es: "Se mantienen los factores de material de la Tabla 21."
				en: "The material factors of Table 21 are kept."
			}
			values: {material_factors: true}
		}
	}
	R3: {
		trouble: {
			es: "El roce de un muerto es 0,5 en el §4.1.3.2.4.3 y 0,6 en el §4.4.3."
			en: "A deadweight's friction is 0.5 in §4.1.3.2.4.3 and 0.6 in §4.4.3."
		}
		reading: {
			es: "Cada cláusula se verifica con su propio roce; solo el del §4.4.3 cede ante una prueba de tracción en este sitio."
			en: "Each clause is checked with its own friction; only that of §4.4.3 yields to a pull test at this site."
		}
	}
	R4: {
		trouble: {
			es: "La norma da al oleaje Cd 1,8 y Cm 0,6; la literatura los tiene al revés."
			en: "The norm gives waves Cd 1.8 and Cm 0.6; the literature has them the other way round."
		}
		reading: {
			es: "Los coeficientes de Morison se toman como están escritos."
			en: "Morison's coefficients are taken as written."
		}
		values: {drag: 1.8, inertia: 0.6}
		alternative: {
			reading: {
				es: "Se intercambian en flotadores y cascos."
				en: "They change places on floats and hulls."
			}
			values: {drag: 0.6, inertia: 1.8}
		}
	}
	R5: {
		trouble: {
			es: "El fouling sube la solidez «a 0,5» en el método estático y «en 50 %» en el dinámico."
			en: "Fouling raises solidity to 0.5 in the static method and by 50 % in the dynamic one."
		}
		reading: {
			es: "Cada método usa su propia regla de fouling; net/solidity advierte bajo 0,5."
			en: "Each method keeps its own rule for fouling; net/solidity warns below 0.5."
		}
	}
	R6: {
		trouble: {
			es: "Las fuerzas se suman (§4.1.3.2.3.1), pero en las redes se suman las velocidades (§4.3.3.4)."
			en: "Forces add (§4.1.3.2.3.1), but on nets it is speeds that add (§4.3.3.4)."
		}
		reading: {
			es: "En cada paño la corriente da ½ρA·Cd·v² y la ola ½ρA·Cd·((v+u)² − v²). v baja en cada paño que cruza; u es la máxima en aguas tranquilas, en todos los paños, para Hs (Hmax si el oleaje se midió in situ). Es severa."
			en: "On each panel the current gives ½ρA·Cd·v² and the wave ½ρA·Cd·((v+u)² − v²). v falls at each panel that it crosses; u is the peak at still-water level on every panel, for Hs (Hmax where waves were measured on site). This is severe."
		}
		values: {phased: false}
		alternative: {
			reading: {
				es: "u decae con la profundidad y cada paño tiene su fase, en la peor posición de la cresta."
				en: "u decays with depth and each panel has its own phase, at the worst position of the crest."
			}
			milder: true
			values: {phased: true}
		}
	}
	R7: {
		trouble: {
			es: "La Tabla 4 pide períodos de al menos 30 min junto a intervalos de a lo más 10 min."
			en: "Table 4 asks for periods of at least 30 min beside intervals of at most 10 min."
		}
		reading: {
			es: "El período es un tramo medido sin interrupción; el intervalo, el paso de tiempo."
			en: "The period is an unbroken run; the interval is the time step."
		}
	}
	R8: {
		trouble: {
			es: "Los estudios valen «5 años o 2 ciclos»."
			en: "Studies are valid for \"5 years or 2 cycles\"."
		}
		reading: {
			es: "Un estudio vence con el primero de los dos plazos, contado desde el fin de la medición hasta la fecha de la memoria."
			en: "A study lapses at whichever term comes first, counted from the end of measuring to the dossier's date."
		}
	}
	R9: {
		trouble: {
			es: "Las clases comparten sus extremos, y Hs y Tp pueden dar clases distintas."
			en: "Classes share their ends, and Hs and Tp can give different classes."
		}
		reading: {
			es: "Un extremo pertenece a la clase inferior, y decide Hs."
			en: "An end belongs to the lower class, and Hs decides."
		}
	}
	R10: {
		trouble: {
			es: "La Tabla 21 no da factor para cables ni guardacabos."
			en: "Table 21 has no factor for wire rope or thimbles."
		}
		reading: {
			es: "Se supone 3,0 para cables. Un guardacabo con carga nominal cuenta como grillete; uno sin ella va a revisión."
			en: "Wire is assumed to take 3.0. A thimble with a rated load counts as a shackle; one without goes to review."
		}
		values: {wire: 3.0}
	}
	R11: {
		trouble: {
			es: "No se indica factor para el agarre de un ancla ni para el tamaño de un muerto."
			en: "No factor is named for an anchor's holding or a deadweight's size."
		}
		reading: {
			es: "Un anclaje debe resistir la tensión multiplicada por los factores ambiental y de análisis."
			en: "An anchor must hold the tension times the environmental and analysis factors."
		}
		values: {factored: true}
		alternative: {
			reading: {
				es: "Debe resistir la tensión sin factores."
				en: "It must hold the bare tension."
			}
			milder: true
			values: {factored: false}
		}
	}
	R12: {
		trouble: {
			es: "La tolerancia del sondaje se da solo para tres profundidades."
			en: "The sounding tolerance is given for three depths only."
		}
		reading: {
			es: "La tolerancia es lineal entre las profundidades dadas, y 1 % de la profundidad más allá de la última."
			en: "The tolerance is linear between the depths given, and 1 % of the depth beyond the last."
		}
		values: {beyond: "1 %"}
	}
	R13: {
		trouble: {
			es: "La norma nada dice de los vacíos de un registro."
			en: "The norm says nothing of gaps in a record."
		}
		reading: {
			es: "Una campaña dura sus muestras válidas por su intervalo, sin exceder sus fechas. Un registro de años va de su primer dato válido a un paso después del último; va a revisión con menos de 90 % de cobertura y no cumple con menos de 70 %."
			en: "A campaign lasts its valid samples times its step, and no longer than its dates. A record of years runs from its first valid sample to one step after its last; it goes to review below 90 % coverage and fails below 70 %."
		}
		values: {good_coverage: "90 %", least_coverage: "70 %"}
	}
	R14: {
		trouble: {
			es: "Las estaciones del año no se definen."
			en: "The seasons are not defined."
		}
		reading: {
			es: "Son las estaciones australes, de solsticio a equinoccio o por meses calendario; la mayor parte de la campaña cae dentro, o al menos 30 días de sus datos."
			en: "Seasons are southern, from solstice to equinox or by calendar months; most of the campaign lies within, or at least 30 days of its data do."
		}
		values: {share: "50 %"}
	}
	R15: {
		trouble: {
			es: "Un sitio puede tener menos de 25 m, y las celdas rara vez se centran en una profundidad."
			en: "A site may be shallower than 25 m, and cells rarely centre on a depth."
		}
		reading: {
			es: "Se exigen las profundidades que el sitio tiene, cada una dentro de su propia celda."
			en: "The depths that the site has are required, each inside a cell of its own."
		}
	}
	R16: {
		trouble: {
			es: "Los registros largos de las estaciones suelen ser horarios."
			en: "Long station records are often hourly."
		}
		reading: {
			es: "El intervalo máximo rige para todo registro de viento."
			en: "The greatest interval applies to every wind record."
		}
		values: {station_too: true}
		alternative: {
			reading: {
				es: "Rige solo para las campañas in situ."
				en: "It applies to on-site campaigns only."
			}
			milder: true
			values: {station_too: false}
		}
	}
	R17: {
		trouble: {
			es: "La Tabla 7 vi prescribe teodolitos, y la xii menciona el GPS."
			en: "Table 7 vi prescribes theodolites, and xii mentions GPS."
		}
		reading: {
			es: "El posicionamiento satelital va a revisión, sin darse por incumplido."
			en: "Satellite positioning goes to review, not to fail."
		}
	}
	R20: {
		trouble: {
			es: "La carga estática se divide entre las líneas, sin fórmula."
			en: "The static load is divided among the lines, with no formula."
		}
		reading: {
			es: "La carga se reparte por igual entre las líneas del lado cargado (una menos si hay una cortada); cada parte se divide por los cosenos de los ángulos de la línea en planta y con la horizontal, y se suma la pretensión."
			en: "The load is shared equally among the lines of the loaded side (one fewer with a line cut); each share is divided by the cosines of the line's angles in plan and to the horizontal, and pretension is added."
		}
	}
	R21: {
		trouble: {
			es: "El §4.1.1 pide el temporal de 50 años y el §4.1.3.2.1 acepta 10 años."
			en: "§4.1.1 asks for the 50-year storm and §4.1.3.2.1 accepts 10 years."
		}
		reading: {
			es: "Se diseña para 10 años o más. La redundancia es un caso con línea cortada a 50 años y sin factores, declarado o recalculado; si no lo hay, va a revisión."
			en: "Design is for 10 years or more. Redundancy is a cut-line case at 50 years with no factors, declared or recomputed; without one it goes to review."
		}
	}
	R22: {
		trouble: {
			es: "No se define qué es un elemento esbelto."
			en: "A slender member is not defined."
		}
		reading: {
			es: "Es esbelto lo que mide hasta un quinto de la longitud de onda."
			en: "A member is slender up to a fifth of the wavelength."
		}
		values: {slender: 0.2}
	}
	A1: {
		trouble: {
			es: "No se definen las mareas de sicigia, de equinoccio ni de perigeo."
			en: "Spring, equinox and perigean tides are not defined."
		}
		reading: {
			es: "Una campaña incluye una marea si abarca la fase lunar y los 2 días siguientes. La de equinoccio es la sicigia más cercana a este; la de perigeo, una a 1,5 días o menos de él."
			en: "A campaign covers a tide if it holds the moon's phase and the 2 days after. The equinox tide is the spring tide nearest to one; a perigean one is within 1.5 days of the perigee."
		}
		values: {lag: "2 d", perigee_window: "1.5 d"}
	}
	A2: {
		trouble: {
			es: "La Tabla 4 iii no dice si basta que una campaña incluya el equinoccio."
			en: "Table 4 iii does not say whether one campaign that covers the equinox is enough."
		}
		reading: {
			es: "El factor de marea es 1,0 si alguna campaña incluye la marea de equinoccio."
			en: "The tide factor is 1.0 if any campaign covers the equinox tide."
		}
		values: {each_campaign: false}
		alternative: {
			reading: {
				es: "Cada campaña lleva su propio factor."
				en: "Each campaign takes its own factor."
			}
			values: {each_campaign: true}
		}
	}
	A3: {
		trouble: {
			es: "El método dinámico pide los máximos en cada dirección, pero los estudios dan valores por dirección."
			en: "The dynamic method asks for the maxima at every heading, but studies give values by direction."
		}
		reading: {
			es: "Una condición puede usar los valores de su sector: ±45° en torno a un lado en el método estático, ±22,5° en el dinámico. La más severa debe alcanzar el máximo del estudio."
			en: "A condition may use the values of its sector: ±45° about a side in the static method, ±22.5° in the dynamic one. The most severe must reach the study's maximum."
		}
		values: {static_sector: "45 deg", dynamic_sector: "22.5 deg", dynamic_by_sector: true}
		alternative: {
			reading: {
				es: "En el método dinámico, toda condición debe alcanzar el máximo del estudio."
				en: "In the dynamic method, every condition must reach the study's maximum."
			}
			values: {dynamic_by_sector: false}
		}
	}
	A4: {
		trouble: {
			es: "La norma dice «cerca» y «en la concesión» sin dar distancias."
			en: "The norm says \"near\" and \"at the concession\" with no distances."
		}
		reading: {
			es: "Cerca del sitio es hasta 1 km de su posición, y cerca del correntómetro, hasta 200 m. Dos posiciones a menos de 5 m son un mismo punto; sus coordenadas UTM y geográficas coinciden dentro de 50 m."
			en: "Near the site is within 1 km of its position, and near the current meter within 200 m. Two positions under 5 m apart are one point; UTM and geographic coordinates agree within 50 m."
		}
		values: {near_site: "1 km", near_instrument: "200 m", same_point: "5 m", same_coordinates: "50 m"}
	}
	A5: {
		trouble: {
			es: "No se dan tolerancias para rumbos ni separaciones."
			en: "No tolerance is given for headings or spacings."
		}
		reading: {
			es: "Una dirección de análisis vale dentro de 5°, con sus tres forzantes dentro de 22,5°. Las líneas de sonda son perpendiculares dentro de 10°, y equidistantes dentro de 10 %."
			en: "A heading of analysis counts within 5°, with its three forces within 22.5°. Sounding lines are square within 10°, and evenly spaced within 10 %."
		}
		values: {heading: "5 deg", together: "22.5 deg", square: "10 deg", even: "10 %"}
	}
	A6: {
		trouble: {
			es: "La Tabla 5 iii pide una correlación sin decir cuán buena."
			en: "Table 5 iii asks for a correlation without saying how good."
		}
		reading: {
			es: "Un coeficiente de correlación menor que 0,7 va a revisión."
			en: "A coefficient of correlation below 0.7 goes to review."
		}
		values: {least: 0.7}
	}
	A7: {
		trouble: {
			es: "El §4.4.2.2 pide un ángulo de tiro bajo en un ancla, sin decir cuánto."
			en: "§4.4.2.2 asks for a low angle of pull on a drag anchor, without saying how low."
		}
		reading: {
			es: "Un ancla que recibe el tiro a más de 5° del fondo va a revisión."
			en: "A drag anchor pulled at more than 5° to the seabed goes to review."
		}
		values: {steepest: "5 deg"}
	}
}
