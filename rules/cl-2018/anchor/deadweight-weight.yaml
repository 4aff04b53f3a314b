id: anchor/deadweight-weight
level: shall
cite: {clause: 4.4.3}
title:
  es: Peso de un muerto en su pendiente
  en: Weight of a deadweight on its slope
summary:
  es: >-
    El peso seco de un muerto alcanza el que exigen la tensión máxima de la línea, su ángulo, la pendiente del
    fondo y el roce, que es 0,6 sin prueba de tracción.
  en: >-
    A deadweight's dry weight reaches the one required for the line's greatest tension, its angle, the seabed's slope
    and the friction, which is 0.6 without a pull test.
readings: [R3]
each:
  - line in derived.lines
  - scenario in limits.design.scenarios
where:
  if: line.anchor.component.kind == 'deadweight'
  otherwise:
    es: No hay muertos
    en: There are no deadweights
let:
  block: line.anchor
  density: block.component.density
  mass: block.use.mass * block.count
  T: known_max(tension(block, scenario), line_tension(line, scenario))
  F: anchor_factor(scenario)
  friction: seabed_friction(block.component)
  slope: line.seabed_slope
  sound: abs(slope) < sliding_slope(friction) && density > heavy_water
  if_straight: deadweight(T * F, line.slope, slope, friction, density, heavy_water).dry_mass
  # The line's own curve may meet the block more steeply than its chord. It never earns a lighter one.
  catenary_angle: angle_at_anchor(line, T * F, heavy_water)
  if_catenary: deadweight(T * F, catenary_angle, slope, friction, density, heavy_water).dry_mass
  if_declared: deadweight(T * F, line.anchor_angle, slope, friction, density, heavy_water).dry_mass
  required: "known(if_straight) ? known_max(if_straight, known_max(if_catenary, if_declared)) : if_straight"
utilization: required / mass
require:
  - when: sound
    that: mass >= required
    remedy:
      es: Necesita al menos {up:mass * (required / mass)} de peso seco
      en: Needs at least {up:mass * (required / mass)} of dry weight
  - that: sound
    says:
      es: "Ningún peso basta: el muerto flota o se desliza por sí solo"
      en: "No weight is enough: the block floats or slides by itself"
  - tension_is_sure(block, scenario)
  - when: friction > factors.anchor.slope_friction
    that: site_tests(block.component).exists(t, t.seabed == line.seabed)
    says:
      es: El roce proviene de una prueba en otro tipo de fondo
      en: The friction comes from a test on another kind of seabed
  - when: friction > factors.anchor.slope_friction
    that: tested_as_drawn(block.component)
    says:
      es: El roce proviene de una prueba con una línea distinta de la de los planos
      en: The friction comes from a test with another line than the drawings show
# 11.5 t at asin(45/180) on a level seabed: 11.5 × (0.6 × 0.25 + 0.96825) / 0.6 / (1 − 1025/2400) = 37.41 t.
examples:
  - name: just over 37.41 t
    expect: pass
    set:
      groups[north].span: null
      components[block-45].mass: 37.42 t
  - name: just under
    expect: fail
    set:
      groups[north].span: null
      components[block-45].mass: 37.40 t
  - name: pulling 10 degrees downhill
    expect: fail
    set:
      groups[north].seabed_slope: -10 deg
  - name: pulling 10 degrees uphill
    expect: pass
    set:
      groups[north].seabed_slope: 10 deg
      components[block-45].mass: 30 t
  - name: a steeper angle is declared
    expect: fail
    set:
      components[block-45].mass: 38 t
      groups[north].anchor_angle: 30 deg
  # A float of 20 kN lift, 4.5 m from the block, steepens the last of the line from 14.5° to about 23°.
  - name: a float near the block steepens the line
    expect: fail
    set:
      components[block-45].mass: 38 t
      components[+]: {id: float, kind: buoy, subsurface: true, volume: 2000 L, mass: 10 kg}
      groups[north].parts:
        - {id: rope, component: rope-48, length: 175.5 m}
        - {id: float, component: float}
        - {id: chain, component: chain-32, length: 4.5 m}
        - {id: anchor, component: block-45}
      results.checks: null
      groups[north].span: null
  - name: it slides by itself
    expect: fail
    set:
      groups[north].seabed_slope: -35 deg
  - name: a pull test here shows more friction
    expect: pass
    set:
      components[block-45].mass: 30 t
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
  - name: a pull test elsewhere does not count
    expect: fail
    set:
      components[block-45].mass: 30 t
      pull_tests[+]:
        id: b
        component: block-45
        location: elsewhere
        dry_mass: 30 t
        pull: 15 t
        line_as_drawn: true
        report: attachments/placeholder.txt
  - name: no slope
    expect: missing
    set:
      groups[north].seabed_slope: null
  - name: that test was on gravel
    expect: fail
    set:
      components[block-45].mass: 30 t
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
  - name: that test was made with another line
    expect: fail
    set:
      components[block-45].mass: 30 t
      pull_tests[+]:
        id: b
        component: block-45
        location: this-concession
        position: {easting: 650000 m, northing: 5300200 m, zone: 18S, datum: WGS-84}
        seabed: sand
        dry_mass: 30 t
        pull: 15 t
        line_as_drawn: false
        report: attachments/placeholder.txt
  # 13 t × 1.15 at the same angle take 48.6 t.
  - name: the line's greatest tension counts, though the chain at the block has less
    expect: fail
    set:
      results.tensions[+]: {condition: north, scenario: cut, line: N2, part: rope, tension: 13 t}
