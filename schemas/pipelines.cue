package schemas

#Pipeline: {
	// Name of the pipeline.
	id!: string @es("Nombre de la cañería.")
	// Length under water.
	length?: >0 @is(length) @es("Largo submarino.")
	// Its direction.
	bearing?: number @is(direction) @es("Su rumbo.")
	// Depths that it is sized over.
	depth?: {
		// At the shore end.
		min?: >0 @is(length) @es("En el extremo de tierra.")
		// At the sea end.
		max?: >0 @is(length) @least(min) @es("En el extremo de mar.")
	} @es("Profundidades para las que se dimensiona.")
	// Its material.
	material?: "weldable-steel" | "other" @es("Su material: acero soldable (weldable-steel) u otro.")
	// How the pipe is made.
	manufacture?: "seamless" | "resistance-welded" | "submerged-arc-welded" | "other" @es("Fabricación: sin costura, soldada por resistencia, por arco sumergido, u otra.")
	// Its schedule.
	schedule?: int & >0 @worse(lower) @es("Su schedule.")
	// Outer diameter of the steel.
	diameter?: >0 @is(length) @es("Diámetro externo del acero.")
	// Thickness of its wall.
	wall?: >0 @is(length) @worse(lower) @es("Espesor de pared.")
	// Mass of the steel per metre.
	linear_mass?: >0 @is(linear_mass) @worse(lower) @es("Masa del acero por metro.")
	// Coating against corrosion.
	coating?: {
		// Its material.
		material?: string @es("Su material.")
		// Its thickness; 0 for a bare pipe.
		thickness?: >=0 @is(length) @es("Su espesor; 0 si no lo hay.")
		// Its density.
		density?: >0 @is(density) @worse(lower) @es("Su densidad.")
	} @es("Recubrimiento contra la corrosión.")
	// Whether it has cathodic protection.
	cathodic_protection?: bool @es("Si tiene protección catódica.")
	// Density of the lightest thing that it holds.
	contents_density?: >=0 @is(density) @worse(lower) @es("Densidad del producto más liviano que contiene.")
	// Greatest speed of the product.
	flow_speed?: >0 @is(speed) @worse(higher) @es("Velocidad máxima del producto.")
	// Ground over its crown on the beach.
	beach_cover?: >=0 @is(length) @worse(lower) @es("Cobertura sobre su clave en la playa.")
	// The design sea.
	sea?: {
		// Height of the wave.
		height?: >0 @is(length) @worse(lower) @es("Altura de la ola.")
		// Its period.
		period?: >0 @is(time) @es("Su período.")
		// Angle between its crests and the contours, in deep water.
		approach?: >=0 & <1.57 @is(angle) @worse(lower) @es("Ángulo entre sus crestas y los veriles, en aguas profundas.")
		// Angle between the waves' direction and the pipe.
		wave_angle?: number @is(angle) @es("Ángulo entre la dirección de las olas y la cañería.")
		// Speed of the current at the seabed.
		current?: >=0 @is(speed) @worse(higher) @es("Velocidad de la corriente en el fondo.")
		// Its angle to the pipe.
		current_angle?: number @is(angle) @es("Su ángulo con la cañería.")
	} @es("El temporal de diseño.")
	// Morison's coefficients, where they are above the pack's.
	coefficients?: {
		// Of drag, where waves do not break.
		drag?: >0 @worse(higher) @es("De arrastre, fuera de la rompiente.")
		// Of inertia.
		inertia?: >0 @worse(higher) @es("De inercia.")
		// Of lift.
		lift?: >0 @worse(higher) @es("De levante.")
	} @es("Coeficientes de Morison, si superan los del paquete.")
	// Weights along it.
	weights?: {
		// The weight.
		block?: string @ref(components) @es("El muerto.")
		// How many there are.
		count?: int & >=0 @worse(lower) @es("Cantidad.")
		// Their spacing by depth.
		zones?: [...{
			// Name of the zone.
			id!: string @es("Nombre de la zona.")
			// Its least depth.
			min_depth!: >=0 @is(length) @es("Su profundidad mínima.")
			// Its greatest depth.
			max_depth!: >0 @is(length) @least(min_depth) @es("Su profundidad máxima.")
			// Distance between weights.
			spacing?: >0 @is(length) @worse(higher) @es("Separación entre muertos.")
		}] @es("Su separación por profundidad.")
	} @es("Muertos de fijación.")
	// Weights at its sea end (PLEM).
	end_weights?: {
		// The weight.
		block?: string @ref(components) @es("El muerto.")
		// How many are joined together.
		count?: int & >0 @worse(lower) @es("Cantidad de muertos unidos.")
		// Their friction on the seabed.
		friction?: >0 @worse(lower) @es("Su roce con el fondo.")
		// Angle of the taut hose to the seabed.
		hose_angle?: >0 & <1.57 @is(angle) @worse(higher) @es("Ángulo del flexible tenso con el fondo.")
	} @es("Muertos de término (PLEM).")
	// Its end manifold.
	plem?: {
		// Whether it has valves that let the hoses be replaced.
		valves?: bool @es("Si tiene válvulas que permitan reemplazar los flexibles.")
		// Whether the hoses, when laid down, lie wholly outside the hull's outline.
		hoses_clear_of_hull?: bool @es("Si los flexibles en reposo quedan por completo fuera del contorno del casco.")
	} @es("Su colector de término (PLEM).")
	// Its string of hoses.
	hose?: #Hose @es("Su línea de flexibles.")
	// The hose's pick-up float.
	pickup?: #Pickup @es("Boyarín de levante del flexible.")
	// How it is launched.
	launch?: {
		// Greatest speed.
		speed?: >0 @is(speed) @worse(higher) @es("Velocidad máxima.")
		// Wind that must not be reached.
		wind?: >0 @is(speed) @worse(higher) @es("Viento que no debe alcanzarse.")
		// Least distance between rollers.
		least_roller_spacing?: >0 @is(length) @es("Separación mínima entre polines.")
		// Greatest distance between rollers.
		roller_spacing?: >0 @is(length) @least(least_roller_spacing) @es("Separación máxima entre polines.")
		// Greatest distance between floats.
		float_spacing?: >0 @is(length) @worse(higher) @es("Separación máxima entre flotadores.")
	} @es("Su lanzamiento.")
	// Results, as the author declares them.
	declared?: #PipelineResults @es("Resultados, según los declara el autor.")
	// The same, depth by depth.
	profile?: [...#PipeStation] @table() @es("Lo mismo, por profundidad.")
}

#Hose: {
	// Length of one hose.
	section_length?: >0 @is(length) @worse(lower) @es("Largo de un flexible.")
	// Number of hoses.
	sections?: int & >0 @worse(lower) @es("Cantidad de flexibles.")
	// Distance from the end weights to the ship's side.
	offset?: >=0 @is(length) @worse(higher) @es("Distancia entre el PLEM y el casco.")
	// The ship's movement along its length.
	surge?: >=0 @is(length) @worse(higher) @es("Desplazamiento longitudinal del buque.")
	// Its movement sideways.
	sway?: >=0 @is(length) @worse(higher) @es("Desplazamiento transversal del buque.")
	// Whether the string has a breakaway coupling.
	breakaway?: bool @es("Si la línea tiene una válvula break away.")
	// Load at which that parts.
	breakaway_load?: >0 @is(force) @worse(higher) @es("Tensión de rotura de esa válvula.")
	// Working pressure.
	working_pressure?: >0 @is(stress) @worse(higher) @es("Presión de trabajo.")
	// Burst pressure.
	burst_pressure?: >0 @is(stress) @worse(lower) @es("Presión de rotura.")
}

#Pickup: {
	// The float.
	float?: string @ref(components) @es("El boyarín.")
	// Dry mass of the chain and fittings on it.
	hanging_mass?: >=0 @is(mass) @worse(higher) @es("Peso seco de la cadena y los accesorios que cuelgan de él.")
	// Distance between the chain's lifting rings.
	ring_spacing?: >0 @is(length) @es("Separación entre los anillos de levante de la cadena.")
}

#PipelineResults: {
	// Friction that its stability needs.
	friction_needed?: >=0 @es("Roce que necesita para ser estable.")
	// Factor of the end weights against turning as one end lifts.
	tilting?: >0 @es("Factor de los muertos de término al giro por levante.")
	// Against lifting.
	lifting?: >0 @es("Factor al levante.")
	// Against turning as one end slides.
	slewing?: >0 @es("Factor al giro por deslizamiento.")
	// Against sliding.
	sliding?: >0 @es("Factor al deslizamiento.")
	// Depth, with the tide, that the hose was sized for.
	hose_depth?: >0 @is(length) @es("Profundidad, con marea, con que se dimensionó el flexible.")
	// Length of hose needed.
	hose_length?: >0 @is(length) @es("Largo de flexibles necesario.")
	// Lift of the pick-up float.
	pickup_lift?: >0 @is(force) @es("Empuje del boyarín.")
	// That lift over what sinks it.
	pickup_factor?: >0 @es("Ese empuje dividido por lo que lo hunde.")
}

#PipeStation: {
	// The depth.
	depth!: >0 @is(length) @label() @es("La profundidad.")
	// Height of the wave.
	height?: >0 @is(length) @es("Altura de la ola.")
	// Its peak speed at the pipe.
	speed?: >=0 @is(speed) @es("Su velocidad máxima en la cañería.")
	// Drag.
	drag?: >=0 @is(linear_force) @es("Arrastre.")
	// Inertia.
	inertia?: >=0 @is(linear_force) @es("Inercia.")
	// Lift.
	lift?: >=0 @is(linear_force) @es("Levante.")
	// Greatest spacing of the weights.
	spacing?: >0 @is(length) @es("Separación máxima entre muertos.")
}
