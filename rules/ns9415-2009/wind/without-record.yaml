id: wind/without-record
level: review
cite: {origin: ns9415, table: 2}
title:
  es: Viento sin estadística
  en: Wind with no record
summary:
  es: >-
    Si no hay información ni estadística de viento, la velocidad máxima se determina a partir del fetch. No se informa
    cómo, de modo que va a revisión.
  en: >-
    With no information or record of wind, the greatest speed is determined from the fetch. How is not reported, so it
    goes to review.
applies:
  if: "!has(dossier.studies.wind.record.start) && !has(dossier.studies.wind.record.series)"
  otherwise:
    es: Hay un registro de viento
    en: There is a wind record
require:
  judge: given(seas.hindcast.fetches)
  says:
    es: No hay registro de viento; juzgue cómo se obtuvo su velocidad a partir del fetch
    en: There is no wind record; judge how its speed was obtained from the fetch
evidence: [winds.return_values, winds.report.file]
examples:
  - name: a record
    expect: n/a
  - name: fetches and no record
    expect: review
    set:
      studies.wind.record: null
  - name: neither
    expect: missing
    set:
      studies.wind.record: null
      studies.waves.hindcast: null
  - name: a record that is only a name
    expect: review
    set:
      studies.wind.record: {source: A station}
