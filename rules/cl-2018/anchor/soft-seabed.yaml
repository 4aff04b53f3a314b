id: anchor/soft-seabed
level: should
cite: {clause: 4.4.2.2}
title:
  es: Anclas en fondo blando
  en: Drag anchors in soft ground
summary:
  es: Se recomienda usar anclas solo en arena o fango, donde pueden enterrarse.
  en: Drag anchors should lie only in sand or mud, where they can dig in.
each: line in derived.lines
where:
  if: line.anchor.component.kind == 'drag-anchor' || line.parts.exists(p, p.component.kind == 'drag-anchor')
  otherwise:
    es: No hay anclas
    en: There are no drag anchors
at: line.group.seabed
require:
  that: line.seabed in ['sand', 'mud']
  says:
    es: El ancla está sobre {line.seabed}, donde puede garrear
    en: The anchor lies on {line.seabed}, where it may drag
  remedy:
    es: Use un muerto o un perno de roca
    en: Use a deadweight or a rock bolt
examples:
  - name: sand and mud
    expect: pass
  - name: gravel
    expect: warn
    set:
      groups[east].seabed: gravel
  - name: one line on rock
    expect: warn
    set:
      lines[W2].seabed: rock
  - name: not stated
    expect: missing
    set:
      groups[east].seabed: null
  - name: a drag anchor behind a block, on gravel
    expect: warn
    set:
      groups[north].parts[+]: {id: back, component: anchor-850}
      groups[north].seabed: gravel
