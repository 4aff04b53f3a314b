id: load/line-tensions
level: shall
cite: [{clause: 4.1.3.1}, {clause: 4.1.3.2.4.1}]
title:
  es: Tensión de las líneas por el método estático
  en: Line tensions by the static method
summary:
  es: La tensión declarada de cada línea no es menor que su parte de la carga recalculada.
  en: Each line's declared tension is no lower than its share of the recomputed load.
readings: [R20]
sample: static
applies:
  if: is_static
  otherwise:
    es: Solo rige para el método estático
    en: It belongs to the static method
each:
  - line in derived.lines
  - scenario in limits.design.scenarios
let:
  declared: line.tension[scenario]
  recomputed: static.lines[line.id].tension[scenario]
  load: static.lines[line.id].load[scenario]
  holding: lines_holding(line, scenario)
  own_share: static.lines[line.id].share_of_declared[scenario]
where:
  if: >-
    scenario != 'cut' || (line.beside_cut_line
    && (!known(declared) || declared > 0 || !dossier.results.cut_lines.exists(r, r.line.id == line.id)))
  otherwise:
    es: No hay líneas
    en: There are no lines
require:
  - that: declared >= recomputed
    warn_if: rounding_explains(declared, recomputed)
    says:
      es: >-
        Se declaran {declared}, pero {load} entre {holding} líneas, a {line.plan_angle} en planta y {line.slope} de la
        horizontal, más {line.pretension} de pretensión, dan {recomputed}
      en: >-
        {declared} is declared, but {load} on {holding} lines, at {line.plan_angle} in plan and {line.slope} to the
        horizontal, plus {line.pretension} of pretension, gives {recomputed}
  - when: known(own_share)
    that: declared >= own_share || agrees(declared, own_share)
    says:
      es: Se declaran {declared}, pero su parte de la carga que declara la propia memoria es {own_share}
      en: "{declared} is declared, but its share of the dossier's own load is {own_share}"
    remedy:
      es: Dimensione la línea para al menos {up:own_share}
      en: Size the line for at least {up:own_share}
remedy:
  es: Dimensione la línea para al menos {up:recomputed}
  en: Size the line for at least {up:recomputed}
also:
  - each:
      - moored in derived.structures
      - side in moored.structure.sides
    where:
      if: moored.structure.mooring != 'single-point' && moored.conditions.exists(c, c.side == side)
    require:
      that: moored.lines.exists(l, l.side == side)
      says:
        es: Ninguna línea resiste la carga de este lado
        en: No line holds the load on this side
examples:
  - name: above what either order of Cd and Cm gives
    expect: pass
    set:
      results.tensions[1].tension: 475 kN
      results.tensions[2].tension: 1140 kN
      results.tensions[3].tension: 1515 kN
  - name: just over 1 442 046 / 4 / 0.8 + 10 000 N
    expect: review
    set:
      results.tensions[1].tension: 460640 N
  - name: just under
    expect: fail
    set:
      results.tensions[1].tension: 460638 N
  - name: just under 3 565 515 / 3 / 0.8 + 10 000 N, with a line cut
    expect: fail
    set:
      results.tensions[3].tension: 1495630 N
  - name: a line at 30 degrees in plan takes more
    expect: fail
    set:
      lines[N1].azimuth: 330
  - name: a loaded side with no line
    expect: fail
    set:
      conditions[+]: {id: east, side: east}
  - name: no pretension
    expect: missing
    set:
      groups[north].pretension: null
  - name: a dynamic analysis
    expect: n/a
    sample: dynamic
  - name: the author declares a greater load than the lines carry
    expect: fail
    set:
      results.loads[1].total: 2000 kN
  - name: any one line of a single-point mooring takes it all
    expect: fail
    set:
      structures[module].mooring: single-point
  - name: only the side with the cut line needs cut tensions
    expect: review
    set:
      results.tensions[3].tension: 10 kN
      results.cut_lines: null
  - name: the cut line has no tension
    expect: pass
    set:
      results.tensions:
        - {condition: north, scenario: intact, group: north, tension: 475 kN}
        - {condition: north, scenario: fouled, group: north, tension: 1140 kN}
        - {condition: north, scenario: cut, line: N2, tension: 1515 kN}
        - {condition: north, scenario: cut, line: N3, tension: 1515 kN}
        - {condition: north, scenario: cut, line: N4, tension: 1515 kN}
  - name: nor, it is said, has its neighbour
    expect: fail
    set:
      results.tensions:
        - {condition: north, scenario: intact, group: north, tension: 475 kN}
        - {condition: north, scenario: fouled, group: north, tension: 1140 kN}
        - {condition: north, scenario: cut, line: N2, tension: 0 kN}
        - {condition: north, scenario: cut, line: N3, tension: 1515 kN}
        - {condition: north, scenario: cut, line: N4, tension: 1515 kN}
