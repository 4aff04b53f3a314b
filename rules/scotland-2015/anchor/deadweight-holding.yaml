id: anchor/deadweight-holding
change: amend
cite: [{origin: scotland, table: 10}, {table: 14}]
summary:
  es: La tensión mayorada no excede un tercio de la resistencia con que la memoria verifica el muerto.
  en: The factored tension is at most a third of the holding with which the dossier checks the deadweight.
readings: [P7]
let:
  block: line.anchor
  its_checks: dossier.results.checks.filter(c, c.component == block.component && has(c.strength))
  T: tension(block, scenario)
  F_amb: load_factor(scenario)
  F_ana: analysis_factor
  S: T * F_amb * F_ana
  F_mat: anchor_material_factor(scenario)
  R: min(or_lacks(its_checks, dossier.results.checks).map(c, c.strength))
  allowable: R / F_mat
at: R
utilization: S / allowable
require:
  - S <= allowable
  - tension_is_sure(block, scenario)
remedy:
  es: Necesita un poder de agarre de al menos {up:S * F_mat}
  en: Needs a holding of at least {up:S * F_mat}
examples:
  - name: 35 t holds on every reading
    expect: pass
    set:
      results.checks[+]: {group: north, component: block-45, condition: north, scenario: intact, strength: 35 t}
  - name: at the limit, 6 t × 1.15 × 3, but not with 1.3 as well
    expect: review
    set:
      results.checks[+]: {group: north, component: block-45, condition: north, scenario: intact, strength: 20.7 t}
  - name: just past it
    expect: fail
    set:
      results.checks[+]: {group: north, component: block-45, condition: north, scenario: intact, strength: 20.6 t}
  - name: no holding is declared
    expect: missing
