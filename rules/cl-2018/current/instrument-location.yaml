id: current/instrument-location
level: shall
cite: {clause: 4.1.2.2.1, table: 4, item: i}
title:
  es: Ubicación del correntómetro
  en: Location of the current meter
summary:
  es: >-
    El instrumento está dentro del área que ocupará un módulo. Decide el certificador si queda fuera, pero al alcance
    de sus líneas, o si, habiendo varios módulos, en alguno no se midió en invierno y en verano.
  en: >-
    The instrument lies within the area where a module will be. The certifier decides if it is outside but within the
    reach of the lines, or if one of several modules was not measured in both winter and summer.
each: campaign in currents.campaigns
let:
  outside: min(cage_modules.map(m, distance_outside(campaign.position, m)))
  reach: derived.lines.max_known(l, l.span)
require:
  - that: outside <= 0
    else: review
    says:
      es: El instrumento está a {outside} del módulo
      en: The instrument is {outside} from the module
  - when: outside > 0
    that: outside <= reach
    says:
      es: El instrumento está a {outside} del módulo, más allá de sus anclajes
      en: The instrument is {outside} from the module, beyond its anchors
    remedy:
      es: Mida donde se instalará el módulo
      en: Measure where the module will lie
  - that: cage_modules.all(m, same_datum(campaign.position, m.position))
    else: review
    says:
      es: El instrumento y el módulo están en datums distintos
      en: The instrument and the module are on different datums
evidence:
  - campaign.position
  - campaign.water_depth
  - cage_modules.filter(s, has(s.position)).map(s, s.position)
  - cage_modules.filter(s, has(s.bearing)).map(s, s.bearing)
  - cage_modules.filter(s, has(s.length)).map(s, s.length)
  - cage_modules.filter(s, has(s.width)).map(s, s.width)
  - currents.report.file
also:
  # A lone module, and a position that is lacking, are reported above.
  - each: module in or_none(dossier.structures).filter(s, s.kind == 'cage-module')
    where:
      if: size(cage_modules) > 1 && has(module.position) && has(currents.campaigns)
    require:
      that: >-
        limits.studies.seasons.all(s, currents.campaigns.exists(c, distance_outside(c.position, module) <= 0
        && covers_season(c.start, c.end, time_lost(c.start, c.end, c.interval, c.valid_samples), s)))
      else: review
      says:
        es: En este módulo no se midió en invierno y en verano; juzgue si lo representan las otras campañas
        en: This module was not measured in both winter and summer; judge whether the other campaigns stand for it
    evidence: [module.position, currents.campaigns, currents.report.file]
examples:
  - name: at the centre
    expect: pass
  - name: near the limit, 44 m along a half length of 45 m
    expect: pass
    set:
      studies.current.campaigns[winter].position: {easting: 650000 m, northing: 5300044 m, zone: 18S, datum: WGS-84}
  - name: 30 m abeam, with a half width of 23 m
    expect: review
    value: 7 m
    set:
      studies.current.campaigns[winter].position: {easting: 650030 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
  - name: beyond the anchors
    expect: fail
    set:
      studies.current.campaigns[winter].position: {easting: 650200 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
  - name: on another datum
    expect: review
    set:
      studies.current.campaigns[winter].position.datum: PSAD-56
  - name: no position
    expect: missing
    set:
      studies.current.campaigns[winter].position: null
  - name: a second module 800 m away, with no campaign
    expect: review
    set:
      structures[+]:
        id: second
        kind: cage-module
        position: {easting: 650800 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
        bearing: N
        length: 90 m
        width: 46 m
  - name: one module in summer and the other in winter
    expect: review
    set:
      studies.current.campaigns[winter].position.easting: 650800 m
      structures[+]:
        id: second
        kind: cage-module
        position: {easting: 650800 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
        bearing: N
        length: 90 m
        width: 46 m
  - name: each of two modules for a whole year
    expect: pass
    set:
      studies.current.campaigns:
        - id: west
          position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
          start: 2023-10-01
          end: 2024-09-30
          interval: 10 min
          valid_samples: 52560
        - id: east
          position: {easting: 650800 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
          start: 2023-10-01
          end: 2024-09-30
          interval: 10 min
          valid_samples: 52560
      structures[+]:
        id: second
        kind: cage-module
        position: {easting: 650800 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
        bearing: N
        length: 90 m
        width: 46 m
  - name: at the limit, on the edge that two modules share
    expect: pass
    set:
      studies.current.campaigns[summer].position.northing: 5300045 m
      studies.current.campaigns[winter].position.northing: 5300045 m
      structures[+]:
        id: second
        kind: cage-module
        position: {easting: 650000 m, northing: 5300090 m, zone: 18S, datum: WGS-84}
        bearing: N
        length: 90 m
        width: 46 m
  - name: a lone module's seasons are left to their own rule
    expect: pass
    set:
      studies.current.campaigns[summer]: null
