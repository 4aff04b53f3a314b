# A model-transcribed index of the proposal's clauses. A recommendation counts as an obligation.
proposal:
  "1": {es: Antecedentes y deberes del D.S. 320/2001, en: Background and duties under D.S. 320/2001}
  "2": {es: Objetivos, en: Objectives, obligation: false}
  "2.1": {es: Objetivo general, en: General objective, obligation: false}
  "2.2": {es: Objetivos específicos, en: Specific objectives, obligation: false}
  "2.2.1": {es: "Objetivo: cálculo del fondeo", en: "Objective: mooring calculation", obligation: false}
  "2.2.2": {es: "Objetivo: factores de seguridad", en: "Objective: safety factors", obligation: false}
  "2.2.3": {es: "Objetivo: arrastre de las redes", en: "Objective: drag of nets", obligation: false}
  "2.2.4": {es: "Objetivo: integridad de las jaulas", en: "Objective: integrity of cages", obligation: false}
  "2.2.5": {es: "Objetivo: inspecciones", en: "Objective: inspections", obligation: false}
  "2.2.6": {es: "Objetivo: pauta de evaluación", en: "Objective: assessment form", obligation: false}
  "3": {es: Metodología del estudio, en: Method of the study, obligation: false}
  "3.1": {es: Metodología del objetivo 2.2.1, en: Method for objective 2.2.1, obligation: false}
  "3.1.1": {es: "Plan de trabajo: cálculo del fondeo", en: "Work plan: mooring calculation", obligation: false}
  "3.2": {es: Metodología del objetivo 2.2.2, en: Method for objective 2.2.2, obligation: false}
  "3.2.1": {es: "Plan de trabajo: factores de seguridad", en: "Work plan: safety factors", obligation: false}
  "3.3": {es: Metodología del objetivo 2.2.3, en: Method for objective 2.2.3, obligation: false}
  "3.3.1": {es: "Plan de trabajo: arrastre de las redes", en: "Work plan: drag of nets", obligation: false}
  "3.4": {es: Metodología del objetivo 2.2.4, en: Method for objective 2.2.4, obligation: false}
  "3.4.1": {es: "Plan de trabajo: integridad de las jaulas", en: "Work plan: integrity of cages", obligation: false}
  "3.5": {es: Metodología del objetivo 2.2.5, en: Method for objective 2.2.5, obligation: false}
  "3.5.1": {es: "Plan de trabajo: inspecciones", en: "Work plan: inspections", obligation: false}
  "3.6": {es: Metodología del objetivo 2.2.6, en: Method for objective 2.2.6, obligation: false}
  "3.6.1": {es: Certificaciones y material reutilizado, en: Certifications and reused material}
  "4": {es: Resultados, en: Results, obligation: false}
  "4.1": {es: Condiciones y método de cálculo, en: Conditions and method of calculation, obligation: false}
  "4.1.1": {es: Alcance y requisitos de las líneas, en: Scope and requirements for lines}
  "4.1.2": {es: Toma de datos ambientales, en: Gathering environmental data, obligation: false}
  "4.1.2.1": {es: Comparación de normas de medición, en: Comparison of standards on measurement, obligation: false}
  "4.1.2.2": {es: Procedimientos de medición propuestos, en: Proposed procedures for measurement, obligation: false}
  "4.1.2.2.1": {es: Corrientes, en: Currents}
  "table 4": {es: Medición de corrientes, en: Measurement of currents}
  "4.1.2.2.1.1": {es: Análisis e informe de corrientes, en: Analysis and report of currents}
  # The source repeats the number 4.1.2.2.1 for the wind's analysis and report, which this entry includes.
  "4.1.2.2.2": {es: "Vientos, con su análisis e informe", en: "Wind, with its analysis and report"}
  "table 5": {es: Medición de vientos, en: Measurement of wind}
  "4.1.2.2.3": {es: Oleaje, en: Waves}
  "table 6": {es: Medición de oleaje, en: Measurement of waves}
  "4.1.2.2.3.1": {es: Informe de oleaje, en: Report on waves}
  "4.1.2.2.4": {es: Batimetría, en: Bathymetry}
  "table 7": {es: Levantamiento batimétrico, en: Bathymetric survey}
  "4.1.2.2.4.1": {es: Informe de batimetría, en: Report on bathymetry}
  "4.1.2.2.5": {es: Tipo de fondo, en: Type of seabed}
  "table 8": {es: Determinación del tipo de fondo, en: Determining the type of seabed}
  "4.1.2.2.5.1": {es: Informe del tipo de fondo, en: Report on the seabed}
  "4.1.2.3": {es: Simultaneidad y vigencia de las mediciones, en: Simultaneity and validity of measurements}
  "4.1.3": {es: Análisis estático y dinámico, en: Static and dynamic analysis, obligation: false}
  "4.1.3.1": {es: Método estático, en: Static method}
  "4.1.3.2": {es: Antecedentes del método estático, en: Inputs of the static method, obligation: false}
  "4.1.3.2.1": {es: Condiciones del sitio (estático), en: Site conditions (static)}
  "4.1.3.2.2": {es: Sistema de cultivo (estático), en: Farming system (static)}
  "4.1.3.2.3": {es: Sistema de fondeo (estático), en: Mooring system (static)}
  "4.1.3.2.3.1": {es: Fuerza de arrastre total, en: Total drag force}
  "4.1.3.2.3.2": {es: Fuerza por viento, en: Force of the wind}
  "4.1.3.2.3.3": {es: Fuerza por corriente, en: Force of the current}
  "4.1.3.2.3.4": {es: Fuerza por oleaje, en: Force of the waves}
  "4.1.3.2.3.5": {es: Elementos expuestos al oleaje, en: Members exposed to waves}
  "4.1.3.2.3.6": {es: Componentes de la fuerza por oleaje, en: Components of the wave force}
  "4.1.3.2.3.7": {es: Ecuación de Morison, en: Morison's equation}
  "4.1.3.2.4": {es: Resultados de tensiones, en: Resulting tensions, obligation: false}
  "4.1.3.2.4.1": {es: Tensiones máximas (estático), en: Greatest tensions (static)}
  "4.1.3.2.4.2": {es: Resumen de tensiones (estático), en: Summary of tensions (static)}
  "4.1.3.2.4.3": {es: "Utilización, anclajes y boyas (estático)", en: "Utilization, anchors and buoys (static)"}
  "4.1.3.3": {es: Método dinámico, en: Dynamic method}
  "4.1.3.3.1": {es: Antecedentes del método dinámico, en: Inputs of the dynamic method, obligation: false}
  "4.1.3.3.1.1": {es: Condiciones del sitio (dinámico), en: Site conditions (dynamic)}
  "4.1.3.3.1.2": {es: Sistema de cultivo (dinámico), en: Farming system (dynamic)}
  "4.1.3.3.1.3": {es: Sistema de fondeo (dinámico), en: Mooring system (dynamic)}
  "4.1.3.3.1.3.1": {es: Modelo de la simulación dinámica, en: Model for the dynamic simulation}
  "4.1.3.3.1.3.1.1": {es: Resultados de la simulación, en: Results of the simulation, obligation: false}
  "4.1.3.3.1.3.1.1.1": {es: Tensiones máximas (dinámico), en: Greatest tensions (dynamic)}
  "4.1.3.3.1.3.1.1.2": {es: Resumen de tensiones (dinámico), en: Summary of tensions (dynamic)}
  "4.1.3.3.1.3.1.1.3": {es: "Utilización, anclajes y boyas (dinámico)", en: "Utilization, anchors and buoys (dynamic)"}
  "4.2": {es: Factores de seguridad, en: Safety factors, obligation: false}
  "4.2.1": {es: Componentes a los que se aplican los factores, en: Components that the factors apply to}
  "4.2.2": {es: Comparación de normas extranjeras, en: Comparison of foreign standards, obligation: false}
  "4.2.2.1": {es: Tipos de carga, en: Types of load}
  "table 9": {es: "Cargas por considerar, según otras normas", en: "Loads to consider, by other standards"}
  "4.2.2.2": {es: Relación de tensiones en otras normas, en: Stress ratio in other standards, obligation: false}
  "4.2.2.3": {es: Factores de carga en otras normas, en: Load factors in other standards, obligation: false}
  "4.2.2.4": {es: Factores de material en otras normas, en: Material factors in other standards, obligation: false}
  "4.2.2.5": {es: Factores de análisis en otras normas, en: Analysis factors in other standards, obligation: false}
  "4.2.2.6": {es: Factores del acero en otras normas, en: Factors for steel in other standards, obligation: false}
  "4.2.3": {es: Cargas y factores de seguridad propuestos, en: Proposed loads and safety factors}
  "table 17": {es: Cargas por considerar, en: Loads to consider}
  "table 18": {es: Relación de tensiones y factor de utilización, en: Stress ratio and utilization factor}
  "table 19": {es: Fluencia y factores de la estructura, en: Yield and factors for the structure}
  "table 20": {es: Factores de carga, en: Load factors}
  "table 21": {es: Factores de material de las líneas, en: Material factors for lines}
  "table 22": {es: Factores por tipo de análisis, en: Factors by type of analysis}
  "table 23": {es: Factores de material en fatiga y accidente, en: Material factors in fatigue and accident}
  "4.3": {es: Arrastre de las redes, en: Drag of nets, obligation: false}
  "4.3.1": {es: Marco institucional, en: Institutional background, obligation: false}
  "4.3.2": {es: Revisión de normas sobre carga en redes, en: Review of standards on net loads, obligation: false}
  "4.3.3": {es: Carga hidrodinámica sobre las redes, en: Hydrodynamic load on nets, obligation: false}
  "4.3.3.1": {es: Fórmula de arrastre y solidez, en: Drag formula and solidity}
  "4.3.3.2": {es: "Cargas sobre la red, medidas en el sitio", en: "Loads on the net, measured on site"}
  "4.3.3.3": {es: Corriente sobre la red, en: Current on the net}
  "4.3.3.4": {es: Oleaje sobre la red, en: Waves on the net}
  "4.3.3.5": {es: Operación y supervivencia, en: Operation and survival}
  "4.3.4": {es: Coeficiente de arrastre de la red, en: Drag coefficient of the net}
  "4.3.4.1": {es: Fouling, en: Fouling}
  "4.4": {es: Integridad de las jaulas metálicas, en: Integrity of metal cages, obligation: false}
  "4.4.1": {es: Marco general, en: General background, obligation: false}
  "4.4.2": {es: Sistema de cultivo de peces, en: Fish-farming system, obligation: false}
  "4.4.2.1": {es: Componentes de un centro de cultivo, en: Components of a farm, obligation: false}
  "4.4.2.2": {es: Especificaciones de los anclajes, en: Specifications of anchors}
  "table 24": {es: Clases de eficiencia de las anclas, en: Efficiency classes of anchors}
  "4.4.2.2.1": {es: Pruebas de tracción, en: Pull tests}
  "4.4.3": {es: Cálculo del muerto, en: Sizing a deadweight}
  "4.4.4": {es: Riesgos estructurales, en: Structural risks, obligation: false}
  "4.4.4.1": {es: Temporales, en: Storms, obligation: false}
  "4.4.4.2": {es: Marejadas y corrientes, en: Heavy seas and currents, obligation: false}
  "4.4.4.3": {es: Ataque de predadores, en: Attacks by predators, obligation: false}
  "4.4.4.4": {es: Robos y actos maliciosos, en: Theft and malicious acts, obligation: false}
  "4.4.4.5": {es: Floraciones de algas y protocolo de auxilio, en: Algal blooms and emergency protocol}
  "4.4.4.6": {es: Colisión de embarcaciones, en: Collision of vessels, obligation: false}
  "4.4.4.7": {es: Malas maniobras, en: Poor handling, obligation: false}
  "4.4.4.8": {es: Falta de mantención, en: Lack of maintenance, obligation: false}
  "4.4.4.9": {es: Control de la vida útil, en: Control of service life}
  "4.4.4.10": {es: Diseño o instalación defectuosos, en: Faulty design or installation, obligation: false}
  "4.4.5": {es: Clasificación de sitios, en: Classification of sites}
  "table 25": {es: Clases de oleaje, en: Wave classes}
  "table 26": {es: Clases de corriente, en: Current classes}
  "4.4.5.1": {es: Combinación de clases, en: Combination of classes}
  "table 27": {es: Clases de sitio, en: Site classes}
  "4.4.5.2": {es: Categoría del sitio, en: Category of the site}
  "table 28": {es: Categorías por clase de sitio, en: Categories by site class}
  "4.4.6": {es: Vida útil, en: Service life}
  "table 29": {es: Vida útil de los elementos, en: Service life of components}
  "4.4.6.1": {es: Corrosión y desgaste, en: Corrosion and wear, obligation: false}
  "4.4.6.2": {es: Análisis estructural de balsas metálicas, en: Structural analysis of metal cages}
  "4.4.7": {es: Taller con el panel de expertos, en: Workshop with the panel of experts, obligation: false}
  "4.5": {es: Inspecciones, en: Inspections, obligation: false}
  "4.5.1": {es: Informe de instalación, en: Installation report}
  "4.5.2": {es: Inspección sobre la superficie, en: Inspection above water}
  "4.5.3": {es: Inspección bajo la superficie, en: Inspection under water}
  "4.5.3.1": {es: Tramo de la jaula a la boya, en: Section from cage to buoy}
  "4.5.3.2": {es: Tramo de la boya al anclaje, en: Section from buoy to anchor}
  "4.5.3.3": {es: Retenida y plan de mantención, en: Back anchor and maintenance plan}
  "4.5.3.4": {es: Verificación semestral, en: Half-yearly verification}
  "4.5.3.5": {es: Aceptación e intervalos de inspección, en: Acceptance and inspection intervals}
  "table 30": {es: Intervalos para cadenas y cáncamos, en: Intervals for chains and padeyes}
  "table 31": {es: Intervalos para cables y cabos, en: Intervals for wires and ropes}
  "4.5.4": {es: Vida útil en la práctica, en: Service life in practice, obligation: false}
  "4.5.5": {es: Reserva de boyantes, en: Reserve of buoyancy}
  "4.6": {es: Ficha de evaluación estructural, en: Structural assessment form}
  "5": {es: Estructura de la memoria de cálculo, en: Layout of the dossier, obligation: false}
  "5.1": {es: "Primer paso: la concesión", en: "First step: the concession"}
  # The whole of 5.2 repeats 4.1.2.2 and 4.1.2.3, which the rules cite, and adds no obligation.
  "5.2": {es: "Segundo paso: datos ambientales", en: "Second step: environmental data", obligation: false}
  "5.2.1": {es: Corrientes (repite §4.1.2.2.1), en: Currents (restates §4.1.2.2.1), obligation: false}
  "table 33":
    {es: Medición de corrientes (repite la Tabla 4), en: Measurement of currents (restates Table 4), obligation: false}
  "5.2.1.1":
    {es: Informe de corrientes (repite §4.1.2.2.1.1), en: Report on currents (restates §4.1.2.2.1.1), obligation: false}
  "5.2.2": {es: Vientos (repite §4.1.2.2.2), en: Wind (restates §4.1.2.2.2), obligation: false}
  "table 34":
    {es: Medición de vientos (repite la Tabla 5), en: Measurement of wind (restates Table 5), obligation: false}
  "5.2.2.1": {es: Informe de vientos (repite §4.1.2.2.2), en: Report on wind (restates §4.1.2.2.2), obligation: false}
  "5.2.3": {es: Oleaje (repite §4.1.2.2.3), en: Waves (restates §4.1.2.2.3), obligation: false}
  "table 35":
    {es: Medición de oleaje (repite la Tabla 6), en: Measurement of waves (restates Table 6), obligation: false}
  "5.2.3.1":
    {es: Informe de oleaje (repite §4.1.2.2.3.1), en: Report on waves (restates §4.1.2.2.3.1), obligation: false}
  "5.2.4": {es: Batimetría (repite §4.1.2.2.4), en: Bathymetry (restates §4.1.2.2.4), obligation: false}
  "table 36":
    {es: Levantamiento batimétrico (repite la Tabla 7), en: Bathymetric survey (restates Table 7), obligation: false}
  "5.2.4.1":
    es: Informe de batimetría (repite §4.1.2.2.4.1)
    en: Report on bathymetry (restates §4.1.2.2.4.1)
    obligation: false
  "5.2.5": {es: Tipo de fondo (repite §4.1.2.2.5), en: Type of seabed (restates §4.1.2.2.5), obligation: false}
  "table 37":
    {es: Tipo de fondo (repite parte de la Tabla 8), en: Type of seabed (restates part of Table 8), obligation: false}
  "5.2.5.1":
    {es: Informe del fondo (repite §4.1.2.2.5.1), en: Report on the seabed (restates §4.1.2.2.5.1), obligation: false}
  "5.2.6":
    es: Simultaneidad y vigencia (repite §4.1.2.3)
    en: Simultaneity and validity (restates §4.1.2.3)
    obligation: false
  "5.3": {es: "Tercer paso: método de análisis", en: "Third step: method of analysis"}
  "table 38": {es: Factores de análisis (repite la Tabla 22), en: Analysis factors (restates Table 22)}
  "5.4": {es: "Cuarto paso: factores y coeficientes", en: "Fourth step: factors and coefficients"}
  # Numbered as their captions are; the source's list of tables gives these as 40 to 44.
  "table 39": {es: Cargas por considerar (repite la Tabla 17), en: Loads to consider (restates Table 17)}
  "table 40": {es: Relación de tensiones (repite la Tabla 18), en: Stress ratio (restates Table 18)}
  "table 41": {es: Fluencia y factores (repite la Tabla 19), en: Yield and factors (restates Table 19)}
  "table 42": {es: Factores de carga (repite la Tabla 20), en: Load factors (restates Table 20)}
  "table 43": {es: Factores de material (repite la Tabla 21), en: Material factors (restates Table 21)}
  "5.5": {es: "Quinto paso: reserva de boyantes", en: "Fifth step: reserve of buoyancy"}
  "6": {es: Referencias, en: References, obligation: false}
  "7": {es: Anexos, en: Annexes, obligation: false}
  "7.1": {es: Ajuste de distribuciones de extremos, en: Fitting distributions of extremes, obligation: false}
  "7.1.1": {es: Distribución de Pareto generalizada, en: Generalized Pareto distribution, obligation: false}
  "7.1.2": {es: Distribución de Gumbel, en: Gumbel distribution, obligation: false}
  "7.2": {es: Anexos sobre arrastre, en: Annexes on drag, obligation: false}
  "7.2.1": {es: Teoría lineal del oleaje, en: Linear wave theory}
  "table 45": {es: Fórmulas de la teoría lineal, en: Formulas of linear theory}
  "7.2.2": {es: Coeficientes de arrastre por forma, en: Drag coefficients by shape}
  # Known only from the table of contents, the list of figures and 4.4.7.
  "7.3": {es: Participantes del taller, en: Participants in the workshop, obligation: false}
