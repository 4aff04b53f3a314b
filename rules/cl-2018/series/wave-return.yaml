id: series/wave-return
level: shall
cite: {clause: 4.1.2.2.3, table: 6, item: "iv, ix"}
title:
  es: Olas de retorno frente al hindcast
  en: Return waves against the hindcast
summary:
  es: >-
    Una altura de retorno no queda bajo el intervalo de confianza de 95 % del hindcast con el viento medido y los
    fetch declarados. Si queda bajo la estimación, va a revisión.
  en: >-
    A return height is not below the 95 % confidence interval of the hindcast from the measured wind and the
    declared fetches. One below the estimate goes to review.
sample: measured
each: row in measured.waves.levels
where:
  if: has(row.id)
  otherwise:
    es: No hay un hindcast con archivo de viento, o no hay valores de retorno
    en: There is no hindcast with a file of wind, or there are no return values
let:
  declared: row.declared
  fit: row.estimate
  estimate: fit.level
  lower: fit.lower
  # Values by direction may leave the worst direction out.
  greatest: >-
    measured.waves.levels.filter(other, other.return_period == row.return_period).max_known(other, other.declared)
at: declared
require:
  - that: fit.fitted
    else: review
    says:
      es: Los máximos anuales no admiten ningún ajuste con que verificarlo
      en: The annual maxima allow no fit to verify it by
  - when: fit.fitted && seas.hindcast.method != 'numerical-model'
    that: declared >= lower
    says:
      es: >-
        Se declara {declared} a {row.return_period}, y los datos dan {estimate}, entre {lower} y {fit.upper}
        ({fit.distribution})
      en: >-
        {declared} is declared at {row.return_period}, and the data give {estimate}, between {lower} and {fit.upper}
        ({fit.distribution})
  - when: fit.fitted
    that: declared >= estimate
    else: review
    says:
      es: >-
        Se declara {declared} a {row.return_period}, menos que los {estimate} que dan los datos
        ({fit.distribution}); juzgue su análisis
      en: >-
        {declared} is declared at {row.return_period}, less than the {estimate} that the data give
        ({fit.distribution}); judge its analysis
  - when: row.directed && row.overall_estimate.fitted
    that: greatest >= row.overall_estimate.lower
    else: review
    says:
      es: Ninguna dirección alcanza los {row.overall_estimate.level} que dan todas juntas a {row.return_period}
      en: No direction reaches the {row.overall_estimate.level} that all of them together give at {row.return_period}
remedy:
  es: Revise el análisis de extremos; `mcf series` muestra los ajustes
  en: Review the analysis of extremes; `mcf series` shows the fits
evidence: [seas.hindcast, seas.return_values, seas.distribution, seas.fits, seas.report.file]
# Each of maxima.csv, times R_T = 1.1 and the gust factor of the time that fills 3 km, gives 1.315 m at 50 years,
# and 1.101 at the lower end.
examples:
  - name: at the estimate
    expect: pass
    set:
      studies.waves.return_values[1].height: 1.316 m
  - name: just below it
    expect: review
    set:
      studies.waves.return_values[1].height: 1.314 m
  - name: at the lower end
    expect: review
    set:
      studies.waves.return_values[1].height: 1.101 m
  - name: below it
    expect: fail
    set:
      studies.waves.return_values[1].height: 1.100 m
  - name: below it, by a numerical model
    expect: review
    set:
      studies.waves.return_values[1].height: 1.0 m
      studies.waves.hindcast.method: numerical-model
  - name: no height of the anemometer
    expect: missing
    set:
      studies.waves.hindcast.anemometer_height: null
  - name: no files
    expect: n/a
    sample: dynamic
  - name: from the north, as all the storms are
    expect: pass
    set:
      studies.waves.return_values[1].from: N
