id: analysis/headings
level: shall
cite: [{clause: 4.1.3.3.1.3.1.1.1}, {clause: 4.1.3.3.1.3.1}]
title:
  es: Direcciones de incidencia del análisis dinámico
  en: Headings of the dynamic analysis
summary:
  es: Cada escenario se calcula al menos a 0°, 45° y 90° del módulo, con corriente, oleaje y viento a la vez.
  en: Each scenario is run at 0°, 45° and 90° to the module at least, with current, waves and wind together.
applies:
  if: "!is_static"
  otherwise:
    es: Solo rige para el método dinámico
    en: It belongs to the dynamic method
each:
  - moored in derived.structures
  - scenario in limits.design.scenarios
  - heading in limits.design.headings
at: dossier.conditions
require:
  when: given(moored.tension[scenario])
  that: >-
    moored.cases.exists(run, run.scenario == scenario && is_design(run.condition) && has(run.tension) &&
    at_heading(run, heading) && act_together(run.condition))
  says:
    es: Ningún caso se calcula a {heading} con corriente, oleaje y viento a la vez
    en: No case is run at {heading} with current, waves and wind together
  remedy:
    es: Agregue ese caso
    en: Add that case
examples:
  - name: north, north-east and east, on a module that runs north
    expect: pass
  - name: at the limit, 5 degrees off, and from astern
    expect: pass
    set:
      conditions[northeast].from: 230
  - name: 5.1 degrees off
    expect: fail
    set:
      conditions[northeast].from: 50.1
  - name: given against the axis
    expect: pass
    set:
      conditions[northeast].from: null
      conditions[northeast].heading: 45 deg
  - name: no wind at one heading
    expect: fail
    set:
      conditions[east].wind.speed: 0 m/s
  - name: the current opposes the wind
    expect: fail
    set:
      conditions[east].current.towards: E
  - name: the module's bearing is unknown
    expect: missing
    set:
      structures[module].bearing: null
      structures[module].sides[north].faces: null
      structures[module].sides[south].faces: null
  - name: a static analysis
    expect: n/a
    sample: static
  - name: at the limit, each force 22.5 degrees off the heading
    expect: pass
    set:
      conditions[east].current.from: 112.5
      conditions[east].wind.from: 67.5
      conditions[east].waves.from: 112.5
  - name: the wind is 23 degrees off
    expect: fail
    set:
      conditions[east].wind.from: 67
  - name: one heading is not run with a line cut
    expect: fail
    set:
      results.tensions[24]: null
      results.tensions[23]: null
      results.tensions[22]: null
      results.tensions[21]: null
      results.cut_lines[2]: null
