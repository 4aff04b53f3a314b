package schemas

// The design dossier of a cage farm or a multibuoy terminal. It holds no limit of any norm: it says
// only what can be read, and each rule reports what it lacks.
#Dossier: {
	// Version of the dossier format.
	format!: 1 @es("Versión del formato de la memoria.")
	// Rule pack that the dossier is written for.
	pack!: string @es("Paquete de reglas para el que se escribió la memoria.")
	// Date of the dossier. A month or a year alone counts as its last day.
	date!: number @is(period) @es("Fecha de la memoria. Un mes o un año cuenta como su último día.")
	// Title, shown on the report.
	title?: string @es("Título, que aparece en el informe.")
	// True where the figures are invented, as in an example.
	made_up?: bool @es("Verdadero si las cifras son ficticias, como en un ejemplo.")
	// Remarks that no rule reads.
	notes?: string @es("Observaciones que ninguna regla lee.")
	// The concession and its surroundings.
	site?: #Site @es("La concesión y su entorno.")
	// The five environmental studies.
	studies?: #Studies @es("Los cinco estudios ambientales.")
	// Weather that the design is calculated for.
	conditions?: [...#Condition] @table() @es("Condiciones ambientales con que se calcula el diseño.")
	// Cage modules, pontoons and platforms.
	structures?: [...#Structure] @es("Módulos de jaulas, pontones y plataformas.")
	// Mooring hardware, each item described once.
	components?: [...] @variants(Component) @table() @es("Materiales de fondeo, cada uno descrito una sola vez.")
	// Sets of lines that share a make-up.
	groups?: [...#Group] @es("Grupos de líneas de igual composición.")
	// The mooring lines. What a line leaves out, it takes from its group.
	lines?: [...#Line] @table() @es("Las líneas de fondeo. Lo que una línea omite lo toma de su grupo.")
	// Buoys and plates that several lines have in common.
	shared_parts?: [...#SharedPart] @es("Boyas y platos comunes a varias líneas.")
	// A multibuoy terminal, in place of conditions, structures, groups and lines.
	terminal?: #Terminal @es("Un terminal multiboya, en lugar de conditions, structures, groups y lines.")
	// Pull tests of anchors and deadweights.
	pull_tests?: [...#PullTest] @table() @es("Pruebas de tracción de anclas y muertos.")
	// Method, factors and assumptions of the calculation.
	analysis?: #Analysis @es("Método, factores y supuestos del cálculo.")
	// Results as the author declares them.
	results?: #Results @es("Resultados tal como los declara el autor.")
	// Materials to be ordered.
	bill_of_materials?: [...#BillItem] @table() @es("Cubicación de materiales.")
	// Fields that a rule pack declares for itself.
	extra?: _ @es("Campos que un paquete de reglas declara por su cuenta.")
	// Drawings and other documents, as files in the dossier's folder.
	attachments?: #Attachments @es("Planos y otros documentos, como archivos en la carpeta de la memoria.")
}

#Attachments: {
	// Detail drawing of the mooring, with every component of every line.
	mooring_drawing?: string @is(file) @es("Plano de detalle del fondeo, con cada componente de cada línea.")
	// Any other document.
	other?: [...string] @is(file) @es("Cualquier otro documento.")
}

#Site: {
	// Name of the site.
	name?: string @es("Nombre del centro.")
	// Code in the national aquaculture register.
	code?: string @es("Código en el Registro Nacional de Acuicultura.")
	// Administrative region.
	region?: string @es("Región.")
	// Province.
	province?: string @es("Provincia.")
	// Commune.
	commune?: string @es("Comuna.")
	// Locality or sector.
	locality?: string @es("Localidad o sector.")
	// Position of the site, in UTM.
	position?: #Position @es("Ubicación del centro, en UTM.")
	// Area of the concession.
	concession_area?: >0 @is(area) @es("Superficie de la concesión.")
	// The companies involved.
	companies?: {
		// Company that farms the site.
		producer?: string @es("Empresa productora.")
		// Company that installs structures and moorings.
		installer?: string @es("Empresa que instala las estructuras y el fondeo.")
		// Company that wrote the dossier.
		designer?: string @es("Empresa que elaboró la memoria.")
	} @es("Las empresas involucradas.")
	// What the site is planned to hold.
	objectives?: {
		// Number of cage modules.
		modules?: int & >0 @es("Cantidad de módulos de jaulas.")
		// Number of cages.
		cages?: int & >0 @es("Cantidad de jaulas.")
		// Number of fish.
		fish?: int & >0 @es("Cantidad de peces.")
		// Species farmed.
		species?: string @es("Especie en cultivo.")
	} @es("Lo que se proyecta cultivar.")
	// Kind of waters. Fjords, channels and lakes are inland.
	waters?: "inland" | "open-coast" | "offshore" @es("Tipo de aguas. Fiordos, canales y lagos son aguas interiores (inland).")
	// Density of the water, where it is not that of sea water.
	water_density?: >0 @is(density) @es("Densidad del agua, si no es la del agua de mar.")
	// Greatest range of the tide.
	tide_range?: >=0 @is(length) @es("Rango máximo de marea.")
	// Exposure as the author classes it.
	exposure?: {
		// Wave class and current class, such as Bb.
		class?: =~"^[A-E][a-e]$" @es("Clase de oleaje y clase de corriente, por ejemplo Bb.")
		// Category of the site.
		category?: "sheltered" | "semi-sheltered" | "semi-exposed" | "exposed" @es("Categoría del sitio.")
	} @es("Exposición según el autor.")
	// Length of one production cycle.
	production_cycle?: >0 @is(time) @es("Duración de un ciclo productivo.")
	// Time that the mooring is designed to serve.
	service_life?: >0 @is(time) @es("Vida de servicio para la que se diseña el fondeo.")
}

// A point in UTM, or in geographic coordinates, or in both.
#Position: {
	// UTM easting.
	easting?: >0 & <1000000 @is(length) @es("Coordenada UTM este.")
	// UTM northing.
	northing?: >=0 & <=10000000 @is(length) @es("Coordenada UTM norte.")
	// UTM zone with its hemisphere (18S) or its latitude band (18G).
	zone?: =~"^([1-9]|[1-5][0-9]|60) ?[C-HJ-NP-Xc-hj-np-x]$" @es("Huso UTM con su hemisferio (18S) o su banda de latitud (18G).")
	// Latitude, negative to the south.
	latitude?: >=-1.5708 & <=1.5708 @is(angle) @es("Latitud, negativa hacia el sur.")
	// Longitude, negative to the west.
	longitude?: >=-3.1416 & <=3.1416 @is(angle) @es("Longitud, negativa hacia el oeste.")
	// Geodetic datum.
	datum?: "WGS-84" | "SIRGAS" | "PSAD-56" | "SAD-69" @es("Datum geodésico.")
}

_direction: {
	// Direction that it comes from: a compass point, or degrees from north.
	from?: number @is(direction) @label() @es("Dirección de procedencia: un rumbo, o grados desde el norte.")
	// Direction that it goes towards, instead of from.
	towards?: number @is(direction) @opposite(from) @es("Dirección hacia la que va, en lugar de from.")
}

#Condition: {
	// Name by which results refer to the condition.
	id!: string @key(conditions) @es("Nombre con que los resultados citan la condición.")
	// Survival is the design storm. Redundancy is a greater storm, run only with a line cut.
	purpose?: "survival" | "operation" | "redundancy" @es("Survival es el temporal de diseño. Redundancy es un temporal mayor, calculado solo con una línea cortada.")
	// Side or head that takes the weather, as the static method needs.
	side?: string @ref(sides) @es("Lateral o cabezal que recibe la carga, como exige el método estático.")
	// Angle between the weather and the structure's long axis, where no compass direction is given.
	heading?: number @is(angle) @es("Ángulo entre la carga y el eje longitudinal de la estructura, si no se da un rumbo.")
	_direction

	// Design current.
	current?: #Flow @es("Corriente de diseño.")
	// Design wind.
	wind?: #Flow @es("Viento de diseño.")
	// Design waves.
	waves?: #Sea @es("Oleaje de diseño.")
}

#Flow: {
	// Speed.
	speed?: >=0 @is(speed) @es("Velocidad.")
	// Return period.
	return_period?: >0 @is(time) @es("Período de retorno.")
	_direction
}

#Sea: {
	// Significant wave height, Hs.
	height?: >=0 @is(length) @es("Altura significativa, Hs.")
	// Wave period.
	period?: >0 @is(time) @es("Período de la ola.")
	// Greatest wave height, Hmax.
	max_height?: >=0 @is(length) @es("Altura máxima, Hmax.")
	// Return period.
	return_period?: >0 @is(time) @es("Período de retorno.")
	_direction
}
