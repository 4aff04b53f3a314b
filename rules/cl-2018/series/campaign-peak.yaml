id: series/campaign-peak
level: shall
cite: [{clause: 4.1.2.2.2, table: 5, item: vi}, {clause: 4.1.2.2.3, table: 6, item: ix}]
title:
  es: Valores de retorno frente a las campañas
  en: Return values against the campaigns
summary:
  es: >-
    El mayor viento y la mayor ola de 10 años o más no son menores que lo medido en una campaña en el sitio. Una ola
    medida que supera todas las de retorno no cumple; lo demás va a revisión.
  en: >-
    The greatest wind and wave at 10 years or more are no lower than what a campaign at the site measured. A measured
    wave above every return height fails; the rest goes to review.
sample: measured
where:
  if: has(measured.wind.campaign_peak)
  otherwise:
    es: Ninguna campaña de viento u oleaje tiene archivo
    en: No campaign of wind or waves has a file
let:
  period: first_design_period(winds.return_values.map(v, v.return_period))
  declared: max(flows_at(winds.return_values, period).map(v, v.speed))
require:
  that: declared >= measured.wind.campaign_peak
  else: review
  says:
    es: >-
      Una campaña midió {measured.wind.campaign_peak}, más que el mayor viento de {period}, {declared}; juzgue si es
      solo una racha
    en: >-
      A campaign measured {measured.wind.campaign_peak}, more than the greatest wind at {period}, {declared}; judge
      whether that is only a gust
evidence: [winds.campaigns, winds.report.file]
also:
  - where:
      if: has(measured.waves.campaign_peak)
    let:
      declared: max(seas.return_values.map(v, v.height))
      period: first_design_period(seas.return_values.map(v, v.return_period))
      least: max(seas_at(seas.return_values, period).map(v, v.height))
    require:
      - that: declared >= measured.waves.campaign_peak
        says:
          es: Una campaña midió {measured.waves.campaign_peak}, más que la mayor altura de retorno, {declared}
          en: A campaign measured {measured.waves.campaign_peak}, more than the greatest return height, {declared}
        remedy:
          es: Recalcule el clima extremo con esas mediciones
          en: Work out the extreme climate again with those measurements
      # The design may rest on the shortest period.
      - that: least >= measured.waves.campaign_peak
        else: review
        says:
          es: >-
            Una campaña midió {measured.waves.campaign_peak}, más que la altura de {period}, {least}; juzgue si fue un
            temporal excepcional
          en: >-
            A campaign measured {measured.waves.campaign_peak}, more than the height at {period}, {least}; judge
            whether that storm was exceptional
    evidence: [seas.campaigns, seas.return_values, seas.report.file]
examples:
  - name: the same as was measured
    expect: pass
    set:
      studies.wind.return_values[1].speed: 17 m/s
      studies.waves.return_values[1].height: 0.6 m
  - name: less wind
    expect: review
    set:
      studies.wind.return_values[1].speed: 16.9 m/s
  - name: a lower wave
    expect: fail
    set:
      studies.waves.return_values[1].height: 0.59 m
  - name: no return values
    expect: missing
    set:
      studies.waves.return_values: null
  - name: no files
    expect: n/a
    sample: dynamic
  - name: only the 10-year wind is less
    expect: review
    set:
      studies.wind.return_values[+]: {return_period: 10 y, speed: 16.9 m/s}
  - name: only the 10-year wave is lower
    expect: review
    set:
      studies.waves.return_values[+]: {return_period: 10 y, height: 0.59 m}
  - name: a campaign may exceed the values of 1 year
    expect: pass
    set:
      studies.wind.return_values[+]: {return_period: 1 y, speed: 15 m/s}
      studies.waves.return_values[+]: {return_period: 1 y, height: 0.5 m}
