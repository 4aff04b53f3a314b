id: terminal/oblique-wave-limit
level: should
cite: {origin: thoresen, clause: 5.2.1, table: 5.9}
title:
  es: Límite de oleaje oblicuo
  en: Limit on oblique waves
summary:
  es: Con oleaje a 45° o más de la crujía, la altura significativa de operación debería ser de hasta 1,2 m.
  en: With waves at 45° or more to the centreline, the operating significant height should be up to 1.2 m.
each: sea in berth.climate.waves
where:
  if: >-
    sea.share > 0 && sea.up_to > limits.oblique.oblique_wave
    && angle_to_axis(sea.from, berth.heading) >= limits.oblique.from_axis
  otherwise:
    es: No llega oleaje de esa altura a 45° o más de la crujía
    en: No waves of that height come at 45° or more to the centreline
let:
  height: wave_limit_from(sea.from)
require: height <= limits.oblique.oblique_wave
remedy:
  es: Fije un límite de hasta {limits.oblique.oblique_wave} para el oleaje desde {sea.from}
  en: Set a limit of up to {limits.oblique.oblique_wave} for waves from {sea.from}
examples:
  - name: at the limit, 45° off the bow
    expect: pass
    set:
      terminal.heading: 270 deg
      terminal.operating_limits.by_direction: [{from: NW, height: 1.2 m}]
  - name: just over
    expect: warn
    set:
      terminal.heading: 270 deg
      terminal.operating_limits.by_direction: [{from: NW, height: 1.21 m}]
  - name: no limit by direction
    expect: warn
    set:
      terminal.heading: 270 deg
      terminal.operating_limits.by_direction: null
  - name: at the edge of the limit's sector
    expect: pass
    set:
      terminal.climate.waves: [{from: 348.75 deg, up_to: 2 m, share: 1}]
  - name: outside it
    expect: warn
    set:
      terminal.climate.waves: [{from: 349 deg, up_to: 2 m, share: 1}]
  - name: just under 45°
    expect: n/a
    set:
      terminal.heading: 270.1 deg
  - name: low waves on the beam, and high ones that never come
    expect: n/a
    set:
      terminal.climate.waves: [{from: SSW, up_to: 1.2 m, share: 1}, {from: SSW, up_to: 2 m, share: 0}]
  - name: a table with no directions
    expect: missing
    set:
      terminal.climate.waves: [{up_to: 2 m, share: 1}]
