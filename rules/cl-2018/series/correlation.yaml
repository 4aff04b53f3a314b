id: series/correlation
level: shall
cite: {clause: 4.1.2.2.2, table: 5, item: iii}
title:
  es: Correlación declarada frente a las mediciones
  en: Declared correlation against the measurements
summary:
  es: >-
    La correlación que se declara entre la estación y el sitio no es mayor que la de sus archivos, en la campaña en
    que es menor.
  en: >-
    The correlation declared between the station and the site is no higher than that of their files, in the campaign
    where it is least.
sample: measured
each: pair in measured.correlations
where:
  if: has(pair.declared)
  otherwise:
    es: No se declara, o la estación y las campañas no tienen archivo
    en: None is declared, or the station and the campaigns have no files
let:
  declared: pair.declared
  found: pair.measured
at: declared
require:
  - that: has(pair.measured)
    says:
      es: El archivo de la estación no cubre las campañas, y no respalda ninguna correlación
      en: The station's file does not cover the campaigns, and supports no correlation
  - when: has(pair.measured)
    that: declared <= found + limits.agreement * abs(found)
    warn_if: rounding_explains(declared, found)
    says:
      es: Se declara {declared}, y los archivos dan {found}
      en: "{declared} is declared, and the files give {found}"
# The site's wind is 4 parts of the station's and 3 of another: r = 4/5.
examples:
  - name: 0.8
    expect: pass
    set:
      studies.wind.record.series: {file: winds.csv, column: station}
      studies.wind.correlation: 0.808
  - name: more
    expect: fail
    set:
      studies.wind.record.series: {file: winds.csv, column: station}
      studies.wind.correlation: 0.809
  - name: no time in common
    expect: fail
    set:
      studies.wind.correlation: 0.8
  - name: none is declared
    expect: n/a
  - name: one digit does not make it the same figure
    expect: fail
    set:
      studies.wind.record.series: {file: winds.csv, column: station}
      studies.wind.correlation: 0.9
  - name: rounded to a whole number
    expect: warn
    set:
      studies.wind.record.series: {file: winds.csv, column: station}
      studies.wind.correlation: 1
