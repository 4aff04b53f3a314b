id: analysis/redundancy
level: shall
cite: {clause: 4.1.1}
title:
  es: Redundancia de las líneas
  en: Redundancy of the lines
summary:
  es: Perdida una línea en el temporal de 50 años, ningún otro componente se rompe ni garrea.
  en: With one line lost in the 50-year storm, no other component breaks or drags.
readings: [R21]
each: moored in derived.structures
let:
  storms: great_storms(moored.structure)
at: dossier.conditions
require:
  - when: is_static
    that: moored.structure.sides.all(side, storms.exists(c, has(c.side) && c.side == side))
    else: review
    says:
      es: No todos los lados se calculan con corriente, viento y oleaje de {limits.design.redundancy_return_period}
      en: Not every side is calculated with current, wind and waves of {limits.design.redundancy_return_period}
  - when: "!is_static"
    that: >-
      limits.design.headings.all(heading, moored.cases.exists(run, run.scenario == 'cut' && run.condition in storms
      && size(run.lines_without_tension) == 0 && at_heading(run, heading) && has(run.cut_lines)
      && act_together(run.condition) && cuts_a_design_line(moored, run)))
    else: review
    says:
      es: >-
        No hay, en cada dirección, un caso con la línea más cargada cortada y corriente, viento y oleaje de
        {limits.design.redundancy_return_period} a la vez
      en: >-
        There is not, at every heading, a case with the most loaded line cut and current, wind and waves of
        {limits.design.redundancy_return_period} together
  - that: >-
      size(moored.lines) > 1
      && (!is_static || moored.lines.all(l, lines_holding(l, 'cut') > 0) || moored.structure.mooring == 'single-point')
    says:
      es: Perdida una línea, no queda otra que resista esa carga
      en: With one line lost, no other is left to hold that load
    remedy:
      es: Agregue líneas
      en: Add lines
remedy:
  es: Calcule ese caso, o juzgue la redundancia de otro modo
  en: Run that case, or judge the redundancy in another way
evidence:
  - moored.conditions
  - moored.lines.map(l, l.group)
  - moored.lines.filter(l, has(l.line)).map(l, l.line)
  - moored.lines.map(l, l.parts.map(p, p.component))
  - moored.tension.cut
also:
  - each: part in derived.parts
    let:
      storms: great_storms(first(part.lines).structure)
      T: storm_tension(part, storms)
      R: failure_load(part)
    where:
      if: >-
        size(storms) > 0 && (is_rated(part.component) || first(part.lines).anchor == part) && (is_static || known(T))
    at: R
    require: T < R
    remedy:
      es: Necesita resistir más de {up:T}
      en: Needs to hold more than {up:T}
  - each: condition in dossier.conditions
    where:
      if: has(condition.purpose) && condition.purpose == 'redundancy'
    require:
      that: is_great_storm(condition)
      says:
        es: >-
          Una condición de redundancia debe tener corriente, viento y oleaje de
          {limits.design.redundancy_return_period} o más
        en: >-
          A condition for redundancy must have current, wind and waves of {limits.design.redundancy_return_period}
          or more
examples:
  - name: cut cases at 50 years
    expect: pass
  - name: just under the 12.89 t that the block holds
    expect: pass
    set:
      results.tensions[+]: {condition: north, scenario: cut, line: N2, tension: 12.8 t}
  - name: at the limit, the rope's 42 t
    expect: fail
    set:
      results.tensions[+]: {condition: north, scenario: cut, line: N2, part: rope, tension: 42 t}
  - name: one heading has only a 49-year current
    expect: review
    set:
      conditions[east].current.return_period: 49 y
  - name: a storm run only for this counts
    expect: fail
    set:
      conditions[+]:
        id: great
        purpose: redundancy
        current: {return_period: 50 y}
        wind: {return_period: 50 y}
        waves: {return_period: 50 y}
      results.tensions[+]: {condition: great, scenario: cut, line: N2, tension: 43 t}
  - name: recomputed, 1 495 631 N
    expect: fail
    sample: static
    set:
      results.tensions: null
      components[chain].breaking_load: 1495 kN
  - name: static, with one side only
    expect: review
    sample: static
    set:
      results.tensions: null
      components[chain].breaking_load: 1520 kN
  - name: one line to a side
    expect: fail
    sample: static
    set:
      lines: [{id: N1, group: north}]
  - name: no breaking load
    expect: missing
    set:
      components[rope-48].breaking_load: null
      results.checks: null
  - name: the block drags
    expect: fail
    set:
      results.tensions[+]: {condition: north, scenario: cut, line: N2, tension: 12.9 t}
  - name: the drag anchor drags
    expect: fail
    set:
      results.tensions[+]: {condition: east, scenario: cut, line: E2, tension: 15.3 t}
  - name: a storm with no line named as cut
    expect: review
    set:
      results.cut_lines[2]: null
  - name: a mild storm is passed off as one for redundancy
    expect: fail
    set:
      conditions[+]:
        id: great
        purpose: redundancy
        current: {return_period: 10 y}
        wind: {return_period: 50 y}
        waves: {return_period: 50 y}
  - name: static, with both heads and neither side
    expect: review
    sample: static
    set:
      conditions[+]:
        id: south
        side: south
        current: {speed: 0.5 m/s, return_period: 50 y}
        wind: {speed: 20 m/s, return_period: 50 y}
        waves: {height: 1 m, period: 3.5 s, return_period: 50 y}
  - name: a storm with a line named as cut, but no tensions for it
    expect: review
    set:
      results.tensions[24]: null
      results.tensions[23]: null
      results.tensions[22]: null
      results.tensions[21]: null
  - name: two lines to a side are enough, and only the other sides are in doubt
    expect: review
    sample: static
    set:
      results.tensions: null
      lines: [{id: N1, group: north}, {id: N2, group: north}]
  - name: two lines, each alone on its side
    expect: fail
    sample: static
    set:
      results.tensions: null
      groups[+]: {id: south, structure: module, side: south, parts: [{id: chain, component: chain}]}
      lines: [{id: N1, group: north}, {id: S1, group: south}]
  - name: a single point on two lines, with only the other sides in doubt
    expect: review
    sample: static
    set:
      results.tensions: null
      structures[module].mooring: single-point
      lines: [{id: N1, group: north}, {id: N2, group: north}]
  - name: a single point on one line
    expect: fail
    sample: static
    set:
      results.tensions: null
      structures[module].mooring: single-point
      lines: [{id: N1, group: north}]
  - name: a storm run only for this cuts the line that the design cuts
    expect: pass
    set:
      conditions[east].current.return_period: 10 y
      conditions[+]:
        id: great
        purpose: redundancy
        from: E
        current: {speed: 0.37 m/s, return_period: 50 y}
        wind: {speed: 28 m/s, return_period: 50 y}
        waves: {height: 0.78 m, period: 2.73 s, return_period: 50 y}
      results.cut_lines[+]: {condition: great, line: E1}
      results.tensions[33].condition: great
      results.tensions[34].condition: great
      results.tensions[35].condition: great
      results.tensions[36].condition: great
  - name: it cuts a slack line
    expect: review
    set:
      conditions[east].current.return_period: 10 y
      conditions[+]:
        id: great
        purpose: redundancy
        from: E
        current: {speed: 0.37 m/s, return_period: 50 y}
        wind: {speed: 28 m/s, return_period: 50 y}
        waves: {height: 0.78 m, period: 2.73 s, return_period: 50 y}
      results.cut_lines[+]: {condition: great, line: W1}
      results.tensions[33].condition: great
      results.tensions[34].condition: great
      results.tensions[35].condition: great
      results.tensions[36].condition: great
  - name: its wind opposes its current
    expect: review
    set:
      conditions[east].current.return_period: 10 y
      conditions[+]:
        id: great
        purpose: redundancy
        from: E
        current: {speed: 0.37 m/s, return_period: 50 y}
        wind: {from: W, speed: 28 m/s, return_period: 50 y}
        waves: {height: 0.78 m, period: 2.73 s, return_period: 50 y}
      results.cut_lines[+]: {condition: great, line: E1}
      results.tensions[33].condition: great
      results.tensions[34].condition: great
      results.tensions[35].condition: great
      results.tensions[36].condition: great
  - name: a mild condition of operation is labelled as of 50 years
    expect: review
    set:
      conditions[east].current.return_period: 10 y
      conditions[+]:
        id: mild
        purpose: operation
        from: E
        current: {speed: 0.1 m/s, return_period: 50 y}
        wind: {speed: 5 m/s, return_period: 50 y}
        waves: {height: 0.1 m, period: 2 s, return_period: 50 y}
      results.cut_lines[+]: {condition: mild, line: E1}
      results.tensions[33].condition: mild
      results.tensions[34].condition: mild
      results.tensions[35].condition: mild
      results.tensions[36].condition: mild
