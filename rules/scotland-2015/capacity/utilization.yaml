id: capacity/utilization
change: amend
cite: [{origin: scotland, table: 10}, {table: 13}, {table: 14}, {table: 15}, {clause: 4.3.2}]
title:
  es: Solicitación frente a resistencia
  en: Load against resistance
summary:
  es: >-
    S ≤ R/γm para cada componente, con el sistema intacto, con fouling y con una línea cortada. S es la mayor tensión
    declarada por su factor de carga, y R la menor resistencia que da la memoria.
  en: >-
    S ≤ R/γm for every component, with the system intact, fouled and with a line cut. S is the greatest tension
    declared times its load factor, and R the least strength that the dossier gives.
readings: [P3]
where:
  if: is_rated(part.component)
  otherwise:
    es: Ninguna pieza tiene factor en la Tabla 14
    en: No part has a factor in Table 14
let:
  T: tension(part, scenario)
  F_amb: load_factor(scenario)
  F_ana: analysis_factor
  S: T * F_amb * F_ana
  F_mat: material_factor(part.component, scenario)
  R: part.use.strength
  allowable: R / F_mat
at: R
utilization: S / allowable
require:
  - S <= allowable
  - tension_is_sure(part, scenario)
remedy:
  es: Necesita una carga de ruptura de al menos {up:S * F_mat}
  en: Needs a breaking load of at least {up:S * F_mat}
also:
  - each:
      - part in or_none(derived.parts)
      - scenario in limits.design.scenarios
    where:
      if: part.component.kind in ['wire', 'thimble'] && !is_unrated_thimble(part.component)
    let:
      T: tension(part, scenario)
      F_amb: load_factor(scenario)
      F_ana: analysis_factor
      demand: T * F_amb * F_ana
      R: part.use.strength
    at: R
    require:
      - that: demand <= R
        says:
          es: No resiste ni siquiera sin factor de material
          en: It does not hold even with no material factor
      - judge: given(R)
        says:
          es: La Tabla 14 no le da factor de material; juzgue si bastan {R} frente a {demand}
          en: Table 14 gives it no material factor; judge whether {R} is enough against {demand}
    evidence: [part.component]
  - each: use in or_none(derived.components)
    where:
      if: use.parts > 0 && is_unrated_thimble(use.component)
    require:
      judge: given(use.component.rated)
      says:
        es: El guardacabo no tiene carga nominal; juzgue si sirve para su cabo o cable
        en: The thimble has no rated load; judge whether it suits its rope or wire
    evidence:
      - use.component
      - derived.lines.filter(l, l.parts.exists(p, p.component == use.component)).map(l, l.segments.map(p, p.component))
examples:
  - name: 6 t × 1.15 on a rope of 42 t ÷ 3
    expect: pass
  - name: at the limit, 10 t × 1.15 × 3, but not with 1.3 as well
    expect: review
    set:
      components[rope-48].breaking_load: 34.5 t
      results.checks: null
      results.tensions[+]: {condition: north, scenario: intact, line: N2, tension: 10 t}
  - name: just past it
    expect: fail
    value: 11.50 tf
    set:
      components[rope-48].breaking_load: 34.4 t
      results.checks: null
      results.tensions[+]: {condition: north, scenario: intact, line: N2, tension: 10 t}
  - name: at the limit with 1.3 as well
    expect: pass
    set:
      components[rope-48].breaking_load: 44.85 t
      results.checks: null
      results.tensions[+]: {condition: north, scenario: intact, line: N2, tension: 10 t}
  - name: knots, 8 t × 1.15 on 42 t ÷ 5
    expect: fail
    set:
      components[rope-48].knotted: true
      results.tensions[+]: {condition: north, scenario: intact, line: N2, tension: 8 t}
  - name: static, 1125 kN × 1.6 on a chain of 5399 kN ÷ 3
    expect: fail
    sample: static
    set:
      components[chain].breaking_load: 5399 kN
  - name: quasi-static, 6 t × 1.15 × 2.1 on 42 t ÷ 3
    expect: fail
    value: 14.49 tf
    set:
      analysis.method: quasi-static
      extra: {daf: 2.1}
  - name: a shackle, 6 t × 1.15 on 27.5 t ÷ 4
    expect: fail
    set:
      components[shackle-38].breaking_load: 27.5 t
  - name: a chain lashing, 6 t × 1.15 on 20.6 t ÷ 3
    expect: fail
    set:
      components[shackle-38]: {id: shackle-38, kind: lashing, breaking_load: 20.6 t}
  - name: a cut case that holds only without material factors
    expect: review
    set:
      results.tensions[+]: {condition: north, scenario: cut, line: N2, tension: 13 t}
  - name: a cut case counts in a storm run for redundancy
    expect: fail
    set:
      conditions[+]: {id: great, purpose: redundancy}
      results.tensions[+]: {condition: great, scenario: cut, line: N2, tension: 37 t}
  - name: wire is given no factor
    expect: review
    set:
      components[rope-48]: {id: rope-48, kind: wire, breaking_load: 42 t}
  - name: wire at 10 t × 1.15, with no margin at all
    expect: review
    set:
      components[rope-48]: {id: rope-48, kind: wire, breaking_load: 11.5 t}
      results.checks: null
  - name: wire weaker than its load
    expect: fail
    set:
      components[rope-48]: {id: rope-48, kind: wire, breaking_load: 11.4 t}
      results.checks: null
  - name: a thimble with no rating
    expect: review
    set:
      components[+]: {id: t, kind: thimble, rated: false}
      groups[north].parts[+]: {id: t, component: t, count: 2}
  - name: quasi-static, with no DAF
    expect: missing
    set:
      analysis.method: quasi-static
  - name: no tensions
    expect: missing
    set:
      results: null
