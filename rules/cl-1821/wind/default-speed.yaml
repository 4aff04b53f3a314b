id: wind/default-speed
level: shall
cite: [{source: resolution}, {source: filed}]
title:
  es: Viento de diseño sin datos locales
  en: Design wind without local data
summary:
  es: >-
    Sin datos locales de viento se diseña con 32 m/s. La evidencia lo muestra como viento de 50 años, por lo que un
    viento menor va a revisión si es de un retorno más corto o proviene solo de una estación o solo de campañas.
  en: >-
    Without local wind data, the design takes 32 m/s. The evidence shows it as the 50-year wind, so a lighter one
    goes to review if its return period is shorter or it comes from a station alone or campaigns alone.
applies:
  if: "!(has_wind_campaign && has_wind_record)"
  otherwise:
    es: El viento se midió en el sitio, y hay un registro largo
    en: Wind was measured at the site, and there is a long record
each: condition in design_conditions
let:
  wind: condition.wind.speed
  has_data: has_wind_campaign || has_wind_record
require:
  - when: "!has_data && condition.wind.return_period >= limits.wind.default_period"
    that: wind >= limits.wind.default_speed
    warn_if: barely_short(wind, limits.wind.default_speed)
    remedy:
      es: Calcule con {limits.wind.default_speed}, o mida el viento en el sitio
      en: Calculate with {limits.wind.default_speed}, or measure the wind at the site
  - when: has_data || condition.wind.return_period < limits.wind.default_period
    that: wind >= limits.wind.default_speed
    else: review
    remedy:
      es: Justifique este viento con datos que representen al sitio, o calcule con {limits.wind.default_speed}
      en: Justify this wind with data that stand for the site, or calculate with {limits.wind.default_speed}
evidence: [condition.wind, winds.station, winds.record, winds.campaigns, winds.return_values, winds.report.file]
examples:
  - {name: at the limit, expect: pass, sample: static, set: {"conditions[north].wind.speed": 32 m/s}}
  - {name: under it, expect: fail, sample: static, set: {"conditions[north].wind.speed": 31.9 m/s}}
  - {name: rounded to km/h, expect: warn, sample: static, set: {"conditions[north].wind.speed": 115 km/h}}
  - {name: 20 m/s at 49 years, expect: review, sample: static, set: {"conditions[north].wind.return_period": 49 y}}
  - name: 32 m/s at 10 years
    expect: pass
    sample: static
    set: {"conditions[north].wind": {speed: 32 m/s, return_period: 10 y}}
  - {name: 28 m/s from a station alone, expect: review, set: {studies.wind.campaigns: null}}
  - name: a campaign that is only a name
    expect: fail
    sample: static
    set: {studies.wind: {campaigns: [{id: planned}]}}
  - {name: measured at the site, expect: n/a}
  - {name: no wind, expect: missing, sample: static, set: {"conditions[north].wind": null}}
  - {name: 28 m/s from campaigns alone, expect: review, set: {studies.wind.record: null}}
  - name: a campaign with only a first day
    expect: fail
    sample: static
    set: {studies.wind: {campaigns: [{id: planned, start: 2024-09-01}]}}
