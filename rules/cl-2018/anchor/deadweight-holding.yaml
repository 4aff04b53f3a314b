id: anchor/deadweight-holding
level: shall
cite: [{clause: 4.1.3.2.4.3, item: 1}, {clause: 4.1.3.3.1.3.1.1.3}]
title:
  es: Resistencia de un muerto
  en: Holding of a deadweight
summary:
  es: El peso sumergido de un muerto por 0,5 resiste la tensión de la línea.
  en: A deadweight's submerged weight times 0.5 holds the line's tension.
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
  mass: block.use.mass * block.count
  holding: deadweight_holding(block)
  T: tension(block, scenario)
  F: anchor_factor(scenario)
  demand: T * F
at: block.use.mass
utilization: demand / holding
require:
  - holding >= demand
  - tension_is_sure(block, scenario)
remedy:
  es: Necesita al menos {up:mass * (demand / holding)} de peso seco
  en: Needs at least {up:mass * (demand / holding)} of dry weight
examples:
  - name: 45 t of concrete
    expect: pass
    value: 12.89 tf
  - name: at the limit, 46 t at twice the water's density against 10 × 1.15 t
    expect: pass
    set:
      components[block-45].mass: 46 t
      components[block-45].density: 2050 kg/m3
  - name: just under
    expect: fail
    set:
      components[block-45].mass: 45.9 t
      components[block-45].density: 2050 kg/m3
  - name: two blocks of half the weight
    expect: pass
    set:
      components[block-45].mass: 22.5 t
      groups[north].parts[anchor].count: 2
  - name: none
    expect: n/a
    set:
      groups[north].parts[anchor].component: anchor-850
  - name: no density
    expect: missing
    set:
      components[block-45].density: null
