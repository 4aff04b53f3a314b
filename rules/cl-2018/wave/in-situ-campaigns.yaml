id: wave/in-situ-campaigns
level: shall
cite: {clause: 4.1.2.2.3, table: 6, item: v}
title:
  es: Campañas de oleaje in situ
  en: On-site wave campaigns
summary:
  es: >-
    Sin registros de oleaje ni de viento, se mide en invierno y en verano, 30 días o más cada vez, para períodos de
    3 a 30 s.
  en: >-
    With no record of waves or wind, waves are measured in winter and summer, for 30 days or more each, over periods
    from 3 to 30 s.
readings: [R13]
applies:
  if: seas.route == 'on-site'
  otherwise:
    es: El oleaje de diseño no proviene de mediciones in situ
    en: The design waves do not come from records at the site
each: season in limits.studies.seasons
require:
  that: >-
    seas.campaigns.exists(w, long_wave_campaign(w)
    && covers_season(w.start, w.end, time_lost(w.start, w.end, w.interval, w.valid_samples), season)
    && w.shortest_period <= limits.wave.shortest_period && w.longest_period >= limits.wave.longest_period)
  says:
    es: >-
      Ninguna campaña de {season == 'winter' ? 'invierno' : 'verano'} dura {limits.studies.campaign_duration} y
      resuelve períodos de {limits.wave.shortest_period} a {limits.wave.longest_period}
    en: >-
      No {season} campaign lasts {limits.studies.campaign_duration} and resolves periods from
      {limits.wave.shortest_period} to {limits.wave.longest_period}
  remedy:
    es: Mida en esa estación
    en: Measure in that season
also:
  - require:
      - that: "!has(seas.deep_water) && !has(winds.record) && !has(seas.hindcast.wind_record)"
        else: review
        says:
          es: Hay un registro de largo plazo, y la norma reserva las campañas para cuando no lo hay
          en: There is a long record, and the norm keeps campaigns for when there is none
      - that: dossier.site.waters == 'inland'
        else: review
        says:
          es: Fuera de aguas interiores hay estadística pública de aguas profundas; juzgue por qué no se usa
          en: Outside inland waters there are public deep-water records; judge why none is used
    evidence: [seas.campaigns, seas.deep_water, seas.hindcast, winds.record, seas.report.file]
examples:
  - name: waves come from a hindcast
    expect: n/a
  - name: at the limit, 30 days and 3 to 30 s
    expect: pass
    set:
      studies.waves.route: on-site
      studies.wind.record: null
      studies.waves.hindcast: null
      studies.waves.campaigns[winter].valid_samples: 240
  - name: a burst short
    expect: fail
    set:
      studies.waves.route: on-site
      studies.waves.campaigns[winter].valid_samples: 239
  - name: nothing under 3.1 s
    expect: fail
    set:
      studies.waves.route: on-site
      studies.waves.campaigns[winter].shortest_period: 3.1 s
  - name: nothing over 29 s
    expect: fail
    set:
      studies.waves.route: on-site
      studies.waves.campaigns[winter].longest_period: 29 s
  - name: no summer
    expect: fail
    set:
      studies.waves.route: on-site
      studies.waves.campaigns[summer]: null
  - name: a hindcast was possible
    expect: review
    set:
      studies.waves.route: on-site
  - name: no campaign
    expect: missing
    set:
      studies.waves.route: on-site
      studies.waves.campaigns: null
  - name: the open coast, with the deep-water record left out
    expect: review
    set:
      site.waters: open-coast
      studies.waves.route: on-site
      studies.wind.record: null
      studies.waves.hindcast: null
  - name: the long record of wind is given only under the hindcast
    expect: review
    set:
      studies.waves.route: on-site
      studies.wind.record: null
