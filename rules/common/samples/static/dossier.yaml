# A made-up fragment for the examples of the static method: one head of a file of six cages.
# Its twelve panels are the worked case of reading R6. The loads were worked out apart from mcf
# and rounded up: wind 13 230 N; current 80 624 and 197 908 N; waves 1 348 192 and 3 354 377 N.
format: 1
pack: cl-2018
date: 2024-10-01
made_up: true
studies:
  waves: {route: wind-hindcast}
conditions:
  - id: north
    purpose: survival
    side: north
    current: {speed: 0.5 m/s, return_period: 50 y}
    wind: {speed: 20 m/s, return_period: 50 y}
    waves: {height: 1 m, period: 3.5 s, return_period: 50 y}
structures:
  - id: module
    kind: cage-module
    mooring: spread
    length: 194 m
    width: 34 m
    water_depth: {min: 60 m}
    sides:
      - {id: north, kind: head, faces: N}
      - {id: east, kind: side, faces: E}
      - {id: south, kind: head, faces: S}
      - {id: west, kind: side, faces: W}
    cages: {shape: square, size: 30 m, count: 6, across: 1, along: 6}
    floats:
      - {id: standard, shape: box, count: 10, length: 2 m, width: 1 m, height: 1 m, draught: 0.5 m}
    nets:
      - {id: fish, kind: fish, depth: 15 m, solidity: {clean: 0.2, survival: 0.5}}
    windage:
      - {element: freeboard, height: 0.6 m, head_area: 20 m2, solidity: 1, shape: flat-plate}
      - {element: fence, height: 2 m, head_area: 100 m2, solidity: 0.1, shape: rounded-rod}
      - {element: fish-net, height: 1 m, head_area: 30 m2, solidity: 0.2, shape: rounded-rod}
    without: [predator-net, bird-net, pyramid]
components:
  - {id: chain, kind: chain, condition: new, diameter: 105 mm, breaking_load: 8000 kN}
groups:
  - id: north
    structure: module
    side: north
    depth: 60 m
    azimuth: N
    pretension: 10 kN
    parts:
      - {id: chain, component: chain, length: 100 m}
lines:
  - {id: N1, group: north}
  - {id: N2, group: north}
  - {id: N3, group: north}
  - {id: N4, group: north}
analysis:
  method: static
  factors: {analysis: 1.6}
  wake_reduction: 10 %
  worst_wave_position: true
  wave_forces: [drag, slam, inertia]
  wave_members: [floats, superstructure]
results:
  loads:
    - {condition: north, scenario: intact, wind: 13.23 kN, current: 80.7 kN, waves: 1349 kN, total: 1443 kN}
    - {condition: north, scenario: fouled, wind: 13.23 kN, current: 198.0 kN, waves: 3355 kN, total: 3566 kN}
  tensions:
    - {condition: north, scenario: intact, group: north, tension: 461 kN}
    - {condition: north, scenario: fouled, group: north, tension: 1125 kN}
    - {condition: north, scenario: cut, group: north, tension: 1496 kN}
  cut_lines:
    - {condition: north, line: N1}
