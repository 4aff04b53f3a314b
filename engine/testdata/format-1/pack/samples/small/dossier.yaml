format: 1
pack: frozen
date: 2024-10-01
made_up: true
components:
  - {id: rope, kind: rope, material: nylon, diameter: 48 mm, breaking_load: 42 t}
