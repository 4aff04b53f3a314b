id: wind/return-periods
level: shall
cite: {clause: 4.1.2.2.2, table: 5, item: vi}
title:
  es: Vientos de 10, 25 y 50 años
  en: Winds of 10, 25 and 50 years
summary:
  es: El estudio da la velocidad del viento para 10, 25 y 50 años, y esta no baja al crecer el período.
  en: The study gives wind speeds for 10, 25 and 50 years, and they do not fall as the period grows.
each: period in limits.studies.return_periods
require: flows_at(winds.return_values, period).all(v, given(v.speed))
also:
  - at: winds.return_values
    require:
      that: flows_rise(winds.return_values)
      says:
        es: La velocidad baja al crecer el período de retorno
        en: The speed falls as the return period grows
      remedy:
        es: Revise el ajuste de valores extremos
        en: Check the fit of extreme values
examples:
  - name: rising
    expect: pass
  - name: at the limit, level
    expect: pass
    set:
      studies.wind.return_values[2].speed: 22.0 m/s
  - name: falling
    expect: fail
    set:
      studies.wind.return_values[2].speed: 21.9 m/s
  - name: a milder direction is not compared with all directions
    expect: pass
    set:
      studies.wind.return_values[+]: {return_period: 50 y, from: E, speed: 15 m/s}
  - name: no 25-year value
    expect: missing
    set:
      studies.wind.return_values[2]: null
  - name: falling within one direction
    expect: fail
    set:
      studies.wind.return_values[1].from: E
      studies.wind.return_values[2]: {return_period: 25 y, from: E, speed: 21.9 m/s}
  - name: the longest period is given for a mild direction only
    expect: fail
    set:
      studies.wind.return_values[3]: {return_period: 50 y, from: E, speed: 15 m/s}
  - name: one direction at 10 years exceeds all directions at 25
    expect: fail
    set:
      studies.wind.return_values[+]: {return_period: 10 y, from: N, speed: 25.1 m/s}
  - name: one direction falls while the greatest holds
    expect: fail
    set:
      studies.wind.return_values:
        - {return_period: 10 y, from: E, speed: 20 m/s}
        - {return_period: 25 y, from: E, speed: 19 m/s}
        - {return_period: 25 y, from: N, speed: 28 m/s}
        - {return_period: 50 y, from: N, speed: 28 m/s}
