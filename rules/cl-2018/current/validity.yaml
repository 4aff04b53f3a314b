id: current/validity
level: shall
cite: [{clause: 4.1.2.2.1, table: 4, item: ix}, {clause: 4.1.2.3}]
title:
  es: Vigencia del estudio de corrientes
  en: Validity of the current study
summary:
  es: Las mediciones de corriente valen por 5 años o 2 ciclos productivos.
  en: Measurements of current are valid for 5 years or 2 production cycles.
readings: [R8]
each: campaign in currents.campaigns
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
  - name: a day over two cycles
    expect: fail
    set:
      date: 2027-03-31
  - name: at the limit, five years
    expect: pass
    set:
      date: 2029-03-30
      site.production_cycle: 36 months
  - name: a day over five years
    expect: fail
    set:
      date: 2029-03-31
      site.production_cycle: 36 months
  - name: measured after the dossier's date
    expect: fail
    set:
      date: 2024-09-24
  - name: no production cycle
    expect: missing
    set:
      site.production_cycle: null
