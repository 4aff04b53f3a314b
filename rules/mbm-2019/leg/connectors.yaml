id: leg/connectors
level: shall
cite: {origin: ocimf, clause: 3.3.1}
title:
  es: Resistencia de los conectores
  en: Strength of the connectors
summary:
  es: >-
    Los grilletes, eslabones de unión, giratorios y argollones resisten al menos lo que la cadena más débil de la boya,
    y deberían resistir más.
  en: Shackles, joining links, swivels and rings are no weaker than the buoy's weakest chain, and should be stronger.
each:
  - buoy in berth.buoys
  - connector in buoy.connectors
let:
  R: connector.breaking_load
  required: min([chain_strength(buoy.riser.chain)] + buoy.legs.map(leg, chain_strength(leg.chain)))
require:
  - R >= required
  - when: R >= required
    that: R > required
    else: warn
    says:
      es: Resiste lo mismo que la cadena, y debería resistir más
      en: It is as strong as the chain, and should be stronger
    remedy:
      es: Use un conector de mayor carga de ruptura
      en: Use a connector of a greater breaking load
remedy:
  es: Necesita una carga de ruptura de al menos {up:required}
  en: Needs a breaking load of at least {up:required}
examples:
  - name: stronger than the chain
    expect: pass
    set:
      components[chain].breaking_load: 450 t
      components[shackle].breaking_load: 450.1 t
  - name: only as strong
    expect: warn
    set:
      components[chain].breaking_load: 450 t
      components[shackle].breaking_load: 450 t
  - name: weaker
    expect: fail
    set:
      components[chain].breaking_load: 450 t
      components[shackle].breaking_load: 449.9 t
  - name: none is listed
    expect: missing
    set:
      terminal.buoys[B1].connectors: null
