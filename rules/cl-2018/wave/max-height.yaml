id: wave/max-height
level: should
cite: {clause: 4.1.2.2.3, table: 6, item: xi}
title:
  es: Altura máxima de ola
  en: Greatest wave height
summary:
  es: Para oleaje regular se recomienda Hmax = 1,86 Hs, y solo cuando Hs proviene de mediciones instrumentales.
  en: For regular waves Hmax should be 1.86 Hs, and only where Hs comes from instrument records.
each: condition in design_conditions
where:
  if: has(condition.waves.max_height) || seas.route == 'on-site'
  otherwise:
    es: No se usa Hmax, y el oleaje no se midió in situ
    en: Hmax is not used, and the waves were not measured on site
let:
  Hs: condition.waves.height
  recommended: factors.max_wave_height * Hs
require:
  - that: >-
      agrees(condition.waves.max_height, recommended)
      && condition.waves.max_height >= recommended * (1 - limits.agreement)
    says:
      es: Hmax es {condition.waves.max_height}, y se recomienda {recommended}
      en: Hmax is {condition.waves.max_height}, and {recommended} is recommended
    remedy:
      es: Use Hmax = {recommended}
      en: Use Hmax = {recommended}
  - that: seas.route == 'on-site'
    says:
      es: Hmax se obtiene de un oleaje que no fue medido
      en: Hmax is taken from waves that were not measured
examples:
  - name: a hindcast, with no Hmax
    expect: n/a
  - name: 1.86 × 0.78 m, measured
    expect: pass
    set:
      studies.waves.route: on-site
      conditions[north].waves.max_height: 1.45 m
      conditions[northeast].waves.max_height: 1.45 m
      conditions[east].waves.max_height: 1.45 m
  - name: 1.9 × 0.78 m
    expect: warn
    set:
      studies.waves.route: on-site
      conditions[north].waves.max_height: 1.48 m
      conditions[northeast].waves.max_height: 1.45 m
      conditions[east].waves.max_height: 1.45 m
  - name: from a hindcast
    expect: warn
    set:
      conditions[north].waves.max_height: 1.45 m
  - name: measured, with no Hmax
    expect: missing
    set:
      studies.waves.route: on-site
  - name: fewer digits gain nothing
    expect: warn
    set:
      studies.waves.route: on-site
      conditions[north].waves.max_height: 1 m
      conditions[northeast].waves.max_height: 1.45 m
      conditions[east].waves.max_height: 1.45 m
