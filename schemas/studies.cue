package schemas

#Studies: {
	// Study of currents.
	current?: #CurrentStudy @es("Estudio de corrientes.")
	// Study of wind.
	wind?: #WindStudy @es("Estudio de vientos.")
	// Study of waves.
	waves?: #WaveStudy @es("Estudio de oleaje.")
	// Bathymetric survey.
	bathymetry?: #Bathymetry @es("Levantamiento batimétrico.")
	// Study of the seabed.
	seabed?: #SeabedStudy @es("Estudio del tipo de fondo.")
}

_span: {
	// Date, and time if known, of the first valid sample.
	start?: number @is(date) @es("Fecha, y hora si se conoce, del primer dato válido.")
	// Date, and time if known, of the last valid sample.
	end?: number @is(date) @least(start) @es("Fecha, y hora si se conoce, del último dato válido.")
}

_record: {
	// The measurements themselves. What they hold is judged, and the figures declared here are checked against it.
	series?: #SeriesFile @es("Las mediciones mismas. Se evalúa lo que contienen, y con ello se verifican las cifras declaradas aquí.")
	_span

	// Who measured or modelled it.
	source?: string @es("Quién lo midió o modeló.")
	// Its length, for a terminal's study whose dates are not known.
	duration?: >0 @is(time) @es("Su duración, en un estudio de un terminal cuyas fechas no se conocen.")
	// Time between samples.
	interval?: >0 @is(time) @es("Intervalo entre muestras.")
	// Number of valid samples.
	valid_samples?: int & >=0 @es("Cantidad de muestras válidas.")
}

_campaign: {
	// Name of the campaign.
	id!: string @es("Nombre de la campaña.")
	// Position of the instrument.
	position?: #Position @es("Posición del instrumento.")
}

_report: {
	// The report itself.
	file?: string @is(file) @es("El informe.")
}

#Record: {_record}

#FrequencyTable: {
	// Number of directions.
	directions?: int & >0 @es("Cantidad de direcciones.")
	// Number of speed bands.
	speed_bands?: int & >0 @es("Cantidad de bandas de intensidad.")
}

#CurrentStudy: {
	// Campaigns with a moored instrument.
	campaigns?: [...#CurrentCampaign] @es("Campañas con instrumento fondeado (eulerianas).")
	// Drifter runs, which only add to the campaigns.
	drifters?: [...{_span}] @es("Lances de derivadores, que solo complementan las campañas.")
	// Records of sea level taken during the campaigns.
	sea_level?: [...#Record] @es("Registros de nivel del mar tomados durante las campañas.")
	// Why no campaign covers the highest tide of the year, if none does.
	highest_tide_justification?: string @es("Por qué ninguna campaña incluye la marea más alta del año, si es el caso.")
	// Measured maximum times the tide factor.
	base_speed?: >=0 @is(speed) @es("Máximo medido por el factor de marea.")
	// Speeds by return period, for all directions or by direction.
	return_values?: [...#Flow] @table() @es("Velocidades por período de retorno, omnidireccionales o por dirección.")
	// Factor that turns each measured speed under maxima into its design speed.
	design_multiplier?: >0 @es("Factor que convierte cada velocidad medida de maxima en su velocidad de diseño.")
	// Size of the table of frequencies.
	frequency_table?: #FrequencyTable @es("Tamaño de la tabla de frecuencias.")
	// Analyses made.
	analyses?: [..."statistics" | "spectrum" | "correlation" | "water-column"] @es("Análisis realizados.")
	// Technical report.
	report?: {
		_report

		// What the report contains. Positions are geographic and UTM, with the datum and each instrument's depth.
		contents?: [..."objective" | "instruments" | "methods" | "analyses" | "positions" | "circulation" | "design-values"] @es("Contenido del informe. Las posiciones son geográficas y UTM, con el datum y la profundidad de cada equipo.")
	} @es("Informe técnico.")
}

#CurrentCampaign: {
	_campaign
	_record

	// Shortest run that the instrument measured without a break.
	unbroken_period?: >0 @is(time) @es("Período más corto que el instrumento midió sin interrupción.")
	// Kind of instrument.
	instrument?: "profiler" | "point-meter" @es("Tipo de instrumento.")
	// Whether the instrument rides the tide at the surface or is fixed to the seabed.
	mounting?: "surface" | "seabed" @es("Si el instrumento sigue la marea en superficie o está fijo al fondo.")
	// Depth of water at the instrument, at the lowest tide.
	water_depth?: >0 @is(length) @es("Profundidad en el punto de medición, en la marea más baja.")
	// Greatest speed measured, in any layer.
	max_speed?: >=0 @is(speed) @es("Mayor velocidad medida, en cualquier capa.")
	// Layers or cells measured.
	layers?: [...#Layer] @table() @es("Capas o celdas medidas.")
	// Greatest speeds by layer and direction.
	maxima?: [...#SectorMaximum] @table() @es("Velocidades máximas por capa y dirección.")
}

#Layer: {
	// Name of the layer.
	id!: string @es("Nombre de la capa.")
	// Depth of its top below the lowest tide; negative above it.
	top?: number @is(length) @es("Profundidad de su techo bajo la marea más baja; negativa sobre ella.")
	// Depth of its bottom.
	bottom?: number @is(length) @least(top) @es("Profundidad de su base.")
	// Greatest speed measured in it.
	max_speed?: >=0 @is(speed) @es("Mayor velocidad medida en ella.")
	// Number of its valid samples, if not the campaign's.
	valid_samples?: int & >=0 @es("Cantidad de sus datos válidos, si no es la de la campaña.")
}

#SectorMaximum: {
	// Name of the layer.
	layer?: string @label() @es("Nombre de la capa.")
	_direction

	// Greatest speed measured.
	speed?: >=0 @is(speed) @es("Mayor velocidad medida.")
	// Design speed that the author derives from it.
	design_speed?: >=0 @is(speed) @es("Velocidad de diseño que el autor obtiene de ella.")
}

#WindStudy: {
	// Weather station of the long record.
	station?: {
		// Name of the station.
		name?: string @es("Nombre de la estación.")
		// Position of the station.
		position?: #Position @es("Posición de la estación.")
	} @es("Estación meteorológica del registro de largo plazo.")
	// The station's long record.
	record?: #Record @es("Registro de largo plazo de la estación.")
	// Campaigns at the site.
	campaigns?: [...#WindCampaign] @es("Campañas in situ.")
	// Coefficient of correlation between the station and the campaigns.
	correlation?: >=-1 & <=1 @es("Coeficiente de correlación entre la estación y las campañas.")
	// Speeds by return period, for all directions or by direction.
	return_values?: [...#Flow] @table() @es("Velocidades por período de retorno, omnidireccionales o por dirección.")
	// Size of the table of frequencies.
	frequency_table?: #FrequencyTable @es("Tamaño de la tabla de frecuencias.")
	// Analyses made.
	analyses?: [..."quality-control" | "statistics" | "variability" | "validation" | "extremes" | "topography"] @es("Análisis realizados.")
	// Technical report.
	report?: {
		_report

		// What the report contains.
		contents?: [..."objective" | "instruments" | "methods" | "analyses" | "design-values"] @es("Contenido del informe.")
	} @es("Informe técnico.")
}

#WindCampaign: {
	_campaign
	_record

	// What the instrument records.
	records?: [..."speed" | "direction"] @es("Lo que registra el instrumento.")
}

#Distribution: "gumbel" | "weibull" | "pareto" | "gev" | "lognormal" | "other"

#WaveProcess: "diffraction" | "reflection" | "shoaling" | "refraction" | "breaking" | "friction"

#WaveStudy: {
	// Where the design waves come from.
	route?: "deep-water-transfer" | "wind-hindcast" | "on-site" @es("De dónde proviene el oleaje de diseño.")
	// Record of waves in deep water.
	deep_water?: #Record @es("Registro de oleaje en aguas profundas.")
	// Transfer from deep water to the site.
	transfer?: {
		// Kind of transfer.
		method?: "directional-spectral" | "spectral" | "parametric" @es("Tipo de transferencia.")
		// Name of the numerical model.
		model?: string @es("Nombre del modelo numérico.")
		// Generation of the model.
		generation?: int & >0 @es("Generación del modelo.")
		// Processes modelled.
		physics?: [...#WaveProcess] @es("Fenómenos modelados.")
	} @es("Transferencia desde aguas profundas al sitio.")
	// Waves calculated from wind.
	hindcast?: {
		// Record of wind that it uses.
		wind_record?: #Record @es("Registro de viento que utiliza.")
		// Growth law: jonswap takes the wind as it is, spm-1984 its stress factor.
		method?: "jonswap" | "spm-1984" | "numerical-model" @es("Ley de crecimiento: jonswap usa el viento tal cual; spm-1984, su factor de esfuerzo.")
		// Processes modelled, where the method is a numerical model.
		physics?: [...#WaveProcess] @es("Fenómenos modelados, si el método es un modelo numérico.")
		// Height of the anemometer, for the hindcast from the record's file.
		anemometer_height?: >0 @is(length) @es("Altura del anemómetro, para el hindcast con el archivo del registro.")
		// Whether the wind was measured over land.
		over_land?: bool @es("Si el viento se midió en tierra.")
		// Temperature of the air less that of the water, in kelvin, if it is known.
		air_less_water?: >=-20 & <=20 @es("Temperatura del aire menos la del agua, en kelvin, si se conoce.")
		// Waves by direction.
		fetches?: [...#Fetch] @table() @es("Oleaje por dirección.")
	} @es("Oleaje calculado a partir del viento.")
	// Campaigns at the site.
	campaigns?: [...#WaveCampaign] @es("Campañas in situ.")
	// Climates analysed.
	climates?: [..."extreme" | "operational"] @es("Climas analizados.")
	// Waves by return period, for all directions or by direction.
	return_values?: [...#Sea] @table() @es("Oleaje por período de retorno, omnidireccional o por dirección.")
	// Distribution used for the return values.
	distribution?: #Distribution @es("Distribución usada para los valores de retorno.")
	// Distributions tried.
	fits?: [...{
		// The distribution.
		distribution!: #Distribution @es("La distribución.")
		// Coefficient of determination of its fit.
		r2?: >=0 & <=1 @es("Coeficiente de determinación de su ajuste.")
	}] @es("Distribuciones probadas.")
	// Spectrum used for irregular waves.
	spectrum?: "jonswap" | "pierson-moskowitz" | "other" @es("Espectro usado para oleaje irregular.")
	// Technical report.
	report?: {
		_report

		// What the report contains. The objective includes the study's origin; instruments, their range and accuracy.
		contents?: [..."study-area" | "objective" | "data-sources" | "instruments" | "methods" | "model" | "positions" | "confidence"] @es("Contenido del informe. El objetivo incluye el origen del estudio; los equipos, su rango y exactitud.")
	} @es("Informe técnico.")
}

#Fetch: {
	_direction

	// Length of open water upwind.
	fetch?: >0 @is(length) @es("Fetch: extensión de agua a barlovento.")
	// Wind speed.
	wind_speed?: >0 @is(speed) @es("Velocidad del viento.")
	// Significant height that results.
	height?: >=0 @is(length) @es("Altura significativa resultante.")
	// Peak period that results.
	period?: >0 @is(time) @es("Período peak resultante.")
	// Wavelength in deep water.
	wavelength?: >0 @is(length) @es("Longitud de onda en aguas profundas.")
}

#WaveCampaign: {
	_campaign
	_record

	// Length of each burst. The interval is the time between bursts.
	burst_length?: >0 @is(time) @es("Duración de cada ráfaga de muestreo. El intervalo es el tiempo entre ráfagas.")
	// Sampling rate within a burst.
	sampling_rate?: >0 @is(frequency) @es("Frecuencia de muestreo dentro de una ráfaga.")
	// Shortest wave period resolved.
	shortest_period?: >0 @is(time) @es("Menor período de ola que se resuelve.")
	// Longest wave period resolved.
	longest_period?: >0 @is(time) @least(shortest_period) @es("Mayor período de ola que se resuelve.")
	// Time zone of the record, such as UTC-4.
	time_zone?: string @es("Huso horario del registro, por ejemplo UTC-4.")
	// Whether the instrument floats or lies on the seabed.
	mounting?: "surface" | "seabed" @es("Si el instrumento flota o está en el fondo.")
	// What the instrument records.
	records?: [..."height" | "period" | "direction"] @es("Lo que registra el instrumento.")
}

#Bathymetry: {
	// Date of the survey.
	date?: number @is(date) @es("Fecha del levantamiento.")
	// Denominator of the chart's scale: 1000 for 1:1000.
	scale?: int & >0 @es("Denominador de la escala del plano: 1000 para 1:1000.")
	// Why the scale is not a usual one.
	scale_justification?: string @es("Por qué la escala no es una de las habituales.")
	// Notice of that scale, as sent to the authority.
	scale_notice?: string @is(file) @es("Aviso de esa escala enviado a la autoridad.")
	// Depths surveyed.
	depth?: {
		// Least depth.
		min?: >=0 @is(length) @es("Profundidad mínima.")
		// Greatest depth.
		max?: >0 @is(length) @least(min) @es("Profundidad máxima.")
	} @es("Profundidades levantadas.")
	// Direction in which the coast runs.
	coast_bearing?: number @is(direction) @es("Rumbo de la línea de costa.")
	// Main sounding lines.
	main_lines?: #SoundingLines @es("Líneas de sonda principales.")
	// Check lines.
	check_lines?: #SoundingLines @es("Líneas de sonda de comprobación.")
	// Errors found on checking the sounder.
	depth_errors?: [...{
		// Depth of the check.
		depth?: >0 @is(length) @label() @es("Profundidad de la comprobación.")
		// Error at that depth.
		error?: number @is(length) @es("Error a esa profundidad.")
	}] @es("Errores hallados al comprobar el ecosonda.")
	// Whether the chart has depth contours.
	contours?: bool @es("Si el plano tiene veriles.")
	// Depth between contours.
	contour_interval?: >0 @is(length) @es("Equidistancia de los veriles.")
	// How the boat was positioned.
	positioning?: {
		// Method. Shore angles are read by theodolite or tacheometer, to a mark above the transducer.
		method?: "shore-angles" | "satellite" | "other" @es("Método. Los ángulos desde tierra se leen con teodolito o taquímetro, a una señal sobre el transductor.")
		// Number of angles read at the same time.
		simultaneous_angles?: int & >=0 @es("Cantidad de ángulos leídos simultáneamente.")
		// Whether the boat kept a constant speed.
		constant_speed?: bool @es("Si la embarcación navegó a velocidad constante.")
		// Whether the boat was directed from a shore station.
		directed_from_shore?: bool @es("Si la embarcación fue dirigida desde una estación en tierra.")
		// Smallest angle that the instrument reads directly.
		resolution?: >0 @is(angle) @es("Menor ángulo de lectura directa del instrumento.")
		// Horizontal collimation error.
		collimation_error?: number @is(angle) @es("Error de colimación horizontal.")
	} @es("Posicionamiento de la embarcación.")
	// The echo sounder.
	sounder?: {
		// Kind of sounder.
		kind?: "multibeam" | "single-beam" @es("Tipo de ecosonda.")
		// Frequency used.
		frequency?: >0 @is(frequency) @es("Frecuencia utilizada.")
		// Frequencies that the instrument is built for.
		own_frequencies?: [...>0] @is(frequency) @single() @es("Frecuencias propias del equipo.")
	} @es("El ecosonda.")
	// Procedure followed for geodetic control and sounding.
	procedure?: string @es("Procedimiento seguido para el control geodésico y el sondaje.")
	// Professional who signs the report, the charts and their supporting records.
	signed_by?: string @es("Profesional que firma el informe, los planos y sus antecedentes.")
	// Technical report.
	report?: {
		_report

		// What the report contains. The annexes are those of control, sea level and sounding.
		contents?: [..."narrative" | "control" | "sounding" | "sea-level" | "reference" | "annexes"] @es("Contenido del informe. Los anexos son los de control, nivel del mar y sondaje.")
	} @es("Informe técnico.")
}

#SoundingLines: {
	// Direction in which the lines run.
	bearing?: number @is(direction) @es("Rumbo de las líneas.")
	// Least distance between neighbouring lines.
	min_spacing?: >0 @is(length) @es("Menor separación entre líneas vecinas.")
	// Greatest distance between neighbouring lines.
	max_spacing?: >0 @is(length) @least(min_spacing) @es("Mayor separación entre líneas vecinas.")
}

#SeabedStudy: {
	// Scale of the grain-size analysis.
	grain_scale?: "wentworth" | "other" @es("Escala del análisis granulométrico.")
	// Sediment samples.
	samples?: [...#Sample] @table() @es("Muestras de sedimento.")
	// Kind of coast, where rock bolts are set.
	coast_type?: string @es("Tipo de costa, donde se instalan pernos de anclaje.")
	// Kind of rock, where rock bolts are set.
	rock_type?: string @es("Tipo de roca, donde se instalan pernos de anclaje.")
	// Technical report.
	report?: {
		_report

		// What the report contains. Statistics compare the samples; positions are geographic and UTM.
		contents?: [..."methods" | "grain-size" | "layer-thickness" | "statistics" | "sediment-map" | "positions" | "discussion"] @es("Contenido del informe. La estadística compara las muestras; las posiciones son geográficas y UTM.")
	} @es("Informe técnico.")
}

#Sample: {
	// Name of the sample.
	id!: string @es("Nombre de la muestra.")
	// Where it was taken.
	position?: #Position @es("Dónde se tomó.")
	// Median grain size.
	grain_size?: >0 @is(length) @es("Tamaño mediano del grano.")
	// Class that the author gives it.
	class?: "mud" | "clay" | "silt" | "sand" | "very-fine-sand" | "fine-sand" | "medium-sand" | "coarse-sand" | "very-coarse-sand" | "gravel" | "granule" | "pebble" | "cobble" | "boulder" @es("Clase que le asigna el autor.")
}
