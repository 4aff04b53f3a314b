id: pipeline/design-wave
level: shall
cite: [{clause: 4.5}, {clause: 5.5.3.2}]
title:
  es: Ola de diseño de la cañería
  en: The pipeline's design wave
summary:
  es: >-
    La cañería se dimensiona con la ola de 100 años, desde la dirección más desfavorable de los temporales. La ola
    se asomera, se refracta y rompe a 0,78 de la profundidad.
  en: >-
    The pipe is sized for the 100-year wave, from the worst direction of the storms. The wave shoals, refracts and
    breaks at 0.78 of the depth.
each: pipe in berth.pipelines
let:
  H: pipe.sea.height
  rows: dossier.studies.waves.return_values
  study_Hs: min(or_lacks(rows.filter(v, v.return_period >= limits.pipeline.return_period), rows).map(v, v.height))
  ours: fitted_height(limits.pipeline.return_period)
  angle: angle_to_axis(pipe.sea.wave_angle, 0)
  steepest: max([0] + or_none(berth.climate.peaks).map(p, has(p.from), angle_to_axis(p.from, pipe.bearing)))
require:
  - H >= study_Hs
  - that: H >= ours
    warn_if: rounding_explains(H, ours) && ours - H <= limits.agreement * ours
  - that: angle >= steepest
    says:
      es: Se usa un ángulo de {angle} con la cañería, y un temporal llegó con {steepest}
      en: An angle of {angle} to the pipe is used, and a storm came at {steepest}
  # Storms of unknown direction may have come square to the pipe.
  - when: angle < limits.right_angle
    that: berth.climate.peaks.all(p, given(p.from))
  - that: pipe.sea.approach <= readings.T4.approach
    else: review
    says:
      es: Se cuenta con la refracción de una ola que incide a {pipe.sea.approach}; juzgue si los veriles la dan
      en: Refraction from an approach of {pipe.sea.approach} is counted on; judge whether the contours give it
  - that: wave_at(pipe, pipe.depth.min, given_at(pipe)).breaks
    else: review
    says:
      es: El cálculo termina a {pipe.depth.min} de profundidad, antes de la rompiente; juzgue el tramo hasta la costa
      en: The calculation stops at a depth of {pipe.depth.min}, short of the breakers; judge the stretch to the shore
remedy:
  es: Recalcule la cañería con ese temporal
  en: Work out the pipeline again for that sea
evidence: [pipe.sea, pipe.depth, pipe.bearing]
examples:
  - name: 7.31 m at 17°
    expect: pass
  - name: the study's own height
    expect: pass
    set:
      studies.waves.return_values[4].height: 7.31 m
  - name: below the study's
    expect: fail
    set:
      studies.waves.return_values[4].height: 7.32 m
  - name: below what the peaks give
    expect: fail
    set:
      studies.waves.return_values[4].height: 7.00 m
      terminal.pipelines[north].sea.height: 7.00 m
  - name: more nearly along the pipe than a storm was
    expect: fail
    set:
      terminal.pipelines[north].sea.wave_angle: 16.9 deg
  - name: no 100-year value
    expect: missing
    set:
      studies.waves.return_values[4]: null
  - name: 7 m for 7.19 m is too much to put down to rounding
    expect: fail
    set:
      studies.waves.return_values[4].height: 7 m
      terminal.pipelines[north].sea.height: 7 m
  - name: a 99-year value will not do
    expect: missing
    set:
      studies.waves.return_values[4].return_period: 99 y
  - name: storms with no direction
    expect: missing
    set:
      terminal.pipelines[north].sea.wave_angle: 0 deg
      terminal.climate.peaks: &undirected [{height: 4.6 m}, {height: 4.8 m}, {height: 5.0 m}, {height: 5.2 m},
        {height: 5.4 m}]
  - name: which a wave square to the pipe does not need
    expect: pass
    set:
      terminal.pipelines[north].sea.wave_angle: 90 deg
      terminal.pipelines[south]: null
      terminal.climate.peaks: *undirected
  - name: more refraction than the source counts on
    expect: review
    set:
      terminal.pipelines[north].sea.approach: 31.1 deg
  - name: sized from 9 m, where the wave of table 5.23 has broken
    expect: pass
    set:
      terminal.pipelines[north].depth.min: 9 m
  - name: sized only outside the breakers
    expect: review
    set:
      terminal.pipelines[north].depth.min: 12 m
