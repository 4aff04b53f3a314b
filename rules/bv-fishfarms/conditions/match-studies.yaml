id: conditions/match-studies
change: replace
level: review
cite: [{origin: bv, table: 1}, {origin: bv, table: 2}, {origin: bv, table: 3}]
title:
  es: Condiciones de diseño frente a los estudios
  en: Design conditions against the studies
summary:
  es: >-
    Las tensiones de cada estructura provienen de la corriente, el viento y el oleaje que los estudios dan para 50
    años. No se informa con qué período se diseña, de modo que un valor menor va a revisión.
  en: >-
    Each structure's tensions come from the current, wind and waves that the studies give for 50 years. Which period
    the design takes is not reported, so a lower value goes to review.
each: moored in derived.structures
let:
  conditions: conditions_run(moored)
  period: max(limits.studies.return_periods)
  greatest_current: max(conditions.map(c, c.current.speed))
  study_current: max(flows_at(currents.return_values, period).map(v, v.speed))
  greatest_wind: max(conditions.map(c, c.wind.speed))
  study_wind: max(flows_at(winds.return_values, period).map(v, v.speed))
  greatest_Hs: max(conditions.map(c, c.waves.height))
  study_Hs: max(seas_at(seas.return_values, period).map(v, v.height))
at: dossier.conditions
require:
  - that: greatest_current >= study_current
    says:
      es: Ninguna condición analizada toma la corriente de {period}, {study_current}
      en: No condition analysed takes the current of {period}, {study_current}
  - that: greatest_wind >= study_wind
    says:
      es: Ninguna condición analizada toma el viento de {period}, {study_wind}
      en: No condition analysed takes the wind of {period}, {study_wind}
  - that: greatest_Hs >= study_Hs
    says:
      es: Ninguna condición analizada toma la Hs de {period}, {study_Hs}
      en: No condition analysed takes the Hs of {period}, {study_Hs}
remedy:
  es: Calcule con los valores de {period}, o justifique otros menores
  en: Calculate with the values of {period}, or justify lower ones
evidence: [conditions, currents.return_values, winds.return_values, seas.return_values]
examples:
  - {name: "at the limit, the studies' own values", expect: pass}
  - {name: a faster current in the study, expect: review, set: {"studies.current.return_values[2].speed": 0.371 m/s}}
  - {name: a stronger wind, expect: review, set: {"studies.wind.return_values[3].speed": 28.1 m/s}}
  - {name: higher waves, expect: review, set: {"studies.waves.return_values[3].height": 0.79 m}}
  - name: a storm that is run only with a line cut
    expect: review
    set:
      studies.wind.return_values[3].speed: 35 m/s
      conditions[+]:
        {id: south, purpose: survival, current: {speed: 0.37 m/s}, wind: {speed: 35 m/s}, waves: {height: 0.78 m}}
      results.tensions[+]: {condition: south, scenario: cut, group: south, tension: 5 t}
  - {name: no study of wind, expect: missing, set: {studies.wind: null}}
