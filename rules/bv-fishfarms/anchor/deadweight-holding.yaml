id: anchor/deadweight-holding
change: amend
level: review
cite: {origin: bv, table: 14}
summary:
  es: >-
    Un muerto resiste al menos 3 veces la tensión de la línea. No se informa cómo calcular su resistencia, de modo
    que decide el certificador.
  en: >-
    A deadweight holds at least 3 times the line's tension. How to work out its holding is not reported, so the
    certifier decides.
readings: [B3, B4]
each: line in derived.lines
let:
  mass: line.anchor.use.mass * line.anchor.count
  T: whole_tension(line.anchor)
  required: factors.material.anchor * T
at: line.anchor.use.mass
utilization:
require:
  judge: given(mass, required, line.anchor.tension.intact)
  says:
    es: Juzgue si {mass} de peso seco resisten {up:required} en este fondo
    en: Judge whether {mass} of dry weight hold {up:required} on this seabed
remedy:
evidence:
  - line.anchor.component
  - line.seabed
  - line.seabed_slope
  - or_none(dossier.pull_tests).filter(t, has(t.component) && t.component == line.anchor.component)
  - line.anchor_angle
  - dossier.studies.seabed
examples:
  - {name: a block of 45 t, expect: review}
  - {name: no tensions, expect: missing, set: {results: null}}
  - {name: none, expect: n/a, set: {"groups[north].parts[anchor].component": anchor-850}}
