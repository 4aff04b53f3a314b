id: anchor/drag-holding
level: shall
cite: [{clause: 4.1.3.2.4.3, item: 2}, {clause: 4.1.3.3.1.3.1.1.3}]
title:
  es: Poder de agarre de un ancla
  en: Holding of a drag anchor
summary:
  es: El peso seco de un ancla por su coeficiente de agarre, hasta el que se le admite, resiste la tensión de la línea.
  en: >-
    A drag anchor's dry weight times its grip coefficient, up to the one that it is allowed, holds the line's
    tension.
each:
  - line in derived.lines
  - scenario in limits.design.scenarios
where:
  if: line.anchor.component.kind == 'drag-anchor'
  otherwise:
    es: No hay anclas
    en: There are no drag anchors
let:
  anchor: line.anchor
  mass: anchor.use.mass
  grip: usable_grip(anchor)
  holding: anchor_holding(mass, grip)
  T: tension(anchor, scenario)
  F: anchor_factor(scenario)
  demand: T * F
at: mass
utilization: demand / holding
require:
  - holding >= demand
  - tension_is_sure(anchor, scenario)
  - when: has(line.anchor_angle) && is_intact(scenario)
    that: angle_to_seabed(line, line.anchor_angle) <= readings.A7.steepest
    else: review
    says:
      es: La línea tira del ancla a {angle_to_seabed(line, line.anchor_angle)} del fondo, y puede desenterrarla
      en: The line pulls on the anchor at {angle_to_seabed(line, line.anchor_angle)} to the seabed, and may break it out
    remedy:
      es: Alargue la cadena de fondo
      en: Lengthen the ground chain
remedy:
  es: Necesita un ancla de al menos {up:mass * (demand / holding)}
  en: Needs an anchor of at least {up:mass * (demand / holding)}
evidence:
  - line.anchor.component
  - line.seabed
  - line.seabed_slope
  - or_none(dossier.pull_tests).filter(t, has(t.component) && t.component == line.anchor.component)
  - line.group.parts
  - line.length
  - line.depth
examples:
  - name: 850 kg × 18
    expect: pass
    value: 15.3 tf
  - name: at the limit, 575 kg × 20 against 10 × 1.15 t
    expect: pass
    set:
      pull_tests: null
      components[anchor-850].mass: 575 kg
      components[anchor-850].grip_coefficient: 20
  - name: just under, whatever grip is claimed
    expect: fail
    set:
      pull_tests: null
      components[anchor-850].mass: 574 kg
      components[anchor-850].grip_coefficient: 33
  - name: the site's test shows less grip
    expect: fail
    set:
      pull_tests[anchor].pull: 11 t
  - name: a lower holding power is declared
    expect: fail
    set:
      components[anchor-850].holding: 11 t
  - name: the bill orders a lighter anchor
    expect: fail
    set:
      bill_of_materials[5].mass: 600 kg
  - name: no grip or holding power
    expect: missing
    set:
      components[anchor-850].grip_coefficient: null
  - name: at the limit of the angle of pull
    expect: pass
    set:
      groups[east].anchor_angle: 5 deg
  - name: a steeper pull
    expect: review
    set:
      groups[east].anchor_angle: 5.1 deg
  - name: 4 degrees up from a seabed that falls 2 towards the module
    expect: review
    set:
      groups[east].anchor_angle: 4 deg
      groups[east].seabed_slope: -2 deg
  - name: a lighter anchor holds less than is declared, 12 t × 800/850
    expect: fail
    value: 11.29 tf
    set:
      components[anchor-850].grip_coefficient: null
      components[anchor-850].holding: 12 t
      bill_of_materials[5].mass: 800 kg
