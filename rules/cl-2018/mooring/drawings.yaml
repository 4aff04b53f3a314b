id: mooring/drawings
level: shall
cite: [{clause: 4.1.3.2.3}, {clause: 4.1.3.3.1.3}]
title:
  es: Plano y componentes del fondeo
  en: Drawing and components of the mooring
summary:
  es: >-
    Se adjunta el plano de detalle, y cada línea lista todos sus componentes: tramos con su largo, herrajes y
    anclaje.
  en: >-
    The detail drawing is attached, and each line lists all its components: segments with their lengths, fittings
    and anchor.
require: given(dossier.attachments.mooring_drawing)
also:
  - each: moored in derived.structures
    require: given(moored.lines)
  - each: line in derived.lines
    at: line.parts
    require:
      - given(line.anchor, line.segment_length)
      - that: line.parts.exists(p, p.component.kind in ['shackle', 'connector', 'swivel', 'lashing'])
        says:
          es: La línea no lista ningún herraje de unión
          en: The line lists no fitting to join it
        remedy:
          es: Liste sus grilletes y conectores
          en: List its shackles and connectors
examples:
  - name: a drawing and whole lines
    expect: pass
  - name: a line with no fittings
    expect: fail
    set:
      groups[west].parts[shackles]: null
  - name: no drawing
    expect: missing
    set:
      attachments: null
  - name: a line with no anchor
    expect: missing
    set:
      groups[west].parts[anchor]: null
  - name: a rope with no length
    expect: missing
    set:
      groups[west].parts[rope].length: null
  - name: a pontoon with no lines
    expect: missing
    set:
      structures[+]: {id: pontoon, kind: pontoon}
