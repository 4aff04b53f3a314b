id: terminal/studies
level: shall
cite: [{clause: 4.1}, {clause: 4.1.1.1}, {clause: 4.1.2}, {clause: 4.1.3}]
title:
  es: Estudios de condiciones naturales
  en: Studies of the site
summary:
  es: Hay estudios de oleaje, corrientes, marea y viento, cada uno con su fuente y su duración.
  en: There are studies of waves, current, tide and wind, each with its source and its length.
each: study in ['waves', 'current', 'tide', 'wind']
let:
  # A study that is not named here has an empty record, and so is missing.
  records: >-
    study == 'waves' ? [wave_record]
    : study == 'wind' ? [dossier.studies.wind.record]
    : study == 'tide' ? dossier.studies.current.sea_level
    : study == 'current' ? dossier.studies.current.campaigns.map(c,
    Record{source: c.source, duration: known_max(c.duration, c.end - c.start)})
    : [Record{}]
require:
  that: records.all(r, stated(r.source) && length_of(r) > 0)
  says:
    es: No se indica su fuente o su duración
    en: Its source or its length is not given
examples:
  - name: all four
    expect: pass
  - name: by its dates
    expect: pass
    set:
      studies.wind.record: {source: Station Z, start: 2010-01-01, end: 2010-12-31}
  - name: a placeholder for a source
    expect: fail
    set:
      studies.wind.record.source: pendiente
  - name: a single day
    expect: fail
    set:
      studies.wind.record: {source: Station Z, start: 2010-01-01, end: 2010-01-01}
  - name: no tide
    expect: missing
    set:
      studies.current.sea_level: null
  - name: no source for the current
    expect: fail
    set:
      studies.current.campaigns[surface].source: pendiente
