id: anchor/rock-bolt
change: amend
cite: [{origin: scotland, table: 10}, {table: 14}]
title:
  es: Resistencia de un perno de roca
  en: Resistance of a rock bolt
summary:
  es: La tensión mayorada no excede un tercio de la resistencia al corte del perno. Un perno debe bastar por sí solo.
  en: The factored tension is at most a third of the bolt's shear strength. One bolt must be enough by itself.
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
  es: Necesita una resistencia al corte de al menos {up:S * F_mat}
  en: Needs a shear strength of at least {up:S * F_mat}
examples:
  - name: 2.5 t × 1.15 on 80 t ÷ 3
    expect: pass
  - name: at the limit, but not with 1.3 as well
    expect: review
    set:
      components[bolt-38].shear_strength: 8.625 t
  - name: just past it
    expect: fail
    set:
      components[bolt-38].shear_strength: 8.62 t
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
