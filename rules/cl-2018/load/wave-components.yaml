id: load/wave-components
level: should
cite: [{clause: 4.1.3.2.3.5}, {clause: 4.1.3.2.3.6}]
title:
  es: Componentes de la fuerza por oleaje
  en: Parts of the wave force
summary:
  es: >-
    La fuerza por oleaje debería contar el arrastre, el golpe de ola y la inercia, sobre flotadores y superestructuras.
    Se toma como se declara: la propuesta no da fórmula para el golpe de ola, y load/wave no lo recalcula.
  en: >-
    The wave force should count drag, slam and inertia, on floats and superstructures. This is taken as declared: the
    proposal gives no formula for slam, and load/wave does not recompute it.
sample: static
applies:
  if: is_static
  otherwise:
    es: Solo rige para el método estático
    en: It belongs to the static method
let:
  absent: >-
    left_out(limits.design.wave_forces, dossier.analysis.wave_forces)
    + left_out(limits.design.wave_members, dossier.analysis.wave_members)
at: dossier.analysis
require:
  that: size(absent) == 0
  says:
    es: "La fuerza por oleaje omite: {absent}"
    en: "The wave force leaves out: {absent}"
  remedy:
    es: Inclúyalos, o muestre que no influyen
    en: Include them, or show that they do not matter
examples:
  - name: all are counted
    expect: pass
  - name: no slam
    expect: warn
    set:
      analysis.wave_forces[slam]: null
  - name: only the floats
    expect: warn
    set:
      analysis.wave_members: [floats]
  - name: not stated
    expect: missing
    set:
      analysis.wave_forces: null
  - name: a dynamic analysis
    expect: n/a
    sample: dynamic
