id: rope/strength
level: shall
cite: {clause: 1}
title: {es: Resistencia de un cabo, en: Strength of a rope}
summary: {es: Un cabo resiste la carga mayorada., en: A rope holds the factored load.}
each: rope in dossier.components
where:
  if: rope.kind == 'rope'
  otherwise: {es: No hay cabos, en: There is no rope}
let:
  R: rope.breaking_load
  K: factored(factors.rope) / R
utilization: K
require: K < 1
remedy:
  es: "Necesita más de {up: factored(factors.rope)}"
  en: "Needs over {up: factored(factors.rope)}"
examples:
  - {name: strong, expect: pass}
  - {name: at the limit, expect: fail, set: {"components[rope].breaking_load": 39 t}}
  - {name: not given, expect: missing, set: {"components[rope].breaking_load": null}}
