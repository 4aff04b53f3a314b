id: pipeline/hydraulic-study
level: should
cite: {clause: 6.2}
title:
  es: Cálculo hidráulico
  en: Hydraulic calculation
summary:
  es: Debería calcularse la presión con que los productos llegan a los tanques de almacenamiento.
  en: The pressure at which the products reach the storage tanks should be calculated.
require:
  - that: stated(berth.ancillary.hydraulic_study)
    says:
      es: No se cita un cálculo hidráulico
      en: No hydraulic calculation is named
examples:
  - name: one is named
    expect: pass
  - name: a placeholder
    expect: warn
    set:
      terminal.ancillary.hydraulic_study: pendiente
  - name: not stated
    expect: missing
    set:
      terminal.ancillary.hydraulic_study: null
