id: consistency/strength
level: shall
cite: {source: consistency}
title:
  es: Resistencia usada en una verificación
  en: Strength used in a check
summary:
  es: La resistencia de cada verificación, y la de la cubicación, es la especificada para el componente.
  en: The strength in each check, and in the bill of materials, is the one specified for the component.
each: linked in or_none(derived.checks)
where:
  if: "!(linked.check.component.kind in ['deadweight', 'weight', 'buoy'])"
  otherwise:
    es: Ninguna verificación usa una resistencia especificada
    en: No check uses a specified strength
let:
  item: linked.check.component
  used: linked.check.strength
  specified: >-
    item.kind == 'drag-anchor' && !has(item.holding) ? anchor_holding(item.mass, item.grip_coefficient) :
    linked.specified_strength
require:
  that: agrees(used, specified)
  warn_if: used < specified
  says:
    es: Se verifica con {used}, pero {item} se especifica con {specified}
    en: It is checked with {used}, but {item} is specified with {specified}
remedy:
  es: Repita la verificación con {specified}
  en: Redo the check with {specified}
also:
  - each:
      - use in or_none(derived.components)
      - row in or_none(use.billed)
    where:
      if: has(row.breaking_load)
    let:
      specified: known_min(use.component.breaking_load, use.component.shear_strength)
    require:
      that: agrees(row.breaking_load, specified)
      warn_if: row.breaking_load > specified
      says:
        es: La cubicación dice {row.breaking_load}, y la especificación {specified}
        en: The bill says {row.breaking_load}, and the specification {specified}
  - each: chain in or_none(dossier.components)
    where:
      if: has(chain.grade)
    let:
      standard: stud_link_chain(chain.diameter, chain.grade)
    require:
      - when: has(chain.breaking_load)
        that: agrees(chain.breaking_load, standard.breaking_load)
        warn_if: chain.breaking_load < standard.breaking_load
        says:
          es: Se declara {chain.breaking_load}, y su diámetro y grado dan {standard.breaking_load}
          en: "{chain.breaking_load} is declared, and its diameter and grade give {standard.breaking_load}"
      - when: has(chain.linear_mass)
        that: abs(chain.linear_mass - standard.linear_mass) <= limits.chain_mass * standard.linear_mass
        warn_if: chain.linear_mass < standard.linear_mass
        says:
          es: Se declara {chain.linear_mass}, y su diámetro da {standard.linear_mass}
          en: "{chain.linear_mass} is declared, and its diameter gives {standard.linear_mass}"
examples:
  - name: the specified strength
    expect: pass
  - name: at the limit, 1 % more
    expect: pass
    set:
      results.checks[1].strength: 42.42 t
  - name: beyond it
    expect: fail
    set:
      results.checks[1].strength: 42.43 t
  - name: on the safe side
    expect: warn
    set:
      results.checks[1].strength: 40.0 t
  - name: an anchor, by its weight and grip
    expect: pass
    set:
      results.checks[+]: {line: E2, component: anchor-850, condition: east, scenario: cut, strength: 15.3 t}
  - name: the bill orders a weaker one
    expect: fail
    set:
      bill_of_materials[1].breaking_load: 40.0 t
  - name: the bill orders a stronger one
    expect: warn
    set:
      bill_of_materials[1].breaking_load: 45.0 t
  - name: none is specified
    expect: missing
    set:
      components[rope-48].breaking_load: null
  # A chain of 32 mm weighs 22.43 kg/m, and breaks at 59.4 t in grade 2 and 42.4 t in grade 1.
  - {name: a chain of grade 2, expect: pass, set: {"components[chain-32].grade": 2}}
  - {name: too strong for grade 1, expect: fail, set: {"components[chain-32].grade": 1}}
  - {name: weaker than grade 3, expect: warn, set: {"components[chain-32].grade": 3}}
  - name: just under 3 % heavier
    expect: pass
    set: {"components[chain-32].grade": 2, "components[chain-32].linear_mass": 23.09 kg/m}
  - name: just over
    expect: fail
    set: {"components[chain-32].grade": 2, "components[chain-32].linear_mass": 23.11 kg/m}
  - {name: lighter, expect: warn, set: {"components[chain-32].grade": 2, "components[chain-32].linear_mass": 20 kg/m}}
