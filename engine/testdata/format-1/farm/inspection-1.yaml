# A made-up record: every figure is invented, and every attachment is a placeholder.
# Registro ficticio: todas las cifras son inventadas y los adjuntos son de relleno.
format: 1
design: dossier.yaml
date: 2025-04-28
time: "09:30"
notes: Line E2 chafes. The hinge pins are near the end of their life.
notice: 2025-04-18
survey_accuracy: 2 m
inspector:
  name: Inspector A
  institution: Certifier B
  profession: Naval engineer
  qualification: attachments/placeholder.txt
  signature: attachments/placeholder.txt
concession:
  region: Los Lagos
  province: Province P
  commune: Commune C
  locality: Locality L
  company: Producer X
  position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
  modules: 1
  cages: 8
  fish: 99000
  species: Atlantic salmon
  area: 10 ha
underwater: {operator: ROV pilot A, qualification: attachments/placeholder.txt, seabed_photo: attachments/placeholder.txt}
certificate:
  date: 2024-11-25
  issuer: Certifier B
  qualification: attachments/placeholder.txt
  file: attachments/placeholder.txt
maintenance: {plan: attachments/placeholder.txt, kept: true}
prevention_manual: attachments/placeholder.txt

structures:
  - {structure: module, inspected: true, reserve: 62 %, calm_water: true, marks_photo: attachments/placeholder.txt, cage_size: 20 m, cage_model: Square steel cage M20 by Maker M of Chile, position: {easting: 650001 m, northing: 5299999 m, zone: 18S, datum: WGS-84}}

lines:
  - {line: N1, footage: attachments/placeholder.txt, cage_to_buoy: true, buoy_to_anchor: true, chafe: false, crossings: false, joints: sound, knots: none}
  - {line: N2, footage: attachments/placeholder.txt, cage_to_buoy: true, buoy_to_anchor: true, chafe: false, crossings: false, joints: sound, knots: none}
  - {line: E1, footage: attachments/placeholder.txt, cage_to_buoy: true, buoy_to_anchor: true, chafe: false, crossings: false, joints: sound, knots: none}
  - {line: E2, footage: attachments/placeholder.txt, cage_to_buoy: true, buoy_to_anchor: true, chafe: true, crossings: false, joints: sound, knots: none}
  - {line: S1, footage: attachments/placeholder.txt, cage_to_buoy: true, buoy_to_anchor: true, chafe: false, crossings: false, joints: sound, knots: none}
  - {line: S2, footage: attachments/placeholder.txt, cage_to_buoy: true, buoy_to_anchor: true, chafe: false, crossings: false, joints: sound, knots: none}
  - {line: W1, footage: attachments/placeholder.txt, cage_to_buoy: true, buoy_to_anchor: true, chafe: false, crossings: false, joints: sound, knots: none}
  - {line: W2, footage: attachments/placeholder.txt, cage_to_buoy: true, buoy_to_anchor: true, chafe: false, crossings: false, joints: sound, knots: none}

buoys:
  - {line: N1, part: buoy, mark: B-N1, freeboard: 1.5 m, damage: none, position: {easting: 649990.4 m, northing: 5300065.2 m, zone: 18S, datum: WGS-84}}
  - {line: N2, part: buoy, mark: B-N2, freeboard: 1.5 m, damage: none, position: {easting: 650012.4 m, northing: 5300064.7 m, zone: 18S, datum: WGS-84}}
  - {line: E1, part: buoy, mark: B-E1, freeboard: 1.5 m, damage: none, position: {easting: 650043.5 m, northing: 5300021.1 m, zone: 18S, datum: WGS-84}}
  - {line: E2, part: buoy, mark: B-E2, freeboard: 1.5 m, damage: none, position: {easting: 650042.5 m, northing: 5299977.1 m, zone: 18S, datum: WGS-84}}
  - {line: S1, part: buoy, mark: B-S1, freeboard: 1.5 m, damage: none, position: {easting: 650009.6 m, northing: 5299934.8 m, zone: 18S, datum: WGS-84}}
  - {line: S2, part: buoy, mark: B-S2, freeboard: 1.5 m, damage: none, position: {easting: 649987.6 m, northing: 5299935.3 m, zone: 18S, datum: WGS-84}}
  - {line: W1, part: buoy, mark: B-W1, freeboard: 1.5 m, damage: none, position: {easting: 649956.5 m, northing: 5299978.9 m, zone: 18S, datum: WGS-84}}
  - {line: W2, part: buoy, mark: B-W2, freeboard: 1.5 m, damage: none, position: {easting: 649957.5 m, northing: 5300022.9 m, zone: 18S, datum: WGS-84}}

anchors:
  - {line: N1, part: anchor, depth: 45 m, seabed: sand, connection: sound, working_position: sound, position: {easting: 649994.2 m, northing: 5300214.8 m, zone: 18S, datum: WGS-84}}
  - {line: N2, part: anchor, depth: 45 m, seabed: sand, connection: sound, working_position: sound, position: {easting: 650014.8 m, northing: 5300215 m, zone: 18S, datum: WGS-84}}
  - {line: E1, part: anchor, depth: 45 m, seabed: sand, connection: sound, working_position: sound, angle: 0 deg, position: {easting: 650193.6 m, northing: 5300018.7 m, zone: 18S, datum: WGS-84}}
  - {line: E2, part: anchor, depth: 45 m, seabed: sand, connection: sound, working_position: sound, angle: 0 deg, position: {easting: 650192 m, northing: 5299973.2 m, zone: 18S, datum: WGS-84}}
  - {line: S1, part: anchor, depth: 45 m, seabed: rock, connection: sound, working_position: sound, angle: 10 deg, catenary: Hangs clear of the rock and below passing boats, insertion: Sound granite with no crack within 2 m, position: {easting: 650006.7 m, northing: 5299785 m, zone: 18S, datum: WGS-84}}
  - {line: S2, part: anchor, depth: 45 m, seabed: rock, connection: sound, working_position: sound, angle: 10 deg, catenary: Hangs clear of the rock and below passing boats, insertion: Sound granite with no crack within 2 m, position: {easting: 649984.2 m, northing: 5299785.7 m, zone: 18S, datum: WGS-84}}
  - {line: W1, part: anchor, depth: 45 m, seabed: mud, connection: sound, working_position: sound, angle: 0 deg, position: {easting: 649807.5 m, northing: 5299981.6 m, zone: 18S, datum: WGS-84}}
  - {line: W2, part: anchor, depth: 45 m, seabed: mud, connection: sound, working_position: sound, angle: 0 deg, position: {easting: 649807.1 m, northing: 5300026.9 m, zone: 18S, datum: WGS-84}}

components:
  - {kind: shackles, present: true, material: steel, count: 32, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04}
  - {kind: chains, present: true, material: steel, count: 8, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04, makers_life: 6 y, last_measured: 2025-04-28}
  - {kind: ropes, present: true, material: polypropylene, count: 8, matches_design: true, damage: slight, photo: attachments/placeholder.txt, in_service_since: 2024-11-04, last_measured: 2025-04-28}
  - {kind: thimbles, present: false}
  - {kind: buoys, present: true, material: polyethylene, count: 8, matches_design: true, damage: none, photo: attachments/placeholder.txt, metal: false, in_service_since: 2024-11-04}
  - {kind: rings, present: false}
  - {kind: deadweights, present: true, material: concrete, count: 2, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04, makers_life: 20 y}
  - {kind: anchors, present: true, material: steel, count: 4, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04, makers_life: 15 y}
  - {kind: rock-bolts, present: true, material: steel, count: 2, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04, makers_life: 15 y}
  - {kind: walkways, present: true, material: steel, count: 44, matches_design: true, damage: none, photo: attachments/placeholder.txt, metal: true, in_service_since: 2024-11-04}
  - {kind: handrails, present: true, material: steel, count: 44, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04}
  - {kind: hinge-pins, present: true, material: rubber-coated steel, count: 96, matches_design: true, damage: slight, photo: attachments/placeholder.txt, in_service_since: 2024-11-04}
  - {kind: floats, present: true, material: polyethylene, count: 150, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04}
  - {kind: fish-nets, present: true, material: nylon, count: 8, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04, makers_life: 4 y}
  - {kind: predator-nets, present: true, material: nylon, count: 1, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04, makers_life: 4 y}
  - {kind: brackets, present: false}
  - {kind: cords, present: true, material: polyester, count: 64, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04, makers_life: 3 y}
  - {kind: padeyes, present: true, material: steel, count: 8, matches_design: true, damage: none, photo: attachments/placeholder.txt, in_service_since: 2024-11-04, makers_life: 10 y, last_measured: 2025-04-28}
  - {kind: wires, present: false}

actions:
  - {id: A1, about: E2, defect: The rope chafes on a walkway, action: Reroute the rope and fit a guard, due: 2025-06-30}
  - {id: A2, about: ropes, defect: The rope of E2 is worn where it chafes, action: Replace that rope, due: 2025-06-30}
  - {id: A3, about: hinge-pins, defect: Near the end of their service life, action: Replace them all, due: 2025-05-02}
