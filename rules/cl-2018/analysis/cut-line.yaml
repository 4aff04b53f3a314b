id: analysis/cut-line
level: shall
cite: [{clause: 4.1.3.2.4.1}, {clause: 4.1.3.3.1.3.1.1.1}]
title:
  es: Línea cortada
  en: The line cut
summary:
  es: >-
    La línea que se corta es la más cargada con fouling: la de la estructura en el método estático, y la de cada
    rumbo en el dinámico.
  en: >-
    The line cut is the most loaded one with fouling: that of the structure in the static method, and that of each
    heading in the dynamic one.
each:
  - moored in derived.structures
  - >-
    run in or_lacks(moored.cases.filter(r, r.scenario == 'fouled' && is_design(r.condition) && has(r.tension)),
    dossier.results.tensions)
let:
  fouled_runs: moored.cases.filter(r, r.scenario == 'fouled' && is_design(r.condition) && has(r.tension))
  # Of equally loaded sides, one with a line cut is enough.
  worst: fouled_runs.filter(r, fouled_runs.all(other, r.tension >= other.tension))
where:
  if: "!is_static || (run in worst && (has(run.cut_lines) || !worst.exists(r, has(r.cut_lines))))"
  otherwise:
    es: Ningún caso de diseño tiene la mayor tensión
    en: No design case has the greatest tension
at: dossier.results.cut_lines
require:
  - that: run.cut_line_fouled_tension >= run.tension
    says:
      es: >-
        Se corta {run.cut_lines}, con {run.cut_line_fouled_tension}, pero la más cargada es {run.most_loaded}, con
        {run.tension}
      en: >-
        {run.cut_lines} is cut, with {run.cut_line_fouled_tension}, but the most loaded is {run.most_loaded}, with
        {run.tension}
    remedy:
      es: Recalcule con {run.most_loaded} cortada
      en: Calculate again with {run.most_loaded} cut
  - moored.cases.all(r, r.condition != run.condition || r.scenario != 'cut' || given(r.tension))
examples:
  - name: at the limit, one of two equally loaded
    expect: pass
  - name: a slack line is cut
    expect: fail
    set:
      results.cut_lines[1].line: S1
  - name: its neighbour carries a little more
    expect: fail
    set:
      results.tensions[+]: {condition: north, scenario: fouled, line: N2, tension: 6.1 t}
  - name: static
    expect: pass
    sample: static
  - name: the cut case was not run
    expect: missing
    sample: static
    set:
      results.tensions[3]: null
  - name: no line is named for one heading
    expect: missing
    set:
      results.cut_lines[2]: null
  - name: static, a greater tension in operation does not excuse cutting a slack line
    expect: fail
    sample: static
    set:
      conditions[+]: {id: working, purpose: operation, side: north}
      results.tensions:
        - {condition: north, scenario: fouled, line: N1, tension: 100 kN}
        - {condition: north, scenario: fouled, line: N2, tension: 1125 kN}
        - {condition: north, scenario: cut, group: north, tension: 1496 kN}
        - {condition: working, scenario: fouled, line: N2, tension: 1126 kN}
