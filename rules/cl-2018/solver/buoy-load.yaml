id: solver/buoy-load
level: should
cite: {clause: 4.1.3.2.4.3, item: 4}
title:
  es: Boyas en el barrido
  en: Buoys in the sweep
summary:
  es: Ninguna boya de superficie debería hundirse con el mayor tiro vertical del barrido.
  en: No surface buoy should be pulled under by the greatest vertical load of the sweep.
independent: true
sample: swept
applies:
  if: size(swept.structures) > 0
  otherwise:
    es: Ninguna línea indica su punto de amarre (fairlead), y no hay barrido
    en: No line gives its fairlead, so there is no sweep
each:
  - structure in swept.structures
  - scenario in structure.scenarios
  - buoy in scenario.buoys
where:
  if: is_surface_buoy(buoy.buoy.component)
  otherwise:
    es: No hay boyas
    en: There are no buoys
let:
  depth: buoy.depth
  lift: buoy.lift
  vertical: buoy.load
at: buoy.buoy.use.volume
utilization: vertical / lift
require:
  - when: buoy.depth > 0
    that: depth == 0
    says:
      es: Se hunde hasta {buoy.depth} con cargas desde {buoy.governing.from}
      en: It is pulled down to {buoy.depth} in weather from {buoy.governing.from}
  - that: lift >= vertical
    says:
      es: Su empuje es {buoy.lift}, y la carga vertical, {buoy.load}
      en: Its lift is {buoy.lift}, and the vertical load is {buoy.load}
remedy:
  es: Use una boya de mayor volumen
  en: Use a buoy of more volume
# With a line cut, 24 344 N × 0.6 = 14 606 N, which takes 1 502 L with the buoy's 50 kg.
examples:
  - name: just over 1 502 L
    expect: pass
    set:
      components[buoy].volume: 1503 L
  - name: just under
    expect: warn
    set:
      components[buoy].volume: 1501 L
  - name: a small buoy along the line
    expect: warn
    set:
      components[buoy].volume: 100 L
      groups[east].parts:
        - {id: bridle, component: rope, length: 10 m}
        - {id: buoy, component: buoy}
        - {id: rope, component: rope, length: 40 m}
        - {id: anchor, component: block}
  - name: no volume
    expect: missing
    set:
      components[buoy].volume: null
  - name: a line has no fairlead
    expect: missing
    set:
      lines[W2].fairlead: null
  - name: no line has one
    expect: n/a
    sample: dynamic
  - name: a buoy of almost no lift, 10 m down a line at 3 in 5
    expect: warn
    value: 6.0 m
    set:
      components[+]: {id: small, kind: buoy, volume: 2 L, mass: 1 kg}
      groups[east].parts:
        - {id: bridle, component: rope, length: 10 m}
        - {id: buoy, component: small}
        - {id: rope, component: rope, length: 40 m}
        - {id: anchor, component: block}
