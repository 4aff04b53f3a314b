id: inspection/sections
level: shall
stage: inspection
cite: [{clause: 4.5.3.1}, {clause: 4.5.3.2}, {clause: 4.5.3.3}]
title:
  es: Tramos de cada línea
  en: Sections of each line
summary:
  es: Cada línea se recorre de la jaula a la boya, de la boya al anclaje y, si la tiene, hasta la retenida.
  en: Each line is followed from cage to buoy, from buoy to anchor, and on to its back anchor if it has one.
each: line in derived.lines
let:
  row: inspected_line(line)
at: row.line
require:
  - that: row.cage_to_buoy
    says:
      es: No se recorrió de la jaula a la boya
      en: It was not followed from the cage to the buoy
    remedy:
      es: Recorra el primer tramo de {line.id}; si no tiene boya, el que sale de la jaula
      en: Follow the first section of {line.id}; if it has no buoy, the one that leaves the cage
  - that: row.buoy_to_anchor
    says:
      es: No se recorrió de la boya al anclaje
      en: It was not followed from the buoy to the anchor
  - when: anchors_on(line) > 1
    that: row.anchor_to_back_anchor
    says:
      es: No se recorrió hasta la retenida
      en: It was not followed on to the back anchor
remedy:
  es: Recorra los tramos que faltan de la línea {line.id}
  en: Follow the remaining sections of line {line.id}
sample: inspected
examples:
  - name: every section, and no back anchor asked of a line with none
    expect: pass
  - name: not to the buoy
    expect: fail
    set:
      inspection.lines[1].cage_to_buoy: false
  - name: not to the anchor
    expect: fail
    set:
      inspection.lines[1].buoy_to_anchor: false
  - name: not to the back anchor
    expect: fail
    set:
      inspection.lines[2].anchor_to_back_anchor: false
  - name: nothing said of the back anchor
    expect: missing
    set:
      inspection.lines[2].anchor_to_back_anchor: null
