id: load/types
level: shall
cite: [{clause: 4.2.3, table: 17}, {clause: 4.2.2.1, table: 9}, {table: 39}]
title:
  es: Tipos de carga considerados
  en: Types of load considered
summary:
  es: >-
    El diseño considera todas las cargas permanentes, variables, de deformación, ambientales y accidentales de la
    tabla.
  en: The design considers every permanent, variable, deformation, environmental and accidental load of the table.
let:
  absent: left_out(limits.design.loads, dossier.analysis.loads)
require:
  that: size(absent) == 0
  says:
    es: "No se consideran: {absent}"
    en: "These are not considered: {absent}"
  remedy:
    es: Considere esas cargas, o muestre que no influyen
    en: Consider those loads, or show that they do not matter
examples:
  - name: all of them
    expect: pass
  - name: no loss of floats
    expect: fail
    set:
      analysis.loads[float-loss]: null
  - name: none is listed
    expect: missing
    set:
      analysis.loads: null
