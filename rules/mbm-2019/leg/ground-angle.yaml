id: leg/ground-angle
level: shall
cite: [{origin: ocdi, clause: 3.3.1}, {origin: rom, clause: 5.4.3, table: 5.19}]
title:
  es: Ángulo de la cadena en el anclaje
  en: Angle of the chain at the anchor
summary:
  es: La cadena llega al muerto o al ancla con 3° o menos. El agarre es 100, 80, 60 y 40 % a 0°, 5°, 10° y 15°.
  en: The chain meets its sinker or anchor at 3° or less. Holding is 100, 80, 60 and 40 % at 0°, 5°, 10° and 15°.
each:
  - buoy in berth.buoys
  - leg in buoy.legs
let:
  angle: angle_of(buoy, leg)
at: leg.length
require: angle <= limits.ground_angle
remedy:
  es: Alargue la cadena, o use una más pesada
  en: Lengthen the chain, or use a heavier one
also:
  - each: anchor in or_none(berth.bow_anchors)
    let:
      angle: anchor_angle(anchor)
    at: anchor.length
    require: angle <= limits.ground_angle
    remedy:
      es: File más cadena
      en: Pay out more chain
# At 3°, that chain is 74.67 m long.
examples:
  - name: just under
    expect: pass
    set:
      terminal.buoys[B1].legs[first].length: 53.7 m
  - name: just over
    expect: fail
    set:
      terminal.buoys[B1].legs[first].length: 53.6 m
  - name: a short chain at the bow
    expect: fail
    set:
      terminal.bow_anchors[starboard].length: 5 paños
  - name: no weight of chain
    expect: missing
    set:
      components[chain].density: null
