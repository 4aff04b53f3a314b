id: capacity/structure
change: amend
cite: {origin: bv, table: 10}
summary:
  es: El esfuerzo no supera el menor entre la fluencia del material y su resistencia a la tracción dividida por 1,2.
  en: Stress does not exceed the lesser of the material's yield strength and its tensile strength over 1.2.
let:
  stress: result.stress
  yield: result.structure.material.yield_strength
  tensile: >-
    min(or_lacks(extra.tensile_strengths.filter(t, t.structure == result.structure.id), extra.tensile_strengths)
    .map(t, t.strength))
  allowable: known_min(yield, tensile / factors.tensile)
utilization: stress / allowable
require:
  - stress <= allowable
  - given(yield, tensile)
remedy:
  es: Refuerce el elemento hasta un esfuerzo de {down:allowable} o menos
  en: Strengthen the member to a stress of {down:allowable} or less
examples:
  - name: at the limit, 160 MPa against 192 / 1.2
    expect: pass
    set:
      extra: {tensile_strengths: [{structure: module, strength: 192 MPa}]}
  - name: just under that tensile strength
    expect: fail
    set:
      extra: {tensile_strengths: [{structure: module, strength: 191.9 MPa}]}
  - name: at the limit of yield
    expect: pass
    set:
      extra: {tensile_strengths: [{structure: module, strength: 490 MPa}]}
      results.stresses[1].stress: 345 MPa
  - name: over yield, with no tensile strength needed to tell
    expect: fail
    set:
      results.stresses[1].stress: 345.1 MPa
  - {name: no tensile strength, expect: missing}
  - name: one condition has no stress
    expect: missing
    set:
      extra: {tensile_strengths: [{structure: module, strength: 490 MPa}]}
      results.stresses[3]: null
  - name: no yield strength
    expect: missing
    set:
      extra: {tensile_strengths: [{structure: module, strength: 490 MPa}]}
      structures[module].material.yield_strength: null
