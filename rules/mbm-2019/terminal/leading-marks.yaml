id: terminal/leading-marks
level: should
cite: [{clause: 6.1.3}, {clause: 6.2}]
title:
  es: Enfilación de entrada
  en: Leading marks
summary:
  es: Debería haber una enfilación de entrada con balizas según la normativa IALA, visibles a 3 millas náuticas.
  en: There should be a line of approach marked by beacons to IALA's rules, visible at 3 nautical miles.
require:
  - berth.ancillary.leading_marks.visible_from >= limits.marks_range
  - that: berth.ancillary.leading_marks.iala
    says:
      es: Las balizas no siguen la normativa IALA
      en: The beacons do not follow IALA's rules
examples:
  - name: 3 nautical miles
    expect: pass
  - name: a metre less
    expect: warn
    set:
      terminal.ancillary.leading_marks.visible_from: 5555 m
  - name: not to IALA
    expect: warn
    set:
      terminal.ancillary.leading_marks.iala: false
  - name: not stated
    expect: missing
    set:
      terminal.ancillary.leading_marks: null
