id: pipeline/weight-spacing
level: shall
cite: {origin: ocdi, clause: 5.5.3.3}
title:
  es: Separación de los muertos de fijación
  en: Spacing of the weights
summary:
  es: >-
    En cada profundidad, los muertos y el peso propio equilibran 1,2 veces el levante y la fuerza horizontal
    dividida por un roce de 0,75. En la rompiente el arrastre es 2,5 veces mayor.
  en: >-
    At each depth, the weights and the pipe's own balance 1.2 times the lift and the horizontal force over a
    friction of 0.75. Where waves break, drag is 2.5 times as much.
readings: [T2]
each: zone in derived.berth.zones
let:
  pipe: zone.pipeline
  most: max(zone.depths.map(d, ballast_at(pipe, d, given_at(pipe))))
  depth: first(zone.depths.filter(d, ballast_at(pipe, d, given_at(pipe)) >= most))
  ballast: ballast_at(pipe, depth, given_at(pipe))
  W: weight_in_water(pipe.weights.block)
  spacing: zone.spacing
  allowed: W / ballast
at: spacing
utilization: spacing * max(ballast, 0) / W
require:
  - when: ballast > 0
    that: spacing <= allowed
    says:
      es: A {depth} de profundidad, la separación de {spacing} supera los {allowed} que admite el equilibrio
      en: At a depth of {depth}, the spacing of {spacing} is over the {allowed} that equilibrium allows
    remedy:
      es: Acerque los muertos, o use unos más pesados
      en: Put the weights closer, or use heavier ones
  - when: ballast <= 0
    that: ballast <= 0
also:
  - each: pipe in berth.pipelines
    let:
      length: pipe.length
      covered: (pipe.weights.count + 1) * max(pipe.weights.zones.map(z, z.spacing))
    at: pipe.weights.count
    require:
      that: covered >= length
      else: review
      says:
        es: Con esa separación, {pipe.weights.count} muertos cubren a lo más {covered} de sus {length}
        en: At that spacing, {pipe.weights.count} weights cover at most {covered} of its {length}
    evidence: [pipe.weights]
# Table 5.24 at 9 m, with the formula's lift: 1.003 / (1.2 × (0.0038 + 0.0631 / 0.75) − 0.0586) = 21.4 m.
examples:
  - name: just close enough at 9 m
    expect: pass
    set:
      terminal.pipelines[south]: null
      terminal.pipelines[north].depth.max: 9 m
      terminal.pipelines[north].weights.zones: [{id: surf, min_depth: 3 m, max_depth: 9 m, spacing: 21.3 m}]
  - name: just too wide
    expect: fail
    set:
      terminal.pipelines[south]: null
      terminal.pipelines[north].depth.max: 9 m
      terminal.pipelines[north].weights.zones: [{id: surf, min_depth: 3 m, max_depth: 9 m, spacing: 21.5 m}]
  - name: deep water needs none
    expect: pass
    set:
      terminal.pipelines[north].depth.min: 20 m
      terminal.pipelines[north].weights.zones: [{id: deep, min_depth: 20 m, max_depth: 30 m, spacing: 500 m}]
  - name: the zones leave out the breakers
    expect: fail
    set:
      terminal.pipelines[north].weights.zones: [{id: deep, min_depth: 20 m, max_depth: 30 m, spacing: 500 m}]
  - name: enough only if the wave is that of deep water
    expect: review
    set:
      terminal.pipelines[north].weights.zones[outer].spacing: 17 m
  - name: no zones
    expect: missing
    set:
      terminal.pipelines[north].weights.zones: null
  - name: a mass per metre that its wall cannot have
    expect: fail
    set:
      terminal.pipelines[north].linear_mass: 200 kg/m
      terminal.pipelines[north].depth.max: 9 m
      terminal.pipelines[north].weights.zones: [{id: surf, min_depth: 3 m, max_depth: 9 m, spacing: 22 m}]
  - name: 34 weights leave 35 gaps of 14 m
    expect: pass
    set:
      terminal.pipelines[north].length: 490 m
      terminal.pipelines[north].weights.count: 34
  - name: too few weights for their spacing
    expect: review
    set:
      terminal.pipelines[north].weights.count: 33
