id: load/wave
level: shall
cite:
  - {clause: 4.1.3.2.3.4}
  - {clause: 4.1.3.2.3.5}
  - {clause: 4.1.3.2.3.7}
  - {clause: 4.3.3.4}
  - {clause: 7.2.1, table: 45}
title:
  es: Fuerza por oleaje
  en: Force of the waves
summary:
  es: >-
    La fuerza declarada no es menor que el arrastre y la inercia de Morison por teoría lineal. En las redes se suman
    las velocidades de la ola y de la corriente.
  en: >-
    The declared force is no lower than Morison's drag and inertia by linear theory. On nets, the speeds of wave and
    current add.
sample: static
applies:
  if: is_static
  otherwise:
    es: Solo rige para el método estático
    en: It belongs to the static method
each: load in static.loads
let:
  declared: load.declared.waves
  recomputed: load.waves
require:
  that: declared >= recomputed
  warn_if: rounding_explains(declared, recomputed)
remedy:
  es: Use una fuerza de al menos {up:recomputed}
  en: Use a force of at least {up:recomputed}
examples:
  - name: above what either order of Cd and Cm gives
    expect: pass
    set:
      results.loads[1].waves: 1380 kN
      results.loads[2].waves: 3390 kN
  - name: just over 1 348 192 N, but not with Cd and Cm swapped
    expect: review
    set:
      results.loads[1].waves: 1348193 N
  - name: just under
    expect: fail
    set:
      results.loads[1].waves: 1348190 N
  - name: measured waves are taken at Hmax
    expect: fail
    set:
      results.loads[1].waves: 1380 kN
      results.loads[2].waves: 3390 kN
      studies.waves.route: on-site
  - name: no depth
    expect: missing
    set:
      structures[module].water_depth: null
  - name: a dynamic analysis
    expect: n/a
    sample: dynamic
