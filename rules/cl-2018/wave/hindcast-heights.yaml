id: wave/hindcast-heights
level: shall
cite: {clause: 4.1.2.2.3, table: 6, item: "iv, ix"}
title:
  es: Alturas de retorno frente a los fetch
  en: Return heights against the fetches
summary:
  es: >-
    En cada período de retorno y dirección, la altura no es menor que la que el viento de ese período levanta en el
    fetch declarado. Si lo es, el certificador juzga el cálculo que la respalda.
  en: >-
    At each return period and direction, the height is no lower than what that period's wind raises over the declared
    fetch. If it is, the certifier judges the calculation behind it.
applies:
  if: seas.route == 'wind-hindcast' && seas.hindcast.method != 'numerical-model'
  otherwise:
    es: El oleaje no se calcula con una fórmula de fetch
    en: The waves are not calculated by a fetch formula
each:
  - row in seas.hindcast.fetches
  - period in limits.studies.return_periods
# wind/return-periods and wave/return-periods report a period that is lacking.
where:
  if: >-
    winds.return_values.exists(v, v.return_period == period)
    && seas.return_values.exists(v, v.return_period == period)
  otherwise:
    es: Los estudios de viento y de oleaje no comparten ningún período de retorno exigido
    en: The studies of wind and waves share no required return period
let:
  U: wind_from(row, flows_at(winds.return_values, period))
  F: row.fetch
  Hs: fetch_waves(U, F, seas.hindcast.method).height
  declared: height_from(row, seas_at(seas.return_values, period))
require:
  that: declared >= Hs * (1 - limits.agreement)
  else: review
  says:
    es: Se declara {declared} a {period}, y un viento de {U} levanta {Hs} en {F}; juzgue el cálculo
    en: "{declared} is declared at {period}, and a wind of {U} raises {Hs} over {F}; judge the calculation"
evidence: [seas.hindcast, seas.return_values, winds.return_values, seas.report.file]
# 0.0016 × 22 × √(3000 / g) = 0.6157 m at 10 years, and 1 % less is 0.6095 m.
examples:
  - name: the heights of 22, 25 and 28 m/s
    expect: pass
  - name: near the limit, within 1 %
    expect: pass
    set:
      studies.waves.return_values[1].height: 0.610 m
  - name: only the 10-year height is low
    expect: review
    set:
      studies.waves.return_values[1].height: 0.609 m
  - name: the fetch's own direction is given a low height
    expect: review
    set:
      studies.waves.return_values[+]: {return_period: 10 y, from: N, height: 0.3 m}
  - name: that direction has a light wind too
    expect: pass
    set:
      studies.waves.return_values[+]: {return_period: 10 y, from: N, height: 0.3 m}
      studies.wind.return_values[+]: {return_period: 10 y, from: N, speed: 10 m/s}
  - name: at the limit, a low height 22.5 degrees off the fetch
    expect: review
    set:
      studies.waves.return_values[+]: {return_period: 10 y, from: 22.5, height: 0.3 m}
  - name: at 23 degrees it is another direction
    expect: pass
    set:
      studies.waves.return_values[+]: {return_period: 10 y, from: 23, height: 0.3 m}
  - name: no period in common
    expect: n/a
    set:
      studies.wind.return_values: [{return_period: 10 y, speed: 22 m/s}]
      studies.waves.return_values: [{return_period: 50 y, height: 0.78 m}]
  - name: a numerical model
    expect: n/a
    set:
      studies.waves.hindcast.method: numerical-model
  - name: no fetches
    expect: missing
    set:
      studies.waves.hindcast.fetches: null
