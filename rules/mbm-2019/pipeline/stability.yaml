id: pipeline/stability
level: shall
cite: {origin: [bai, navfac12], annex: N}
title:
  es: Estabilidad de la cañería en el fondo
  en: Stability of the pipeline on the seabed
summary:
  es: Un roce de 0,6 sobre el peso total, menos el levante, resiste 1,1 veces el arrastre más la inercia.
  en: A friction of 0.6 on the whole weight, less the lift, holds 1.1 times the drag and the inertia together.
readings: [T2]
each: pipe in berth.pipelines
let:
  W: mean_weight(pipe)
  lift: peak_load(pipe, 'lift')
  needed: friction_needed(pipe)
at: pipe.weights.count
utilization: "needed / (W > lift ? factors.stability.friction : 0)"
require:
  - when: W > lift
    that: needed < factors.stability.friction
  - that: W > lift
    says:
      es: La cañería se levanta del fondo
      en: The pipeline lifts off the seabed
remedy:
  es: Agregue muertos
  en: Add weights
# With only the depths to 9 m, it takes 1.1 × 0.0631 / 0.6 + 0.0038 = 0.1195 tonf/m, or 29.7 tonf more than its own over 487 m.
examples:
  - name: just enough
    expect: pass
    set:
      terminal.pipelines[north].depth.max: 9 m
      terminal.pipelines[north].end_weights.count: 1
      terminal.pipelines[north].weights.count: 22
  - name: one weight fewer
    expect: fail
    set:
      terminal.pipelines[north].depth.max: 9 m
      terminal.pipelines[north].end_weights.count: 1
      terminal.pipelines[north].weights.count: 21
  - name: it floats
    expect: fail
    set:
      terminal.pipelines[north].linear_mass: 30 kg/m
      terminal.pipelines[north].contents_density: 0 kg/m3
      terminal.pipelines[north].end_weights.count: 1
      terminal.pipelines[north].weights.count: 0
  - name: no count of weights
    expect: missing
    set:
      terminal.pipelines[north].weights.count: null
