id: capacity/utilization
change: replace
level: shall
cite: {origin: bv, table: 14}
title:
  es: Resistencia de cabos y cadenas
  en: Strength of ropes and chains
summary:
  es: La carga de ruptura es al menos 4 veces la tensión en un cabo sintético sin nudos, y 3 veces en una cadena nueva.
  en: The breaking load is at least 4 times the tension in a synthetic rope with no knots, and 3 times in a new chain.
readings: [B3]
each: part in derived.parts
where:
  if: has_factor(part.component)
  otherwise:
    es: No hay cabos sin nudos ni cadenas nuevas
    en: There is no rope without knots, and no new chain
let:
  T: whole_tension(part)
  T_cut: broken_tension(part)
  F_mat: tabled_factor(part.component)
  R: part.use.strength
  required: F_mat * T
at: R
utilization: max([required, T_cut]) / R
require:
  - that: R >= required
    remedy:
      es: Necesita una carga de ruptura de al menos {up:required}
      en: Needs a breaking load of at least {up:required}
  - that: R > T_cut
    remedy:
      es: No resiste {T_cut} con una línea cortada; refuerce el fondeo
      en: It does not hold {T_cut} with a line cut; strengthen the mooring
  - that: R >= F_mat * T_cut
    else: review
    says:
      es: Con una línea cortada queda un factor de {down:R / T_cut}, menor que {F_mat}; juzgue si basta
      en: With a line cut the factor is {down:R / T_cut}, below {F_mat}; judge whether that is enough
  - given(part.tension.intact)
evidence: [part.component]
also:
  # So that a pass on the other segments is not taken for a pass of the whole line.
  - each: use in or_none(derived.components)
    where:
      if: use.parts > 0 && is_segment(use.component) && !has_factor(use.component)
    require:
      judge: given(use.component)
      says:
        es: "Queda sin verificar: no se informa un factor para cabos con nudos, cadenas usadas ni cables"
        en: "It is left unchecked: no factor is reported for knotted rope, used chain or wire"
    evidence:
      - derived.parts.filter(p, p.component == use.component && known(p.tension.intact)).map(p, p.tension.intact)
      - derived.parts.filter(p, p.component == use.component && known(p.tension.fouled)).map(p, p.tension.fouled)
      - derived.parts.filter(p, p.component == use.component && known(p.tension.cut)).map(p, p.tension.cut)
examples:
  - name: at the limit, 4 × 10.5 t on a rope of 42 t
    expect: pass
    set:
      results.tensions[+]: {condition: north, scenario: intact, line: N2, tension: 10.5 t}
  - name: just over, with fouling
    expect: fail
    value: 42.0 tf
    set:
      results.tensions[+]: {condition: north, scenario: fouled, line: N2, tension: 10.51 t}
  - name: at the limit, 3 × 10 t on a chain with a line cut
    expect: pass
    set:
      components[chain-32].breaking_load: 30 t
  - name: just under that
    expect: review
    set:
      components[chain-32].breaking_load: 29.9 t
  - name: a chain just under 3 × 6 t
    expect: fail
    set:
      components[chain-32].breaking_load: 17.9 t
  - name: a cut line takes the rope to its breaking load
    expect: fail
    set:
      results.tensions[+]: {condition: north, scenario: cut, line: N2, tension: 42 t}
  - name: so does a cut line in a case run for redundancy
    expect: fail
    set:
      conditions[+]: {id: great, purpose: redundancy}
      results.tensions[+]: {condition: great, scenario: cut, line: N2, tension: 43 t}
  - name: knotted rope has no factor
    expect: review
    set:
      components[rope-48].knotted: true
      results.tensions[+]: {condition: north, scenario: intact, line: N2, tension: 11 t}
  - name: nor has used chain
    expect: review
    set:
      components[chain-32].condition: used
  - name: an unused wire is not pointed out
    expect: pass
    set:
      components[+]: {id: spare, kind: wire}
      bill_of_materials[+]: {component: spare, length: 10 m}
  - name: knotted or spliced is not said
    expect: missing
    set:
      components[rope-48].knotted: null
  - name: no tensions
    expect: missing
    set:
      results: null
