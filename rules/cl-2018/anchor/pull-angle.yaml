id: anchor/pull-angle
level: should
cite: {clause: 4.4.2.2}
title:
  es: Ángulo de tiro de un ancla
  en: Angle of pull on a drag anchor
summary:
  es: >-
    Con todas las líneas, un ancla debería recibir el tiro casi paralelo al fondo. El ángulo es el de la catenaria
    con la mayor tensión de la línea. Las líneas del barrido se juzgan en solver/anchor-uplift.
  en: >-
    With no line cut, a drag anchor should be pulled nearly along the seabed. The angle is that of the catenary at the
    line's greatest tension. Swept lines are judged by solver/anchor-uplift.
each: line in derived.lines
where:
  if: line.anchor.component.kind == 'drag-anchor' && !has(line.line.fairlead)
  otherwise:
    es: No hay anclas fuera del barrido
    en: There are no drag anchors outside the sweep
let:
  T: max(line_tension(line, 'intact'), line_tension(line, 'fouled'))
  catenary_angle: angle_at_anchor(line, T, heavy_water)
  anchor_angle: angle_to_seabed(line, catenary_angle)
at: line.line
require:
  - that: anchor_angle <= readings.A7.steepest
    says:
      es: Con {T}, la línea tira del ancla a {anchor_angle} del fondo, y puede desenterrarla
      en: At {T}, the line pulls on the anchor at {anchor_angle} to the seabed, and may break it out
  - given(line.seabed_slope)
remedy:
  es: Alargue la línea o su cadena de fondo
  en: Lengthen the line or its ground chain
# A stiff rope that weighs nothing in water is straight: 180 m are at 5° in 15.69 m of water.
examples:
  - name: just under 5 degrees
    expect: pass
    set:
      results.checks: null
      components[rope-48].density: 1025 kg/m3
      components[rope-48].axial_stiffness: 1000000 kN
      groups[west].parts[anchor].component: block-45
      groups[east].parts: [{id: rope, component: rope-48, length: 180 m}, {id: anchor, component: anchor-850}]
      groups[east].depth: 15.6 m
  - name: just over
    expect: warn
    value: 5.04 deg
    set:
      results.checks: null
      components[rope-48].density: 1025 kg/m3
      components[rope-48].axial_stiffness: 1000000 kN
      groups[west].parts[anchor].component: block-45
      groups[east].parts: [{id: rope, component: rope-48, length: 180 m}, {id: anchor, component: anchor-850}]
      groups[east].depth: 15.8 m
  - name: 14.5 degrees, up a slope of 10
    expect: pass
    value: 4.5 deg
    set:
      results.checks: null
      components[rope-48].density: 1025 kg/m3
      components[rope-48].axial_stiffness: 1000000 kN
      groups[west].parts[anchor].component: block-45
      groups[east].parts: [{id: rope, component: rope-48, length: 180 m}, {id: anchor, component: anchor-850}]
      groups[east].seabed_slope: 10 deg
  - name: no weight of the chain
    expect: missing
    set:
      components[chain-32].linear_mass: null
  - name: the lines are swept
    expect: n/a
    sample: swept
    set:
      components[block]: {id: block, kind: drag-anchor}
