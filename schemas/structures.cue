package schemas

#Structure: {
	// Name of the structure.
	id!: string @key(structures) @es("Nombre de la estructura.")
	// Kind of structure.
	kind!: "cage-module" | "pontoon" | "platform" @es("Tipo de estructura.")
	// How it is moored.
	mooring?: "spread" | "single-point" @es("Cómo está fondeada: a varios puntos o a uno solo.")
	// Position of its centre.
	position?: #Position @es("Posición de su centro.")
	// Direction of its long axis.
	bearing?: number @is(direction) @es("Rumbo de su eje longitudinal.")
	// Overall length.
	length?: >0 @is(length) @es("Largo total.")
	// Overall width.
	width?: >0 @is(length) @es("Ancho total.")
	// Depth of water beneath it.
	water_depth?: {
		// Least depth, at the lowest tide.
		min?: >0 @is(length) @es("Profundidad mínima, en la marea más baja.")
		// Greatest depth.
		max?: >0 @is(length) @least(min) @es("Profundidad máxima.")
	} @es("Profundidad bajo ella.")
	// Draught of the hull of a pontoon or platform.
	draught?: >0 @is(length) @es("Calado del casco de un pontón o plataforma.")
	// Its two sides and two heads.
	sides?: [...#Side] @es("Sus dos laterales y dos cabezales.")
	// The cages.
	cages?: #Cages @es("Las jaulas.")
	// Walkways or collars, by type.
	walkways?: [...#Walkway] @es("Pasillos o anillos, por tipo.")
	// Floats, by type.
	floats?: [...#Float] @es("Flotadores, por tipo.")
	// Nets and skirts below the water.
	nets?: [...#Net] @es("Redes y faldones bajo el agua.")
	// What stands in the wind.
	windage?: [...#Windage] @es("Lo que queda expuesto al viento.")
	// What the structure does not have, so that it is not taken as missing.
	without?: [..."predator-net" | "fence" | "bird-net" | "pyramid"] @es("Lo que la estructura no tiene, para que no se tome como dato faltante.")
	// Material of the load-bearing members.
	material?: {
		// Kind of material.
		kind?: "steel" | "hdpe" | "copper" @es("Tipo de material.")
		// Grade or specification.
		grade?: string @es("Grado o especificación.")
		// Yield strength.
		yield_strength?: >0 @is(stress) @worse(lower) @es("Límite de fluencia.")
	} @es("Material de los elementos resistentes.")
	// Greatest weather that the maker rates it for.
	rated?: {
		// Significant wave height.
		wave_height?: >0 @is(length) @worse(lower) @es("Altura significativa de ola.")
		// Current speed.
		current?: >0 @is(speed) @worse(lower) @es("Velocidad de corriente.")
		// Wind speed.
		wind?: >0 @is(speed) @worse(lower) @es("Velocidad del viento.")
	} @es("Condiciones máximas que garantiza el fabricante.")
	// The maker's structural study.
	structural_study?: {
		// Method of the study.
		method?: "finite-elements" | "physical-model" | "other" @es("Método del estudio.")
		// What it deals with. Connections take in the hinges.
		covers?: [..."stresses" | "deformations" | "strength" | "connections"] @es("Lo que abarca. Las conexiones incluyen las articulaciones.")
		_report
	} @es("Estudio estructural del fabricante.")
	// Padeyes that take the lines, by type.
	padeyes?: [...#Padeye] @es("Cáncamos que reciben las líneas, por tipo.")
	// Weights and buoyancy.
	flotation?: #Flotation @es("Pesos y empuje.")
	// Fish held.
	stocking?: {
		// Biomass over the volume of the undeformed net.
		density?: >0 @is(density) @es("Biomasa dividida por el volumen de la red sin deformar.")
		// Greatest density allowed for the species.
		max_density?: >0 @is(density) @es("Densidad máxima permitida para la especie.")
	} @es("Peces en cultivo.")
}

#Side: {
	// Name, unique among all structures.
	id!: string @key(sides) @es("Nombre, único entre todas las estructuras.")
	// A long side or a head.
	kind!: "side" | "head" @es("Lateral (side) o cabezal (head).")
	// Direction that it looks towards.
	faces?: number @is(direction) @es("Rumbo hacia el que mira.")
}

#Cages: {
	// Shape of a cage.
	shape?: "square" | "circular" @es("Forma de una jaula.")
	// Side or diameter of a cage.
	size?: >0 @is(length) @es("Lado o diámetro de una jaula.")
	// Number of cages.
	count?: int & >0 @es("Cantidad de jaulas.")
	// Cages across the width.
	across?: int & >0 & <=1000 @es("Jaulas a lo ancho.")
	// Cages along the length.
	along?: int & >0 & <=1000 @es("Jaulas a lo largo.")
}

#Walkway: {
	// Type of walkway.
	id!: string @es("Tipo de pasillo.")
	// How many there are.
	count?: int & >0 @es("Cantidad.")
	// Length of one.
	length?: >0 @is(length) @es("Largo de uno.")
	// Width of one.
	width?: >0 @is(length) @es("Ancho de uno.")
	// Mass of one.
	mass?: >0 @is(mass) @worse(higher) @es("Masa de uno.")
	// Wall thickness of its main member.
	wall_thickness?: >0 @is(length) @worse(lower) @es("Espesor de pared de su viga principal.")
}

#Float: {
	// Type of float.
	id!: string @es("Tipo de flotador.")
	// A box, or a pipe whose width and height are its diameter.
	shape?: "box" | "pipe" @es("Un cajón (box), o un tubo (pipe) cuyo ancho y alto son su diámetro.")
	// How many there are in the structure.
	count?: int & >0 @es("Cantidad en la estructura.")
	// Length of one.
	length?: >0 @is(length) @es("Largo de uno.")
	// Width of one.
	width?: >0 @is(length) @es("Ancho de uno.")
	// Height of one.
	height?: >0 @is(length) @es("Alto de uno.")
	// Draught under load.
	draught?: >0 @is(length) @es("Calado con carga.")
}

#Net: {
	// Name of the net.
	id!: string @es("Nombre de la red.")
	// What it is for. Of several fish nets, the one with the most drag is taken.
	kind!: "fish" | "predator" | "skirt" @es("Pecera (fish), lobera (predator) o faldón (skirt). De varias peceras se toma la de mayor arrastre.")
	// What a predator net or skirt surrounds.
	around?: "structure" | "each-cage" @es("Lo que rodea una lobera o un faldón.")
	// Depth of its wall.
	depth?: >0 @is(length) @es("Profundidad de su pared.")
	// Depth of its lowest point, with the cone.
	total_depth?: >0 @is(length) @least(depth) @es("Profundidad de su punto más bajo, con el cono.")
	// Material of the twine.
	material?: "nylon" | "polyethylene" | "polyester" | "copper" | "steel" | "other" @es("Material del hilo.")
	// The maker's name for the netting.
	specification?: string @es("Denominación del paño según el fabricante.")
	// Size of the mesh.
	mesh?: {
		// The length given.
		size?: >0 @is(length) @es("La longitud indicada.")
		// Whether that is one bar, or the stretched mesh of two bars.
		measured?: "bar" | "stretched" @es("Si corresponde a una barra (bar) o a la malla estirada, de dos barras (stretched).")
	} @es("Tamaño de malla.")
	// Diameter of the twine.
	twine_diameter?: >0 @is(length) @es("Diámetro del hilo.")
	// Solidities used in the calculation.
	solidity?: {
		// Of the clean net.
		clean?: >0 & <=1 @es("De la red limpia.")
		// In operation.
		operation?: >0 & <=1 @es("En operación.")
		// In survival: that of the fouled scenario.
		survival?: >0 & <=1 @es("En supervivencia: la del escenario con fouling.")
	} @es("Solideces usadas en el cálculo.")
	// Drag coefficients used in the calculation.
	drag?: #NetDrag @es("Coeficientes de arrastre usados en el cálculo.")
	// Laboratory test of this netting.
	lab_test?: {
		// Drag coefficients measured.
		drag?: #NetDrag @es("Coeficientes de arrastre medidos.")
		_report
	} @es("Ensayo de laboratorio de este paño.")
	// How it is hung and tensioned.
	rigging?: string @es("Su configuración: tensores, reticulado, contrapesos.")
	// Weights that hold it down.
	weights?: [...{
		// Where they hang.
		id!: string @es("Dónde cuelgan.")
		// How many there are on one net.
		count?: int & >0 @es("Cantidad en una red.")
		// Mass of one.
		mass?: >0 @is(mass) @es("Masa de uno.")
	}] @es("Contrapesos.")
	// Mass per metre of the sinker ring of a circular cage.
	sinker_ring?: >=0 @is(linear_mass) @es("Masa por metro del anillo cortacorriente de una jaula circular.")
	// Drawing of the net.
	drawing?: string @is(file) @es("Plano de la red.")
}

#NetDrag: {
	// In current.
	current?: >0 @es("En corriente.")
	// In waves.
	waves?: >0 @es("En oleaje.")
}

#Windage: {
	// What it is.
	element!: "fence" | "fish-net" | "bird-net" | "pyramid" | "freeboard" | "superstructure" @es("Qué es.")
	// Height of its top above the water.
	height?: >0 @is(length) @es("Altura de su extremo sobre el agua.")
	// Outline area met by wind on a side, over all its panels.
	side_area?: >=0 @is(area) @es("Área de contorno ante viento por un lateral, sumando todos sus paños.")
	// Outline area met by wind on a head, over all its panels.
	head_area?: >=0 @is(area) @es("Área de contorno ante viento por un cabezal, sumando todos sus paños.")
	// Solid share of that area: 1 for a wall.
	solidity?: >0 & <=1 @es("Fracción sólida de esa área: 1 para una pared.")
	// Shape of its members, which gives the shape coefficient.
	shape?: "rounded-rod" | "square-rod" | "flat-plate" | "angle" | "i-beam" | "t-beam" | "hexagon" | "cube" | "cone" @es("Forma de sus elementos, que da el coeficiente de forma.")
	// Height coefficient, needed for what stands high.
	height_coefficient?: >=1 @es("Coeficiente de altura, necesario para lo que está a gran altura.")
}

#Padeye: {
	// Type of padeye.
	id!: string @es("Tipo de cáncamo.")
	// Load that it held in a pull test.
	test_load?: >0 @is(force) @worse(lower) @es("Carga que resistió en la prueba de tracción.")
	// Report of the test.
	test_report?: string @is(file) @es("Informe de la prueba.")
}

#Flotation: {
	// Mass of water that the floats displace when fully under.
	buoyancy?: >0 @is(mass) @worse(lower) @es("Empuje: masa de agua que desplazan los flotadores totalmente sumergidos.")
	// Mass of the whole structure as installed.
	mass?: >0 @is(mass) @worse(higher) @es("Masa de la estructura completa recién instalada.")
	// Real weights that it carries in use, in water where they hang in it.
	loads?: [...{
		// What it is.
		id!: string @es("Qué es.")
		// Kind of load.
		kind?: "nets" | "equipment" | "operation" @es("Tipo de carga.")
		// Its weight, in total.
		mass?: >=0 @is(mass) @worse(higher) @es("Su peso total.")
	}] @es("Pesos reales que soporta en uso; sumergidos, si cuelgan en el agua.")
	// Fouling that it carries.
	fouling?: {
		// Mussels, weighed dry.
		mussels_dry?: >=0 @is(mass) @worse(higher) @es("Mitílidos, peso en seco.")
		// Mussels, weighed in water.
		mussels_in_water?: >=0 @is(mass) @es("Mitílidos, peso sumergido.")
		// Algae, weighed in water.
		algae_in_water?: >=0 @is(mass) @es("Algas, peso sumergido.")
	} @es("Fouling que soporta.")
	// Least freeboard of the floats allowed in operation.
	min_freeboard?: >0 @is(length) @es("Francobordo mínimo de operación de los flotadores.")
}
