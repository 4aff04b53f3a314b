id: inspection/anchors
level: shall
stage: inspection
cite: [{clause: 4.5.3.2}, {clause: 4.5.3.3}, {clause: "4.6", item: "6"}]
title:
  es: Registro y posición de cada anclaje
  en: Each anchor recorded and in place
summary:
  es: >-
    De cada anclaje se registran la profundidad, el fondo, la unión y la posición de trabajo; de un ancla, el
    ángulo de la cadena; de un perno, el ángulo, la catenaria y la zona de inserción. Un anclaje cuya posición se
    midió no se ha corrido. Pasan a revisión un anclaje principal sin posición medida o en otro fondo que el de
    diseño, y un ancla cuya cadena se levanta del fondo.
  en: >-
    Each anchor's depth, seabed, connection and working position are recorded, with the chain's angle at a drag
    anchor, and the angle, catenary and surrounding rock at a bolt. An anchor whose position was surveyed has not
    moved. A main anchor with no surveyed position or on another seabed than designed goes to review, as does a drag
    anchor whose chain rises from the seabed.
each:
  - line in derived.lines
  - part in anchoring_parts(line)
where:
  if: first(lines_sharing(line, part.id)) == line.id
  otherwise:
    es: El diseño no tiene anclajes
    en: The design has no anchors
let:
  row: inspected_anchor(line, part)
at: row.line
require:
  - given(row.depth, row.seabed, row.connection, row.working_position)
  - when: part.component.kind != 'deadweight'
    that: given(row.angle)
  - when: part.component.kind == 'rock-bolt'
    that: given(row.catenary, row.insertion)
  - when: part.component.kind == 'rock-bolt'
    that: stated(row.catenary)
    says:
      es: La catenaria no se describe
      en: The catenary is not described
  - when: part.component.kind == 'rock-bolt'
    that: stated(row.insertion)
    says:
      es: La zona de inserción del perno no se describe
      en: The rock that the bolt is set in is not described
  - when: is_main_anchor(row) && known(line.seabed)
    that: row.seabed == line.seabed
    else: review
    says:
      es: El fondo es de {row.seabed}, y el diseño supone {line.seabed}
      en: The seabed is {row.seabed}, and the design assumes {line.seabed}
    remedy:
      es: Verifique el agarre del anclaje en el fondo encontrado
      en: Check the anchor's holding on the seabed found
  - when: part.component.kind == 'drag-anchor'
    that: row.angle <= readings.A7.steepest
    else: review
    says:
      es: La cadena tira del ancla a {row.angle} del fondo, y puede desenterrarla
      en: The chain pulls on the anchor at {row.angle} to the seabed, and may break it out
    remedy:
      es: Alargue la cadena de fondo, o reduzca la pretensión
      en: Lengthen the ground chain, or ease the pretension
  - when: "!has(row.position)"
    that: "!is_main_anchor(row) && size(former_positions(row)) == 0"
    else: review
    says:
      es: "Su posición no se midió: juzgue si sigue en su lugar"
      en: "Its position was not surveyed: judge whether it is still in place"
    remedy:
      es: Mida y registre la posición del anclaje
      en: Survey and record the anchor's position
  - when: size(former_depths(row)) > 0
    that: abs(row.depth - first(former_depths(row))) <= readings.R18.most_shift
    else: review
    says:
      es: Está a {row.depth} de profundidad, y se esperaba a {first(former_depths(row))}
      en: It lies {row.depth} deep, and was expected at {first(former_depths(row))}
    remedy:
      es: Compruebe la profundidad, y si el anclaje se corrió
      en: Check the depth, and whether the anchor has moved
  - when: known(position_mismatch(row.position))
    that: position_mismatch(row.position) <= readings.A4.same_coordinates
    else: review
    says:
      es: Las coordenadas UTM y las geográficas distan {position_mismatch(row.position)}
      en: The UTM and geographic coordinates are {position_mismatch(row.position)} apart
    remedy:
      es: Revise el huso, la latitud y la longitud
      en: Check the zone, the latitude and the longitude
evidence:
  - row
  - former_positions(row)
  - former_depths(row)
  - inspected_line(line).footage
remedy:
  es: Complete el registro del anclaje
  en: Complete the anchor's row
also:
  - each: row in or_none(inspection.anchors)
    where:
      if: has(row.position) && (is_main_anchor(row) || size(former_positions(row)) > 0)
    let:
      former: first(or_lacks(former_positions(row), installation.lines))
      anchor_drift: distance(row.position, former)
      drift_allowed: known_min(inspection.survey_accuracy, readings.R18.most_shift)
    at: row.position
    require:
      - when: "!known(same_datum(row.position, former)) || same_datum(row.position, former)"
        that: anchor_drift <= drift_allowed
        says:
          es: El anclaje se corrió {anchor_drift}, y la tolerancia es {drift_allowed}
          en: The anchor has moved {anchor_drift}, and the tolerance is {drift_allowed}
      - when: >-
          is_main_anchor(row) && known(line_surveyed(row).line.anchor_position) && !known(installation.recomputed)
        that: distance(row.position, line_surveyed(row).line.anchor_position) <= readings.R18.most_shift
        says:
          es: El anclaje está a más de {readings.R18.most_shift} de su posición de diseño
          en: The anchor is over {readings.R18.most_shift} from its designed position
      - that: same_datum(row.position, former)
        else: review
        says:
          es: Las dos posiciones están en datums distintos
          en: The two positions are in different datums
        remedy:
          es: Dé las dos posiciones en WGS-84
          en: Give both positions in WGS-84
      - that: inspection.survey_accuracy <= readings.R18.most_shift
        else: review
        says:
          es: Una exactitud de {inspection.survey_accuracy} no permite descartar un desplazamiento
          en: An accuracy of {inspection.survey_accuracy} cannot rule out a shift
        remedy:
          es: Mida con una exactitud de {readings.R18.most_shift} o mejor
          en: Survey to {readings.R18.most_shift} or better
    evidence:
      - row
      - former
    remedy:
      es: Reinstale el anclaje en su posición, o recalcule el diseño con la actual
      en: Put the anchor back in place, or recompute the design for where it lies
sample: inspected
examples:
  - name: all recorded
    expect: pass
  - name: no angle at a drag anchor
    expect: missing
    set:
      inspection.anchors[1].angle: null
  - name: no catenary at a bolt
    expect: missing
    set:
      inspection.anchors[3].catenary: null
  - name: a back anchor left out
    expect: missing
    set:
      inspection.anchors[3]: null
  - name: just within the survey's accuracy
    expect: pass
    set:
      inspection.anchors[1].position.easting: 650198.01 m
  - name: dragged 2.1 m
    expect: fail
    value: 2.1 m
    set:
      inspection.anchors[1].position.easting: 650197.9 m
  - name: just under 5 m, in a survey good to 5 m
    expect: pass
    set:
      inspection.survey_accuracy: 5 m
      inspection.anchors[1].position.easting: 650195.01 m
  - name: a coarse survey does not excuse 5.1 m
    expect: fail
    set:
      inspection.survey_accuracy: 20 m
      inspection.anchors[1].position.easting: 650194.9 m
  - name: moved from where it was installed, with no position in the design
    expect: fail
    value: 10 m
    set:
      inspection.anchors[2].position: {easting: 649810 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
  - name: moved from the design's position, with none in the installation
    expect: fail
    set:
      installation.lines: null
      inspection.anchors[1].position.easting: 650190 m
  - name: two small shifts that add up to 5.9 m from the design
    expect: fail
    set:
      installation.lines[1].anchor_position.easting: 650196 m
      inspection.anchors[1].position.easting: 650194.1 m
  - name: the same, where the design was recomputed as installed
    expect: pass
    set:
      installation.recomputed: file.txt
      installation.lines[1].anchor_position.easting: 650196 m
      inspection.anchors[1].position.easting: 650194.1 m
  - name: a back anchor surveyed for the first time
    expect: pass
    set:
      inspection.anchors[3].position: {easting: 649770 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
  - name: a back anchor that moved since an earlier visit
    expect: fail
    value: 10 m
    set:
      inspection.anchors[3].position: {easting: 649770 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
      earlier[1].anchors:
        - {line: W1, part: back, position: {easting: 649760 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
  - name: surveyed in another datum
    expect: review
    set:
      inspection.anchors[1].position.datum: PSAD-56
  - name: nothing to compare a position with
    expect: missing
    set:
      installation.lines: null
      inspection.anchors[2].position: {easting: 649800 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
  - name: no accuracy stated
    expect: missing
    set:
      inspection.survey_accuracy: null
  - name: a main anchor not surveyed
    expect: review
    set:
      inspection.anchors[1].position: null
  - name: a back anchor surveyed before, and not now
    expect: review
    set:
      earlier[1].anchors:
        - {line: W1, part: back, position: {easting: 649760 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
  - name: a survey too coarse to show a shift
    expect: review
    set:
      inspection.survey_accuracy: 5.1 m
  - name: at the limit, 5 m shallower than installed
    expect: pass
    set:
      installation.lines[1].anchor_depth: 50 m
  - name: 5.1 m shallower
    expect: review
    set:
      installation.lines[1].anchor_depth: 50.1 m
  - name: a back anchor deeper than at an earlier visit
    expect: review
    set:
      earlier[1].anchors: [{line: W1, part: back, depth: 10 m}]
  - name: a latitude 12 km from the UTM position
    expect: review
    set:
      inspection.anchors[1].position.latitude: -42.33 deg
      inspection.anchors[1].position.longitude: -73.176 deg
  - name: a placeholder for the catenary
    expect: fail
    set:
      inspection.anchors[3].catenary: "-"
  - name: UTM and geographic coordinates 49 m apart
    expect: pass
    set:
      inspection.anchors[3].position:
        {easting: 500049 m, northing: 10000000 m, zone: 18S, datum: WGS-84, latitude: 0 deg, longitude: -75 deg}
  - name: UTM and geographic coordinates 51 m apart
    expect: review
    set:
      inspection.anchors[3].position:
        {easting: 500051 m, northing: 10000000 m, zone: 18S, datum: WGS-84, latitude: 0 deg, longitude: -75 deg}
  - name: each anchor as deep as at an earlier visit
    expect: pass
    set:
      earlier[1].anchors: [{line: W1, part: anchor, depth: 40 m}, {line: W1, part: back, depth: 20 m}]
  - name: an anchor designed for sand, found on rock
    expect: review
    set:
      inspection.anchors[1].seabed: rock
  - name: a back anchor may lie on another seabed than its line's
    expect: pass
    set:
      groups[west].seabed: gravel
  - name: at the limit, a chain at 5°
    expect: pass
    set:
      inspection.anchors[1].angle: 5 deg
  - name: a chain at 5.1°
    expect: review
    set:
      inspection.anchors[1].angle: 5.1 deg
  - name: nothing on the rock at a bolt
    expect: missing
    set:
      inspection.anchors[3].insertion: null
  - name: a placeholder for the rock
    expect: fail
    set:
      inspection.anchors[3].insertion: "-"
