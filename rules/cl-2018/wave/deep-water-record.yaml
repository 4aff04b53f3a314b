id: wave/deep-water-record
level: shall
cite: {clause: 4.1.2.2.3, table: 6, item: i}
title:
  es: Registro de oleaje en aguas profundas
  en: Record of waves in deep water
summary:
  es: En costa abierta, el registro de oleaje en aguas profundas abarca 20 años o más.
  en: On the open coast, the record of waves in deep water spans 20 years or more.
applies:
  if: seas.route == 'deep-water-transfer'
  otherwise:
    es: El oleaje no se transfiere desde aguas profundas
    en: Waves are not transferred from deep water
let:
  length: record_length(seas.deep_water)
  coverage: record_coverage(seas.deep_water)
require:
  - that: length >= limits.wave.deep_water_record
    remedy:
      es: Consiga un registro de {limits.wave.deep_water_record} o más
      en: Obtain a record of {limits.wave.deep_water_record} or more
  - that: coverage >= readings.R13.least_coverage
    says:
      es: Solo {coverage * 100} % del registro tiene datos válidos
      en: Only {coverage * 100} % of the record has valid data
    remedy:
      es: Use un registro más completo
      en: Use a more complete record
  - that: coverage >= readings.R13.good_coverage
    else: review
    says:
      es: "El registro tiene vacíos: {down:coverage * 100} % de datos válidos"
      en: "The record has gaps: {down:coverage * 100} % of it is valid"
  - that: dossier.site.waters != 'inland'
    else: review
    says:
      es: >-
        El sitio está en aguas interiores, donde la norma pide hindcasting; juzgue si se consideró el oleaje de
        viento local
      en: The site is in inland waters, where the norm asks for a hindcast; judge whether local wind waves are covered
  - that: seas.deep_water.end <= today
    says:
      es: El registro termina después de la fecha de la memoria
      en: The record ends after the dossier's date
evidence: [seas.deep_water, seas.transfer, seas.hindcast, seas.return_values, seas.report.file]
examples:
  - name: waves come from a hindcast
    expect: n/a
  - name: at the limit
    expect: pass
    set:
      site.waters: open-coast
      studies.waves.route: deep-water-transfer
      studies.waves.deep_water: {start: 2000-01-01, end: 2019-12-31, interval: 1 d, valid_samples: 7305}
  - name: a day short
    expect: fail
    set:
      studies.waves.route: deep-water-transfer
      studies.waves.deep_water: {start: 2000-01-01, end: 2019-12-30, interval: 1 d, valid_samples: 7304}
  - name: a fifth is gaps
    expect: review
    set:
      site.waters: open-coast
      studies.waves.route: deep-water-transfer
      studies.waves.deep_water: {start: 2000-01-01, end: 2019-12-31, interval: 1 d, valid_samples: 5844}
  - name: half is gaps
    expect: fail
    set:
      studies.waves.route: deep-water-transfer
      studies.waves.deep_water: {start: 2000-01-01, end: 2019-12-31, interval: 1 d, valid_samples: 3650}
  - name: no record
    expect: missing
    set:
      studies.waves.route: deep-water-transfer
  - name: in inland waters
    expect: review
    set:
      studies.waves.route: deep-water-transfer
      studies.waves.deep_water: {start: 2000-01-01, end: 2019-12-31, interval: 1 d, valid_samples: 7305}
  - name: some of its years are yet to come
    expect: fail
    set:
      site.waters: open-coast
      studies.waves.route: deep-water-transfer
      studies.waves.deep_water: {start: 2020-01-01, end: 2039-12-31, interval: 1 d, valid_samples: 7305}
