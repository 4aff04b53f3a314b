id: ship/load-cases
level: shall
cite: [{origin: rom, clause: 4.4}, {clause: 5.4.1}]
title:
  es: Combinaciones de carga
  en: Load cases
summary:
  es: >-
    Se calculan 12 direcciones de viento, en carga y en lastre, con corriente y oleaje no menores que los de
    operación. El oleaje llega desde su dirección reinante, y el viento debería ser de 30 nudos o más.
  en: >-
    Twelve headings of wind are worked out, laden and in ballast, with a current and waves no lower than the
    operating ones. The waves come from their prevailing direction, and the wind should be 30 kn or more.
each: draught in limits.draughts
let:
  # Each draught has its own filter, so that an example notices a mistake in either.
  rows: >-
    {'laden': berth.ship_loads.filter(row, row.condition == 'laden'),
    'ballast': berth.ship_loads.filter(row, row.condition == 'ballast')}[draught]
  absent: limits.wind_headings.filter(h, !rows.exists(row, row.load == 'wind' && angle_between(row.angle, h) <= 0))
at: berth.ship_loads
require:
  - that: size(absent) == 0
    says:
      es: Falta el viento desde {absent}
      en: There is no wind from {absent}
  - that: "['current', 'friction', 'waves'].all(load, rows.exists(row, row.load == load))"
    says:
      es: Falta la presión o la fricción de la corriente, o el oleaje
      en: The current's pressure or friction, or the waves, are left out
also:
  - require:
      - berth.loading.wind >= berth.operating_limits.wind
      - berth.loading.current.speed >= berth.operating_limits.current
      - berth.loading.waves.height >= working_wave
    remedy:
      es: Dimensione el fondeo al menos para los límites de operación
      en: Size the mooring for the operating limits at least
  - each: agent in ['wind']
    at: berth.loading.wind
    require:
      that: berth.loading.wind >= limits.mooring_wind
      else: warn
    remedy:
      es: Dimensione el fondeo para rachas de {limits.mooring_wind} con el buque amarrado
      en: Size the mooring for gusts of {limits.mooring_wind} on the moored ship
  - each: agent in ['waves']
    let:
      angle: angle_to_axis(berth.loading.waves.angle, 0)
      askew: angle_to_axis(derived.berth.prevailing.waves, berth.heading)
    at: berth.loading.waves.angle
    require:
      that: angle >= askew
      else: review
      says:
        es: Se calcula el oleaje a {angle} de la crujía, y el reinante llega a {askew}
        en: Waves are worked out at {angle} to the centreline, and the prevailing ones come at {askew}
    evidence: [berth.loading.waves, berth.heading, berth.climate.waves]
examples:
  - name: all 30 rows
    expect: pass
  - name: the wind at its operating limit
    expect: warn
    set:
      terminal.loading.wind: 15 kn
  - name: just under the gusts of table 5.15
    expect: warn
    set:
      terminal.loading.wind: 29.9 kn
  - name: the prevailing waves at the angle worked out
    expect: pass
    set:
      terminal.heading: 315 deg
  - name: more on the beam than that
    expect: review
    set:
      terminal.heading: 315.1 deg
  - name: one heading of wind
    expect: fail
    set:
      terminal.ship_loads: [{load: wind, condition: laden, angle: 0 deg}]
  - name: less wind than it works in
    expect: fail
    set:
      terminal.loading.wind: 14.9 kn
  - name: less current
    expect: fail
    set:
      terminal.loading.current.speed: 0.49 kn
  - name: lower waves
    expect: fail
    set:
      terminal.operating_limits.moored_wave: 1.6 m
  - name: no loads
    expect: missing
    set:
      terminal.ship_loads: null
  - name: a laden wind from 300° leaves 11 headings
    expect: fail
    value: 11
    set:
      terminal.ship_loads: [{load: wind, condition: laden, angle: 300 deg}]
  - name: so does one in ballast
    expect: fail
    value: 11
    set:
      terminal.ship_loads: [{load: wind, condition: ballast, angle: 300 deg}]
  - name: every wind and the current, but no waves
    expect: fail
    set:
      terminal.ship_loads: [
        {load: wind, condition: laden, angle: 0 deg}, {load: wind, condition: ballast, angle: 0 deg},
        {load: wind, condition: laden, angle: 30 deg}, {load: wind, condition: ballast, angle: 30 deg},
        {load: wind, condition: laden, angle: 60 deg}, {load: wind, condition: ballast, angle: 60 deg},
        {load: wind, condition: laden, angle: 90 deg}, {load: wind, condition: ballast, angle: 90 deg},
        {load: wind, condition: laden, angle: 120 deg}, {load: wind, condition: ballast, angle: 120 deg},
        {load: wind, condition: laden, angle: 150 deg}, {load: wind, condition: ballast, angle: 150 deg},
        {load: wind, condition: laden, angle: 180 deg}, {load: wind, condition: ballast, angle: 180 deg},
        {load: wind, condition: laden, angle: 210 deg}, {load: wind, condition: ballast, angle: 210 deg},
        {load: wind, condition: laden, angle: 240 deg}, {load: wind, condition: ballast, angle: 240 deg},
        {load: wind, condition: laden, angle: 270 deg}, {load: wind, condition: ballast, angle: 270 deg},
        {load: wind, condition: laden, angle: 300 deg}, {load: wind, condition: ballast, angle: 300 deg},
        {load: wind, condition: laden, angle: 330 deg}, {load: wind, condition: ballast, angle: 330 deg},
        {load: current, condition: laden}, {load: current, condition: ballast},
        {load: friction, condition: laden}, {load: friction, condition: ballast}]
