# Made up: every figure is invented, and the attachment is a placeholder.
format: 1
pack: cl-2018
date: 2024-10-01
made_up: true
site:
  region: Los Lagos
  province: Chiloé
  commune: Castro
  locality: Bay B
  position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
  concession_area: 9.0 ha
  companies: {producer: Producer X}
  objectives: {fish: 100000, species: Salmo salar}
  exposure: {class: Aa, category: sheltered}
  production_cycle: 18 months
conditions:
  - {id: storm, purpose: survival, from: E, current: {speed: 0.3 m/s}, waves: {height: 0.5 m}}
structures:
  - id: module
    kind: cage-module
    position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
    cages: {count: 2, size: 30 m}
    material: {kind: steel}
    walkways: [{id: standard, count: 7}]
    floats: [{id: standard, count: 28}]
    nets: [{id: fish, kind: fish}]
    padeyes: [{id: mooring}]
components:
  - {id: shackle, kind: shackle}
  - {id: buoy, kind: buoy}
  - {id: rope, kind: rope}
  - {id: chain, kind: chain}
  - {id: anchor, kind: drag-anchor}
  - {id: block, kind: deadweight}
  - {id: bolt, kind: rock-bolt}
groups:
  - id: east
    structure: module
    seabed: sand
    parts:
      - {id: shackles, component: shackle, count: 4}
      - {id: buoy, component: buoy}
      - {id: rope, component: rope, length: 150 m}
      - {id: chain, component: chain, length: 27.5 m}
      - {id: anchor, component: anchor}
  - id: west
    structure: module
    parts:
      - {id: rope, component: rope, length: 150 m}
      - {id: anchor, component: block}
      - {id: back, component: bolt}
lines:
  - {id: E1, group: east, anchor_position: {easting: 650200 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
  - {id: W1, group: west}
