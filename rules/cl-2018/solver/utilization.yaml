id: solver/utilization
level: should
cite: [{clause: 4.1.3.2.4.3}, {clause: 4.2.3, table: 18}]
title:
  es: Factor de utilización en el barrido
  en: Utilization factor in the sweep
summary:
  es: >-
    K debería ser menor que 1 también con la mayor tensión del barrido, que recorre todas las direcciones y corta
    cada línea.
  en: K should be below 1 also at the greatest tension of the sweep, which tries every heading and cuts every line.
independent: true
sample: swept
applies:
  if: size(swept.structures) > 0
  otherwise:
    es: Ninguna línea indica su punto de amarre (fairlead), y no hay barrido
    en: No line gives its fairlead, so there is no sweep
each:
  - structure in swept.structures
  - scenario in structure.scenarios
  - line in scenario.lines
let:
  parts: line.line.parts.filter(p, is_rated(p.component))
  T: line.tension
  F_amb: load_factor(scenario.id)
  F_ana: analysis_factor
  least: min(parts.map(p, p.use.strength / material_factor(p.component, scenario.id)))
  part: first(parts.filter(p, p.use.strength / material_factor(p.component, scenario.id) <= least))
  F_mat: material_factor(part.component, scenario.id)
  R: part.use.strength
  K: T * F_amb * F_mat * F_ana / R
at: line.line
utilization: K
require:
  that: K < 1
  else: review
remedy:
  es: Agregue líneas, o use en vez de {part.component} una carga de ruptura mayor que {up:R * K}
  en: Add lines, or replace {part.component} with a breaking load above {up:R * K}
evidence:
  - part.component
  - line.line.tension[scenario.id]
# 12 172 N × 1.3 × 3 × 1.15 = 54 591 N.
examples:
  - name: a rope of 100 kN
    expect: pass
    value: 0.546
  - name: just enough in the west
    expect: pass
    set:
      components[west-rope].breaking_load: 54.7 kN
  - name: just short in the west, where no case was run
    expect: review
    set:
      components[west-rope].breaking_load: 54.5 kN
  - name: no breaking load
    expect: missing
    set:
      components[west-rope].breaking_load: null
  - name: a line has no fairlead
    expect: missing
    set:
      lines[W2].fairlead: null
  - name: no line has one
    expect: n/a
    sample: dynamic
