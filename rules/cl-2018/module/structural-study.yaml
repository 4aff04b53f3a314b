id: module/structural-study
level: shall
cite: {clause: 4.4.6.2}
title:
  es: Estudio estructural de las balsas
  en: Structural study of the cages
summary:
  es: >-
    Se adjunta el estudio estructural del fabricante, hecho con elementos finitos o con un modelo físico. Abarca
    esfuerzos, deformaciones, resistencia de materiales y conexiones.
  en: >-
    The maker's structural study is attached, made by finite elements or with a physical model. It covers stresses,
    deformations, the strength of materials and connections.
each: module in cage_modules
let:
  absent: left_out(limits.design.structural_study, module.structural_study.covers)
require:
  - that: module.structural_study.method in ['finite-elements', 'physical-model']
    says:
      es: El estudio no se basa en elementos finitos ni en un modelo físico
      en: The study rests neither on finite elements nor on a physical model
  - given(module.structural_study.file)
  - that: size(absent) == 0
    says:
      es: "El estudio no abarca: {absent}"
      en: "The study does not cover: {absent}"
    remedy:
      es: Pida al fabricante que lo complete
      en: Ask the maker to complete it
examples:
  - name: finite elements
    expect: pass
  - name: a physical model
    expect: pass
    set:
      structures[module].structural_study.method: physical-model
  - name: another method
    expect: fail
    set:
      structures[module].structural_study.method: other
  - name: not attached
    expect: missing
    set:
      structures[module].structural_study.file: null
  - name: it leaves out the connections
    expect: fail
    set:
      structures[module].structural_study.covers[connections]: null
  - name: what it covers is not said
    expect: missing
    set:
      structures[module].structural_study.covers: null
