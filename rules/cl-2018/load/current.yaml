id: load/current
level: shall
cite: [{clause: 4.1.3.2.3.3}, {clause: 4.3.3.1}, {clause: 4.3.3.3}, {clause: 7.2.2}]
title:
  es: Fuerza por corriente
  en: Force of the current
summary:
  es: >-
    La fuerza declarada no es menor que ½·ρ·Cd·A·V² sobre flotadores, redes peceras y red lobera, con la corriente
    uniforme en profundidad. Los flotadores cuentan como forma plana; si como rectángulos del anexo 7.2.2 arrastran
    más de lo declarado, decide el certificador.
  en: >-
    The declared force is no lower than ½·ρ·Cd·A·V² over floats, fish nets and predator net, with the current
    uniform in depth. Floats count as a flat shape; if as rectangles of annex 7.2.2 they drag more than is declared,
    the certifier decides.
sample: static
applies:
  if: is_static
  otherwise:
    es: Solo rige para el método estático
    en: It belongs to the static method
each: load in static.loads
let:
  declared: load.declared.current
  recomputed: load.current
  speed: load.condition.current.speed
  excess: sum(or_none(load.structure.floats).map(f, f.shape == 'box', box_excess(f)))
  as_boxes: recomputed + heavy_water * excess * speed * speed / 2
require:
  - that: declared >= recomputed
    warn_if: rounding_explains(declared, recomputed)
  - when: load.structure.kind == 'cage-module' && excess > 0
    that: declared >= as_boxes
    else: review
    says:
      es: Los flotadores son cortos para su calado; como rectángulos del anexo 7.2.2, la fuerza sube a {as_boxes}
      en: The floats are short for their draught; as rectangles of annex 7.2.2, they raise the force to {as_boxes}
    remedy:
      es: Use una fuerza de al menos {up:as_boxes}, o justifique su coeficiente de arrastre
      en: Use a force of at least {up:as_boxes}, or justify their drag coefficient
evidence: [load.structure.floats, load.condition]
remedy:
  es: Use una fuerza de al menos {up:recomputed}
  en: Use a force of at least {up:recomputed}
examples:
  - name: just over 80 624 and 197 908 N
    expect: pass
    set:
      results.loads[1].current: 80625 N
      results.loads[2].current: 197909 N
  - name: just under, clean
    expect: fail
    set:
      results.loads[1].current: 80622 N
  - name: just under, fouled
    expect: fail
    set:
      results.loads[2].current: 197907 N
  - name: short only by rounding
    expect: warn
    set:
      results.loads[1].current: 80.6 kN
  - name: the mesh is more solid than declared
    expect: fail
    set:
      structures[module].nets[fish].mesh: {size: 2 in, measured: stretched}
      structures[module].nets[fish].twine_diameter: 3 mm
  - name: a predator net adds to it
    expect: fail
    set:
      structures[module].nets[+]: {id: p, kind: predator, around: structure, depth: 25 m, solidity: {clean: 0.1}}
  - name: no draught of the floats
    expect: missing
    set:
      structures[module].floats[standard].draught: null
  - name: a dynamic analysis
    expect: n/a
    sample: dynamic
  - name: a greater drag coefficient is declared than was used
    expect: fail
    set:
      structures[module].nets[fish].drag.current: 1.5
  - name: a greater fouled solidity is declared than was used
    expect: fail
    set:
      structures[module].nets[fish].solidity.survival: 0.6
  # The same 10 m² of floats at ratios of 0.3, 0.8 and 1.25, whose Cd are 2.2, 2.6 and 2.05:
  # ½ × 1025 × (4 × 0.3 + 4 × 0.7 + 2 × 0.15) × 0.5² = 551 N more.
  - name: just over 81 175 N, with deep floats
    expect: pass
    set:
      structures[module].floats: &deep
        - {id: a, shape: box, count: 2, length: 2 m, width: 0.3 m, height: 1.5 m, draught: 1 m}
        - {id: b, shape: box, count: 2, length: 2 m, width: 0.8 m, height: 1.5 m, draught: 1 m}
        - {id: c, shape: box, count: 1, length: 2 m, width: 1.25 m, height: 1.5 m, draught: 1 m}
      results.loads[1].current: 81176 N
      results.loads[2].current: 198460 N
  - name: just under, with those floats
    expect: review
    set:
      structures[module].floats: *deep
      results.loads[1].current: 81173 N
      results.loads[2].current: 198460 N
  - name: pipes are no rectangles
    expect: pass
    set:
      structures[module].floats: [{id: a, shape: pipe, count: 5, length: 2 m, width: 1 m, height: 1 m, draught: 1 m}]
