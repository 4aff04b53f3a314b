id: installation/anchor-positions
level: shall
stage: installation
cite: {clause: 4.5.1}
title:
  es: Posición y profundidad de los anclajes
  en: Position and depth of the anchors
summary:
  es: Se informa la posición definitiva de cada anclaje, en coordenadas UTM y geográficas, y su profundidad.
  en: The final position of each anchor is reported, in UTM and geographic coordinates, with its depth.
each: line in derived.lines
let:
  position: as_laid(line).anchor_position
at: as_laid(line).line
require:
  - that: given(position.easting, position.northing, position.zone, position.latitude, position.longitude)
    remedy:
      es: Informe dónde quedó el anclaje, en UTM y en geográficas
      en: Report where the anchor lies, in UTM and geographic coordinates
  - given(position.datum, as_laid(line).anchor_depth)
  - that: anchors_on(line) <= 1
    else: review
    says:
      es: "La línea tiene retenida: compruebe su posición, profundidad y conexión en los planos"
      en: "The line has a back anchor: check its position, depth and connection on the drawings"
evidence: [installation.drawings, line.group.parts]
sample: installed
examples:
  - name: every anchor is placed
    expect: pass
  - name: a back anchor, which only the drawings place
    expect: review
    set:
      groups[north].parts[+]: {id: back, component: anchor-800}
  - name: no depth
    expect: missing
    set:
      installation.lines[2].anchor_depth: null
  - name: UTM alone
    expect: missing
    set:
      installation.lines[2].anchor_position.latitude: null
      installation.lines[2].anchor_position.longitude: null
  - name: a line left out
    expect: missing
    set:
      installation.lines[2]: null
  - name: two anchors written as one part
    expect: review
    set:
      groups[north].parts[anchor].count: 2
