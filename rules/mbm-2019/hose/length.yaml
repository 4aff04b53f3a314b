id: hose/length
level: shall
cite: [{origin: ocimf, clause: 4.6}, {origin: pianc, table: 4.7}, {clause: 5.6.1}]
title:
  es: Largo de los flexibles
  en: Length of the hoses
summary:
  es: >-
    Los flexibles miden 1,3 veces la suma geométrica, con la profundidad del manifold en la pleamar máxima y el
    buque en lastre. Van a revisión si solo alcanzan con movimientos menores que 5 m, o con menos profundidad que la
    del extremo de la cañería.
  en: >-
    The hoses are 1.3 times the geometric sum, at the manifold's depth on the highest tide, with the ship in ballast.
    They go to review if they reach only with motions under 5 m, or in less depth than the pipeline's end has.
each: pipe in berth.pipelines
let:
  length: pipe.hose.sections * pipe.hose.section_length
  required: hose_needed(pipe.hose)
  fuller: >-
    hose_for(pipe.hose.offset, max(berth.manifold_depth, pipe.depth.max) + berth.highest_tide,
    max(pipe.hose.surge, limits.ship_motion), max(pipe.hose.sway, limits.ship_motion))
require:
  - length >= required
  - when: length >= required
    that: length >= fuller
    else: review
    says:
      es: Con movimientos de {limits.ship_motion} y la profundidad del extremo de la cañería se necesitan {up:fuller}
      en: With motions of {limits.ship_motion} and the depth of the pipeline's end, it needs {up:fuller}
    remedy:
      es: Justifique los movimientos y la profundidad, o agregue flexibles
      en: Justify the motions and the depth, or add hoses
evidence: [pipe.hose, pipe.depth, berth.manifold_depth]
remedy:
  es: Necesita al menos {up:required}
  en: Needs at least {up:required}
# 1.3 × (10 + 31.83 + 12.8 + 4 + 7.071) = 85.411 m.
examples:
  - name: just enough
    expect: pass
    set:
      terminal.pipelines[north].hose.sections: 1
      terminal.pipelines[north].hose.section_length: 85.42 m
  - name: just short
    expect: fail
    set:
      terminal.pipelines[north].hose.sections: 1
      terminal.pipelines[north].hose.section_length: 85.41 m
  - name: no tide
    expect: missing
    set:
      terminal.highest_tide: null
  - name: enough only for a ship that keeps still
    expect: review
    set:
      terminal.pipelines[north].hose.section_length: 10 m
      terminal.pipelines[north].hose.surge: 0 m
      terminal.pipelines[north].hose.sway: 0 m
  - name: just short of the motions of table 4.7
    expect: review
    set:
      terminal.pipelines[north].hose.section_length: 10.67 m
      terminal.pipelines[north].hose.surge: 3 m
      terminal.pipelines[north].hose.sway: 3 m
  - name: the pipeline ends deeper than the manifold's depth
    expect: review
    set:
      terminal.pipelines[north].depth.max: 31 m
# To the deck it takes 1.3 × (10 + 31.83 + 11 + 4 + 7.071) = 83.07 m.
  - name: a manifold below the deck
    expect: fail
    set:
      terminal.ship.manifold_height: 8 m
      terminal.pipelines[north].hose.sections: 7
