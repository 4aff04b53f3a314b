id: pipeline/corrosion
level: shall
cite: [{origin: art127, clause: 3.5.1}, {clause: 5.5.1}]
title:
  es: Protección contra la corrosión
  en: Protection against corrosion
summary:
  es: La cañería tiene un recubrimiento o protección catódica.
  en: The pipe has a coating or cathodic protection.
each: pipe in berth.pipelines
require:
  that: (pipe.coating.thickness > 0 && stated(pipe.coating.material)) || pipe.cathodic_protection
  says:
    es: No tiene recubrimiento ni protección catódica
    en: It has neither a coating nor cathodic protection
examples:
  - name: a coating
    expect: pass
  - name: cathodic protection alone
    expect: pass
    set:
      terminal.pipelines[north].coating: null
      terminal.pipelines[north].cathodic_protection: true
  - name: neither
    expect: fail
    set:
      terminal.pipelines[north].coating.thickness: 0 mm
      terminal.pipelines[north].cathodic_protection: false
  - name: not stated
    expect: missing
    set:
      terminal.pipelines[north].coating: null
