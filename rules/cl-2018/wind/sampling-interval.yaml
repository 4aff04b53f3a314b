id: wind/sampling-interval
level: shall
cite: {clause: 4.1.2.2.2, table: 5, item: iv}
title:
  es: Intervalo de muestreo del viento
  en: Sampling interval of the wind
summary:
  es: El viento se registra cada 10 minutos o menos.
  en: Wind is recorded every 10 minutes or less.
require:
  - when: readings.R16.station_too
    that: winds.record.interval <= limits.wind.interval
  - given(winds.record.interval)
  - when: readings.R16.station_too && has(seas.hindcast.wind_record.interval)
    that: seas.hindcast.wind_record.interval <= limits.wind.interval
    says:
      es: El viento del hindcasting tiene datos cada {seas.hindcast.wind_record.interval}
      en: The hindcast's wind has a sample every {seas.hindcast.wind_record.interval}
remedy:
  es: Use un registro con datos cada {limits.wind.interval} o menos
  en: Use a record with a sample every {limits.wind.interval} or less
also:
  - each: campaign in or_none(winds.campaigns)
    require: campaign.interval <= limits.wind.interval
    remedy:
      es: Mida cada {limits.wind.interval} o menos
      en: Measure every {limits.wind.interval} or less
examples:
  - name: every minute
    expect: pass
  - name: at the limit
    expect: pass
    set:
      studies.wind.record.interval: 10 min
      studies.wind.campaigns[winter].interval: 10 min
  - name: the station, a second over
    expect: fail
    set:
      studies.wind.record.interval: 601 s
  - name: a campaign, a second over
    expect: fail
    set:
      studies.wind.campaigns[winter].interval: 601 s
  - name: no interval
    expect: missing
    set:
      studies.wind.record.interval: null
  - name: the hindcast uses another record, a second over
    expect: fail
    set:
      studies.waves.hindcast.wind_record: {interval: 601 s}
