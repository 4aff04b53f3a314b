id: advice/tension-plausibility
level: should
cite: {source: lopez, clause: 5.3}
title:
  es: Tensiones dinámicas frente al arrastre estático
  en: Dynamic tensions against the static drag
summary:
  es: >-
    Las líneas del lado cargado deberían resistir, juntas, al menos el arrastre estático de la corriente sobre las
    redes peceras limpias. En López (2013) resistían de 1,06 a 2,1 veces ese arrastre.
  en: >-
    Together, the lines of the loaded side should resist at least the static drag of the current on the clean fish
    nets. In López (2013) they resisted 1.06 to 2.1 times that drag.
applies:
  if: "!is_static"
  otherwise:
    es: Solo rige para el método dinámico
    en: It belongs to the dynamic method
each:
  - moored in derived.structures.filter(s, s.structure.kind == 'cage-module')
  - run in moored.cases
where:
  if: >-
    run.scenario == 'intact' && has(run.tension) && (at_heading(run, 0) || at_heading(run, limits.right_angle)) &&
    has(run.windward)
  otherwise:
    es: Ningún caso intacto carga de frente un lateral o cabezal
    en: No intact case meets a side or head squarely
let:
  cages: moored.structure.cages
  head_on: run.windward.kind == 'head'
  width: "cages.size * (head_on ? cages.across : cages.along) * (cages.shape == 'circular' ? pi / 2 : 1)"
  panels: "2 * (head_on ? cages.along : cages.across)"
  drag: >-
    nets_of_kind(moored.structure, 'fish').max_known(n, net_drag(run.condition.current.speed, n.twine_diameter,
    mesh_bar(n), width * n.depth, panels, heavy_water))
  resisted: run.windward_tension
require:
  that: resisted >= drag
  says:
    es: Las líneas de {run.windward} suman {resisted}, menos que los {drag} de arrastre de las redes solas
    en: The lines of {run.windward} add up to {resisted}, less than the {drag} of drag on the nets alone
  remedy:
    es: Revise el modelo y las unidades de sus resultados
    en: Check the model, and the units of its results
# The module of López (2013) has 351 570 N of drag at 0.75 m/s. Here two lines share it.
examples:
  - name: well above
    expect: pass
  - name: just over the drag of that module
    expect: pass
    set:
      structures[module].cages: {shape: circular, size: 30 m, across: 2, along: 5}
      structures[module].nets[fish]:
        {id: fish, kind: fish, depth: 15 m, twine_diameter: 3 mm, mesh: {size: 2 in, measured: bar}}
      conditions[north].current.speed: 0.75 m/s
      results.checks: null
      results.tensions: [{condition: north, scenario: intact, group: north, tension: 175900 N}]
  - name: just under
    expect: warn
    set:
      structures[module].cages: {shape: circular, size: 30 m, across: 2, along: 5}
      structures[module].nets[fish]:
        {id: fish, kind: fish, depth: 15 m, twine_diameter: 3 mm, mesh: {size: 2 in, measured: bar}}
      conditions[north].current.speed: 0.75 m/s
      results.checks: null
      results.tensions: [{condition: north, scenario: intact, group: north, tension: 175700 N}]
  - name: no twine diameter
    expect: missing
    set:
      structures[module].nets[fish].twine_diameter: null
  - name: a static analysis
    expect: n/a
    sample: static
