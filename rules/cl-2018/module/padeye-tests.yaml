id: module/padeye-tests
level: shall
cite: {clause: 4.4.6.2}
title:
  es: Pruebas de tracción de los cáncamos
  en: Pull tests of the padeyes
summary:
  es: >-
    Cada tipo de cáncamo se prueba a tracción más allá de la mayor tensión del estudio: la de una línea, o la
    suma de las que comparten un cáncamo.
  en: >-
    Each type of padeye is pull-tested beyond the greatest tension of the study: that of one line, or the sum of those
    that share a padeye.
each:
  - moored in derived.structures.filter(s, s.structure.kind == 'cage-module' || has(s.structure.padeyes))
  - padeye in moored.structure.padeyes
let:
  T_line: moored.lines.max_known(l, limits.design.scenarios.max_known(s, line_tension(l, s)))
  storms: great_storms(moored.structure)
  # A storm run for redundancy is in no scenario.
  T_storm: >-
    size(storms) > 0 ? moored.lines.max_known(l, l.segments.max_known(p, storm_tension(p, storms))) : T_line
  plates: derived.parts.filter(p, p.component.kind == 'padeye' && first(p.lines).structure == moored.structure)
  T_shared: >-
    size(plates) > 0 ? plates.max_known(p, known_max(limits.design.scenarios.max_known(s, tension(p, s)),
    size(storms) > 0 ? storm_tension(p, storms) : T_line)) : T_line
  T_max: known_max(T_line, known_max(T_storm, T_shared))
require:
  - padeye.test_load > T_max
  - given(padeye.test_report)
  - moored.lines.all(l, line_is_sure(l))
remedy:
  es: Pruebe el cáncamo a más de {up:T_max}
  en: Test the padeye to more than {up:T_max}
examples:
  - name: three times the tension
    expect: pass
  - name: just beyond it
    expect: pass
    set:
      structures[module].padeyes[mooring].test_load: 10.1 t
  - name: at the limit
    expect: fail
    set:
      structures[module].padeyes[mooring].test_load: 10 t
  - name: no report
    expect: missing
    set:
      structures[module].padeyes[mooring].test_report: null
  - name: no padeyes
    expect: missing
    set:
      structures[module].padeyes: null
  - name: a pontoon need not list padeyes
    expect: pass
    set:
      structures[+]: {id: pontoon, kind: pontoon}
  - name: two lines of 10 t share a padeye
    expect: fail
    set:
      structures[module].padeyes[mooring].test_load: 19 t
      components[+]: {id: plate, kind: padeye}
      groups[north].parts[+]: {id: plate, component: plate}
      shared_parts: [{id: P1, part: plate, lines: [N1, N2]}]
  - name: the storm run for redundancy pulls harder
    expect: fail
    set:
      structures[module].padeyes[mooring].test_load: 11 t
      conditions[+]:
        id: great
        purpose: redundancy
        from: E
        current: {speed: 0.37 m/s, return_period: 50 y}
        wind: {speed: 28 m/s, return_period: 50 y}
        waves: {height: 0.78 m, period: 2.73 s, return_period: 50 y}
      results.tensions[+]: {condition: great, scenario: cut, line: E2, tension: 12 t}
  - name: no storm of 50 years
    expect: pass
    set:
      conditions[north].wind.return_period: 10 y
      conditions[northeast].wind.return_period: 10 y
      conditions[east].wind.return_period: 10 y
      components[+]: {id: plate, kind: padeye}
      groups[north].parts[+]: {id: plate, component: plate}
  - name: a shared padeye in the storm run for redundancy
    expect: fail
    set:
      structures[module].padeyes[mooring].test_load: 21 t
      components[+]: {id: plate, kind: padeye}
      groups[north].parts[+]: {id: plate, component: plate}
      shared_parts: [{id: P1, part: plate, lines: [N1, N2]}]
      conditions[+]:
        id: great
        purpose: redundancy
        current: {return_period: 50 y}
        wind: {return_period: 50 y}
        waves: {return_period: 50 y}
      results.tensions[+]: {condition: great, scenario: cut, group: north, tension: 11 t}
