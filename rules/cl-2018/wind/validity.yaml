id: wind/validity
level: shall
cite: [{clause: 4.1.2.2.2, table: 5, item: vii}, {clause: 4.1.2.3}]
title:
  es: Vigencia de las campañas de viento
  en: Validity of the wind campaigns
summary:
  es: Las mediciones estacionales de viento valen por 5 años o 2 ciclos productivos.
  en: Seasonal records of wind are valid for 5 years or 2 production cycles.
readings: [R8]
applies:
  if: has(winds.campaigns) || !given(winds)
  otherwise:
    es: No hay mediciones estacionales de viento
    en: There are no seasonal records of wind
each: campaign in winds.campaigns
let:
  age: elapsed(campaign.end, today)
require:
  - that: age <= validity
    says:
      es: Han pasado {age} desde la medición, y vale por {validity}
      en: It was measured {age} ago, and is valid for {validity}
    remedy:
      es: Repita la medición
      en: Measure again
  - that: age >= 0
    says:
      es: La medición termina después de la fecha de la memoria
      en: The measuring ends after the dossier's date
  - given(dossier.site.production_cycle)
examples:
  - name: under a year old
    expect: pass
  - name: at the limit, two cycles of 18 months
    expect: pass
    set:
      date: 2027-03-30
  - name: a day over
    expect: fail
    set:
      date: 2027-03-31
  - name: measured after the dossier's date
    expect: fail
    set:
      date: 2024-09-24
  - name: no campaign
    expect: n/a
    set:
      studies.wind.campaigns: null
  - name: no wind study
    expect: missing
    set:
      studies.wind: null
