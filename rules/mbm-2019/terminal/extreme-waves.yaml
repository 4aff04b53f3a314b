id: terminal/extreme-waves
level: shall
cite: [{clause: 4.1.1.4}, {clause: 5.1.1.3}]
title:
  es: Clima extremo de oleaje
  en: Extreme waves
summary:
  es: Las alturas de retorno, el umbral y la tasa de temporales concuerdan con los máximos y la duración del registro.
  en: The return heights, the threshold and the rate of storms agree with the peaks and with the length of the record.
each: row in dossier.studies.waves.return_values
let:
  declared: row.height
  ours: fitted_height(row.return_period)
require:
  that: agrees(declared, ours)
  warn_if: declared > ours
  remedy:
    es: Use {ours}
    en: Use {ours}
also:
  - where:
      if: has(berth.climate.storms_a_year)
    let:
      declared: berth.climate.storms_a_year
      ours: size(berth.climate.peaks) * limits.year / length_of(wave_record)
    require:
      that: agrees(declared, ours)
      warn_if: declared > ours
      says:
        es: Se usan {declared} temporales por año, y el registro de {length_of(wave_record)} da {ours}
        en: "{declared} storms a year are used, and the record of {length_of(wave_record)} gives {ours}"
  - where:
      if: has(berth.climate.threshold)
    let:
      threshold: berth.climate.threshold
      least: min(berth.climate.peaks.map(p, p.height))
    require:
      that: threshold <= least
      says:
        es: El umbral de {threshold} supera el menor de los temporales, de {least}
        en: The threshold of {threshold} is over the least of the storms, of {least}
examples:
  - name: a threshold above a storm
    expect: fail
    set:
      terminal.climate.threshold: 4.6 m
  - name: 29 storms in 35 years
    expect: pass
    value: 7.19 m
  - name: the height at one storm a year
    expect: warn
    set:
      studies.waves.return_values[4].height: 7.31 m
  - name: too low
    expect: fail
    set:
      studies.waves.return_values[4].height: 7.10 m
  - name: one storm a year
    expect: warn
    set:
      terminal.climate.storms_a_year: 1.00
  - name: too few
    expect: fail
    set:
      terminal.climate.storms_a_year: 0.80
  - name: no peaks
    expect: missing
    set:
      terminal.climate.peaks: null
