id: plem/position
level: shall
cite: {origin: ocimf, clause: 3.6}
title:
  es: Ubicación del PLEM
  en: Position of the PLEM
summary:
  es: El PLEM se ubica de modo que los flexibles en reposo queden por completo fuera del contorno del casco.
  en: The PLEM is placed so that the hoses, when laid down, lie wholly outside the hull's outline.
each: pipe in berth.pipelines
require:
  - that: pipe.plem.hoses_clear_of_hull
    says:
      es: Los flexibles en reposo quedan bajo el casco
      en: The hoses lie under the hull when laid down
  - that: pipe.hose.offset > 0
    says:
      es: El PLEM no queda separado del casco
      en: The PLEM does not stand off the hull
remedy:
  es: Aleje el PLEM del costado del buque
  en: Move the PLEM away from the ship's side
examples:
  - name: 10 m from the ship's side
    expect: pass
  - name: hoses under the hull
    expect: fail
    set:
      terminal.pipelines[north].plem.hoses_clear_of_hull: false
  - name: right at the ship's side
    expect: fail
    set:
      terminal.pipelines[north].hose.offset: 0 m
  - name: not stated
    expect: missing
    set:
      terminal.pipelines[north].plem: null
