id: plem/valves
level: shall
cite: {origin: ocimf, clause: 3.6}
title:
  es: Válvulas del PLEM
  en: Valves of the PLEM
summary:
  es: El PLEM tiene válvulas que permiten reemplazar los flexibles.
  en: The PLEM has valves that let the hoses be replaced.
each: pipe in berth.pipelines
require:
  - that: pipe.plem.valves
    says:
      es: El PLEM no tiene válvulas
      en: The PLEM has no valves
remedy:
  es: Agregue una válvula antes del flexible, de preferencia de bola
  en: Add a valve ahead of the hose, preferably a ball valve
examples:
  - name: it has them
    expect: pass
  - name: it has none
    expect: fail
    set:
      terminal.pipelines[north].plem.valves: false
  - name: not stated
    expect: missing
    set:
      terminal.pipelines[north].plem: null
