id: load/analysis-factor
level: shall
cite: [{clause: 4.2.3, table: 22}, {clause: 5.3, table: 38}]
title:
  es: Factor por tipo de análisis
  en: Factor for the kind of analysis
summary:
  es: >-
    El factor de análisis es 1,6 en el método estático y 1,15 en el dinámico. Un análisis cuasiestático cuenta como
    estático.
  en: >-
    The analysis factor is 1.6 in the static method and 1.15 in the dynamic one. A quasi-static analysis counts as
    static.
let:
  F_ana: dossier.analysis.factors.analysis
require: F_ana >= method_factor
remedy:
  es: Calcule con un factor de {method_factor}
  en: Calculate with a factor of {method_factor}
examples:
  - name: at the limit, dynamic
    expect: pass
    value: 1.15
  - name: under it
    expect: fail
    set:
      analysis.factors.analysis: 1.14
  - name: at the limit, static
    expect: pass
    sample: static
  - name: under that
    expect: fail
    sample: static
    set:
      analysis.factors.analysis: 1.59
  - name: quasi-static, with the dynamic factor
    expect: fail
    set:
      analysis.method: quasi-static
  - name: no method
    expect: missing
    set:
      analysis.method: null
