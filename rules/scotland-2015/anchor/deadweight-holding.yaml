id: anchor/deadweight-holding
change: amend
cite: [{origin: scotland, table: 10}, {table: 14}]
summary:
  es: >-
    La tensión mayorada no excede un tercio de la resistencia con que la memoria verifica el muerto, o de la ensayada
    en la concesión si es menor. Una resistencia sin ensayo y mayor que su peso seco va a revisión.
  en: >-
    The factored tension is at most a third of the holding with which the dossier checks the deadweight, or of that
    tested at the concession if it is less. An untested holding above its dry weight goes to review.
readings: [P7]
let:
  block: line.anchor
  its_checks: dossier.results.checks.filter(c, c.component == block.component && has(c.strength))
  T: tension(block, scenario)
  F_amb: load_factor(scenario)
  F_ana: analysis_factor
  S: T * F_amb * F_ana
  F_mat: anchor_material_factor(scenario)
  declared: min(or_lacks(its_checks, dossier.results.checks).map(c, c.strength))
  mass: block.use.mass * block.count
  R: min([declared] + tested_holdings(block.component, mass))
  allowable: R / F_mat
at: declared
utilization: S / allowable
require:
  - S <= allowable
  - tension_is_sure(block, scenario)
  - when: size(tested_holdings(block.component, mass)) == 0
    that: R <= mass * g
    else: review
    says:
      es: Se declara que resiste {R}, más que su peso seco de {mass}, y no hay un ensayo que lo muestre
      en: It is declared to hold {R}, more than its dry weight of {mass}, and no test shows it
    remedy:
      es: Justifique su resistencia, o ensáyelo en la concesión
      en: Justify its holding, or test it at the concession
evidence: [block.component, its_checks]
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
  - name: the site's test shows 20.6 t
    expect: fail
    set:
      results.checks[+]: {group: north, component: block-45, condition: north, scenario: intact, strength: 35 t}
      pull_tests[+]: {id: block, component: block-45, location: this-concession, dry_mass: 45 t, pull: 20.6 t}
  - name: at the limit, it holds its own dry weight
    expect: pass
    set:
      results.checks[+]: {group: north, component: block-45, condition: north, scenario: intact, strength: 45 t}
  - name: it holds more than it weighs
    expect: review
    set:
      results.checks[+]: {group: north, component: block-45, condition: north, scenario: intact, strength: 45.1 t}
