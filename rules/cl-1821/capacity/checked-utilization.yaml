id: capacity/checked-utilization
level: shall
cite: [{clause: "7.2"}, {table: 8}, {table: 9}, {source: filed}, {source: assumed}]
title:
  es: Verificaciones de la memoria, con γf y γm
  en: The dossier's checks, with γf and γm
summary:
  es: >-
    Cada verificación de la memoria, repetida con su propia fuerza y resistencia y con los factores de este paquete,
    da un K menor que 1. Los factores de cables, anclajes y línea cortada son supuestos.
  en: >-
    Each of the dossier's checks, done again with its own force and strength and this pack's factors, gives a K
    below 1. The factors for wire, anchors and a line cut are assumed.
each: linked in derived.checks
where:
  if: takes_factors(linked.check.component)
  otherwise:
    es: Ninguna verificación es de un componente que lleve factores
    en: No check is of a component that takes factors
let:
  check: linked.check
  T: check.force
  F_amb: load_factor(check.scenario)
  F_mat: material_factor(check.component, check.scenario)
  F_ana: gamma_f(check.scenario)
  R: check.strength
  K: T * F_amb * F_mat * F_ana / R
at: R
utilization: K
require:
  - when: check.component.kind != 'padeye'
    that: K < 1
    remedy:
      es: Necesita una resistencia mayor que {up:R * K}
      en: Needs a strength above {up:R * K}
  # Table 8 may not mean the structure's own plates, and their rating may already hold a factor.
  - when: check.component.kind == 'padeye'
    that: K < 1
    else: review
    remedy:
      es: Aclare si la resistencia del cáncamo es de ruptura o de diseño
      en: Ask whether the padeye's strength is a breaking load or a design resistance
evidence: [linked.check, linked.check.component]
examples:
  - name: the filed dossier's rope, printed 0.48
    expect: pass
    value: 0.48
    set:
      results.checks:
        - {line: N2, component: rope-48, condition: north, scenario: intact, force: 10.68 t, strength: 76.4 t}
  - name: its anchor with a line cut, printed 0.46, where γm stays at 1
    expect: pass
    value: 0.457
    set:
      results.checks:
        - {line: E2, component: anchor-850, condition: east, scenario: cut, force: 12.85 t, strength: 28.1 t}
  - name: its plate for three lines, 9.09 × 1.15 × 1.5 on 14 t
    expect: review
    value: 1.12
    set:
      components[+]: {id: plate, kind: padeye}
      results.checks:
        - {group: north, component: plate, condition: north, scenario: intact, force: 9.09 t, strength: 14 t}
  - name: knotted rope at the limit, 5 × 1.15 × 5 t
    expect: fail
    value: 1.000000
    set:
      components[rope-48].knotted: true
      results.checks:
        - {line: N2, component: rope-48, condition: north, scenario: intact, force: 5 t, strength: 28.75 t}
  - name: just inside the limit, a rope and a plate
    expect: pass
    set:
      components[+]: {id: plate, kind: padeye}
      results.checks:
        - {line: N2, component: rope-48, condition: north, scenario: intact, force: 5 t, strength: 17.26 t}
        - {group: north, component: plate, condition: north, scenario: intact, force: 5 t, strength: 8.63 t}
  - name: a plate at the limit
    expect: review
    set:
      components[+]: {id: plate, kind: padeye}
      results.checks:
        - {group: north, component: plate, condition: north, scenario: intact, force: 5 t, strength: 8.625 t}
  - name: a rock bolt, 2 × 1.15 × 3 on 80 t
    expect: pass
    value: 0.08625
    set:
      results.checks: [{line: S1, component: bolt-38, condition: east, scenario: intact, force: 2 t, strength: 80 t}]
  - {name: no checks, expect: missing, set: {results.checks: null}}
