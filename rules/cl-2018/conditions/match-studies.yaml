id: conditions/match-studies
level: shall
cite: [{clause: 4.1.3.2.1}, {clause: 4.1.3.3.1.1}, {clause: 4.3.3.2}]
title:
  es: Condiciones de diseño frente a los estudios
  en: Design conditions against the studies
summary:
  es: >-
    Los valores de diseño no son menores que los de los estudios para el mismo período de retorno. La corriente se
    recalcula desde lo medido.
  en: >-
    Design values are no lower than the studies' values for the same return period. The current is recomputed from
    what was measured.
each: condition in dossier.conditions
where:
  if: "!has(condition.purpose) || condition.purpose != 'operation'"
  otherwise:
    es: Solo hay condiciones de operación
    en: There are only operating conditions
let:
  current: condition.current.speed
  V_cb: max(currents.campaigns.map(c, measured_for(condition, c) * tide_factor(c)))
  F_return: return_factor(condition.current.return_period)
  measured_current: V_cb * F_return
  study_current: flow_for(condition, flows_at(currents.return_values, condition.current.return_period))
  wind: condition.wind.speed
  study_wind: flow_for(condition, flows_at(winds.return_values, condition.wind.return_period))
  Hs: condition.waves.height
  study_Hs: sea_for(condition, seas_at(seas.return_values, condition.waves.return_period))
  study_period: >-
    max(seas_at(seas.return_values, condition.waves.return_period).map(v, v.height == study_Hs, v.period))
  # The water's speed goes as height over period.
  longest_period: "study_Hs > 0 ? study_period * max(1, Hs / study_Hs) : study_period"
require:
  - that: current >= measured_current
    warn_if: barely_short(current, measured_current)
    remedy:
      es: Calcule con una corriente de al menos {up:measured_current}
      en: Calculate with a current of at least {up:measured_current}
  - that: current >= study_current
    warn_if: barely_short(current, study_current)
    remedy:
      es: Calcule con una corriente de al menos {study_current}
      en: Calculate with a current of at least {study_current}
  - that: wind >= study_wind
    warn_if: barely_short(wind, study_wind)
    remedy:
      es: Calcule con un viento de al menos {study_wind}
      en: Calculate with a wind of at least {study_wind}
  - that: Hs >= study_Hs
    warn_if: barely_short(Hs, study_Hs)
    remedy:
      es: Calcule con una Hs de al menos {study_Hs}
      en: Calculate with an Hs of at least {study_Hs}
  - that: >-
      condition.waves.period <= longest_period * (1 + limits.agreement)
    says:
      es: >-
        Un período de {condition.waves.period} da una ola más suave que la del estudio, de {study_Hs} y
        {study_period}
      en: A period of {condition.waves.period} makes a gentler wave than the study's, of {study_Hs} and {study_period}
    remedy:
      es: Calcule con el período del estudio
      en: Calculate with the study's period
also:
  # Sectors may differ, but some condition must take the worst that the studies found.
  - each: moored in derived.structures
    let:
      conditions: design_conditions_of(moored)
      greatest_current: max(conditions.map(c, c.current.speed))
      current_period: min(conditions.map(c, c.current.return_period))
      F_return: return_factor(current_period)
      study_current: >-
        known_max(base_current * F_return, max(flows_at(currents.return_values, current_period).map(v, v.speed)))
      greatest_wind: max(conditions.map(c, c.wind.speed))
      study_wind: max(flows_at(winds.return_values, min(conditions.map(c, c.wind.return_period))).map(v, v.speed))
      greatest_Hs: max(conditions.map(c, c.waves.height))
      study_Hs: max(seas_at(seas.return_values, min(conditions.map(c, c.waves.return_period))).map(v, v.height))
    require:
      - that: greatest_current >= study_current
        warn_if: barely_short(greatest_current, study_current)
        remedy:
          es: Ninguna condición toma la mayor corriente medida; calcule con al menos {up:study_current}
          en: No condition takes the greatest current measured; calculate with at least {up:study_current}
      - that: greatest_wind >= study_wind
        warn_if: barely_short(greatest_wind, study_wind)
        remedy:
          es: Ninguna condición toma el mayor viento del estudio
          en: No condition takes the study's greatest wind
      - that: greatest_Hs >= study_Hs
        warn_if: barely_short(greatest_Hs, study_Hs)
        remedy:
          es: Ninguna condición toma el mayor oleaje del estudio
          en: No condition takes the study's greatest waves
  - each: row in or_none(seas.hindcast.fetches)
    let:
      winds_then: flows_at(winds.return_values, min(design_conditions.map(c, c.waves.return_period)))
      in_its_sector: winds_then.filter(v, has(v.from) && angle_between(v.from, row.from) <= readings.A3.dynamic_sector)
      study_wind: "max((size(in_its_sector) > 0 ? in_its_sector : winds_then).map(v, v.speed))"
      wind: max(seas.hindcast.fetches.map(other, other.from == row.from, other.wind_speed))
    require:
      that: wind >= study_wind
      warn_if: barely_short(wind, study_wind)
      remedy:
        es: Repita el hindcasting con un viento de {study_wind}
        en: Redo the hindcast with a wind of {study_wind}
examples:
  - name: at the limit, the studies' own values
    expect: pass
  - name: a lower current
    expect: fail
    set:
      conditions[east].current.speed: 0.369 m/s
  - name: a lower wind
    expect: fail
    set:
      conditions[east].wind.speed: 27.9 m/s
  - name: lower waves
    expect: fail
    set:
      conditions[east].waves.height: 0.77 m
  - name: the study understates what it measured
    expect: fail
    set:
      studies.current.campaigns[winter].layers[upper].max_speed: 0.21 m/s
  - name: the study's own value is higher
    expect: fail
    set:
      studies.current.return_values[2].speed: 0.40 m/s
  - name: short only by rounding
    expect: warn
    set:
      studies.wind.return_values[3].speed: 28.04 m/s
  - name: fewer digits gain nothing
    expect: fail
    set:
      studies.waves.return_values[3].height: 1.4 m
      conditions[north].waves.height: 1 m
      conditions[northeast].waves.height: 1 m
      conditions[east].waves.height: 1 m
  - name: a milder sector, in the dynamic method
    expect: review
    set:
      studies.wind.return_values[+]: {return_period: 50 y, from: E, speed: 20 m/s}
      conditions[east].wind.speed: 20 m/s
  - name: the worst sector is never run
    expect: fail
    set:
      studies.wind.return_values:
        - {return_period: 50 y, from: NNE, speed: 28 m/s}
        - {return_period: 50 y, from: E, speed: 28 m/s}
        - {return_period: 50 y, from: S, speed: 33 m/s}
  - name: the study has no such period
    expect: missing
    set:
      conditions[east].wind.return_period: 100 y
  - name: near the limit, a period 1 % longer
    expect: pass
    set:
      conditions[east].waves.period: 2.757 s
  - name: a longer period, and so a gentler wave
    expect: fail
    set:
      conditions[east].waves.period: 2.76 s
  - name: a higher wave may be longer
    expect: pass
    set:
      conditions[east].waves: {height: 1.0 m, period: 3.2 s, return_period: 50 y}
  - name: a hindcast from a lighter wind
    expect: fail
    set:
      studies.waves.hindcast.fetches[1].wind_speed: 27.9 m/s
  - name: at the limit, a stronger wind 45 degrees off a side is in its sector
    expect: fail
    set:
      analysis.method: static
      conditions[north].side: north
      conditions[north].wind.speed: 20 m/s
      studies.wind.return_values:
        - {return_period: 50 y, from: N, speed: 20 m/s}
        - {return_period: 50 y, from: 45, speed: 28 m/s}
  - name: at 46 degrees it is not
    expect: pass
    set:
      analysis.method: static
      conditions[north].side: north
      conditions[north].wind.speed: 20 m/s
      studies.wind.return_values:
        - {return_period: 50 y, from: N, speed: 20 m/s}
        - {return_period: 50 y, from: 46, speed: 28 m/s}
  - name: at the limit, a stronger wind 22.5 degrees off a heading is in its sector
    expect: fail
    set:
      conditions[east].wind.speed: 20 m/s
      studies.wind.return_values:
        - {return_period: 50 y, from: E, speed: 20 m/s}
        - {return_period: 50 y, from: 112.5, speed: 28 m/s}
  - name: at 23 degrees it is not
    expect: review
    set:
      conditions[east].wind.speed: 20 m/s
      studies.wind.return_values:
        - {return_period: 50 y, from: E, speed: 20 m/s}
        - {return_period: 50 y, from: 113, speed: 28 m/s}
  - name: a hindcast from its own sector's wind
    expect: pass
    set:
      studies.waves.hindcast.fetches[1].wind_speed: 20 m/s
      studies.wind.return_values:
        - {return_period: 50 y, from: N, speed: 20 m/s}
        - {return_period: 50 y, from: E, speed: 28 m/s}
