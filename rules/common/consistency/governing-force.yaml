id: consistency/governing-force
level: shall
cite: {source: consistency}
title:
  es: Fuerza usada en una verificación
  en: Force used in a check
summary:
  es: >-
    La fuerza de cada verificación es la mayor que la memoria informa para ese componente y ese caso, incluidas las
    líneas que no tienen verificación propia.
  en: >-
    The force in each check is the greatest that the dossier reports for that component and case, counting the lines
    that have no check of their own.
each: linked in or_none(derived.checks)
where:
  if: has(linked.check)
  otherwise: {es: No se declaran verificaciones, en: No checks are declared}
let:
  used: linked.check.force
  greatest: linked.greatest_force
require:
  that: used >= greatest
  warn_if: rounding_explains(used, greatest)
  says:
    es: Se verifica con {used}, pero la memoria informa {greatest} en {linked.greatest_at}
    en: It is checked with {used}, but the dossier reports {greatest} in {linked.greatest_at}
remedy:
  es: Repita la verificación con {greatest}
  en: Redo the check with {greatest}
also:
  - each: linked in derived.buoy_checks
    let:
      used: linked.check.force
      greatest: linked.greatest_force
    require:
      that: used >= greatest
      warn_if: rounding_explains(used, greatest)
      says:
        es: La boya se verifica con {used}, pero la memoria informa {greatest}
        en: The buoy is checked with {used}, but the dossier reports {greatest}
    remedy:
      es: Repita la verificación con {greatest}
      en: Redo the check with {greatest}
examples:
  - name: at the limit, the greatest force
    expect: pass
  - name: a lower force
    expect: fail
    set:
      results.checks[1].force: 4.8 t
  - name: lower only by rounding
    expect: warn
    set:
      results.checks[1].force: 4.96 t
  - name: a line of another group carries more, and has no check
    expect: fail
    set:
      results.tensions[+]: {condition: north, scenario: intact, line: W1, part: rope, tension: 5.5 t}
  - name: that line has a check of its own
    expect: pass
    set:
      results.tensions[+]: {condition: north, scenario: intact, line: W1, part: rope, tension: 5.5 t}
      results.checks:
        - {line: N2, component: rope-48, condition: north, scenario: intact, force: 5.0 t}
        - {line: W1, component: rope-48, condition: north, scenario: intact, force: 5.5 t}
  - name: a buoy is checked with a lower force
    expect: fail
    set:
      results.buoy_checks: [{group: north, condition: north, scenario: cut, force: 6.0 t}]
  - name: no tensions to compare with
    expect: missing
    set:
      results.tensions: null
