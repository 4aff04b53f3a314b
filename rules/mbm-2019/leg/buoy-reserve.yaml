id: leg/buoy-reserve
level: shall
cite: {origin: ocdi, annex: E}
title:
  es: Reserva de boyantez de una boya
  en: A buoy's reserve buoyancy
summary:
  es: La reserva de boyantez de la boya alcanza el tiro vertical de sus pernadas, menos lo que levanta la espía.
  en: The buoy's reserve buoyancy reaches the vertical pull of its legs, less what the hawser lifts.
each: buoy in berth.buoys
let:
  reserve: known_min(buoy.buoy.reserve_buoyancy, buoy_lift(buoy.buoy.volume, buoy.buoy.mass, factors.density.water))
  required: required_buoyancy(buoy)
utilization: required / reserve
require:
  - that: reserve >= required
    remedy:
      es: Necesita una reserva de al menos {up:reserve * (required / reserve)}
      en: Needs a reserve of at least {up:reserve * (required / reserve)}
  - when: has(buoy.hawser.height)
    that: buoy.hawser.height <= laden_freeboard || agrees(buoy.hawser.height, laden_freeboard)
    else: review
    says:
      es: La espía sale a {buoy.hawser.height}, sobre el francobordo en carga de {laden_freeboard}
      en: The hawser leaves at {buoy.hawser.height}, above the laden freeboard of {laden_freeboard}
evidence: [buoy.buoy, buoy.hawser]
# 31.820 − 45 × 4.38 / √(131² − 4.38²) = 30.314 tonf.
examples:
  - name: just enough
    expect: pass
    set:
      components[buoy].reserve_buoyancy: 30.32 t
  - name: just short
    expect: fail
    set:
      components[buoy].reserve_buoyancy: 30.31 t
  - name: a volume that cannot give that reserve
    expect: fail
    set:
      components[buoy].volume: 32 m3
      components[buoy].mass: 5 t
  - name: a high fairlead is counted on
    expect: review
    set:
      terminal.buoys[B1].hawser.height: 11 m
  - name: no reserve
    expect: missing
    set:
      components[buoy].reserve_buoyancy: null
# With legs 60° apart, 45 / (2 × sin 30°) − 1.505 = 43.495 tonf. The buoy has 34.02.
  - name: legs closer together
    expect: fail
    set:
      terminal.buoys[B1].leg_spread: 60 deg
  - name: a single leg has no spread
    expect: pass
    set:
      terminal.buoys[B1].leg_spread: 60 deg
      terminal.buoys[B1].legs[second]: null
