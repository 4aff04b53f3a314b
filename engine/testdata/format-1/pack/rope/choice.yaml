id: rope/choice
level: review
cite: {clause: 2}
title: {es: Elección del cabo, en: Choice of rope}
summary:
  es: El certificador juzga todo material que no sea poliéster.
  en: The certifier judges any but polyester.
each: rope in dossier.components
where:
  if: rope.kind == 'rope'
  otherwise: {es: No hay cabos, en: There is no rope}
require: rope.material == 'polyester'
evidence: [rope.diameter, extra.proof_load]
examples:
  - {name: nylon, expect: review}
  - {name: polyester, expect: pass, set: {"components[rope].material": polyester}}
  - {name: not given, expect: missing, set: {"components[rope].material": null}}
