id: hose/burst-factor
level: shall
cite: {clause: 6.2}
title:
  es: Presión de rotura de los flexibles
  en: Burst pressure of the hoses
summary:
  es: La presión de rotura es al menos 5 veces la de trabajo.
  en: The burst pressure is at least 5 times the working pressure.
each: pipe in berth.pipelines
let:
  FS: pipe.hose.burst_pressure / pipe.hose.working_pressure
require: FS >= factors.hose.burst
remedy:
  es: Use flexibles más resistentes, o baje la presión
  en: Use stronger hoses, or lower the pressure
examples:
  - name: 75 and 15 bar
    expect: pass
  - name: just under
    expect: fail
    set:
      terminal.pipelines[north].hose.burst_pressure: 74.9 bar
  - name: no working pressure
    expect: missing
    set:
      terminal.pipelines[north].hose.working_pressure: null
