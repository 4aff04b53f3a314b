package pack

readings: {
	T1: {
		trouble: {
			es: "La ola de 100 años es la del sitio, a 30 m, pero el §5.5.3.2 la propaga como si fuera de aguas profundas, y llega más baja a esos mismos 30 m."
			en: "The 100-year wave is that of the site, at 30 m, but §5.5.3.2 propagates it as if from deep water, and it arrives lower at those same 30 m."
		}
		reading: {es: "La ola de diseño se toma en aguas profundas, como en la fuente.", en: "The design wave is taken in deep water, as in the source."}
		values: at_sea_end: false
		alternative: {
			reading: {es: "Tiene su altura en el extremo de mar de la cañería.", en: "It has its height at the pipeline's sea end."}
			values: at_sea_end: true
		}
	}
	T2: {
		trouble: {
			es: "La fuente resta la inercia del arrastre en el anexo N, la omite en la rompiente, y tabula el levante con el seno aunque su fórmula lleva el seno al cuadrado."
			en: "The source takes inertia from drag in annex N, leaves it out where waves break, and tabulates lift with the sine though its formula has the sine squared."
		}
		reading: {
			es: "El arrastre y la inercia siempre se suman. El levante sigue la fórmula, y el peso propio de la cañería cuenta."
			en: "Drag and inertia are always added. Lift follows the formula, and the pipe's own weight counts."
		}
	}
	T3: {
		trouble: {
			es: "El §5.3.2 pide un buque paralelo a las cargas y un amarre simétrico, sin dar tolerancias."
			en: "§5.3.2 asks for a ship along the loads and a symmetric mooring, with no tolerances."
		}
		reading: {
			es: "El buque queda a 22,5° o menos de la dirección reinante del oleaje, o del viento si este causa más detenciones. Las líneas son simétricas dentro de 5°."
			en: "The ship lies within 22.5° of the prevailing waves, or of the wind if that stops work more often. Lines are symmetric within 5°."
		}
		values: {heading: "22.5 deg", symmetry: "5 deg"}
	}
	T4: {
		trouble: {
			es: "El roce con el fondo, los coeficientes del casco y del ancla y la incidencia de la ola salen de tablas, gráficos y cartas que la fuente no reproduce."
			en: "Friction on the seabed, the coefficients of the hull and the anchor, and the wave's approach come from tables and charts that the source does not reproduce."
		}
		reading: {
			es: "Se usan los que declara la memoria. Van a revisión un roce mayor que 0,75, coeficientes menores que los del buque en lastre de la fuente, un agarre mayor que el de su ancla y una incidencia mayor que sus 31°."
			en: "The dossier's own are used. A friction above 0.75 goes to review, and so do coefficients below those of the source's ship in ballast, more holding than its anchor's, and an approach above its 31°."
		}
		values: {
			friction: 0.75, shape_across: 1.3, flotation: 0.001, depth_coefficient: 1, approach: "31 deg"
			anchor: {m: 11.1, b: 0.8, unit: "1 tonf"}
		}
	}
}
