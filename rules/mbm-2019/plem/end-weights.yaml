id: plem/end-weights
level: shall
cite: {clause: 5.5.3.4}
title:
  es: Muertos de término
  en: End weights
summary:
  es: >-
    Los muertos de término resisten el levante, el deslizamiento y ambos giros con 1,1 veces la tensión de rotura de
    la válvula break away.
  en: >-
    The end weights hold against lifting, sliding and both ways of turning at 1.1 times the load of the breakaway
    coupling.
each:
  - pipe in berth.pipelines
  - mode in ['tilting', 'lifting', 'slewing', 'sliding']
let:
  # A steep pull is the worse for lifting, and a flat one may be for sliding.
  FS: min(hose_angles(pipe).map(angle, end_factors(pipe, angle)[mode]))
at: pipe.end_weights.count
utilization: 1 / max(FS, 0)
require:
  that: FS > 1
  remedy:
    es: Agregue muertos de término, o use una válvula de menor tensión de rotura
    en: Add end weights, or use a coupling that parts at a lower load
also:
  - each: pipe in berth.pipelines
    require:
      that: pipe.end_weights.friction <= readings.T4.friction
      else: review
      says:
        es: Se cuenta con un roce de {pipe.end_weights.friction}; juzgue si el fondo lo da
        en: A friction of {pipe.end_weights.friction} is counted on; judge whether the seabed gives it
    evidence: [pipe.end_weights, pipe.end_weights.block, dossier.studies.seabed]
# Eight weigh 67.87 tonf. The hose rises at asin(42.83 / 85.6) = 30.02°, so they slew at a pull of
# 67.87 × 0.75 / (2 cos 30.02° + 0.75 sin 30.02°) / 1.1 = 21.96 tonf, or 215.4 kN.
examples:
  - name: just enough
    expect: pass
    set:
      terminal.pipelines[north].end_weights.count: 8
      terminal.pipelines[north].hose.breakaway_load: 215.3 kN
  - name: just short
    expect: fail
    set:
      terminal.pipelines[north].end_weights.count: 8
      terminal.pipelines[north].hose.breakaway_load: 215.5 kN
  - name: a steep angle does not excuse a weight fewer
    expect: fail
    set:
      terminal.pipelines[north].end_weights.count: 7
      terminal.pipelines[north].end_weights.hose_angle: 60 deg
# Five weigh 42.42 tonf, and twice the lift at 70° is 45.74.
  - name: but it counts for tilting
    expect: fail
    value: 0.927
    set:
      terminal.pipelines[north].end_weights: {block: end-block, count: 5, friction: 2, hose_angle: 70 deg}
  - name: those of the source, half buried
    expect: review
    set:
      terminal.pipelines[north].end_weights.count: 4
      terminal.pipelines[north].end_weights.friction: 2
  - name: a little more friction than is taken on trust
    expect: review
    set:
      terminal.pipelines[north].end_weights.friction: 0.76
  - name: no load of the coupling
    expect: missing
    set:
      terminal.pipelines[north].hose.breakaway_load: null
