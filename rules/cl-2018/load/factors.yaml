id: load/factors
level: shall
cite: [{clause: 4.2.3, table: 19}, {table: 20}, {table: 42}]
title:
  es: Factores de carga
  en: Load factors
summary:
  es: >-
    El factor de las cargas ambientales es 1,3 para la capacidad del sistema. Los demás, y todos los de flotación y
    de daño, son 1,0.
  en: >-
    The factor on environmental loads is 1.3 for the system's capacity. The others, and all those for flotation and
    damage, are 1.0.
each: situation in ['capacity', 'flotation', 'damage']
let:
  own: dossier.analysis.factors
  declared: "situation == 'flotation' ? own.flotation : situation == 'damage' ? own.damage : own.capacity"
  tabled: factors.load[situation]
require:
  - declared.environmental >= tabled.environmental
  - declared.permanent >= tabled.permanent
  - declared.variable >= tabled.variable
  - declared.deformation >= tabled.deformation
remedy:
  es: Calcule con los factores de la Tabla 20
  en: Calculate with the factors of Table 20
examples:
  - name: at each limit
    expect: pass
    value: 1.3
  - name: 1.29 on the weather
    expect: fail
    set:
      analysis.factors.capacity.environmental: 1.29
  - name: under 1 on permanent loads in flotation
    expect: fail
    set:
      analysis.factors.flotation.permanent: 0.99
  - name: under 1 on variable loads in damage
    expect: fail
    set:
      analysis.factors.damage.variable: 0.99
  - name: under 1 on deformation
    expect: fail
    set:
      analysis.factors.capacity.deformation: 0.99
  - name: none for damage
    expect: missing
    set:
      analysis.factors.damage: null
  - name: under 1 on permanent loads in capacity
    expect: fail
    set:
      analysis.factors.capacity.permanent: 0.99
  - name: under 1 on variable loads in capacity
    expect: fail
    set:
      analysis.factors.capacity.variable: 0.99
  - name: under 1 on variable loads in flotation
    expect: fail
    set:
      analysis.factors.flotation.variable: 0.99
  - name: under 1 on deformation loads in flotation
    expect: fail
    set:
      analysis.factors.flotation.deformation: 0.99
  - name: under 1 on environmental loads in flotation
    expect: fail
    set:
      analysis.factors.flotation.environmental: 0.99
  - name: under 1 on permanent loads in damage
    expect: fail
    set:
      analysis.factors.damage.permanent: 0.99
  - name: under 1 on deformation loads in damage
    expect: fail
    set:
      analysis.factors.damage.deformation: 0.99
