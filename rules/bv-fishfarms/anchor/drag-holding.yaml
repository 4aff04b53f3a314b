id: anchor/drag-holding
change: amend
cite: {origin: bv, table: 14}
summary:
  es: El poder de agarre de un ancla es al menos 3 veces la tensión de la línea.
  en: A drag anchor's holding is at least 3 times the line's tension.
readings: [B3, B4]
each: line in derived.lines
let:
  holding: credited_holding(line.anchor)
  T: whole_tension(line.anchor)
  T_cut: broken_tension(line.anchor)
  F_mat: factors.material.anchor
  required: F_mat * T
at: line.anchor.component
utilization: max([required, T_cut]) / holding
require:
  - that: holding >= required
    remedy:
      es: Necesita un poder de agarre de al menos {up:required}
      en: Needs a holding of at least {up:required}
  - that: holding > T_cut
    remedy:
      es: No resiste {T_cut} con una línea cortada; refuerce el fondeo
      en: It does not hold {T_cut} with a line cut; strengthen the mooring
  - that: holding >= F_mat * T_cut
    else: review
    says:
      es: Con una línea cortada queda un factor de {down:holding / T_cut}, menor que {F_mat}; juzgue si basta
      en: With a line cut the factor is {down:holding / T_cut}, below {F_mat}; judge whether that is enough
  - given(line.anchor.tension.intact)
remedy:
examples:
  - {name: 850 kg × 18 against 3 × 6 t, expect: fail, value: 15.3 tf}
  - name: at the limit, 1000 kg × 18, with a lower factor once a line is cut
    expect: review
    set:
      components[anchor-850].mass: 1000 kg
  - name: at the limit with a line cut, 1500 kg × 20 against 3 × 10 t
    expect: pass
    set:
      components[anchor-850].mass: 1500 kg
      components[anchor-850].grip_coefficient: 20
      pull_tests: null
  - name: the site's test shows a grip of 19
    expect: review
    set:
      components[anchor-850].mass: 1500 kg
      components[anchor-850].grip_coefficient: 20
  - name: a cut line takes all of its holding
    expect: fail
    set:
      components[anchor-850].mass: 1000 kg
      results.tensions[+]: {condition: north, scenario: cut, line: E2, tension: 18 t}
  - name: no grip or holding power
    expect: missing
    set:
      components[anchor-850].grip_coefficient: null
