id: wave/inland-hindcast
level: shall
cite: {clause: 4.1.2.2.3, table: 6, item: iv}
title:
  es: Hindcasting en aguas interiores
  en: Hindcast in inland waters
summary:
  es: >-
    El oleaje de aguas interiores se calcula a partir de 10 años de datos de viento. El hindcasting no sirve en costa
    abierta, pues omite el mar de fondo.
  en: >-
    Waves in inland waters are hindcast from 10 years of wind. A hindcast does not serve on the open coast, since it
    leaves out swell.
applies:
  if: seas.route == 'wind-hindcast'
  otherwise:
    es: El oleaje no proviene de un hindcasting
    en: Waves do not come from a hindcast
let:
  length: record_length(seas.hindcast.wind_record)
  coverage: record_coverage(seas.hindcast.wind_record)
require:
  - that: length >= limits.wave.hindcast_record
    remedy:
      es: Use {limits.wave.hindcast_record} de viento o más
      en: Use {limits.wave.hindcast_record} of wind or more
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
  - that: dossier.site.waters == 'inland'
    says:
      es: El sitio no está en aguas interiores
      en: The site is not in inland waters
    remedy:
      es: Transfiera el oleaje desde aguas profundas
      en: Transfer the waves from deep water
  - that: seas.hindcast.wind_record.end <= today
    says:
      es: El registro termina después de la fecha de la memoria
      en: The record ends after the dossier's date
evidence: [seas.hindcast.wind_record, seas.report.file]
examples:
  - name: twelve years
    expect: pass
  - name: at the limit
    expect: pass
    set:
      studies.waves.hindcast.wind_record: {start: 2010-01-01, end: 2019-12-31, interval: 1 d, valid_samples: 3652}
  - name: a day short
    expect: fail
    set:
      studies.waves.hindcast.wind_record: {start: 2010-01-01, end: 2019-12-30, interval: 1 d, valid_samples: 3651}
  - name: a fifth is gaps
    expect: review
    set:
      studies.waves.hindcast.wind_record.valid_samples: 5000000
  - name: half is gaps
    expect: fail
    set:
      studies.waves.hindcast.wind_record.valid_samples: 3100000
  - name: on the open coast
    expect: fail
    set:
      site.waters: open-coast
  - name: waves were measured
    expect: n/a
    set:
      studies.waves.route: on-site
  - name: no wind record
    expect: missing
    set:
      studies.waves.hindcast.wind_record: null
  - name: some of its years are yet to come
    expect: fail
    set:
      studies.waves.hindcast.wind_record: {start: 2020-01-01, end: 2039-12-31, interval: 1 d, valid_samples: 7305}
