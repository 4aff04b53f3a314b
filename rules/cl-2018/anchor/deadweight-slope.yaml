id: anchor/deadweight-slope
level: shall
cite: {clause: 4.4.3, item: c}
title:
  es: Pendiente bajo un muerto
  en: Slope under a deadweight
summary:
  es: La pendiente del fondo es menor que aquella en que un muerto, aun de retenida, se desliza por su propio peso.
  en: The seabed's slope is below the one on which a block, even a back anchor, slides by itself.
readings: [R3]
each: line in derived.lines
where:
  if: line.anchor.component.kind == 'deadweight' || size(blocks) > 0
  otherwise:
    es: No hay muertos
    en: There are no deadweights
let:
  blocks: line.parts.map(p, p.component.kind == 'deadweight', p.component)
  slope: abs(line.seabed_slope)
  friction: min(blocks.map(c, seabed_friction(c)))
  sliding: sliding_slope(friction)
require:
  - slope < sliding
  - when: slope >= sliding_slope(factors.anchor.slope_friction) && slope < sliding
    that: blocks.all(c, tested_as_drawn(c) && site_tests(c).exists(t, t.seabed == line.seabed))
    says:
      es: El roce que lo sujeta proviene de una prueba en otro tipo de fondo, o con otra línea
      en: The friction that holds it comes from a test on another kind of seabed, or with another line
remedy:
  es: Ubique el muerto en un fondo más plano, o use otro anclaje
  en: Set the block on flatter ground, or use another anchor
examples:
  - name: level
    expect: pass
  - name: just under 30.96 degrees
    expect: pass
    set:
      groups[north].seabed_slope: 30.96 deg
  - name: just over, downhill
    expect: fail
    set:
      groups[north].seabed_slope: -30.97 deg
  - name: uphill it slides too
    expect: fail
    set:
      groups[north].seabed_slope: 31 deg
  - name: no slope
    expect: missing
    set:
      groups[north].seabed_slope: null
  - name: a block behind a drag anchor
    expect: fail
    set:
      groups[east].parts[+]: {id: back, component: block-45}
      groups[east].seabed_slope: 31 deg
  # 15 t over 30 × (1 − 1025/2400) t is a friction of 0.873, which holds to 41.1°.
  - name: a test here shows more friction
    expect: pass
    set:
      groups[north].seabed_slope: 35 deg
      pull_tests[+]:
        id: b
        component: block-45
        location: this-concession
        position: {easting: 650000 m, northing: 5300200 m, zone: 18S, datum: WGS-84}
        seabed: sand
        dry_mass: 30 t
        pull: 15 t
        line_as_drawn: true
        report: attachments/placeholder.txt
  - name: that test was on gravel
    expect: fail
    set:
      groups[north].seabed_slope: 35 deg
      pull_tests[+]:
        id: b
        component: block-45
        location: this-concession
        position: {easting: 650000 m, northing: 5300200 m, zone: 18S, datum: WGS-84}
        seabed: gravel
        dry_mass: 30 t
        pull: 15 t
        line_as_drawn: true
        report: attachments/placeholder.txt
