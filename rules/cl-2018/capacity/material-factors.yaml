id: capacity/material-factors
level: shall
cite: [{clause: 4.2.3, table: 21}, {clause: 4.2.1}, {table: 43}]
title:
  es: Factores de material
  en: Material factors
summary:
  es: >-
    Los factores de material son al menos: cabo 3, cabo con nudos 5, cadena 3, cadena usada 5, platos y conectores
    de acero 5, grilletes 4, pernos de roca 3, boyas 1 y amarres de cadena 3 (5 si son usados).
  en: >-
    Material factors are at least: rope 3, knotted rope 5, chain 3, used chain 5, plates and steel connectors 5,
    shackles 4, rock bolts 3, buoys 1 and chain lashings 3 (5 if used).
each: use in derived.components
where:
  if: use.parts > 0 && (is_rated(use.component) || use.component.kind in ['rock-bolt', 'buoy'])
  otherwise:
    es: Ningún componente lleva factor de material
    en: No component takes a material factor
let:
  F_mat: dossier.analysis.factors.materials[material_class(use.component)]
  tabled: tabled_factor(use.component)
require: F_mat >= tabled
remedy:
  es: Calcule con un factor de {tabled}
  en: Calculate with a factor of {tabled}
also:
  - each: linked in or_none(derived.checks)
    where:
      if: is_rated(linked.check.component) || linked.check.component.kind == 'rock-bolt'
    let:
      factor: linked.check.factor
      required: least_check_factor(linked.check)
      padeye: linked.check.component.kind == 'padeye'
    require:
      - when: "!padeye"
        that: factor >= required
        warn_if: rounding_explains(factor, required)
        says:
          es: >-
            Se verifica con un factor total de {factor}; los factores ambiental, de material y de análisis dan
            {required}
          en: >-
            It is checked with a total factor of {factor}; the environmental, material and analysis factors make
            {required}
      # The table may not mean the structure's own plates, and their rating may already hold a factor.
      - when: padeye
        that: factor >= required
        else: review
        says:
          es: El cáncamo se verifica con un factor de {factor}; como conector de acero llevaría {required}
          en: The padeye is checked with a factor of {factor}; as a steel connector it would take {required}
        remedy:
          es: Aclare si su resistencia es de ruptura o de diseño
          en: Ask whether its strength is a breaking load or a design resistance
    evidence: [linked.check, linked.check.component]
examples:
  - name: at each limit
    expect: pass
  - name: rope
    expect: fail
    set:
      analysis.factors.materials.rope: 2.9
  - name: chain
    expect: fail
    set:
      analysis.factors.materials.chain: 2.9
  - name: shackles
    expect: fail
    set:
      analysis.factors.materials.shackle: 3.9
  - name: rock bolts
    expect: fail
    set:
      analysis.factors.materials.rock_bolt: 2.9
  - name: buoys
    expect: fail
    set:
      analysis.factors.materials.buoy: 0.9
  - name: at the limit, knotted rope and used chain
    expect: pass
    set:
      components[rope-48].knotted: true
      components[chain-32].condition: used
      analysis.factors.materials.knotted_rope: 5
      analysis.factors.materials.used_chain: 5
      results.checks: null
  - name: knotted rope
    expect: fail
    set:
      components[rope-48].knotted: true
      analysis.factors.materials.knotted_rope: 4.9
      results.checks: null
  - name: used chain
    expect: fail
    set:
      components[chain-32].condition: used
      analysis.factors.materials.used_chain: 4.9
      results.checks: null
  - name: at the limit, a connector
    expect: pass
    set:
      components[shackle-38].kind: connector
      analysis.factors.materials.connector: 5
      results.checks: null
  - name: a swivel, as a connector
    expect: fail
    set:
      components[shackle-38].kind: swivel
      analysis.factors.materials.connector: 4.9
      results.checks: null
  - name: at the limit, a lashing
    expect: pass
    set:
      components[shackle-38].kind: lashing
      analysis.factors.materials.lashing: 3
  - name: a lashing
    expect: fail
    set:
      components[shackle-38].kind: lashing
      analysis.factors.materials.lashing: 2.9
  - name: a padeye checked with no factor
    expect: review
    set:
      components[+]: {id: plate, kind: padeye}
      results.checks[+]: {group: north, component: plate, condition: north, scenario: intact, factor: 1.00}
  - name: none for shackles
    expect: missing
    set:
      analysis.factors.materials.shackle: null
  - name: a check that leaves a factor out
    expect: fail
    set:
      results.checks[1].factor: 3.45
  - name: a check whose factor is rounded down
    expect: warn
    set:
      results.checks[1].factor: 4.48
  - name: a rock bolt's check that leaves a factor out
    expect: fail
    set:
      results.checks[10].factor: 3.45
  - name: a lashing of used chain takes the factor of used chain
    expect: fail
    set:
      components[shackle-38].kind: lashing
      components[shackle-38].condition: used
      analysis.factors.materials.lashing: 3
      analysis.factors.materials.used_chain: 4.9
      results.checks: null
