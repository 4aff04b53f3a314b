id: bow-anchor/holding
level: shall
cite: [{origin: navfac12, annex: E, item: iv}, {origin: ocimf, clause: 6.2}, {origin: rom, table: 5.19}]
title:
  es: Poder de agarre de un ancla de proa
  en: Holding of a bow anchor
summary:
  es: El poder de agarre m·W^b resiste 1,5 veces la tensión. La memoria indica la unidad para la que valen m y b.
  en: The holding m·W^b takes 1.5 times the tension. The dossier states the unit that m and b are for.
applies:
  if: has_bow_anchors
  otherwise:
    es: El buque no usa sus anclas
    en: The ship does not use its anchors
each: anchor in berth.bow_anchors
let:
  T: tension_of(anchor.id)
  share: share_held(anchor_angle(anchor))
  holding: anchor_law_holding(anchor.anchor) * known_min(1, share)
  FS: holding / T
at: anchor.anchor
utilization: factors.holding / FS
require:
  - when: T > 0
    that: FS >= factors.holding
  - given(share)
  - that: anchor_law_holding(anchor.anchor) <= stockless_holding(anchor.anchor)
    else: review
    says:
      es: Se cuenta con más agarre que el de un ancla sin cepo de igual peso; juzgue si el ancla y el fondo lo dan
      en: More holding is counted on than a stockless anchor of that weight has; judge the anchor and the seabed
evidence: [anchor.anchor, dossier.studies.seabed]
remedy:
  es: Necesita un poder de agarre de al menos {up:factors.holding * T}, o boyas a proa
  en: Needs a holding of at least {up:factors.holding * T}, or buoys at the bow
# 11.1 × 11^0.8 = 75.585 tonf, or 64.5 tonf if the constants are for kips.
examples:
  - name: just enough
    expect: pass
    set:
      terminal.bow_anchors[starboard].force: {along: 50.39 t, across: 0 t}
  - name: just short
    expect: fail
    set:
      terminal.bow_anchors[starboard].force: {along: 50.40 t, across: 0 t}
  - name: constants for kips
    expect: fail
    value: 1.29
    set:
      components[hall].holding_law.unit: 1 kip
  - name: more than the constants of annex E
    expect: review
    set:
      components[hall].holding_law.m: 11.11
  - name: no unit
    expect: missing
    set:
      components[hall].holding_law.unit: null
  - name: an all-buoy layout
    expect: n/a
    set:
      terminal.layout: all-buoy
      terminal.bow_anchors: null
