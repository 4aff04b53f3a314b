package schemas

#Analysis: {
	// Method of calculation.
	method?: "static" | "quasi-static" | "dynamic" @es("Método de cálculo.")
	// Program used for a dynamic analysis.
	software?: {
		// Name of the program.
		name?: string @es("Nombre del programa.")
		// Its version.
		version?: string @es("Su versión.")
		// Numerical method that it rests on.
		basis?: "finite-elements" | "lumped-mass" | "other" @es("Método numérico en que se basa.")
	} @es("Programa usado en un análisis dinámico.")
	// Loads considered.
	loads?: [...#LoadType] @es("Cargas consideradas.")
	// Safety factors that the author applies.
	factors?: #Factors @es("Factores de seguridad que aplica el autor.")
	// Share of the current's speed taken as lost at each net panel.
	wake_reduction?: >=0 & <1 @es("Fracción de la velocidad de corriente que se supone perdida en cada paño.")
	// Whether the wave was moved along the structure to find the greatest load.
	worst_wave_position?: bool @es("Si se recorrió la posición de la ola para hallar la carga máxima.")
	// Parts of the wave force that the static method counts.
	wave_forces?: [..."drag" | "slam" | "inertia"] @es("Componentes de la fuerza por oleaje que cuenta el método estático: arrastre (drag), golpe de ola (slam) e inercia.")
	// What it takes as exposed to waves, besides the nets.
	wave_members?: [..."floats" | "superstructure"] @es("Lo que considera expuesto al oleaje, además de las redes.")
	// Fatigue analysis.
	fatigue?: {
		// Shortest fatigue life found.
		life?: >0 @is(time) @worse(lower) @es("Menor vida a la fatiga obtenida.")
		_report
	} @es("Análisis de fatiga.")
	// How the design allows for corrosion.
	corrosion?: {
		// Thickness added to steel parts.
		allowance?: >=0 @is(length) @es("Sobreespesor de las piezas de acero.")
		// Coating, anodes or plan of replacement.
		protection?: string @es("Recubrimiento, ánodos o plan de recambio.")
	} @es("Cómo previene el diseño la corrosión.")
	// Why these anchors suit the soil, the bathymetry and the loads.
	anchor_selection?: string @es("Por qué estos anclajes convienen al suelo, la batimetría y las cargas.")
	// How each disaster is addressed.
	disasters?: {
		// Progressive failure.
		progressive_failure?: string @es("Ruptura progresiva.")
		// Dragging or drifting free.
		dragging?: string @es("Garreo o deriva libre.")
		// Capsizing.
		capsizing?: string @es("Volcamiento.")
		// Sinking.
		sinking?: string @es("Hundimiento.")
		// Collision with a vessel.
		collision?: string @es("Colisión con una embarcación.")
	} @es("Cómo se aborda cada desastre.")
	// Protocol for taking out dead fish after an algal bloom, before their weight tears the nets.
	bloom_protocol?: {
		// Means that it has ready within hours.
		means?: [..."mass-extraction" | "large-vessels"] @es("Medios disponibles en pocas horas: extracción masiva (lift-up) y barcos de gran capacidad.")
		// The protocol itself.
		file?: string @is(file) @es("El protocolo.")
	} @es("Protocolo para retirar la mortalidad tras una floración de algas, antes de que su peso rompa las redes.")
}

#LoadType: "own-weight" | "fixed-equipment" | "buoy-forces" |
	"mechanical-equipment" | "personnel" | "feed" | "variable-ballast" | "common-equipment" |
	"vessel-impact" | "vessel-mooring" | "operations" |
	"pretension" | "mooring" | "temperature" |
	"current" | "wind" | "waves" |
	"line-break" | "connector-break" | "float-loss"

#Factors: {
	// Factor for the kind of analysis.
	analysis?: >0 @es("Factor por tipo de análisis.")
	// Load factors for the capacity of the system.
	capacity?: #LoadFactors @es("Factores de carga para la capacidad del sistema.")
	// Load factors for flotation.
	flotation?: #LoadFactors @es("Factores de carga para la capacidad de flotación.")
	// Load factors in the damaged condition.
	damage?: #LoadFactors @es("Factores de carga en condición de daño.")
	// Material factors.
	materials?: {
		// Synthetic rope.
		rope?: >0 @es("Cabo sintético.")
		// Knotted synthetic rope.
		knotted_rope?: >0 @es("Cabo sintético con nudos.")
		// Chain and its parts.
		chain?: >0 @es("Cadena y sus componentes.")
		// Used chain.
		used_chain?: >0 @es("Cadena usada.")
		// Wire rope.
		wire?: >0 @es("Cable de acero.")
		// Coupling plates, rings, swivels and other steel connectors.
		connector?: >0 @es("Discos de acoplamiento, anillos, giratorios y otros conectores de acero.")
		// Shackles.
		shackle?: >0 @es("Grilletes.")
		// Rock bolts.
		rock_bolt?: >0 @es("Pernos de roca.")
		// Buoys.
		buoy?: >0 @es("Boyas.")
		// Chain lashings.
		lashing?: >0 @es("Amarres de cadena.")
	} @es("Factores de material.")
}

#LoadFactors: {
	// On permanent loads.
	permanent?: >0 @es("Sobre cargas permanentes.")
	// On variable loads.
	variable?: >0 @es("Sobre cargas variables.")
	// On deformation loads.
	deformation?: >0 @es("Sobre cargas de deformación.")
	// On environmental loads.
	environmental?: >0 @es("Sobre cargas ambientales.")
}

#Results: {
	// Loads on the structure, by the static method, before any factor.
	loads?: [...#Load] @table() @es("Cargas sobre la estructura, por el método estático, sin factores.")
	// Greatest tensions, before any factor.
	tensions?: [...#Tension] @table() @es("Tensiones máximas, sin factores.")
	// Line cut in each condition.
	cut_lines?: [...#CutLine] @table() @es("Línea cortada en cada condición.")
	// Summary: the most loaded line of each structure in each scenario.
	governing?: [...#Governing] @table() @es("Resumen: la línea más cargada de cada estructura en cada escenario.")
	// The author's checks of components.
	checks?: [...#Check] @table() @es("Verificaciones de componentes hechas por el autor.")
	// The author's checks of buoys.
	buoy_checks?: [...#BuoyCheck] @table() @es("Verificaciones de boyas hechas por el autor.")
	// Greatest stresses in the structure, before any factor.
	stresses?: [...#Stress] @table() @es("Esfuerzos máximos en la estructura, sin factores.")
}

_scenario: {
	// Intact (SFI), fouled (ScF), or with a line cut (ELA).
	scenario!: "intact" | "fouled" | "cut" @label() @es("Intacto (intact, SFI), con fouling (fouled, ScF) o con una línea cortada (cut, ELA).")
}

_condition: {
	// The condition.
	condition!: string @ref(conditions) @label() @es("La condición ambiental.")
}

_lines: {
	// The line.
	line?: string @ref(lines) @either(group) @es("La línea.")
	// Or the group, where the figure is the greatest of its lines.
	group?: string @ref(groups) @es("O el grupo, si la cifra es la mayor de sus líneas.")
}

#Load: {
	_condition
	_scenario

	// Force of the wind.
	wind?: >=0 @is(force) @es("Fuerza por viento.")
	// Force of the current.
	current?: >=0 @is(force) @es("Fuerza por corriente.")
	// Force of the waves.
	waves?: >=0 @is(force) @es("Fuerza por oleaje.")
	// Total force.
	total?: >=0 @is(force) @es("Fuerza total.")
}

#Tension: {
	_condition
	_scenario
	_lines

	// Part of the line; the whole line if left out.
	part?: string @es("Pieza de la línea; la línea completa si se omite.")
	// The tension.
	tension!: >=0 @is(force) @worse(higher) @es("La tensión.")
	// Its vertical component at the buoy.
	vertical?: >=0 @is(force) @worse(higher) @es("Su componente vertical en la boya.")
}

#CutLine: {
	_condition

	// The line cut.
	line!: string @ref(lines) @es("La línea cortada.")
}

#Governing: {
	_scenario

	// The line.
	line!: string @ref(lines) @es("La línea.")
	// Its tension.
	tension?: >=0 @is(force) @es("Su tensión.")
}

#Check: {
	_condition
	_scenario
	_lines

	// Component checked.
	component!: string @ref(components) @es("Componente verificado.")
	// Part checked, where the line has several of that component.
	part?: string @es("Pieza verificada, si la línea tiene varias de ese componente.")
	// Force used.
	force?: >=0 @is(force) @worse(higher) @es("Fuerza usada.")
	// Breaking load or holding power used.
	strength?: >0 @is(force) @es("Carga de ruptura o poder de agarre usado.")
	// Product of all the factors applied.
	factor?: >0 @es("Producto de todos los factores aplicados.")
	// Strength over force.
	safety_factor?: >0 @es("Resistencia dividida por la fuerza.")
	// Utilization factor, K.
	utilization?: >=0 @es("Factor de utilización, K.")
	// Where the document prints it.
	source?: string @es("Dónde aparece en el documento.")
}

#BuoyCheck: {
	_condition
	_scenario
	_lines

	// Tension used, for one line.
	force?: >=0 @is(force) @es("Tensión usada, para una línea.")
	// Volume found to be needed for the whole buoy.
	required_volume?: >=0 @is(volume) @es("Volumen que se estima necesario para la boya completa.")
	// Where the document prints it.
	source?: string @es("Dónde aparece en el documento.")
}

#Stress: {
	// The structure.
	structure!: string @ref(structures) @label() @es("La estructura.")
	_condition
	_scenario

	// Member or zone.
	member?: string @label() @es("Elemento o zona.")
	// Equivalent (von Mises) stress.
	stress!: >=0 @is(stress) @worse(higher) @es("Esfuerzo equivalente (von Mises).")
}
