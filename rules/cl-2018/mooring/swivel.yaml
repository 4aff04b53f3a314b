id: mooring/swivel
level: shall
cite: {clause: 4.1.1, item: I}
title:
  es: Giratorio en el fondeo a un punto
  en: Swivel in a single-point mooring
summary:
  es: Un fondeo a un solo punto lleva un giratorio inmediatamente bajo la boya.
  en: A single-point mooring has a swivel right under the buoy.
each: line in derived.lines
where:
  if: line.structure.mooring == 'single-point'
  otherwise:
    es: Ninguna estructura está fondeada a un solo punto
    en: No structure has a single-point mooring
at: line.parts
require:
  that: line.below_buoy == 'swivel'
  says:
    es: Bajo la boya viene {line.below_buoy}, y no un giratorio
    en: Under the buoy comes a {line.below_buoy}, not a swivel
  remedy:
    es: Instale un giratorio inmediatamente bajo la boya
    en: Fit a swivel right under the buoy
examples:
  - name: a spread mooring
    expect: n/a
  - name: rope under the buoy
    expect: fail
    set:
      structures[module].mooring: single-point
  - name: a swivel, shackled on
    expect: pass
    sample: static
    set:
      structures[module].mooring: single-point
      components: [{id: chain, kind: chain}, {id: b, kind: buoy}, {id: k, kind: shackle}, {id: s, kind: swivel}]
      groups[north].parts:
        - {id: b, component: b}
        - {id: k, component: k}
        - {id: s, component: s}
        - {id: c, component: chain}
  - name: the kind of mooring is not stated
    expect: missing
    set:
      structures[module].mooring: null
