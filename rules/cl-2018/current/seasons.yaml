id: current/seasons
level: shall
cite: {clause: 4.1.2.2.1, table: 4, item: i}
title:
  es: Campañas de corrientes de invierno y de verano
  en: Winter and summer current campaigns
summary:
  es: Hay una campaña de corrientes en invierno y otra en verano, o una más larga con 30 días de datos en cada estación.
  en: There is a current campaign in winter and another in summer, or a longer one with 30 days of data in each season.
each: season in limits.studies.seasons
require:
  that: >-
    currents.campaigns.exists(c,
    covers_season(c.start, c.end, time_lost(c.start, c.end, c.interval, c.valid_samples), season))
  says:
    es: >-
      Ninguna campaña cae en su mayor parte en {season == 'winter' ? 'invierno' : 'verano'}, ni asegura
      {limits.studies.campaign_duration} de datos en esa estación
    en: No campaign lies mostly in {season}, or is sure to have {limits.studies.campaign_duration} of data in it
  remedy:
    es: Mida en esa estación
    en: Measure in that season
examples:
  - name: one in each
    expect: pass
  - name: spring instead of winter
    expect: fail
    set:
      studies.current.campaigns[winter].start: 2023-10-24
      studies.current.campaigns[winter].end: 2023-11-25
  - name: at the limit, half in June is not most
    expect: fail
    set:
      studies.current.campaigns[winter].start: 2024-05-16
      studies.current.campaigns[winter].end: 2024-06-17
  - name: just over half in June
    expect: pass
    set:
      studies.current.campaigns[winter].start: 2024-05-16
      studies.current.campaigns[winter].end: 2024-06-18
  - name: no summer campaign
    expect: fail
    set:
      studies.current.campaigns[summer]: null
  - name: no dates
    expect: missing
    set:
      studies.current.campaigns[winter].start: null
  - name: one campaign of a whole year
    expect: pass
    set:
      studies.current.campaigns:
        - {id: year, start: 2023-10-01, end: 2024-09-30, interval: 10 min, valid_samples: 52560}
  - name: a year that lacks 90 days, which may be a season
    expect: fail
    set:
      studies.current.campaigns:
        - {id: year, start: 2023-10-01, end: 2024-09-30, interval: 10 min, valid_samples: 39600}
