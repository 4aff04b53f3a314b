id: wind/record-length
level: shall
cite: {clause: 4.1.2.2.2, table: 5, item: i}
title:
  es: Extensión del registro de viento
  en: Length of the wind record
summary:
  es: El registro de viento abarca 10 años o más, con datos en casi todo ese tiempo.
  en: The wind record spans 10 years or more, with data for nearly all of that time.
let:
  length: record_length(winds.record)
  coverage: record_coverage(winds.record)
require:
  - that: length >= limits.wind.record
    remedy:
      es: Consiga un registro de {limits.wind.record} o más
      en: Obtain a record of {limits.wind.record} or more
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
  - that: winds.record.end <= today
    says:
      es: El registro termina después de la fecha de la memoria
      en: The record ends after the dossier's date
evidence: [winds.record, winds.report.file]
examples:
  - name: twelve years
    expect: pass
  - name: at the limit, ten years with two leap days
    expect: pass
    set:
      studies.wind.record: {start: 2010-01-01, end: 2019-12-31, interval: 1 d, valid_samples: 3652}
  - name: a day short
    expect: fail
    set:
      studies.wind.record: {start: 2010-01-01, end: 2019-12-30, interval: 1 d, valid_samples: 3651}
  - name: at the limit, 90 % of 4000 days
    expect: pass
    set:
      studies.wind.record: {start: 2010-01-01, end: 2020-12-13, interval: 1 d, valid_samples: 3600}
  - name: just under 90 %
    expect: review
    set:
      studies.wind.record: {start: 2010-01-01, end: 2020-12-13, interval: 1 d, valid_samples: 3599}
  - name: at the limit, 70 %
    expect: review
    set:
      studies.wind.record: {start: 2010-01-01, end: 2020-12-13, interval: 1 d, valid_samples: 2800}
  - name: just under 70 %
    expect: fail
    set:
      studies.wind.record: {start: 2010-01-01, end: 2020-12-13, interval: 1 d, valid_samples: 2799}
  - name: no record
    expect: missing
    set:
      studies.wind.record: null
  - name: some of its years are yet to come
    expect: fail
    set:
      studies.wind.record: {start: 2020-01-01, end: 2039-12-31, interval: 1 d, valid_samples: 7305}
