id: flotation/freeboard-limit
level: shall
cite: {clause: 4.5.5}
title:
  es: Francobordo mínimo de operación
  en: Operating limit of freeboard
summary:
  es: >-
    Se fija un francobordo mínimo de operación a partir de un listado de los pesos reales. Si ese límite deja menos
    de 30 % del flotador fuera del agua, decide el certificador.
  en: >-
    An operating limit of freeboard is set from a list of the real weights. If that limit leaves less than 30 % of
    the float above water, the certifier decides.
each: module in cage_modules
let:
  limit: module.flotation.min_freeboard
  height: max(module.floats.map(f, f.height))
  least_height: min(module.floats.map(f, f.height))
require:
  - that: limit >= height * limits.flotation.loaded_reserve
    else: review
    says:
      es: >-
        Un francobordo de {limit} en un flotador de {height} deja menos de {limits.flotation.loaded_reserve} de
        reserva
      en: A freeboard of {limit} on a float of {height} leaves less than {limits.flotation.loaded_reserve} in reserve
  - that: limit < least_height
    says:
      es: Un flotador de {least_height} no puede tener {limit} de francobordo
      en: A float of {least_height} cannot have {limit} of freeboard
  - that: module.floats.all(f, !has(f.draught) || f.height - f.draught >= limit)
    says:
      es: Con el calado declarado, el francobordo ya es menor que el límite de {limit}
      en: At the declared draught, the freeboard is already under the limit of {limit}
  - module.flotation.loads.all(l, given(l.mass))
evidence: [module.flotation, module.floats]
examples:
  - name: 0.25 m of 0.7 m
    expect: pass
  - name: at the limit
    expect: pass
    set:
      structures[module].flotation.min_freeboard: 21 cm
  - name: just under
    expect: review
    set:
      structures[module].flotation.min_freeboard: 20.9 cm
  - name: the float's whole height
    expect: fail
    set:
      structures[module].flotation.min_freeboard: 0.7 m
  - name: no limit
    expect: missing
    set:
      structures[module].flotation.min_freeboard: null
  - name: no list of weights
    expect: missing
    set:
      structures[module].flotation.loads: null
  - name: at the limit of the draught
    expect: pass
    set:
      structures[module].floats[standard].draught: 0.45 m
  - name: a draught that is already past it
    expect: fail
    set:
      structures[module].floats[standard].draught: 0.46 m
  - name: a low float does not ease the limit for the tall ones
    expect: review
    set:
      structures[module].flotation.min_freeboard: 15 cm
      structures[module].floats[+]: {id: low, shape: box, count: 1, length: 1 m, width: 1 m, height: 0.4 m}
