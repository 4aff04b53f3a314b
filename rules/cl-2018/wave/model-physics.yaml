id: wave/model-physics
level: shall
cite: {clause: 4.1.2.2.3, table: 6, item: iii}
title:
  es: Fenómenos del modelo de oleaje
  en: Processes in the wave model
summary:
  es: >-
    El modelo numérico incluye difracción, reflexión y asomeramiento. Si faltan en el de un hindcasting, decide el
    certificador.
  en: >-
    The numerical model includes diffraction, reflection and shoaling. If a hindcast's model lacks any, the certifier
    decides.
applies:
  if: >-
    seas.route == 'deep-water-transfer' || (seas.route == 'wind-hindcast' && seas.hindcast.method == 'numerical-model')
  otherwise:
    es: El oleaje no proviene de un modelo numérico
    en: Waves do not come from a numerical model
let:
  transferred: seas.route == 'deep-water-transfer'
  absent: "left_out(limits.wave.physics, transferred ? seas.transfer.physics : seas.hindcast.physics)"
require:
  - when: transferred
    that: size(absent) == 0
    says:
      es: "El modelo no incluye: {absent}"
      en: "The model leaves out: {absent}"
    remedy:
      es: Repita la modelación con esos fenómenos
      en: Run the model again with those processes
  # Item iii speaks of any numerical model, but follows the item on transfer.
  - when: "!transferred"
    that: size(absent) == 0
    else: review
    says:
      es: "El modelo del hindcasting no incluye: {absent}; juzgue si influyen en el sitio"
      en: "The hindcast's model leaves out: {absent}; judge whether they matter at the site"
evidence: [seas.hindcast, seas.report.file]
examples:
  - name: waves come from a fetch formula
    expect: n/a
  - name: all three
    expect: pass
    set:
      studies.waves.route: deep-water-transfer
      studies.waves.transfer.physics: [diffraction, reflection, shoaling]
  - name: no reflection
    expect: fail
    set:
      studies.waves.route: deep-water-transfer
      studies.waves.transfer.physics: [diffraction, refraction, shoaling]
  - name: none is listed
    expect: missing
    set:
      studies.waves.route: deep-water-transfer
  - name: a numerical hindcast with all three
    expect: pass
    set:
      studies.waves.hindcast.method: numerical-model
      studies.waves.hindcast.physics: [diffraction, reflection, shoaling]
  - name: a numerical hindcast with shoaling alone
    expect: review
    set:
      studies.waves.hindcast.method: numerical-model
      studies.waves.hindcast.physics: [shoaling]
  - name: a numerical hindcast that lists none
    expect: missing
    set:
      studies.waves.hindcast.method: numerical-model
