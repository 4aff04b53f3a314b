id: analysis/design-cases
level: shall
cite: [{origin: scotland, table: 10}, {clause: 4.3.2}]
title:
  es: Tensiones de cada condición de diseño
  en: Tensions in each design condition
summary:
  es: >-
    La memoria da tensiones con fouling para cada condición de diseño, de modo que la solicitación verificada no
    provenga de una condición más suave.
  en: >-
    The dossier gives fouled tensions for each design condition, so that the load checked does not come from a milder
    one.
each:
  - moored in derived.structures
  - run in moored.cases
where:
  if: is_design(run.condition) && run.scenario == 'fouled'
  otherwise:
    es: No hay condiciones de diseño
    en: There are no design conditions
require:
  - that: run.tension > 0
    says:
      es: Esta condición no carga ninguna línea
      en: This condition loads no line
  # A static analysis loads only the lines of one side.
  - when: "!is_static && given(run.tension)"
    that: size(run.lines_without_tension) == 0
    says:
      es: "Este caso no da la tensión de: {run.lines_without_tension}"
      en: "This case gives no tension for: {run.lines_without_tension}"
    remedy:
      es: Informe todas las líneas en cada caso
      en: Report every line in each case
  - when: is_static && has(run.condition.side)
    that: >-
      !moored.lines.exists(l, l.side == run.condition.side && l.id in run.lines_without_tension)
    says:
      es: Este caso no da la tensión de todas las líneas del lado que carga
      en: This case does not give the tension of every line on the side that it loads
    remedy:
      es: Informe todas las líneas de ese lado
      en: Report every line of that side
examples:
  - name: each was run
    expect: pass
  - name: a storm that was never run
    expect: missing
    set:
      conditions[+]: {id: south, purpose: survival, from: S}
  - name: one run only without fouling
    expect: missing
    set:
      conditions[+]: {id: south, purpose: survival, from: S}
      results.tensions[+]: {condition: south, scenario: intact, line: S1, tension: 5 t}
  - name: one that loads no line
    expect: fail
    set:
      conditions[+]: {id: south, purpose: survival, from: S}
      results.tensions[+]: {condition: south, scenario: fouled, line: S1, tension: 0 t}
  - name: a storm given only for a slack line
    expect: fail
    set:
      conditions[+]: {id: south, purpose: survival, from: S}
      results.tensions[+]: {condition: south, scenario: fouled, line: N1, tension: 1 t}
  - name: static, with the lines of the loaded side
    expect: pass
    set:
      analysis.method: static
      conditions[+]: {id: south, purpose: survival, side: south}
      results.tensions[+]: {condition: south, scenario: fouled, group: south, tension: 5 t}
  - name: static, with one of them left out
    expect: fail
    set:
      analysis.method: static
      conditions[+]: {id: south, purpose: survival, side: south}
      results.tensions[+]: {condition: south, scenario: fouled, line: S1, tension: 5 t}
