id: capacity/structure
level: shall
cite: [{clause: 4.2.3, table: 18}, {table: 19}, {table: 40}, {table: 41}]
title:
  es: Esfuerzos en la estructura
  en: Stresses in the structure
summary:
  es: >-
    El esfuerzo por 1,3 y por el factor del material es menor que la fluencia, que es la menor entre la del material
    y la de la tabla. En un accidente los factores valen 1,0.
  en: >-
    Stress times 1.3 and the material's factor is below yield, which is the lower of the material's own and the
    table's. In an accident the factors are 1.0.
each: result in dossier.results.stresses
let:
  material: result.structure.material
  stress: result.stress
  F_amb: load_factor(result.scenario)
  F_mat: "result.scenario == 'cut' ? factors.accidental_material : factors.structure[material.kind].material"
  yield: known_min(material.yield_strength, factors.structure[material.kind].yield_strength)
  K: stress * F_amb * F_mat / yield
utilization: K
require:
  - K < 1
  - given(material.yield_strength, material.kind)
remedy:
  es: Refuerce el elemento hasta un esfuerzo menor que {down:stress / K}
  en: Strengthen the member to a stress below {down:stress / K}
also:
  - each:
      - moored in derived.structures.filter(s, s.structure.kind == 'cage-module')
      - condition in design_conditions_of(moored)
    require: >-
      dossier.results.stresses.exists(r, r.structure == moored.structure && r.condition == condition && r.scenario
      != 'cut') || lacks(dossier.results.stresses)
examples:
  - name: 160 MPa in steel
    expect: pass
    value: 0.763
  - name: just under the table's 300 MPa
    expect: pass
    set:
      results.stresses[1].stress: 209.7 MPa
  - name: just over it, though the steel yields at 345
    expect: fail
    set:
      results.stresses[1].stress: 209.8 MPa
  - name: at the limit, on the steel's own lower yield
    expect: fail
    value: 1.000000
    set:
      structures[module].material.yield_strength: 228.8 MPa
  - name: an accident takes no factors
    expect: pass
    set:
      results.stresses[+]: {structure: module, condition: north, scenario: cut, stress: 299 MPa}
  - name: at the limit, in an accident
    expect: fail
    set:
      results.stresses[+]: {structure: module, condition: north, scenario: cut, stress: 300 MPa}
  - name: plastic, 160 × 1.3 × 1.25 on 25 MPa
    expect: fail
    value: 10.40
    set:
      structures[module].material.kind: hdpe
  - name: copper, 160 × 1.3 × 1.25 on 400 MPa
    expect: pass
    value: 0.650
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
