id: solver/anchor-uplift
level: should
cite: {clause: 4.4.2.2}
title:
  es: Ángulo de tiro de las anclas en el barrido
  en: Angle of pull on drag anchors in the sweep
summary:
  es: >-
    Con todas las líneas, un ancla debería recibir su mayor tiro casi paralelo al fondo, pues un tiro hacia
    arriba la desentierra.
  en: >-
    With no line cut, a drag anchor should take its greatest pull nearly along the seabed, since an upward pull breaks
    it out.
independent: true
sample: swept
applies:
  if: size(swept.structures) > 0
  otherwise:
    es: Ninguna línea indica su punto de amarre (fairlead), y no hay barrido
    en: No line gives its fairlead, so there is no sweep
each:
  - structure in swept.structures
  - scenario in structure.scenarios
  - line in scenario.lines
where:
  if: scenario.id != 'cut' && line.line.anchor.component.kind == 'drag-anchor'
  otherwise:
    es: No hay anclas
    en: There are no drag anchors
let:
  anchor_angle: angle_to_seabed(line.line, line.anchor_angle)
  allowed: readings.A7.steepest
at: line.line
require:
  - that: anchor_angle <= allowed
    says:
      es: La línea tira del ancla a {anchor_angle} del fondo, con {line.uplift} hacia arriba
      en: The line pulls on the anchor at {anchor_angle} to the seabed, with {line.uplift} upwards
    remedy:
      es: Alargue la línea o su cadena de fondo
      en: Lengthen the line or its ground chain
  - when: line.anchor_angle > 0
    that: given(line.line.seabed_slope)
examples:
  - name: a line at 3 in 5
    expect: warn
    value: 36.9 deg
    set:
      components[block]: {id: block, kind: drag-anchor}
# Only the west has drag anchors. Its rope of 50 m is at 5° in 4.358 m of water.
  - name: just under 5 degrees
    expect: pass
    set:
      components[+]: {id: anchor, kind: drag-anchor}
      groups[west].parts[anchor].component: anchor
      groups[west].depth: 4.35 m
      groups[west].span: 49.81 m
  - name: just over
    expect: warn
    set:
      components[+]: {id: anchor, kind: drag-anchor}
      groups[west].parts[anchor].component: anchor
      groups[west].depth: 4.37 m
      groups[west].span: 49.81 m
  - name: deadweights
    expect: n/a
  - name: a line has no fairlead
    expect: missing
    set:
      lines[W2].fairlead: null
  - name: no line has one
    expect: n/a
    sample: dynamic
  # At 64 N/m in water, 100 m hang just clear of a seabed 30 m down under 9.7 kN. Twice that pull lifts them to 8°.
  - name: a chain that lifts off the seabed only with a line cut
    expect: pass
    set:
      components[+]: {id: anchor, kind: drag-anchor}
      components[rope].axial_stiffness: 1000 kN
      components[west-rope]:
        {id: west-rope, kind: chain, breaking_load: 100 kN, linear_mass: 7.5 kg/m, density: 7850 kg/m3,
        axial_stiffness: 30000 kN}
      groups[west].parts[anchor].component: anchor
      groups[west].parts[rope].length: 100 m
      groups[west].span: 93.9 m
  - name: just under 5 degrees, from a seabed that falls 2 towards the pontoon
    expect: warn
    value: 7.0 deg
    set:
      components[+]: {id: anchor, kind: drag-anchor}
      groups[west].parts[anchor].component: anchor
      groups[west].depth: 4.35 m
      groups[west].span: 49.81 m
      groups[west].seabed_slope: -2 deg
  - name: just under 5 degrees, on a seabed of unknown slope
    expect: missing
    set:
      components[+]: {id: anchor, kind: drag-anchor}
      groups[west].parts[anchor].component: anchor
      groups[west].depth: 4.35 m
      groups[west].span: 49.81 m
      groups[west].seabed_slope: null
