id: survey/simultaneous
level: shall
cite: {clause: 4.1.2.3}
title:
  es: Mediciones simultáneas
  en: Simultaneous measurements
summary:
  es: Corrientes, viento y oleaje se miden en los mismos 30 días, en invierno y en verano.
  en: Current, wind and waves are measured over the same 30 days, in winter and in summer.
readings: [R13]
each: season in limits.studies.seasons
at: currents.campaigns
require:
  - when: given(currents.campaigns, winds.campaigns, seas.campaigns)
    that: >-
      currents.campaigns.exists(c, winds.campaigns.exists(w, seas.campaigns.exists(s,
      measured_together(c, w, s, 0, season))))
    says:
      es: >-
        Las tres campañas no comparten {limits.studies.campaign_duration} de datos en
        {season == 'winter' ? 'invierno' : 'verano'}
      en: The three campaigns do not share {limits.studies.campaign_duration} of data in {season}
    remedy:
      es: Mida las tres variables a la vez
      en: Measure all three at once
  - when: given(currents.campaigns, winds.campaigns, seas.campaigns)
    that: >-
      currents.campaigns.exists(c, winds.campaigns.exists(w, seas.campaigns.exists(s,
      measured_together(c, w, s, max([time_lost(c.start, c.end, c.interval, c.valid_samples),
      time_lost(w.start, w.end, w.interval, w.valid_samples),
      time_lost(s.start, s.end, s.interval, s.valid_samples)]), season))))
    else: review
    says:
      es: >-
        Los vacíos de una campaña pueden caer en el período común de {season == 'winter' ? 'invierno' : 'verano'};
        juzgue si quedan datos suficientes
      en: A campaign's gaps may fall in the common {season} period; judge whether enough data remain
evidence: [currents.campaigns, winds.campaigns, seas.campaigns]
examples:
  - name: the same dates
    expect: pass
  - name: at the limit, 30 days in common
    expect: pass
    set:
      studies.wind.campaigns[winter].start: 2024-08-20
      studies.waves.campaigns[winter].end: 2024-09-19
  - name: 29 days in common
    expect: fail
    set:
      studies.wind.campaigns[winter].start: 2024-08-21
      studies.waves.campaigns[winter].end: 2024-09-19
  - name: the waves have only 20 days of data
    expect: fail
    set:
      studies.waves.campaigns[winter].valid_samples: 160
  - name: no wave campaign
    expect: missing
    set:
      studies.waves.campaigns: null
  - name: 30 days of waves somewhere between February and September
    expect: review
    set:
      studies.waves.campaigns[summer]: null
      studies.waves.campaigns[winter].start: 2024-02-20
      studies.waves.campaigns[winter].valid_samples: 240
  - name: the current is mostly of winter, but the days in common are of autumn
    expect: fail
    set:
      studies.current.campaigns[winter].start: 2024-04-25
      studies.current.campaigns[winter].end: 2024-07-15
      studies.current.campaigns[winter].valid_samples: 11664
      studies.wind.campaigns[winter].start: 2024-04-25
      studies.wind.campaigns[winter].end: 2024-05-30
      studies.waves.campaigns[winter].start: 2024-04-25
      studies.waves.campaigns[winter].end: 2024-05-30
  - name: a whole year of all three
    expect: pass
    set:
      studies.current.campaigns:
        - {id: year, start: 2023-10-01, end: 2024-09-30, interval: 10 min, valid_samples: 52560}
      studies.wind.campaigns: [{id: year, start: 2023-10-01, end: 2024-09-30, interval: 10 min, valid_samples: 52560}]
      studies.waves.campaigns: [{id: year, start: 2023-10-01, end: 2024-09-30, interval: 3 h, valid_samples: 2920}]
  - name: the count of valid samples is left out
    expect: missing
    set:
      studies.waves.campaigns[winter].valid_samples: null
