package schemas

// A multibuoy terminal. Depths are below chart datum, and angles are clockwise from the ship's bow.
#Terminal: {
	// Conventional (CBM), with the ship's anchors at the bow, or all-buoy (ABM).
	layout?: "conventional" | "all-buoy" @es("Convencional (CBM), con las anclas del buque a proa, o solo de boyas (ABM).")
	// Direction of the moored ship's bow.
	heading?: number @is(direction) @es("Rumbo de la proa del buque amarrado.")
	// The design ship.
	ship?: #Ship @es("El buque de diseño.")
	// Least depth under the ship.
	least_depth?: >0 @is(length) @worse(lower) @es("Profundidad mínima bajo el buque.")
	// Depth at its manifold.
	manifold_depth?: >0 @is(length) @worse(higher) @es("Profundidad a la altura de su manifold.")
	// Height of the highest tide above chart datum.
	highest_tide?: >=0 @is(length) @worse(higher) @es("Altura de la pleamar máxima sobre el nivel de reducción de sondas.")
	// Weather in which work stops.
	operating_limits?: #OperatingLimits @es("Condiciones en que se suspende la operación.")
	// Frequencies and extremes at the berth.
	climate?: #Climate @es("Incidencias y extremos en el fondeadero.")
	// Weather that the mooring is sized for.
	loading?: #ShipLoading @es("Condiciones para las que se dimensiona el fondeo.")
	// Loads on the ship, as the author works them out.
	ship_loads?: [...#ShipLoad] @table() @es("Cargas sobre el buque, según las calcula el autor.")
	// Coefficients of friction on the seabed.
	friction?: {
		// Of a sinker.
		sinker?: >0 @worse(lower) @es("De un muerto.")
		// Of a chain.
		chain?: >0 @worse(lower) @es("De una cadena.")
	} @es("Coeficientes de roce con el fondo.")
	// Mooring buoys.
	buoys?: [...#MooringBuoy] @es("Boyas de amarre.")
	// The ship's own anchors.
	bow_anchors?: [...#BowAnchor] @es("Anclas propias del buque.")
	// Submarine pipelines.
	pipelines?: [...#Pipeline] @es("Cañerías submarinas.")
	// Least distance between them.
	pipe_separation?: >=0 @is(length) @worse(lower) @es("Separación mínima entre ellas.")
	// The concrete blocks.
	concrete?: #Concrete @es("Los muertos de hormigón.")
	// Works and studies besides the mooring and the pipelines.
	ancillary?: #Ancillary @es("Obras y estudios complementarios.")
	// The layouts that were compared.
	ranking?: #Ranking @es("Las alternativas que se compararon.")
	// Results, as the author declares them.
	declared?: {
		// Under-keel clearance needed.
		clearance?: >0 @is(length) @es("Resguardo necesario bajo la quilla.")
		// Depth needed.
		required_depth?: >0 @is(length) @es("Profundidad necesaria.")
		// Share of the time in which the waves allow work.
		availability?: >=0 & <=1 @es("Fracción del tiempo en que el oleaje permite operar.")
	} @es("Resultados, según los declara el autor.")
}

#Concrete: {
	// Least cube strength of the pipelines' weights and end weights: 30 MPa for grade H-30.
	strength?: >0 @is(stress) @worse(lower) @es("Menor resistencia cúbica de los muertos de fijación y de término de las cañerías: 30 MPa para un H-30.")
	// Yield stress of their reinforcing bars: 420 MPa for A630-420H.
	bar_yield?: >0 @is(stress) @worse(lower) @es("Tensión de fluencia de sus barras de refuerzo: 420 MPa para un A630-420H.")
	// Whether every block, the legs' sinkers too, has steel eyes to lift it by.
	lifting_eyes?: bool @es("Si cada muerto, también los de las pernadas, tiene cáncamos de acero para izarlo.")
}

#Ancillary: {
	// Where the pipelines come ashore.
	valve_house?: {
		// Whether each pipeline has a shut-off valve there.
		valves?: bool @es("Si cada cañería tiene ahí una válvula de corte.")
		// Whether it has pressure gauges.
		gauges?: bool @es("Si tiene manómetros.")
		// Whether it confines a spill.
		confines_spills?: bool @es("Si confina un derrame.")
	} @es("Caseta de válvulas, donde las cañerías llegan a tierra.")
	// Beacons that mark the line of approach.
	leading_marks?: {
		// Whether they are designed to IALA's rules.
		iala?: bool @es("Si se diseñan según la normativa IALA.")
		// Distance at which their panels can be seen.
		visible_from?: >0 @is(length) @worse(lower) @es("Distancia a la que se ven sus paneles.")
	} @es("Balizas de la enfilación de entrada.")
	// Whether there is a seawater intake for fighting fires.
	fire_intake?: bool @es("Si hay una aducción de agua de mar contra incendios.")
	// Reference of the study of the ship's approach, manoeuvres and tugs.
	manoeuvre_study?: string @es("Referencia del estudio de aproximación, maniobras y remolcadores.")
	// Reference of the calculation of pressures up to the storage tanks.
	hydraulic_study?: string @es("Referencia del cálculo de presiones hasta los tanques de almacenamiento.")
}

#Ship: {
	// Its name or class.
	name?: string @es("Su nombre o clase.")
	// Length overall.
	length?: >0 @is(length) @worse(higher) @es("Eslora total.")
	// Length between perpendiculars.
	between_perpendiculars?: >0 @is(length) @worse(higher) @es("Eslora entre perpendiculares.")
	// Beam.
	beam?: >0 @is(length) @worse(higher) @es("Manga.")
	// Depth of the hull.
	depth?: >0 @is(length) @worse(higher) @es("Puntal.")
	// Draughts.
	draught?: {
		// Laden.
		laden?: >0 @is(length) @worse(higher) @least(ballast) @es("En carga.")
		// In ballast.
		ballast?: >0 @is(length) @worse(lower) @es("En lastre.")
	} @es("Calados.")
	// Areas above the deck.
	superstructure?: {
		// Seen from the side.
		side?: >=0 @is(area) @worse(higher) @es("Vista lateral.")
		// Seen from ahead.
		front?: >=0 @is(area) @worse(higher) @es("Vista frontal.")
	} @es("Áreas sobre la cubierta.")
	// Kind of bow.
	bow?: "bulbous" | "conventional" @es("Proa de bulbo (bulbous) o convencional.")
	// Height of the manifold above the keel.
	manifold_height?: >0 @is(length) @worse(higher) @es("Altura del manifold sobre la quilla.")
	// Distance from the ship's side to the manifold.
	manifold_inset?: >=0 @is(length) @worse(higher) @es("Distancia del casco al manifold.")
}

#OperatingLimits: {
	// Significant height for berthing.
	berthing_wave?: >0 @is(length) @worse(higher) @es("Altura significativa para el atraque.")
	// Significant height once moored.
	moored_wave?: >0 @is(length) @worse(higher) @es("Altura significativa con el buque amarrado.")
	// Lower heights, each for a sector of 22.5°.
	by_direction?: [...{
		// Direction that the waves come from.
		from!: number @is(direction) @label() @es("Dirección de procedencia del oleaje.")
		// Significant height.
		height!: >0 @is(length) @es("Altura significativa.")
	}] @es("Alturas menores, cada una para un sector de 22,5°.")
	// Speed of the wind.
	wind?: >0 @is(speed) @worse(higher) @es("Velocidad del viento.")
	// Speed of the current.
	current?: >0 @is(speed) @worse(higher) @es("Velocidad de la corriente.")
}

_class: {
	// Direction that it comes from, if the table goes by direction.
	from?: number @is(direction) @label() @es("Dirección de procedencia, si la tabla la distingue.")
	// Its frequency, or its count.
	share!: >=0 @es("Su frecuencia, o su cantidad de casos.")
}

#HeightClass: {
	_class

	// Upper end of the band of heights.
	up_to!: >=0 @is(length) @label() @es("Extremo superior del rango de alturas.")
}

#SpeedClass: {
	_class

	// Upper end of the band of speeds.
	up_to!: >=0 @is(speed) @label() @es("Extremo superior del rango de velocidades.")
}

#Climate: {
	// Frequencies of waves. A study's series takes the place of each of these tables.
	waves?: [...#HeightClass] @table() @es("Incidencia del oleaje. La serie de un estudio reemplaza a cada una de estas tablas.")
	// Frequencies of wind.
	wind?: [...#SpeedClass] @table() @es("Incidencia del viento.")
	// Frequencies of current.
	current?: [...#SpeedClass] @table() @es("Incidencia de la corriente.")
	// Matrix that carries the series of deep water to the berth.
	agitation?: [...{
		// Direction in deep water.
		from!: number @is(direction) @label() @es("Dirección en aguas profundas.")
		// Upper end of the band of peak periods.
		period_up_to!: >0 @is(time) @label() @es("Extremo superior del rango de períodos peak.")
		// Height at the berth over that in deep water.
		coefficient!: >=0 @es("Altura en el fondeadero dividida por la de aguas profundas.")
		// Direction at the berth.
		arrives_from!: number @is(direction) @es("Dirección en el fondeadero.")
	}] @table() @es("Matriz que transfiere al fondeadero la serie de aguas profundas.")
	// Peaks of the storms at the berth.
	peaks?: [...{
		// Significant height.
		height!: >0 @is(length) @es("Altura significativa.")
		// Direction that it came from.
		from?: number @is(direction) @es("Dirección de procedencia.")
	}] @table() @es("Máximos de los temporales en el fondeadero.")
	// Height that the peaks are above.
	threshold?: >=0 @is(length) @es("Umbral de los temporales.")
	// Rate of storms that the author uses.
	storms_a_year?: >0 @es("Tasa anual de temporales que usa el autor.")
	// Shape of a Weibull fit, if it was fixed.
	weibull_shape?: >=0.3 & <=20 @es("Parámetro de forma de Weibull, si se fijó.")
}

_angle: {
	// Angle from the bow, clockwise.
	angle?: >=-6.2832 & <=6.2832 @is(angle) @label() @es("Ángulo desde la proa, en sentido horario.")
}

#ByDraught: {
	// Laden.
	laden?: >0 @worse(higher) @es("En carga.")
	// In ballast.
	ballast?: >0 @worse(higher) @es("En lastre.")
}

#ShipLoading: {
	// Speed of the wind, from all round.
	wind?: >=0 @is(speed) @worse(lower) @es("Velocidad del viento, desde toda dirección.")
	// The current.
	current?: {
		_angle

		// Speed.
		speed?: >=0 @is(speed) @worse(lower) @es("Velocidad.")
		// Transverse shape coefficient, which grows as the water shoals.
		shape_across?: #ByDraught @es("Factor de forma transversal, que crece al bajar la profundidad.")
		// Share of the length by which it acts forward of the middle.
		eccentricity?: >=-0.5 & <=0.5 @es("Coeficiente de excentricidad, positivo hacia proa.")
	} @es("La corriente.")
	// The waves.
	waves?: {
		_angle

		// Significant height.
		height?: >=0 @is(length) @worse(lower) @es("Altura significativa.")
		// Peak period.
		period?: >0 @is(time) @es("Período peak.")
		// Coefficient of flotation.
		flotation?: #ByDraught @es("Coeficiente de flotación.")
		// Coefficient of depth.
		depth_coefficient?: >0 @worse(higher) @es("Coeficiente de profundidad.")
	} @es("El oleaje.")
}

#ShipLoad: {
	// What exerts it; current is its pressure.
	load!: "wind" | "current" | "friction" | "waves" @label() @es("Qué la ejerce; current es la presión de la corriente.")
	// Laden or in ballast.
	condition!: "laden" | "ballast" @label() @es("En carga (laden) o en lastre (ballast).")
	_angle

	// Force across the ship: positive for weather from 0° to 180°.
	across?: number @is(force) @es("Fuerza transversal: positiva entre 0° y 180°.")
	// Force along it: positive astern.
	along?: number @is(force) @es("Fuerza longitudinal: positiva hacia popa.")
	// Moment about its middle, of either sign.
	moment?: number @is(moment) @es("Momento respecto de su centro, con cualquier signo.")
}

_point: {
	// Name of the buoy or anchor.
	id!: string @key(moorings) @es("Nombre de la boya o del ancla.")
	// Direction of its line from the ship: 180° is dead astern.
	angle?: >=-6.2832 & <=6.2832 @is(angle) @es("Dirección de su línea desde el buque: 180° es por la popa.")
	// Where its line leaves the ship, for the independent equilibrium.
	fairlead?: {
		// Forward of the middle.
		x?: number @is(length) @es("Hacia proa desde el centro.")
		// To port of the centreline.
		y?: number @is(length) @es("Hacia babor desde la crujía.")
	} @es("Punto en que su línea sale del buque, para el equilibrio independiente.")
	// Tension with no weather, if the line is hove in.
	pretension?: >=0 @is(force) @es("Pretensión, si la línea se cobra.")
	// Depth of water there.
	depth?: >0 @is(length) @worse(higher) @es("Profundidad en ese punto.")
	// Greatest horizontal force on it, over all load cases.
	force?: {
		// Along the ship.
		along?: >=0 @is(force) @worse(higher) @es("Longitudinal.")
		// Across the ship.
		across?: >=0 @is(force) @worse(higher) @es("Transversal.")
	} @es("Mayor fuerza horizontal que recibe, entre todas las combinaciones de carga.")
	// Results, as the author declares them.
	declared?: #PointResults @es("Resultados, según los declara el autor.")
}

#ChainLength: {
	// The chain.
	chain?: string @ref(components) @es("La cadena.")
	// Its length.
	length?: >0 @is(length) @worse(lower) @es("Su largo.")
}

#MooringBuoy: {
	_point

	// The buoy itself.
	buoy?: string @ref(components) @es("La boya misma.")
	// The ship's line to it.
	hawser?: {
		// Its rope.
		rope?: string @ref(components) @es("Su cabo.")
		// Its length.
		length?: >0 @is(length) @es("Su largo.")
		// Lines side by side, if more than one.
		count?: int & >0 @es("Cantidad de espías en paralelo, si hay más de una.")
		// Height of its fairlead above the water, if not the laden freeboard.
		height?: >=0 @is(length) @worse(lower) @es("Altura de su guía sobre el agua, si no es el francobordo en carga.")
	} @es("La espía.")
	// Chain from the buoy to the ring.
	riser?: #ChainLength @es("Orinque, de la boya al argollón.")
	// Angle between its legs.
	leg_spread?: >0 & <3.1415 @is(angle) @worse(higher) @es("Apertura entre sus pernadas.")
	// Working legs, from the ring to their sinkers.
	legs?: [...#Leg] @es("Pernadas de trabajo, del argollón a sus muertos.")
	// Leg that holds it with no ship.
	back_stay?: #Leg @es("Retenida.")
	// Shackles, joining links, swivel and ring.
	connectors?: [...string] @ref(components) @es("Grilletes, eslabones de unión, giratorio y argollón.")
	// Factor on the friction in the author's check with reduced grip.
	grip_reduction?: >0 & <=1 @es("Factor de reducción del agarre en la verificación del autor.")
}

#Leg: {
	// Name of the leg.
	id!: string @es("Nombre de la pernada.")
	// The chain.
	chain?: string @ref(components) @es("La cadena.")
	// Its length.
	length?: >0 @is(length) @worse(lower) @es("Su largo.")
	// Depth at its sinkers.
	depth?: >0 @is(length) @worse(higher) @es("Profundidad en sus muertos.")
	// Its sinker.
	sinker?: string @ref(components) @es("Su muerto.")
	// How many of those it has, if more than one.
	sinkers?: int & >0 @es("Cantidad de esos muertos, si hay más de uno.")
}

#BowAnchor: {
	_point

	// The anchor.
	anchor?: string @ref(components) @es("El ancla.")
	// Its chain.
	chain?: string @ref(components) @es("Su cadena.")
	// Length of chain paid out.
	length?: >0 @is(length) @worse(lower) @es("Largo de cadena filado.")
}

#PointResults: {
	// In the hawser or the anchor's chain.
	tension?: >0 @is(force) @es("En la espía o en la cadena del ancla.")
	// In a leg.
	leg_tension?: >0 @is(force) @es("En una pernada.")
	// Of a leg's sinkers, or of the anchor.
	holding?: >0 @is(force) @es("Resistencia de los muertos de una pernada, o del ancla.")
	// Holding over tension.
	factor?: >0 @es("Resistencia dividida por la tensión.")
	// The same, with reduced grip.
	reduced_factor?: >0 @es("Lo mismo, con agarre reducido.")
	// Breaking load that the chain needs.
	required_strength?: >0 @is(force) @es("Carga de ruptura que necesita la cadena.")
	// Length of chain off the seabed.
	suspended?: >0 @is(length) @es("Largo de cadena en catenaria.")
	// Distance to where it meets the seabed.
	touchdown?: >0 @is(length) @es("Distancia horizontal hasta su contacto con el fondo.")
	// Reserve that the buoy needs.
	required_buoyancy?: >0 @is(force) @es("Reserva de boyantez que necesita la boya.")
}

#Ranking: {
	// The criteria.
	criteria?: [...{
		// Name of the criterion.
		id!: string @es("Nombre del criterio.")
		// Its importance against each criterion, on Saaty's scale, as 5 or 1/5.
		row!: [...>0] @es("Su importancia frente a cada criterio, en la escala de Saaty, como 5 o 1/5.")
		// The alternatives against each other under it, a row each.
		matrix!: [...[...>0]] @es("Las alternativas entre sí bajo él, una por fila.")
		// Its weight, as declared.
		weight?: >=0 @es("Su ponderación, según se declara.")
	}] @es("Los criterios.")
	// The layouts.
	alternatives?: [...{
		// Name of the layout.
		id!: string @es("Nombre de la alternativa.")
		// Its priority, as declared.
		priority?: >=0 @es("Su priorización, según se declara.")
	}] @es("Las alternativas.")
	// Name of the one chosen.
	chosen?: string @es("Nombre de la elegida.")
}
