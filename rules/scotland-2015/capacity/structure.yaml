id: capacity/structure
change: amend
cite: [{origin: scotland, table: 10}, {table: 11}, {table: 13}, {table: 16}]
summary:
  es: >-
    El esfuerzo por 1,3 no excede la fluencia dividida por el factor del material. La fluencia es la menor entre la
    del material y la de la tabla. En un accidente los factores valen 1,0.
  en: >-
    Stress times 1.3 is at most yield over the material's factor. Yield is the lower of the material's own and the
    table's. In an accident the factors are 1.0.
let:
  material: result.structure.material
  stress: result.stress
  F_amb: structure_load_factor(result.scenario)
  F_mat: "result.scenario == 'cut' ? factors.accidental_material : factors.structure[material.kind].material"
  yield: known_min(material.yield_strength, factors.structure[material.kind].yield_strength)
  S: stress * F_amb
  allowable: yield / F_mat
utilization: S / allowable
require:
  - S <= allowable
  - given(material.yield_strength, material.kind)
remedy:
  es: Refuerce el elemento hasta un esfuerzo de {down:allowable / F_amb} o menos
  en: Strengthen the member to a stress of {down:allowable / F_amb} or less
examples:
  - name: just under the table's 300 MPa ÷ 1.3 ÷ 1.1
    expect: pass
    set:
      results.stresses[1].stress: 209.7 MPa
  - name: just over it, though the steel yields at 345
    expect: fail
    set:
      results.stresses[1].stress: 209.8 MPa
  - name: at the limit, in an accident, with no factors
    expect: pass
    set:
      results.stresses[+]: {structure: module, condition: north, scenario: cut, stress: 300 MPa}
  - name: just over that
    expect: fail
    set:
      results.stresses[+]: {structure: module, condition: north, scenario: cut, stress: 301 MPa}
  - name: plastic, 160 × 1.3 on 25 MPa ÷ 1.25
    expect: fail
    set:
      structures[module].material.kind: hdpe
  - name: copper, 160 × 1.3 on 400 MPa ÷ 1.25
    expect: pass
    set:
      structures[module].material: {kind: copper, yield_strength: 450 MPa}
  - name: one condition has no stress
    expect: missing
    set:
      results.stresses[3]: null
  - name: no yield strength
    expect: missing
    set:
      structures[module].material.yield_strength: null
