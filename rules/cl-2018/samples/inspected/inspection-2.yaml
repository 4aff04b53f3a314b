# Made up: every figure is invented, and the attachment is a placeholder.
format: 1
design: dossier.yaml
date: 2026-01-15
time: "09:30"
inspector: {name: Inspector I, institution: Body C, profession: Naval engineer, qualification: file.txt,
  signature: file.txt}
concession:
  region: Los Lagos
  province: Chiloé
  commune: Castro
  locality: Bay B
  company: Producer X
  position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
  modules: 1
  cages: 2
  fish: 100000
  species: Salmo salar
  area: 9.0 ha
underwater: {operator: Pilot P, qualification: file.txt, seabed_photo: file.txt}
certificate: {date: 2025-01-15, issuer: Body C, qualification: file.txt, file: file.txt}
maintenance: {plan: file.txt, kept: true}
prevention_manual: file.txt
notice: 2026-01-10
survey_accuracy: 2 m
structures:
  - {structure: module, inspected: true, reserve: 30 %, calm_water: true, marks_photo: file.txt,
    cage_size: 30 m, cage_model: Square steel cage M30 by Maker M of Chile,
    position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
lines:
  - {line: E1, footage: file.txt, cage_to_buoy: true, buoy_to_anchor: true,
    chafe: false, crossings: false, joints: sound, knots: none}
  - {line: W1, footage: file.txt, cage_to_buoy: true, buoy_to_anchor: true, anchor_to_back_anchor: true,
    chafe: false, crossings: false, joints: sound, knots: sound}
buoys:
  - {line: E1, part: buoy, mark: B1, freeboard: 0.8 m, damage: none,
    position: {easting: 650050 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
anchors:
  - {line: E1, part: anchor, depth: 45 m, seabed: sand, connection: sound, working_position: sound, angle: 0 deg,
    position: {easting: 650200 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
  - {line: W1, part: anchor, depth: 40 m, seabed: gravel, connection: sound, working_position: sound,
    position: {easting: 649800 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
  - {line: W1, part: back, depth: 20 m, seabed: rock, connection: sound, working_position: sound, angle: 80 deg,
    catenary: Lies on the seabed, insertion: Sound granite with no crack within 2 m}
components:
  - {kind: shackles, present: true, material: steel, count: 4, matches_design: true, damage: none,
    photo: file.txt}
  - {kind: chains, present: true, material: steel, count: 1, matches_design: true, damage: none,
    photo: file.txt}
  - {kind: ropes, present: true, material: polypropylene, count: 2, matches_design: true, damage: none,
    photo: file.txt}
  - {kind: thimbles, present: false}
  - {kind: buoys, present: true, material: HDPE, count: 1, matches_design: true, damage: none,
    photo: file.txt}
  - {kind: rings, present: false}
  - {kind: deadweights, present: true, material: concrete, count: 1, matches_design: true, damage: none,
    photo: file.txt, makers_life: 20 y}
  - {kind: anchors, present: true, material: steel, count: 1, matches_design: true, damage: none,
    photo: file.txt, makers_life: 20 y}
  - {kind: rock-bolts, present: true, material: steel, count: 1, matches_design: true, damage: none,
    photo: file.txt, makers_life: 20 y}
  - {kind: walkways, present: true, material: steel, count: 7, matches_design: true, damage: none,
    photo: file.txt, in_service_since: 2025-01-15}
  - {kind: handrails, present: true, material: steel, count: 14, matches_design: true, damage: none,
    photo: file.txt, in_service_since: 2025-01-15}
  - {kind: hinge-pins, present: true, material: steel, count: 16, matches_design: true, damage: none,
    photo: file.txt, in_service_since: 2025-07-15}
  - {kind: floats, present: true, material: HDPE, count: 28, matches_design: true, damage: none,
    photo: file.txt, in_service_since: 2025-01-15}
  - {kind: fish-nets, present: true, material: nylon, count: 2, matches_design: true, damage: none,
    photo: file.txt}
  - {kind: predator-nets, present: false}
  - {kind: brackets, present: false}
  - {kind: cords, present: false}
  - {kind: padeyes, present: true, material: steel, count: 2, matches_design: true, damage: none,
    photo: file.txt}
actions:
  - {id: A1, about: E1, action: Fit a sleeve, due: 2025-09-01, closed: 2025-08-20}
