id: terminal/berthing-wave-limit
level: shall
cite: [{origin: ocimf, clause: 1}, {origin: ocimf, clause: 5.3.2}, {origin: thoresen, clause: 4.2.1}]
title:
  es: Límites de oleaje
  en: Limits on waves
summary:
  es: La altura significativa de operación es de hasta 1,5 m para el atraque, y de hasta 2,0 m con el buque amarrado.
  en: The operating significant height is up to 1.5 m for berthing, and up to 2.0 m once moored.
require:
  - berth.operating_limits.berthing_wave <= limits.operation.berthing_wave
  - berth.operating_limits.moored_wave <= limits.operation.moored_wave
remedy:
  es: Baje el límite de operación
  en: Lower the operating limit
examples:
  - name: at both limits
    expect: pass
    set:
      terminal.operating_limits.moored_wave: 2.0 m
  - name: higher for berthing
    expect: fail
    set:
      terminal.operating_limits.berthing_wave: 1.51 m
  - name: higher once moored
    expect: fail
    set:
      terminal.operating_limits.moored_wave: 2.01 m
  - name: none once moored
    expect: missing
    set:
      terminal.operating_limits.moored_wave: null
