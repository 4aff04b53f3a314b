id: solver/anchor-holding
level: should
cite: [{clause: 4.1.3.2.4.3}, {clause: 4.4.3}]
title:
  es: Anclajes en el barrido
  en: Anchors in the sweep
summary:
  es: >-
    Cada anclaje debería resistir el mayor tiro del barrido. Un muerto debe bastar con roce 0,5, y también con el
    ángulo que la línea tiene entonces.
  en: >-
    Each anchor should hold the greatest pull of the sweep. A deadweight must do so with a friction of 0.5, and also
    at the angle that the line then has.
independent: true
sample: swept
applies:
  if: size(swept.structures) > 0
  otherwise:
    es: Ninguna línea indica su punto de amarre (fairlead), y no hay barrido
    en: No line gives its fairlead, so there is no sweep
readings: [R3]
each:
  - structure in swept.structures
  - scenario in structure.scenarios
  - line in scenario.lines
let:
  anchor: line.line.anchor
  kind: anchor.component.kind
  T: line.anchor_tension
  F: anchor_factor(scenario.id)
  mass: anchor.use.mass * anchor.count
  density: anchor.component.density
  friction: seabed_friction(anchor.component)
  slope: line.line.seabed_slope
  sound: abs(slope) < sliding_slope(friction) && density > heavy_water
  required: deadweight(T * F, max(0, line.anchor_angle), slope, friction, density, heavy_water).dry_mass
  holding: failure_load(anchor)
  K: T * load_factor(scenario.id) * material_factor(anchor.component, scenario.id) * analysis_factor / holding
at: line.line
utilization: >-
  kind == 'rock-bolt' ? K : max([T * F / holding, kind == 'deadweight' && sound ? required / mass : 0])
require:
  - when: kind == 'deadweight' && sound
    that: mass >= required
    else: review
    remedy:
      es: Necesita al menos {up:mass * (required / mass)} de peso seco
      en: Needs at least {up:mass * (required / mass)} of dry weight
  - when: kind == 'deadweight'
    that: sound
    says:
      es: "Ningún peso basta: el muerto flota o se desliza por sí solo"
      en: "No weight is enough: the block floats or slides by itself"
  - when: kind in ['drag-anchor', 'deadweight']
    that: holding >= T * F
    else: review
    remedy:
      es: Necesita un poder de agarre de al menos {up:T * F}
      en: Needs a holding power of at least {up:T * F}
  - when: kind == 'rock-bolt'
    that: K < 1
    else: review
    remedy:
      es: Necesita una resistencia al corte mayor que {up:holding * K}
      en: Needs a shear strength above {up:holding * K}
evidence:
  - line.line.anchor.component
  - line.line.seabed
  - line.line.seabed_slope
  - or_none(dossier.pull_tests).filter(t, has(t.component) && t.component == line.line.anchor.component)
  - line.line.tension[scenario.id]
# With a line cut: 24 344 N × 1.15 / 0.5 / (1 − 1025/2400) = 9.966 t.
examples:
  - name: just over 9.966 t
    expect: pass
    set:
      components[block].mass: 9.98 t
  - name: just under
    expect: review
    set:
      components[block].mass: 9.95 t
# At 36.87°, 10° downhill: 24 344 N × 1.15 × 1.1215 / 0.4172 / (1 − 1025/2400) = 13.39 t.
  - name: just over 13.39 t, downhill
    expect: pass
    set:
      groups[west].seabed_slope: -10 deg
      components[block].mass: 13.41 t
  - name: just under that
    expect: review
    set:
      groups[west].seabed_slope: -10 deg
      components[block].mass: 13.38 t
  - name: it slides by itself
    expect: warn
    set:
      groups[west].seabed_slope: -35 deg
# 24 344 N × 1.15 is the weight of 285.5 kg times 10.
  - name: a drag anchor that just holds
    expect: pass
    set:
      components[block]: {id: block, kind: drag-anchor, mass: 286 kg, grip_coefficient: 10}
  - name: one that just drags
    expect: review
    set:
      components[block]: {id: block, kind: drag-anchor, mass: 285 kg, grip_coefficient: 10}
  - name: a bolt of just over 54 591 N
    expect: pass
    set:
      components[block]: {id: block, kind: rock-bolt, shear_strength: 54.7 kN}
  - name: one of just under
    expect: review
    set:
      components[block]: {id: block, kind: rock-bolt, shear_strength: 54.5 kN}
  - name: no slope
    expect: missing
    set:
      groups[west].seabed_slope: null
  - name: a line has no fairlead
    expect: missing
    set:
      lines[W2].fairlead: null
  - name: no line has one
    expect: n/a
    sample: dynamic
