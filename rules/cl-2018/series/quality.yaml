id: series/quality
level: should
cite: [{clause: 4.1.2.2.2, item: a}, {source: consistency}]
title:
  es: Calidad de las mediciones
  en: Quality of the measurements
summary:
  es: >-
    Un registro no debería tener valores pegados, horas repetidas, peaks aislados ni valores imposibles. Ninguno se
    descarta al evaluarlo.
  en: A record should have no stuck values, repeated times, spikes or impossible values. None is dropped in judging it.
sample: measured
each: record in measured.records
where:
  if: has(record.kind)
  otherwise:
    es: Ningún registro tiene archivo
    en: No record has a file
let:
  stuck: record.stuck
  discarded: record.discarded
  flawed: record.duplicates + record.spikes + record.impossible
at: record
require:
  - that: stuck == 0
    else: review
    says:
      es: El valor no cambia durante {stuck}, que cuentan como datos; juzgue si el sensor falló
      en: The value does not change for {stuck}, which count as data; judge whether the sensor failed
  - that: discarded == 0
    else: review
    says:
      es: Las marcas de missing quitan valores que pueden ser reales ({discarded}); juzgue si corresponde
      en: The marks under missing take out values that may be real ({discarded}); judge whether they should
  - that: flawed == 0
    says:
      es: >-
        Horas repetidas: {record.duplicates}; peaks aislados: {record.spikes}; valores imposibles:
        {record.impossible}
      en: "Repeated times: {record.duplicates}; spikes: {record.spikes}; impossible values: {record.impossible}"
remedy:
  es: "`mcf series` muestra dónde están"
  en: "`mcf series` shows where they are"
evidence: [record.declared]
examples:
  - name: clean files
    expect: pass
  - name: a time is repeated
    expect: warn
    set:
      studies.current.campaigns[winter].series.file: flawed.csv
  - name: twelve hours of one value
    expect: review
    set:
      studies.current.campaigns[winter].series.file: stuck.csv
  - name: the greatest speed is marked as missing
    expect: review
    set:
      studies.current.campaigns[winter].series.missing: 20
  - name: no files
    expect: n/a
    sample: dynamic
