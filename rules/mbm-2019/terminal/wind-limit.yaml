id: terminal/wind-limit
level: shall
cite: {origin: rom, clause: 4.2.2}
title:
  es: Límite de viento
  en: Limit on wind
summary:
  es: El viento de operación es de hasta 10 m/s, como media de 1 minuto a 10 m de altura.
  en: The operating wind is up to 10 m/s, as a mean over 1 minute at a height of 10 m.
require: berth.operating_limits.wind <= limits.operation.wind
remedy:
  es: Baje el límite de operación
  en: Lower the operating limit
examples:
  - name: at the limit
    expect: pass
    set:
      terminal.operating_limits.wind: 10 m/s
  - name: 20 knots
    expect: fail
    set:
      terminal.operating_limits.wind: 20 kn
  - name: just over
    expect: fail
    set:
      terminal.operating_limits.wind: 10.01 m/s
  - name: none
    expect: missing
    set:
      terminal.operating_limits.wind: null
