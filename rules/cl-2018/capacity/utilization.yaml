id: capacity/utilization
level: shall
cite: [{clause: 4.1.3.2.4.3}, {clause: 4.2.3, table: 18}, {clause: 4.1.3.3.1.3.1.1.3}]
title:
  es: Factor de utilización
  en: Utilization factor
summary:
  es: >-
    K = T·F_amb·F_mat·F_ana / R es menor que 1 para cada componente en cada escenario. T es la mayor tensión
    declarada o recalculada, y R la menor resistencia que da la memoria.
  en: >-
    K = T·F_amb·F_mat·F_ana / R is below 1 for every component in every scenario. T is the greatest tension declared
    or recomputed, and R the least strength that the dossier gives.
each:
  - part in derived.parts
  - scenario in limits.design.scenarios
where:
  if: is_rated(part.component)
  otherwise:
    es: Ninguna pieza tiene carga de ruptura
    en: No part has a breaking load
let:
  T: tension(part, scenario)
  F_amb: load_factor(scenario)
  F_mat: material_factor(part.component, scenario)
  F_ana: analysis_factor
  R: part.use.strength
  K: T * F_amb * F_mat * F_ana / R
at: R
utilization: K
require:
  - K < 1
  - tension_is_sure(part, scenario)
remedy:
  es: Necesita una carga de ruptura mayor que {up:R * K}
  en: Needs a breaking load above {up:R * K}
also:
  - each: use in or_none(derived.components)
    where:
      if: use.parts > 0 && is_unrated_thimble(use.component)
    require:
      judge: given(readings.R10)
      says:
        es: El guardacabo no tiene carga nominal; juzgue si sirve para su cabo o cable
        en: The thimble has no rated load; judge whether it suits its rope or wire
    evidence:
      - use.component
      - derived.lines.filter(l, l.parts.exists(p, p.component == use.component)).map(l, l.segments.map(p, p.component))
examples:
  - name: 6 t on a rope of 42 t
    expect: pass
    value: 0.641
  - name: the example of Table 12, with the dynamic factor
    expect: fail
    value: 1.068
    set:
      results.tensions[+]: {condition: north, scenario: intact, line: N2, tension: 10 t}
  - name: at the limit, K = 1
    expect: fail
    value: 1.000000
    set:
      components[rope-48].breaking_load: 44.85 t
      results.checks: null
      results.tensions[+]: {condition: north, scenario: intact, line: N2, tension: 10 t}
  - name: just inside it
    expect: pass
    set:
      components[rope-48].breaking_load: 44.86 t
      results.checks: null
      results.tensions[+]: {condition: north, scenario: intact, line: N2, tension: 10 t}
  - name: knots raise the factor to 5
    expect: fail
    value: 1.068
    set:
      components[rope-48].knotted: true
  - name: a cut case that holds only without material factors
    expect: review
    value: 0.356
    set:
      results.tensions[+]: {condition: north, scenario: cut, line: N2, tension: 13 t}
  - name: the bill orders a weaker rope
    expect: fail
    set:
      bill_of_materials[1].breaking_load: 26 t
  - name: the lower of two stated strengths
    expect: fail
    set:
      components[rope-48].breaking_load: 42.0 t | 26 t
  - name: wire takes 3, by assumption
    expect: pass
    value: 0.641
    set:
      components[rope-48]: {id: rope-48, kind: wire, breaking_load: 42 t}
  - name: a thimble with no rating
    expect: review
    set:
      components[+]: {id: t, kind: thimble, rated: false}
      groups[north].parts[+]: {id: t, component: t, count: 2}
  - name: a thimble that does not say
    expect: missing
    set:
      components[+]: {id: t, kind: thimble}
      groups[north].parts[+]: {id: t, component: t, count: 2}
  - name: a shared ring takes the sum of its lines
    expect: fail
    value: 1.055
    set:
      components[+]: {id: r, kind: connector, breaking_load: 85 t}
      groups[north].parts[+]: {id: ring, component: r}
      shared_parts: [{id: R1, part: ring, lines: [N1, N2]}]
  - name: static, 1125 kN × 1.3 × 3 × 1.6 on 8000 kN
    expect: pass
    sample: static
    value: 0.8775
  - name: static, on our tension though a lower one is declared
    expect: fail
    sample: static
    value: 1.002
    set:
      results.tensions[2].tension: 500 kN
      components[chain].breaking_load: 7000 kN
  - name: static, with no way to recompute
    expect: missing
    sample: static
    set:
      structures[module].windage: null
  - name: knotted or spliced is not said
    expect: missing
    set:
      components[rope-48].knotted: null
  - name: no tensions
    expect: missing
    set:
      results: null
  - name: static, on the author's load where that is greater
    expect: fail
    sample: static
    set:
      results.loads[2].total: 4200 kN
  - name: a fouled tension counts, whatever its condition is for
    expect: fail
    set:
      conditions[+]: {id: great, purpose: redundancy}
      results.tensions[+]: {condition: great, scenario: fouled, line: N2, tension: 10 t}
