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
  FS: end_factors(pipe)[mode]
at: pipe.end_weights.count
utilization: 1 / FS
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
# Eight weigh 67.87 tonf. They slew at a pull of 67.87 × 0.75 / (2 cos 30.83° + 0.75 sin 30.83°) / 1.1 = 22.02 tonf, or 215.9 kN.
examples:
  - name: just enough
    expect: pass
    set:
      terminal.pipelines[north].end_weights.count: 8
      terminal.pipelines[north].hose.breakaway_load: 215.8 kN
  - name: just short
    expect: fail
    set:
      terminal.pipelines[north].end_weights.count: 8
      terminal.pipelines[north].hose.breakaway_load: 216.0 kN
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
