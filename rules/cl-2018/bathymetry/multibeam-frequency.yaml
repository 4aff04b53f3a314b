id: bathymetry/multibeam-frequency
level: shall
cite: {clause: 4.1.2.2.4, table: 7, item: ix}
title:
  es: Frecuencia del ecosonda multihaz
  en: Frequency of the multibeam sounder
summary:
  es: >-
    La frecuencia de un multihaz y las profundidades levantadas caben en una misma banda de la tabla. Si el fondeo es
    más profundo que esa banda, decide el certificador.
  en: >-
    A multibeam's frequency and the depths surveyed fit one band of the table. If the mooring lies deeper than that
    band, the certifier decides.
applies:
  if: soundings.sounder.kind == 'multibeam'
  otherwise:
    es: El ecosonda no es multihaz
    en: The sounder is not a multibeam
let:
  frequency: soundings.sounder.frequency
  depth: soundings.depth
  bands: limits.bathymetry.multibeam.filter(b, b.lowest <= frequency && frequency <= b.highest)
  deepest: >-
    known_max(derived.lines.max_known(l, l.depth), dossier.structures.max_known(s, s.water_depth.max))
at: frequency
require:
  - that: bands.exists(b, b.shallowest <= depth.min && depth.max <= b.deepest)
    says:
      es: "{frequency} no sirve para profundidades de {depth.min} a {depth.max}"
      en: "{frequency} does not serve for depths from {depth.min} to {depth.max}"
    remedy:
      es: Sondee con la frecuencia que corresponde a esas profundidades
      en: Sound at the frequency for those depths
  - when: known(deepest)
    that: bands.exists(b, deepest <= b.deepest)
    else: review
    says:
      es: El fondeo llega a {deepest}, fuera del alcance de {frequency}; juzgue cómo se sondeó esa zona
      en: The mooring reaches {deepest}, beyond the range of {frequency}; judge how that area was sounded
evidence: [soundings.sounder, soundings.depth, soundings.report.file]
examples:
  - name: at the limits of the fourth band
    expect: pass
    set:
      studies.bathymetry.depth: {min: 0 m, max: 100 m}
  - name: too deep for it
    expect: fail
    set:
      studies.bathymetry.depth.max: 101 m
  - name: at the limits of the third
    expect: pass
    set:
      studies.bathymetry.sounder.frequency: 180 kHz
      studies.bathymetry.depth: {min: 5 m, max: 500 m}
  - name: at the limits of the second
    expect: pass
    set:
      studies.bathymetry.sounder.frequency: 30 kHz
      studies.bathymetry.depth: {min: 30 m, max: 3000 m}
  - name: too shallow for the second
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 50 kHz
      studies.bathymetry.depth.min: 29 m
  - name: at the limits of the first
    expect: pass
    set:
      studies.bathymetry.sounder.frequency: 15 kHz
      studies.bathymetry.depth: {min: 100 m, max: 12 km}
  - name: between two bands
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 190 kHz
  - name: a single beam
    expect: n/a
    set:
      studies.bathymetry.sounder.kind: single-beam
  - name: no depths
    expect: missing
    set:
      studies.bathymetry.depth: null
  - name: at the foot of the first band
    expect: pass
    set:
      studies.bathymetry.sounder.frequency: 10 kHz
      studies.bathymetry.depth: {min: 100 m, max: 12000 m}
  - name: under the first
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 9.9 kHz
      studies.bathymetry.depth: {min: 100 m, max: 12000 m}
  - name: over the first
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 15.1 kHz
      studies.bathymetry.depth: {min: 100 m, max: 12000 m}
  - name: too shallow for the first
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 15 kHz
      studies.bathymetry.depth: {min: 99 m, max: 12000 m}
  - name: too deep for the first
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 15 kHz
      studies.bathymetry.depth: {min: 100 m, max: 12001 m}
  - name: at the top of the second
    expect: pass
    set:
      studies.bathymetry.sounder.frequency: 50 kHz
      studies.bathymetry.depth: {min: 30 m, max: 3000 m}
  - name: under the second
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 29.9 kHz
      studies.bathymetry.depth: {min: 30 m, max: 3000 m}
  - name: over the second
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 50.1 kHz
      studies.bathymetry.depth: {min: 30 m, max: 3000 m}
  - name: too deep for the second
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 50 kHz
      studies.bathymetry.depth: {min: 30 m, max: 3001 m}
  - name: at the foot of the third
    expect: pass
    set:
      studies.bathymetry.sounder.frequency: 80 kHz
      studies.bathymetry.depth: {min: 5 m, max: 500 m}
  - name: under the third
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 79.9 kHz
      studies.bathymetry.depth: {min: 5 m, max: 500 m}
  - name: too shallow for the third
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 80 kHz
      studies.bathymetry.depth: {min: 4.9 m, max: 500 m}
  - name: too deep for the third
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 80 kHz
      studies.bathymetry.depth: {min: 5 m, max: 501 m}
  - name: at the top of the fourth
    expect: pass
    set:
      studies.bathymetry.sounder.frequency: 400 kHz
      studies.bathymetry.depth: {min: 0 m, max: 100 m}
  - name: over the fourth
    expect: fail
    set:
      studies.bathymetry.sounder.frequency: 401 kHz
      studies.bathymetry.depth: {min: 0 m, max: 100 m}
  - name: at the limit, anchors at 100 m
    expect: pass
    set:
      groups[south].depth: 100 m
  - name: anchors deeper than the fourth band, and than the depths declared
    expect: review
    set:
      groups[south].depth: 101 m
  - name: a module over deeper water
    expect: review
    set:
      structures[module].water_depth.max: 101 m
