id: wave/validity
level: shall
cite: [{clause: 4.1.2.2.3, table: 6, item: xiii}, {clause: 4.1.2.3}]
title:
  es: Vigencia de las campañas de oleaje
  en: Validity of the wave campaigns
summary:
  es: Las mediciones estacionales de oleaje valen por 5 años o 2 ciclos productivos.
  en: Seasonal records of waves are valid for 5 years or 2 production cycles.
readings: [R8]
applies:
  if: waves_measured
  otherwise:
    es: No hay mediciones de oleaje in situ
    en: Waves were not measured on site
each: campaign in seas.campaigns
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
      studies.waves.campaigns: null
  - name: no end
    expect: missing
    set:
      studies.waves.campaigns[winter].end: null
