package schemas

// One visit to a site, after the form of the proposal's section 4.6.
#Inspection: {
	_followsDesign

	// Time of day, such as 09:30.
	time?: =~"^([01]?[0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?$" @es("Hora, como 09:30.")
	// Who inspected.
	inspector?: {
		// Name of the inspector.
		name?: string @es("Nombre del evaluador.")
		// Institution that the inspector belongs to.
		institution?: string @es("Institución a la que pertenece.")
		// Profession.
		profession?: string @es("Profesión.")
		// Proof of the inspector's qualification.
		qualification?: string @is(file) @es("Acreditación de su competencia.")
		// The signed form.
		signature?: string @is(file) @es("La ficha firmada.")
	} @es("Quién inspeccionó.")
	// The concession, as found.
	concession?: {
		// Region.
		region?: string @es("Región.")
		// Province.
		province?: string @es("Provincia.")
		// Commune.
		commune?: string @es("Comuna.")
		// Locality.
		locality?: string @es("Localidad.")
		// Company in charge.
		company?: string @es("Empresa a cargo.")
		// Position of the site.
		position?: #Position @es("Ubicación del centro.")
		// Number of modules.
		modules?: int & >=0 @es("Cantidad de módulos.")
		// Number of cages.
		cages?: int & >=0 @es("Cantidad de balsas jaulas.")
		// Number of fish.
		fish?: int & >=0 @es("Cantidad de peces en cultivo.")
		// Species farmed.
		species?: string @es("Especie de cultivo.")
		// Area of the concession.
		area?: >0 @is(area) @es("Área de la concesión.")
	} @es("La concesión, tal como se encontró.")
	// The filming under water.
	underwater?: {
		// Who filmed under water.
		operator?: string @es("Quién filmó bajo el agua.")
		// Proof of the operator's qualification.
		qualification?: string @is(file) @es("Acreditación de su competencia.")
		// Photograph or film of the seabed.
		seabed_photo?: string @is(file) @es("Fotografía o filmación del fondo marino.")
	} @es("La filmación submarina.")
	// The latest yearly certificate.
	certificate?: {
		// Date of the latest yearly certificate.
		date?: number @is(date) @es("Fecha del último certificado anual.")
		// Professional or body that issued it.
		issuer?: string @es("Profesional o entidad que lo emitió.")
		// Proof of the issuer's qualification.
		qualification?: string @is(file) @es("Acreditación de su competencia.")
		// The certificate.
		file?: string @is(file) @es("El certificado.")
	} @es("El último certificado anual.")
	// Preventive maintenance.
	maintenance?: {
		// The plan of preventive maintenance.
		plan?: string @is(file) @es("El plan de mantención preventiva.")
		// Whether the plan is kept to.
		kept?: bool @es("Si el plan se cumple.")
	} @es("Mantención preventiva.")
	// Manual that records events and damage.
	prevention_manual?: string @is(file) @es("Manual de prevención, con eventos y daños.")
	// When the authority was told of the visit.
	notice?: number @is(date) @es("Fecha en que se avisó de la visita a la autoridad.")
	// Accuracy of the positions.
	survey_accuracy?: >=0 @is(length) @worse(lower) @es("Exactitud de las posiciones.")
	// Each structure, above water.
	structures?: [...#InspectedStructure] @table() @es("Cada estructura, sobre la superficie.")
	// Each line, under water.
	lines?: [...#InspectedLine] @table() @es("Cada línea, bajo el agua.")
	// Each buoy.
	buoys?: [...#InspectedBuoy] @table() @es("Cada boya.")
	// Each anchor.
	anchors?: [...#InspectedAnchor] @table() @es("Cada anclaje.")
	// Each kind of component.
	components?: [...#InspectedKind] @table() @es("Cada tipo de componente.")
	// Corrective actions, new or from earlier visits.
	actions?: [...#Action] @table() @es("Acciones correctivas, nuevas o de visitas anteriores.")
}

// Slight is up to 25 %, moderate to 50 %, strong to 75 %, and severe above.
#Damage: "none" | "slight" | "moderate" | "strong" | "severe"

#InspectedStructure: {
	// Id of the structure in the design.
	structure!: string @label() @es("Id de la estructura en el diseño.")
	// Whether all of it was inspected.
	inspected?: bool @es("Si se inspeccionó completa.")
	// Where its centre lies now.
	position?: #Position @es("Posición actual de su centro.")
	// Nominal side or diameter of its cages.
	cage_size?: >0 @is(length) @es("Lado o diámetro nominal de sus jaulas.")
	// Type, model, maker and origin of its cages.
	cage_model?: string @es("Tipo, modelo, fabricante y origen de sus jaulas.")
	// Reserve of buoyancy read from the float marks.
	reserve?: >=0 & <=1 @worse(lower) @es("Reserva de boyantes leída en las marcas de los flotadores.")
	// Whether it was read in calm, slack water.
	calm_water?: bool @es("Si se leyó en calma y sin corriente de marea.")
	// Photograph of the float marks.
	marks_photo?: string @is(file) @es("Fotografía de las marcas.")
}

#InspectedLine: {
	// Id of the line in the design.
	line!: string @label() @es("Id de la línea en el diseño.")
	// Film or photographs of it.
	footage?: string @is(file) @es("Su filmación o sus fotografías.")
	// Whether it was followed from the cage to the buoy.
	cage_to_buoy?: bool @es("Si se recorrió de la jaula a la boya.")
	// Whether it was followed from the buoy to the anchor.
	buoy_to_anchor?: bool @es("Si se recorrió de la boya al anclaje.")
	// Whether it was followed on to its back anchor.
	anchor_to_back_anchor?: bool @es("Si se recorrió hasta la retenida.")
	// Whether it chafes.
	chafe?: bool @es("Si tiene roces.")
	// Whether it crosses another line.
	crossings?: bool @es("Si se cruza con otra línea.")
	// State of its joints.
	joints?: "sound" | "defective" @es("Estado de sus uniones.")
	// State of its knots.
	knots?: "none" | "sound" | "defective" @es("Estado de sus nudos.")
}

_onLine: {
	// Id of its line in the design; for a shared one, of any of them.
	line!: string @label() @es("Id de su línea en el diseño; si es compartida, de cualquiera de ellas.")
	// Id of the part in the design.
	part!: string @label() @es("Id de la pieza en el diseño.")
}

#InspectedBuoy: {
	_onLine

	// Mark that identifies it.
	mark?: string @es("Marca que la identifica.")
	// Its freeboard.
	freeboard?: >=0 @is(length) @es("Su francobordo.")
	// Its damage or corrosion.
	damage?: #Damage @es("Su daño o corrosión.")
	// Its position.
	position?: #Position @es("Su posición.")
}

#InspectedAnchor: {
	_onLine

	// Depth at which it works.
	depth?: >=0 @is(length) @es("Profundidad a la que trabaja.")
	// Seabed that it lies on.
	seabed?: #Seabed @es("Tipo de fondo.")
	// State of its connection to the line.
	connection?: "sound" | "defective" @es("Estado de su unión con la línea.")
	// Whether it lies as it should: stable, set or seated.
	working_position?: "sound" | "defective" @es("Si trabaja como debe: estable, enterrado o bien insertado.")
	// Angle of the chain to the seabed at a drag anchor, or of the line to a rock bolt.
	angle?: >=0 & <=3.1416 @is(angle) @es("Ángulo de la cadena con el fondo en un ancla, o de la línea con un perno.")
	// Curve of the line at a rock bolt, and its clearance for boats.
	catenary?: string @es("Catenaria de la línea en un perno, y su resguardo para la navegación.")
	// State and measurements of the rock that a bolt is set in.
	insertion?: string @es("Estado y medidas de la roca donde se inserta un perno.")
	// Its position, if it was surveyed.
	position?: #Position @es("Su posición, si se midió.")
}

#InspectedKind: {
	// Kind of component: the form's eighteen, and wires.
	kind!: "shackles" | "chains" | "ropes" | "thimbles" | "buoys" | "rings" | "deadweights" | "anchors" | "rock-bolts" | "walkways" | "handrails" | "hinge-pins" | "floats" | "fish-nets" | "predator-nets" | "brackets" | "cords" | "padeyes" | "wires" @label() @es("Tipo de componente: los dieciocho de la ficha, y cables.")
	// Whether the site has it.
	present?: bool @es("Si el centro lo tiene.")
	// What it is made of.
	material?: string @es("De qué está hecho.")
	// How many units, or lengths, there are.
	count?: int & >=0 @es("Cuántas unidades, o tramos, hay.")
	// Whether it agrees with the design.
	matches_design?: bool @es("Si concuerda con la memoria de cálculo.")
	// Damage or corrosion of the worst: slight to 25 %, moderate to 50 %, strong to 75 %, severe above.
	damage?: #Damage @es("Daño o corrosión del peor: leve (slight) hasta 25 %, moderado (moderate) hasta 50 %, fuerte (strong) hasta 75 %, o severo (severe).")
	// A photograph.
	photo?: string @is(file) @es("Una fotografía.")
	// Whether it is of metal; asked of buoys and walkways.
	metal?: bool @es("Si es metálico; se pide en boyas y pasillos.")
	// When the oldest unit first went into service, anywhere.
	in_service_since?: number @is(date) @es("Desde cuándo está en servicio la unidad más antigua, aquí o en otro lugar.")
	// Service life that its maker gives.
	makers_life?: >0 @is(time) @worse(lower) @es("Vida útil que indica su fabricante.")
	// When its wear was last measured.
	last_measured?: number @is(date) @es("Fecha de la última medición de su desgaste.")
}

#Action: {
	// Name of the action, kept from one visit to the next.
	id!: string @es("Nombre de la acción, que se mantiene de una visita a otra.")
	// The line, structure or kind of component that has the defect.
	about?: string @es("La línea, estructura o tipo de componente que tiene el defecto.")
	// What is wrong.
	defect?: string @es("Qué falla.")
	// What is to be done.
	action?: string @es("Qué se hará.")
	// When it must be done by.
	due?: number @is(date) @es("Plazo para hacerlo.")
	// When it was done.
	closed?: number @is(date) @es("Fecha en que se hizo.")
}
