id: leg/chain-strength
level: shall
cite: {origin: [navfac85, ocimf], annex: E}
title:
  es: Resistencia de las cadenas de una boya
  en: Strength of a buoy's chains
summary:
  es: El orinque y las pernadas tienen una carga de ruptura de al menos 3 × 1,12 / 0,35 veces la tensión de la espía.
  en: The riser and the legs have a breaking load of at least 3 × 1.12 / 0.35 times the hawser's tension.
each: buoy in berth.buoys
let:
  R: min([chain_strength(buoy.riser.chain)] + buoy.legs.map(leg, chain_strength(leg.chain)))
  T: tension_of(buoy.id)
  required: required_strength(buoy)
utilization: required / R
require: R >= required
remedy:
  es: Necesita una carga de ruptura de al menos {up:R * (required / R)}
  en: Needs a breaking load of at least {up:R * (required / R)}
examples:
  - name: at the limit, 45 tonf × 9.6
    expect: pass
    set:
      components[chain].breaking_load: 432 t
  - name: just under
    expect: fail
    set:
      components[chain].breaking_load: 431.9 t
  - name: a grade that cannot give the declared load
    expect: fail
    set:
      components[chain].grade: 2
  - name: no force
    expect: missing
    set:
      terminal.buoys[B1].force: null
