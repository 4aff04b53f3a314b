package schemas

_followsDesign: {
	// Version of the record's format.
	format!: 1 @es("Versión del formato del registro.")
	// The design dossier, in the same folder.
	design!: string @is(file) @es("La memoria de diseño, en la misma carpeta.")
	// Date of the record.
	date!: number @is(date) @es("Fecha del registro.")
	// Remarks that no rule reads.
	notes?: string @es("Observaciones que ninguna regla lee.")
}

// What was installed, as its installer reports it.
#Installation: {
	_followsDesign

	// First day of the work.
	start?: number @is(date) @es("Fecha de inicio de las faenas.")
	// Its last day.
	end?: number @is(date) @least(start) @es("Fecha de término.")
	// Name and registration of the vessel.
	vessel?: string @es("Nombre y matrícula de la nave.")
	// Its crew.
	crew?: [...string] @es("Su dotación.")
	// Georeferenced drawings, as built.
	drawings?: [...string] @is(file) @single() @es("Planos georreferenciados de lo instalado.")
	// Accuracy of the positions.
	survey_accuracy?: >=0 @is(length) @worse(lower) @es("Exactitud de las posiciones.")
	// The design, calculated again for the positions as installed.
	recomputed?: string @is(file) @es("El diseño, recalculado con las posiciones instaladas.")
	// Where each structure lies.
	structures?: [...#PlacedStructure] @table() @es("Posición de cada estructura.")
	// Each line as laid.
	lines?: [...#InstalledLine] @table() @es("Cada línea, tal como quedó.")
	// Each lot of hardware used.
	materials?: [...#Material] @table() @es("Cada lote de material usado.")
	// Which lot went into each part of the design.
	parts?: [...#InstalledPart] @table() @es("Qué lote se usó en cada pieza del diseño.")
}

#PlacedStructure: {
	// Its id in the design.
	structure!: string @label() @es("Su id en el diseño.")
	// Its centre, in both UTM and geographic coordinates.
	position?: #Position @es("Su centro, en coordenadas UTM y geográficas.")
}

#InstalledLine: {
	// Its id in the design.
	line!: string @label() @es("Su id en el diseño.")
	// Pretension given to it.
	pretension?: >=0 @is(force) @es("Pretensión aplicada.")
	// Final position of its anchor, in both UTM and geographic coordinates.
	anchor_position?: #Position @es("Posición definitiva de su anclaje, en coordenadas UTM y geográficas.")
	// Final depth of its anchor.
	anchor_depth?: >=0 @is(length) @es("Profundidad definitiva de su anclaje.")
}

#Material: {
	// Name of the lot.
	id!: string @key(materials) @es("Nombre del lote.")
	// Kind of component.
	kind?: "rope" | "chain" | "wire" | "shackle" | "connector" | "swivel" | "lashing" | "padeye" | "thimble" | "buoy" | "weight" | "deadweight" | "drag-anchor" | "rock-bolt" @es("Tipo de componente.")
	// What it is made of.
	material?: string @es("De qué está hecho.")
	// Diameter.
	diameter?: >0 @is(length) @worse(lower) @es("Diámetro.")
	// Mass of one unit, in air.
	mass?: >0 @is(mass) @worse(lower) @es("Masa de una unidad, en el aire.")
	// Volume of one unit.
	volume?: >0 @is(volume) @worse(lower) @es("Volumen de una unidad.")
	// Breaking load, or a bolt's shear strength.
	strength?: >0 @is(force) @worse(lower) @es("Carga de ruptura, o resistencia al corte de un perno.")
	// Document that traces it.
	certificate?: string @is(file) @es("Documento que acredita su trazabilidad.")
	// Whether it was new or used.
	condition?: "new" | "used" @es("Si era nuevo o usado.")
	// Units, or lengths, in the lot.
	count?: int & >0 @es("Unidades, o tramos, del lote.")
	// Time that a used lot had been in service.
	age?: >=0 @is(time) @worse(higher) @es("Tiempo en servicio que tenía un lote usado.")
	// Where a used lot came from.
	origin?: string @es("Lugar del que proviene un lote usado.")
	// State in which a used lot was found.
	state?: string @es("Estado en que se encontraba un lote usado.")
}

#InstalledPart: {
	// Id of a line in the design.
	line?: string @label() @either(group) @es("Id de una línea del diseño.")
	// Or of a group, for each of its lines that has no row of its own for this part.
	group?: string @label() @es("O de un grupo, para cada una de sus líneas sin fila propia para esta pieza.")
	// Id of the part in the design.
	part!: string @label() @es("Id de la pieza en el diseño.")
	// What was put there.
	lot!: string @ref(materials) @es("Lo que se instaló en ella.")
	// Units on each line.
	count?: int & >0 @es("Unidades en cada línea.")
	// Length on each line.
	length?: >0 @is(length) @es("Largo en cada línea.")
}
