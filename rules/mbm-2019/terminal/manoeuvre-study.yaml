id: terminal/manoeuvre-study
level: should
cite: [{origin: ocimf, clause: 5.3.2}, {clause: 6.2}]
title:
  es: Estudio de maniobrabilidad
  en: Study of manoeuvres
summary:
  es: Deberían estudiarse la aproximación del buque, su espacio de maniobra y el uso de remolcadores.
  en: The ship's approach, its room to manoeuvre and the use of tugs should be studied.
require:
  - that: stated(berth.ancillary.manoeuvre_study)
    says:
      es: No se cita un estudio de maniobrabilidad
      en: No study of manoeuvres is named
examples:
  - name: one is named
    expect: pass
  - name: a placeholder
    expect: warn
    set:
      terminal.ancillary.manoeuvre_study: pendiente
  - name: not stated
    expect: missing
    set:
      terminal.ancillary.manoeuvre_study: null
