id: wave/return-periods
level: shall
cite: {clause: 4.1.2.2.3, table: 6, item: ix}
title:
  es: Oleaje de 10, 25 y 50 años
  en: Waves of 10, 25 and 50 years
summary:
  es: El estudio da Hs para 10, 25 y 50 años, y esta no baja al crecer el período.
  en: The study gives Hs for 10, 25 and 50 years, and it does not fall as the period grows.
each: period in limits.studies.return_periods
require: seas_at(seas.return_values, period).all(v, given(v.height))
also:
  - at: seas.return_values
    require:
      that: seas_rise(seas.return_values)
      says:
        es: La altura baja al crecer el período de retorno
        en: The height falls as the return period grows
      remedy:
        es: Revise el ajuste de valores extremos
        en: Check the fit of extreme values
examples:
  - name: rising
    expect: pass
  - name: at the limit, level
    expect: pass
    set:
      studies.waves.return_values[2].height: 0.78 m
  - name: falling
    expect: fail
    set:
      studies.waves.return_values[2].height: 0.79 m
  - name: no 10-year value
    expect: missing
    set:
      studies.waves.return_values[1]: null
  - name: falling within one direction
    expect: fail
    set:
      studies.waves.return_values[1].from: E
      studies.waves.return_values[2]: {return_period: 25 y, from: E, height: 0.61 m}
  - name: a milder direction is not compared with all directions
    expect: pass
    set:
      studies.waves.return_values[+]: {return_period: 50 y, from: E, height: 0.3 m}
  - name: the longest period is given for a mild direction only
    expect: fail
    set:
      studies.waves.return_values[3]: {return_period: 50 y, from: E, height: 0.3 m}
  - name: one direction falls while the greatest holds
    expect: fail
    set:
      studies.waves.return_values:
        - {return_period: 10 y, from: E, height: 0.5 m}
        - {return_period: 25 y, from: E, height: 0.4 m}
        - {return_period: 25 y, from: N, height: 0.78 m}
        - {return_period: 50 y, from: N, height: 0.78 m}
