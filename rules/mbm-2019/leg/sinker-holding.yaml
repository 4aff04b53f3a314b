id: leg/sinker-holding
level: shall
cite: [{origin: ocimf, annex: E}, {clause: 3.3.2}, {origin: rom, table: 5.19}]
title:
  es: Resistencia de los muertos de una pernada
  en: Holding of a leg's sinkers
summary:
  es: >-
    El peso sumergido de los muertos por su roce resiste 1,5 veces la tensión de la pernada. Se reduce si la cadena
    llega inclinada.
  en: >-
    The sinkers' submerged weight times their friction holds 1.5 times the leg's tension. It is less where the chain
    meets them at an angle.
each:
  - buoy in berth.buoys
  - leg in buoy.legs
let:
  T: tension_in_leg(buoy)
  W: "weight_in_water(leg.sinker) * (has(leg.sinkers) ? leg.sinkers : 1)"
  friction: berth.friction.sinker
  share: share_held(angle_of(buoy, leg))
  holding: sinker_holding(leg) * known_min(1, share)
  FS: holding / T
at: leg.sinker
utilization: factors.holding / FS
require:
  - when: T > 0
    that: FS >= factors.holding
    remedy:
      es: Necesita una resistencia de al menos {up:factors.holding * T}
      en: Needs a holding of at least {up:factors.holding * T}
  - given(share)
  - that: friction <= readings.T4.friction
    else: review
evidence: [leg.sinker, dossier.studies.seabed]
# 45 tonf in the hawser is 31.82 in a leg, which takes two sinkers of 58.622 t.
examples:
  - name: two of 62.5 t
    expect: pass
    value: 1.599
  - name: just enough
    expect: pass
    set:
      components[sinker].mass: 58.63 t
  - name: just short
    expect: fail
    set:
      components[sinker].mass: 58.62 t
  - name: a volume that is too small for that mass
    expect: fail
    set:
      components[sinker].volume: 23 m3
  - name: a chain that lifts them
    expect: fail
    set:
      terminal.buoys[B1].legs[first].length: 50 m
  - name: one leg takes it all
    expect: fail
    set:
      terminal.buoys[B1].legs[second]: null
  - name: the greatest friction
    expect: pass
    set:
      terminal.friction.sinker: 0.75
  - name: more than that
    expect: review
    set:
      terminal.friction.sinker: 0.76
  - name: no friction
    expect: missing
    set:
      terminal.friction: null
# Lying flat they give 1.5992. The angles are those of a catenary of 119.57 kg/m in 14 m, with 21 m of riser.
  - name: at 7.33° they keep 70.7 %
    expect: fail
    value: 1.130
    set:
      terminal.buoys[B1].legs[first].length: 39 m
  - name: at 10.81° they keep 56.8 %
    expect: fail
    value: 0.908
    set:
      terminal.buoys[B1].legs[first].length: 30 m
  - name: at 18.78° they keep 24.9 %
    expect: fail
    value: 0.398
    set:
      terminal.buoys[B1].legs[first].length: 16 m
  - name: at 26.45° they hold nothing
    expect: fail
    value: 0.000
    set:
      terminal.buoys[B1].legs[first].length: 8 m
