id: bathymetry/depth-tolerance
level: shall
cite: {clause: 4.1.2.2.4, table: 7, item: iv}
title:
  es: Error de las profundidades
  en: Error of the depths
summary:
  es: >-
    El error del sondaje no supera 0,10 m a 10 m, 0,15 m a 20 m ni 0,30 m a 30 m. Si las comprobaciones no abarcan
    esas profundidades, hasta donde el levantamiento las tenga, decide el certificador.
  en: >-
    The sounding error is within 0.10 m at 10 m, 0.15 m at 20 m and 0.30 m at 30 m. If the checks do not span those
    depths, as far as the survey has them, the certifier decides.
readings: [R12]
each: check in soundings.depth_errors
let:
  table: limits.bathymetry.tolerance
  error: abs(check.error)
  tolerance: >-
    check.depth > max(table.depths) ? check.depth * readings.R12.beyond : interpolate(check.depth, table.depths,
    table.errors)
require: error <= tolerance
remedy:
  es: Calibre el ecosonda y repita el sondaje
  en: Calibrate the sounder and sound again
also:
  # The tolerance grows with depth, so one deep check would hide the error in shallow water.
  - where:
      if: has(soundings.depth_errors)
    let:
      shallowest: min(soundings.depth_errors.map(c, c.depth))
      deepest: max(soundings.depth_errors.map(c, c.depth))
    at: soundings.depth_errors
    require:
      that: >-
        shallowest <= known_max(min(limits.bathymetry.tolerance.depths), soundings.depth.min)
        && deepest >= known_min(max(limits.bathymetry.tolerance.depths), soundings.depth.max)
      else: review
      says:
        es: El ecosonda se comprobó solo entre {shallowest} y {deepest}; juzgue su error en las demás profundidades
        en: The sounder was checked only from {shallowest} to {deepest}; judge its error at the other depths
    evidence: [soundings.depth_errors, soundings.depth, soundings.report.file]
examples:
  - name: well within
    expect: pass
  - name: at each limit
    expect: pass
    set:
      studies.bathymetry.depth_errors:
        - {depth: 10 m, error: -10 cm}
        - {depth: 20 m, error: 15 cm}
        - {depth: 25 m, error: 22.5 cm}
        - {depth: 30 m, error: 30 cm}
        - {depth: 80 m, error: 80 cm}
  - name: over at 10 m, the other way
    expect: fail
    set:
      studies.bathymetry.depth_errors[1].error: -10.1 cm
  - name: over at 20 m
    expect: fail
    set:
      studies.bathymetry.depth_errors[+]: {depth: 20 m, error: 15.1 cm}
  - name: over at 30 m
    expect: fail
    set:
      studies.bathymetry.depth_errors[2].error: 30.1 cm
  - name: over at 80 m
    expect: fail
    set:
      studies.bathymetry.depth_errors[+]: {depth: 80 m, error: 81 cm}
  - name: no checks
    expect: missing
    set:
      studies.bathymetry.depth_errors: null
  - name: at the limit, halfway from 10 to 20 m
    expect: pass
    set:
      studies.bathymetry.depth_errors[+]: {depth: 15 m, error: 12.5 cm}
  - name: over, halfway from 20 to 30 m
    expect: fail
    set:
      studies.bathymetry.depth_errors[+]: {depth: 25 m, error: 22.6 cm}
  - name: checked only at 80 m
    expect: review
    set:
      studies.bathymetry.depth_errors: [{depth: 80 m, error: 70 cm}]
  - name: checked only at 10 m
    expect: review
    set:
      studies.bathymetry.depth_errors[2]: null
  - name: a survey from 15 to 25 m, checked at both
    expect: pass
    set:
      studies.bathymetry.depth: {min: 15 m, max: 25 m}
      studies.bathymetry.depth_errors: [{depth: 15 m, error: 5 cm}, {depth: 25 m, error: 5 cm}]
  - name: at the limit, 10 cm holds in shallower water too
    expect: pass
    set:
      studies.bathymetry.depth_errors[+]: {depth: 5 m, error: 10 cm}
  - name: over at 5 m
    expect: fail
    set:
      studies.bathymetry.depth_errors[+]: {depth: 5 m, error: 10.1 cm}
