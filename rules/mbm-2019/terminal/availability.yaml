id: terminal/availability
level: should
cite: [{origin: thoresen, clause: 5.2.1}, {clause: 4.1.1.3}]
title:
  es: Disponibilidad
  en: Availability
summary:
  es: >-
    El terminal debería poder operar 90 % del tiempo o más, con sus propios límites por dirección. El total supone
    que oleaje, viento y corriente son independientes.
  en: >-
    The terminal should be able to work 90 % of the time or more, by its own limits by direction. The total takes
    waves, wind and current as independent.
each: agent in ['waves', 'wind', 'current', 'total']
let:
  by: derived.berth.availability
  availability: "agent == 'total' ? by.waves * by.wind * by.current : by[agent]"
require: availability >= limits.operation.availability
remedy:
  es: Considere otra orientación o un sitio más abrigado
  en: Consider another heading, or a more sheltered site
examples:
  - name: 88 % from the WNW and 5 % from the NW
    expect: pass
    value: 93 %
  - name: at the limit
    expect: pass
    set:
      terminal.climate.waves: [{up_to: 1 m, share: 90}, {up_to: 2 m, share: 10}]
      terminal.climate.wind: [{up_to: 5 kn, share: 1}]
  - name: just under
    expect: warn
    set:
      terminal.climate.waves: [{up_to: 1 m, share: 899}, {up_to: 2 m, share: 101}]
      terminal.climate.wind: [{up_to: 5 kn, share: 1}]
  - name: each is enough, but not all together
    expect: warn
    value: 0.844
    set:
      terminal.operating_limits.wind: 10 kn
  - name: no table of wind
    expect: missing
    set:
      terminal.climate.wind: null
