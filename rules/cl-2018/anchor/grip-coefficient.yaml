id: anchor/grip-coefficient
level: shall
cite: [{clause: 4.1.3.2.4.3, item: 2}, {clause: 4.1.3.3.1.3.1.1.3}]
title:
  es: Coeficiente de agarre
  en: Grip coefficient
summary:
  es: >-
    El coeficiente de agarre de un ancla es 20 o menos, salvo que una prueba de tracción en esta concesión muestre
    otro.
  en: A drag anchor's grip coefficient is 20 or less, unless a pull test at this concession shows another.
each: use in derived.components
where:
  if: use.component.kind == 'drag-anchor'
  otherwise:
    es: No hay anclas
    en: There are no drag anchors
let:
  anchor: use.component
  from_holding: anchor.holding / (anchor.mass * g)
  grip: known_max(anchor.grip_coefficient, from_holding)
  allowed: allowed_grip(anchor)
require:
  - grip <= allowed
  - when: grip > factors.anchor.greatest_grip && size(site_tests(anchor)) > 0
    that: tested_on_its_seabeds(anchor)
    says:
      es: El ancla se probó en un fondo distinto del que tendrá en algunas líneas
      en: The anchor was tested on another seabed than some of its lines have
    remedy:
      es: Pruébela en cada tipo de fondo
      en: Test it on each kind of seabed
  - when: grip > factors.anchor.greatest_grip && size(site_tests(anchor)) > 0
    that: tested_as_drawn(anchor)
    says:
      es: El agarre proviene de una prueba con una línea distinta de la de los planos
      en: The grip comes from a test with another line than the drawings show
    remedy:
      es: Repita la prueba con la línea según planos
      en: Repeat the test with the line as drawn
remedy:
  es: Calcule con {down:allowed} o menos, o pruebe el ancla en esta concesión
  en: Calculate with {down:allowed} or less, or test the anchor at this concession
examples:
  - name: at the limit, with no test
    expect: pass
    set:
      pull_tests: null
      components[anchor-850].grip_coefficient: 20
  - name: just over
    expect: fail
    set:
      pull_tests: null
      components[anchor-850].grip_coefficient: 20.1
  - name: a holding power that implies 33
    expect: fail
    value: 33.06
    set:
      pull_tests: null
      components[anchor-850].holding: 28.1 t
  - name: at the limit of a test here
    expect: pass
    set:
      components[anchor-850].grip_coefficient: 30
      pull_tests[anchor].pull: 25.5 t
      groups[west].seabed: sand
  - name: that test was elsewhere
    expect: fail
    set:
      components[anchor-850].grip_coefficient: 30
      pull_tests[anchor].pull: 25.5 t
      pull_tests[anchor].location: elsewhere
  - name: that test's position is 5 km off
    expect: fail
    set:
      components[anchor-850].grip_coefficient: 30
      pull_tests[anchor].pull: 25.5 t
      pull_tests[anchor].position: {easting: 655000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
  - name: the test has no report
    expect: missing
    set:
      pull_tests[anchor].report: null
  - name: that test was in sand, and some lines are in mud
    expect: fail
    set:
      components[anchor-850].grip_coefficient: 30
      pull_tests[anchor].pull: 25.5 t
  - name: that test was on a small model
    expect: fail
    set:
      components[anchor-850].grip_coefficient: 30
      groups[west].seabed: sand
      pull_tests[anchor].dry_mass: 5 kg
  - name: that test was made with another line
    expect: fail
    set:
      components[anchor-850].grip_coefficient: 30
      pull_tests[anchor].pull: 25.5 t
      pull_tests[anchor].line_as_drawn: false
      groups[west].seabed: sand
  - name: a grip of 20 or less owes nothing to the test's line
    expect: pass
    set:
      pull_tests[anchor].line_as_drawn: false
