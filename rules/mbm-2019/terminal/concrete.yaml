id: terminal/concrete
level: should
cite: [{origin: dop, clause: 5.5.3}, {clause: 6.2}]
title:
  es: Hormigón de los muertos
  en: Concrete of the blocks
summary:
  es: >-
    Los muertos de las cañerías deberían ser de hormigón H-30 o superior, con barras A630-420H o superiores. Todos los
    muertos deberían tener cáncamos de acero.
  en: >-
    The pipelines' weights should be of concrete H-30 or better, with bars of A630-420H or better. Every block should
    have steel lifting eyes.
require:
  - berth.concrete.strength >= limits.concrete.strength
  - berth.concrete.bar_yield >= limits.concrete.bar_yield
  - that: berth.concrete.lifting_eyes
    says:
      es: Hay muertos sin cáncamos
      en: Some blocks have no lifting eyes
examples:
  - name: H-30 and A630-420H
    expect: pass
  - name: weaker concrete
    expect: warn
    set:
      terminal.concrete.strength: 29.9 MPa
  - name: weaker bars
    expect: warn
    set:
      terminal.concrete.bar_yield: 419 MPa
  - name: no eyes
    expect: warn
    set:
      terminal.concrete.lifting_eyes: false
  - name: not stated
    expect: missing
    set:
      terminal.concrete: null
