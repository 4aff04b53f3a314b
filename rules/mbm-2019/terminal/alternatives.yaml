id: terminal/alternatives
level: should
cite: [{origin: saaty, clause: 4.3, table: 4.4}, {clause: 5.3.3}, {annex: C}]
title:
  es: Selección de la alternativa
  en: Ranking of the layouts
summary:
  es: >-
    Si se compararon alternativas, los juicios deberían ir de 1 a 9, la razón de consistencia debería ser 0,1 o menos,
    y las ponderaciones, las prioridades y la elección deberían resultar de las matrices.
  en: >-
    Where layouts were ranked, judgements should run from 1 to 9, the consistency ratio should be 0.1 or less, and the
    weights, the priorities and the choice should follow from the matrices.
applies:
  if: has(berth.ranking)
  otherwise:
    es: No se comparan alternativas
    en: No layouts are ranked
let:
  ranked: derived.berth.ranking
  CR: ranked.consistency
  best: first(ranked.alternatives.filter(a, a.ours >= max(ranked.alternatives.map(other, other.ours))))
require:
  - CR <= limits.consistency_ratio
  - that: berth.ranking.chosen == best.id
    says:
      es: Se elige {berth.ranking.chosen}, pero la mejor es {best}
      en: "{berth.ranking.chosen} is chosen, but {best} ranks first"
  - that: >-
      berth.ranking.criteria.all(c, max(c.row) <= limits.saaty_scale
      && c.matrix.all(row, max(row) <= limits.saaty_scale))
    says:
      es: Algún juicio supera el {limits.saaty_scale} de la escala de Saaty
      en: Some judgement is beyond the {limits.saaty_scale} of Saaty's scale
remedy:
  es: Revise los juicios por pares
  en: Review the comparisons by pairs
also:
  - each: item in derived.berth.ranking.criteria + derived.berth.ranking.alternatives
    let:
      declared: item.declared
      ours: item.ours
      CR: item.consistency
    require:
      - when: has(item.declared)
        that: agrees(declared, ours)
      - when: has(item.consistency)
        that: CR <= limits.consistency_ratio
examples:
  - name: the matrices of annex C
    expect: pass
    value: 0.0977
  - name: a priority that does not follow
    expect: warn
    set:
      terminal.ranking.alternatives[ii].priority: 0.269
  - name: the second is chosen
    expect: warn
    set:
      terminal.ranking.chosen: ii
  - name: an inconsistent matrix
    expect: warn
    set:
      terminal.ranking.criteria[impact].matrix: [[1, 5, 5], [1/5, 1, 3], [1/5, 1/3, 1]]
      terminal.ranking.alternatives: [{id: i}, {id: ii}, {id: iii}]
  - name: none is chosen
    expect: missing
    set:
      terminal.ranking.chosen: null
  - name: no ranking
    expect: n/a
    set:
      terminal.ranking: null
  - name: just over the ratio
    expect: warn
    value: 0.1003
    set:
      terminal.ranking.criteria[impact].matrix: [[1, 2, 3], [1/2, 1, 4], [1/3, 1/4, 1]]
      terminal.ranking.alternatives: [{id: i}, {id: ii}, {id: iii}]
  - name: a judgement beyond the scale
    expect: warn
    set:
      terminal.ranking.criteria[impact].matrix: [[1, 10, 10], [1/10, 1, 1], [1/10, 1, 1]]
      terminal.ranking.alternatives: [{id: i}, {id: ii}, {id: iii}]
