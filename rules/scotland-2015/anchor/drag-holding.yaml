id: anchor/drag-holding
change: amend
cite: [{origin: scotland, table: 10}, {table: 14}]
summary:
  es: >-
    La tensión mayorada no excede un tercio del poder de agarre que la memoria declara para el ancla, o del ensayado
    en la concesión si es menor.
  en: >-
    The factored tension is at most a third of the holding that the dossier declares for the drag anchor, or of that
    tested at the concession if it is less.
readings: [P7]
let:
  anchor: line.anchor
  T: tension(anchor, scenario)
  F_amb: load_factor(scenario)
  F_ana: analysis_factor
  S: T * F_amb * F_ana
  F_mat: anchor_material_factor(scenario)
  declared: known_min(anchor.use.strength, anchor_holding(anchor.use.mass, anchor.component.grip_coefficient))
  R: min([declared] + tested_holdings(anchor.component, anchor.use.mass))
  allowable: R / F_mat
at: declared
utilization: S / allowable
require:
  - S <= allowable
  - tension_is_sure(anchor, scenario)
remedy:
  es: Necesita un poder de agarre de al menos {up:S * F_mat}
  en: Needs a holding of at least {up:S * F_mat}
examples:
  - name: 6 t × 1.15 on 850 kg × 18 ÷ 3
    expect: fail
    value: 6.90 tf
  - name: at the limit, 1150 kg × 18, but not with 1.3 as well
    expect: review
    set:
      components[anchor-850].mass: 1150 kg
      components[anchor-850].grip_coefficient: 18
      bill_of_materials: null
  - name: just past it
    expect: fail
    set:
      components[anchor-850].mass: 1149 kg
      components[anchor-850].grip_coefficient: 18
      bill_of_materials: null
  - name: 2000 kg × 18 holds on every reading
    expect: pass
    set:
      components[anchor-850].mass: 2000 kg
      components[anchor-850].grip_coefficient: 18
      bill_of_materials: null
  - name: a lower holding in a check counts
    expect: fail
    set:
      components[anchor-850].mass: 2000 kg
      components[anchor-850].grip_coefficient: 18
      bill_of_materials: null
      results.checks[+]: {group: east, component: anchor-850, condition: east, scenario: intact, strength: 20 t}
  - name: no holding is declared
    expect: missing
    set:
      components[anchor-850].grip_coefficient: null
  - name: the site's test shows a grip of 10, and 2000 kg × 10 ÷ 3 is under 6.9 t
    expect: fail
    set:
      components[anchor-850].mass: 2000 kg
      bill_of_materials: null
      pull_tests[anchor].pull: 8.5 t
