id: inspection/structure-in-place
level: should
stage: inspection
cite: {clause: 4.5.3.4, item: "1"}
title:
  es: Posición actual de cada estructura
  en: Present position of each structure
summary:
  es: >-
    Debería registrarse la posición de cada estructura fondeada a varios puntos. Una que se alejó de donde se instaló
    pasa a revisión, pues la marea y la corriente también la desplazan.
  en: >-
    The position of each structure on a spread mooring should be recorded. One that lies away from where it was
    installed goes to review, since tide and current move it too.
each: moored in derived.structures
where:
  if: "!has(moored.structure.mooring) || moored.structure.mooring != 'single-point'"
  otherwise:
    es: Las estructuras giran en torno a un solo punto
    en: The structures swing about a single point
let:
  position: inspected_structure(moored.structure).position
  former: structure_place(moored)
  shift: distance(position, former)
at: inspected_structure(moored.structure).structure
require:
  - when: "!datums_differ(position, former)"
    that: shift <= readings.R18.most_shift
    else: review
    says:
      es: "Está a {shift} de donde se instaló: juzgue si garreó un anclaje o cedió una línea"
      en: "It lies {shift} from where it was installed: judge whether an anchor has dragged or a line has given"
  - that: same_datum(position, former)
    else: review
    says:
      es: Las dos posiciones están en datums distintos
      en: The two positions are in different datums
remedy:
  es: Registre la posición de su centro en WGS-84, en calma y sin corriente de marea
  en: Record the position of its centre on WGS-84, in calm, slack water
evidence: [position, former]
sample: inspected
examples:
  - {name: where it was put, expect: pass}
  - {name: just under 5 m away, expect: pass, set: {"inspection.structures[1].position.easting": 650004.99 m}}
  - {name: 5.1 m away, expect: review, value: 5.1 m, set: {"inspection.structures[1].position.easting": 650005.1 m}}
  - name: the position as installed comes before the design's
    expect: review
    set:
      installation.structures:
        - {structure: module, position: {easting: 650020 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
  - {name: another datum, expect: review, set: {"inspection.structures[1].position.datum": PSAD-56}}
  - {name: not surveyed, expect: missing, set: {"inspection.structures[1].position": null}}
  - {name: a single-point mooring, expect: n/a, set: {"structures[module].mooring": single-point}}
