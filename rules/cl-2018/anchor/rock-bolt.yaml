id: anchor/rock-bolt
level: shall
cite: [{clause: 4.1.3.2.4.3, item: 3}, {clause: 4.1.3.3.1.3.1.1.3}]
title:
  es: Factor de utilización de un perno de roca
  en: Utilization of a rock bolt
summary:
  es: >-
    El K de un perno de anclaje, frente a la resistencia al corte que da el fabricante, es menor que 1. Un perno
    debe bastar por sí solo.
  en: A rock bolt's K, against the shear strength that the maker gives, is below 1. One bolt must be enough by itself.
each:
  - part in derived.parts
  - scenario in limits.design.scenarios
where:
  if: part.component.kind == 'rock-bolt'
  otherwise:
    es: No hay pernos de anclaje
    en: There are no rock bolts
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
  es: Necesita una resistencia al corte mayor que {up:R * K}
  en: Needs a shear strength above {up:R * K}
examples:
  - name: 2.5 t on 80 t
    expect: pass
    value: 0.140
  - name: just inside
    expect: pass
    set:
      components[bolt-38].shear_strength: 11.22 t
  - name: at the limit, 2.5 × 1.3 × 3 × 1.15 t
    expect: fail
    set:
      components[bolt-38].shear_strength: 11.2125 t
  - name: none
    expect: n/a
    set:
      groups[south].parts[anchor].component: block-45
      results.checks: null
  - name: no shear strength
    expect: missing
    set:
      components[bolt-38].shear_strength: null
      results.checks: null
