id: site/objectives
level: shall
cite: [{clause: 5.1, item: d}, {clause: 4.1.3.1, item: d}, {clause: 4.1.3.3, item: d}]
title:
  es: Objetivos de producción
  en: Production objectives
summary:
  es: La memoria da la cantidad de módulos, jaulas y peces, y las dos primeras coinciden con los módulos que describe.
  en: >-
    The dossier gives the numbers of modules, cages and fish, and the first two agree with the modules that it
    describes.
let:
  plan: dossier.site.objectives
  modules_described: size(cage_modules)
  cages_described: sum(cage_modules.map(m, m.cages.count))
require:
  - that: plan.modules == modules_described
    says:
      es: Se proyectan {plan.modules} módulos y se describen {modules_described}
      en: "{plan.modules} modules are planned and {modules_described} described"
  - that: plan.cages == cages_described
    says:
      es: Se proyectan {plan.cages} jaulas y se describen {cages_described}
      en: "{plan.cages} cages are planned and {cages_described} described"
  - given(plan.fish)
remedy:
  es: Describa y calcule cada módulo proyectado
  en: Describe and calculate every module that is planned
examples:
  - name: one module of eight cages
    expect: pass
  - name: a module is not described
    expect: fail
    set:
      site.objectives.modules: 2
  - name: one cage more
    expect: fail
    set:
      site.objectives.cages: 9
  - name: no number of fish
    expect: missing
    set:
      site.objectives.fish: null
