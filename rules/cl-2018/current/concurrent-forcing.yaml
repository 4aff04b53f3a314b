id: current/concurrent-forcing
level: shall
cite: {clause: 4.1.2.2.1, table: 4, item: vi}
title:
  es: Nivel del mar y viento durante la campaña
  en: Sea level and wind during the campaign
summary:
  es: >-
    Junto a cada campaña se registran el nivel del mar y la intensidad y dirección del viento, cada hora o menos,
    por 30 días o más.
  en: >-
    Beside each campaign, sea level and the wind's speed and direction are recorded hourly or more often, for 30
    days or more.
readings: [R13]
each: campaign in currents.campaigns
require:
  - that: currents.sea_level.exists(r, sea_level_beside(campaign, r, 0))
    says:
      es: Ningún registro horario de nivel del mar acompaña a la campaña por {limits.studies.campaign_duration}
      en: No hourly record of sea level runs beside the campaign for {limits.studies.campaign_duration}
  - that: winds.campaigns.exists(w, wind_beside(campaign, w, 0))
    says:
      es: >-
        Ningún registro horario de intensidad y dirección del viento acompaña a la campaña por
        {limits.studies.campaign_duration}
      en: No hourly record of wind speed and direction runs beside the campaign for {limits.studies.campaign_duration}
  - that: >-
      currents.sea_level.exists(r,
      sea_level_beside(campaign, r, time_lost(r.start, r.end, r.interval, r.valid_samples)))
      && winds.campaigns.exists(w, wind_beside(campaign, w, time_lost(w.start, w.end, w.interval, w.valid_samples)))
    else: review
    says:
      es: Los vacíos del nivel del mar o del viento pueden caer en la campaña; juzgue si quedan datos suficientes
      en: The gaps in sea level or wind may fall in the campaign; judge whether enough data remain
evidence: [campaign, currents.sea_level, winds.campaigns, currents.report.file]
remedy:
  es: Mida los forzantes al mismo tiempo que la corriente
  en: Measure the forcing at the same time as the current
examples:
  - name: both run beside each campaign
    expect: pass
  - name: at the limit, hourly for 30 days
    expect: pass
    set:
      studies.current.sea_level[2]: {start: 2024-08-15, end: 2024-09-13 23:50, interval: 1 h, valid_samples: 720}
      studies.wind.campaigns[winter].interval: 1 h
  - name: sea level shares only 29 days
    expect: fail
    set:
      studies.current.sea_level[2].start: 2024-08-27
      studies.current.sea_level[2].end: 2024-09-30
  - name: sea level every 61 min
    expect: fail
    set:
      studies.current.sea_level[2].interval: 61 min
  - name: wind without direction
    expect: fail
    set:
      studies.wind.campaigns[winter].records: [speed]
  - name: no sea level
    expect: missing
    set:
      studies.current.sea_level: null
  - name: 30 days of sea level somewhere in a year
    expect: review
    set:
      studies.current.sea_level: [{start: 2023-10-01, end: 2024-09-30, interval: 1 h, valid_samples: 720}]
  - name: 30 days of wind somewhere in a year
    expect: review
    set:
      studies.wind.campaigns:
        - {id: year, start: 2023-10-01, end: 2024-09-30, interval: 1 h, valid_samples: 720, records: [speed, direction]}
  - name: a year of sea level that lacks 9 days, beside 39 of current
    expect: pass
    set:
      studies.current.sea_level: [{start: 2023-10-01, end: 2024-09-30, interval: 1 h, valid_samples: 8544}]
  - name: the count of valid samples is left out
    expect: missing
    set:
      studies.current.sea_level[2].valid_samples: null
