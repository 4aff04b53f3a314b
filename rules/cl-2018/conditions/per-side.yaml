id: conditions/per-side
level: shall
cite: {clause: 4.1.3.2.1}
title:
  es: Condiciones por lateral y cabezal
  en: Conditions for each side and head
summary:
  es: >-
    En el método estático hay una condición de diseño para cada lateral y cada cabezal, y cada condición dice qué
    lado carga.
  en: >-
    In the static method there is a design condition for each side and each head, and each condition says which side
    it loads.
sample: static
applies:
  if: is_static
  otherwise:
    es: Solo rige para el método estático
    en: It belongs to the static method
each:
  - moored in derived.structures
  - side in moored.structure.sides
require:
  that: design_conditions_of(moored).exists(c, c.side == side)
  says:
    es: Ninguna condición de diseño carga este lado
    en: No design condition loads this side
  remedy:
    es: Dé su corriente, viento y oleaje
    en: Give its current, wind and waves
also:
  - each: structure in dossier.structures
    require:
      that: >-
        size(structure.sides.filter(s, s.kind == 'side')) == 2 && size(structure.sides.filter(s, s.kind == 'head')) == 2
      says:
        es: La estructura no tiene dos laterales y dos cabezales
        en: The structure does not have two sides and two heads
  - each: condition in design_conditions
    require: given(condition.side)
examples:
  - name: only one head
    expect: fail
  - name: all four
    expect: pass
    set:
      conditions: [{id: north, side: north}, {id: e, side: east}, {id: s, side: south}, {id: w, side: west}]
  - name: one side has only an operating condition
    expect: fail
    set:
      conditions:
        - {id: north, side: north}
        - {id: e, side: east}
        - {id: s, side: south}
        - {id: w, side: west, purpose: operation}
  - name: a side is left out of the structure
    expect: fail
    set:
      structures[module].sides[west]: null
      conditions: [{id: north, side: north}, {id: e, side: east}, {id: s, side: south}]
  - name: a condition names no side
    expect: missing
    set:
      conditions: [{id: north, side: north}, {id: e, side: east}, {id: s, side: south}, {id: w}]
  - name: a dynamic analysis
    expect: n/a
    sample: dynamic
  - name: a head is left out of the structure
    expect: fail
    set:
      structures[module].sides[south]: null
      conditions: [{id: north, side: north}, {id: e, side: east}, {id: w, side: west}]
