id: wind/station-distance
level: shall
cite: {clause: 4.1.2.2.2, table: 5, item: "ii, iii"}
title:
  es: Distancia a la estación meteorológica
  en: Distance to the weather station
summary:
  es: >-
    La estación está a 50 km o menos. Si no, se correlaciona con campañas in situ de 30 días o más, en invierno y en
    verano. Va a revisión una correlación débil, o sin datos simultáneos tomados en el sitio.
  en: >-
    The station is within 50 km. If not, it is correlated with on-site campaigns of 30 days or more, in winter and
    summer. A weak correlation, or one with no simultaneous data from the site, goes to review.
let:
  separation: distance(winds.station.position, dossier.site.position)
  far: separation > limits.wind.station_distance
  seasonal: >-
    limits.studies.seasons.all(s, or_none(winds.campaigns).exists(w, long_wind_campaign(w)
    && covers_season(w.start, w.end, time_lost(w.start, w.end, w.interval, w.valid_samples), s)))
require:
  - when: "!(far && has(winds.correlation))"
    that: separation <= limits.wind.station_distance
    remedy:
      es: Use una estación más cercana, o correlaciónela con mediciones in situ
      en: Use a nearer station, or correlate it with records from the site
  - when: far && has(winds.correlation)
    that: seasonal
    says:
      es: >-
        La estación está a {separation}, y faltan campañas in situ de {limits.studies.campaign_duration} en invierno
        y verano
      en: >-
        The station is {separation} away, and on-site campaigns of {limits.studies.campaign_duration} in winter and
        summer are lacking
  - when: far && has(winds.correlation)
    that: winds.correlation >= readings.A6.least
    else: review
    says:
      es: "La correlación con la estación es débil: {winds.correlation}"
      en: "The correlation with the station is weak: {winds.correlation}"
  - when: far && has(winds.correlation)
    that: >-
      or_none(winds.campaigns).all(w,
      time_spanned(max(w.start, winds.record.start), min(w.end, winds.record.end), w.interval)
      >= min(limits.studies.campaign_duration, w.end - w.start))
    else: review
    says:
      es: El registro de la estación no cubre las campañas; juzgue con qué datos se obtuvo la correlación
      en: The station's record does not cover the campaigns; judge what data the correlation comes from
  - when: far && has(winds.correlation)
    that: >-
      or_none(winds.campaigns).all(w,
      has(w.position) && distance(w.position, dossier.site.position) <= readings.A4.near_site)
    else: review
    says:
      es: No consta que cada campaña esté a {readings.A4.near_site} del sitio o menos; juzgue si se midió in situ
      en: Not every campaign is shown to be within {readings.A4.near_site} of the site; judge whether it is on site
evidence: [winds.station, winds.record, winds.campaigns, winds.report.file]
examples:
  - name: 20 km away
    expect: pass
    value: 20.0 km
  - name: near the limit, 49.9 km
    expect: pass
    set:
      studies.wind.station.position: {easting: 650000 m, northing: 5349900 m, zone: 18S, datum: WGS-84}
  - name: 50.1 km, with no correlation
    expect: fail
    set:
      studies.wind.station.position: {easting: 650000 m, northing: 5350100 m, zone: 18S, datum: WGS-84}
  - name: far, but correlated at the limit
    expect: pass
    set:
      studies.wind.station.position: {easting: 650000 m, northing: 5400000 m, zone: 18S, datum: WGS-84}
      studies.wind.correlation: 0.7
      studies.wind.campaigns[summer].position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
      studies.wind.campaigns[winter].position: {easting: 650000 m, northing: 5300990 m, zone: 18S, datum: WGS-84}
      studies.wind.record.end: 2024-09-25
  - name: far, and weakly correlated
    expect: review
    set:
      studies.wind.station.position: {easting: 650000 m, northing: 5400000 m, zone: 18S, datum: WGS-84}
      studies.wind.correlation: 0.69
      studies.wind.campaigns[summer].position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
      studies.wind.campaigns[winter].position: {easting: 650000 m, northing: 5300990 m, zone: 18S, datum: WGS-84}
      studies.wind.record.end: 2024-09-25
  - name: far, and correlated in one season only
    expect: fail
    set:
      studies.wind.station.position: {easting: 650000 m, northing: 5400000 m, zone: 18S, datum: WGS-84}
      studies.wind.correlation: 0.9
      studies.wind.campaigns[winter]: null
  - name: no station
    expect: missing
    set:
      studies.wind.station: null
  - name: correlated with a record that ends before the campaigns
    expect: review
    set:
      studies.wind.station.position: {easting: 650000 m, northing: 5400000 m, zone: 18S, datum: WGS-84}
      studies.wind.correlation: 0.9
      studies.wind.campaigns[summer].position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
      studies.wind.campaigns[winter].position: {easting: 650000 m, northing: 5300990 m, zone: 18S, datum: WGS-84}
  - name: correlated with a campaign 1010 m from the site
    expect: review
    set:
      studies.wind.station.position: {easting: 650000 m, northing: 5400000 m, zone: 18S, datum: WGS-84}
      studies.wind.correlation: 0.9
      studies.wind.record.end: 2024-09-25
      studies.wind.campaigns[summer].position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
      studies.wind.campaigns[winter].position: {easting: 650000 m, northing: 5301010 m, zone: 18S, datum: WGS-84}
  - name: correlated with campaigns that give no position
    expect: review
    set:
      studies.wind.station.position: {easting: 650000 m, northing: 5400000 m, zone: 18S, datum: WGS-84}
      studies.wind.correlation: 0.9
      studies.wind.record.end: 2024-09-25
