id: terminal/fire-intake
level: should
cite: {clause: 6.1.4}
title:
  es: Agua de mar contra incendios
  en: Seawater for firefighting
summary:
  es: Debería haber una aducción de agua de mar para combatir incendios en la planta.
  en: There should be a seawater intake for fighting fires in the plant.
require:
  - that: berth.ancillary.fire_intake
    says:
      es: No hay aducción de agua de mar
      en: There is no seawater intake
examples:
  - name: there is one
    expect: pass
  - name: there is none
    expect: warn
    set:
      terminal.ancillary.fire_intake: false
  - name: not stated
    expect: missing
    set:
      terminal.ancillary.fire_intake: null
