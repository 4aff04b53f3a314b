# A made-up record: every figure is invented, and every attachment is a placeholder.
# Registro ficticio: todas las cifras son inventadas y los adjuntos son de relleno.
format: 1
design: dossier.yaml
date: 2024-11-20
start: 2024-11-04
end: 2024-11-15
vessel: Workboat A, registration 0001
crew: [Skipper, Engineer, Deckhand, Diver]
drawings: attachments/placeholder.txt
survey_accuracy: 2 m

structures:
  - {structure: module, position: {easting: 650000.5 m, northing: 5299999.6 m, zone: 18S, datum: WGS-84, latitude: -42.437824 deg, longitude: -73.176258 deg}}

lines:
  - {line: N1, pretension: 0.5 t, anchor_depth: 45 m, anchor_position: {easting: 649994.2 m, northing: 5300214.8 m, zone: 18S, datum: WGS-84, latitude: -42.435888 deg, longitude: -73.176391 deg}}
  - {line: N2, pretension: 0.5 t, anchor_depth: 45 m, anchor_position: {easting: 650014.8 m, northing: 5300215 m, zone: 18S, datum: WGS-84, latitude: -42.435882 deg, longitude: -73.176141 deg}}
  - {line: E1, pretension: 0.5 t, anchor_depth: 45 m, anchor_position: {easting: 650193.6 m, northing: 5300018.7 m, zone: 18S, datum: WGS-84, latitude: -42.437615 deg, longitude: -73.173917 deg}}
  - {line: E2, pretension: 0.5 t, anchor_depth: 45 m, anchor_position: {easting: 650192 m, northing: 5299973.2 m, zone: 18S, datum: WGS-84, latitude: -42.438025 deg, longitude: -73.173924 deg}}
  - {line: S1, pretension: 0.5 t, anchor_depth: 45 m, anchor_position: {easting: 650006.7 m, northing: 5299785 m, zone: 18S, datum: WGS-84, latitude: -42.439755 deg, longitude: -73.176127 deg}}
  - {line: S2, pretension: 0.5 t, anchor_depth: 45 m, anchor_position: {easting: 649984.2 m, northing: 5299785.7 m, zone: 18S, datum: WGS-84, latitude: -42.439753 deg, longitude: -73.176400 deg}}
  - {line: W1, pretension: 0.5 t, anchor_depth: 45 m, anchor_position: {easting: 649807.5 m, northing: 5299981.6 m, zone: 18S, datum: WGS-84, latitude: -42.438023 deg, longitude: -73.178599 deg}}
  - {line: W2, pretension: 0.5 t, anchor_depth: 45 m, anchor_position: {easting: 649807.1 m, northing: 5300026.9 m, zone: 18S, datum: WGS-84, latitude: -42.437616 deg, longitude: -73.178615 deg}}

materials:
  - {id: shackles, kind: shackle, material: steel, diameter: 38 mm, strength: 102.0 t, condition: new, count: 32, certificate: attachments/placeholder.txt}
  - {id: buoys, kind: buoy, material: polyethylene, volume: 3000 L, mass: 150 kg, condition: new, count: 8, certificate: attachments/placeholder.txt}
  - {id: ropes, kind: rope, material: polypropylene, diameter: 48 mm, strength: 42.0 t, condition: new, count: 8, certificate: attachments/placeholder.txt}
  - {id: chains, kind: chain, material: steel, diameter: 32 mm, strength: 59.4 t, condition: new, count: 8, certificate: attachments/placeholder.txt}
  - {id: anchors, kind: drag-anchor, material: steel, mass: 850 kg, condition: new, count: 4, certificate: attachments/placeholder.txt}
  - {id: blocks, kind: deadweight, material: concrete, mass: 45.0 t, condition: new, count: 2, certificate: attachments/placeholder.txt}
  - {id: bolts, kind: rock-bolt, material: steel, diameter: 38 mm, strength: 80.0 t, condition: new, count: 2, certificate: attachments/placeholder.txt}

parts:
  - {group: north, part: shackles, lot: shackles, count: 4}
  - {group: north, part: buoy, lot: buoys, count: 1}
  - {group: north, part: rope, lot: ropes, length: 152.5 m}
  - {group: north, part: chain, lot: chains, length: 27.5 m}
  - {group: north, part: anchor, lot: blocks, count: 1}
  - {group: east, part: shackles, lot: shackles, count: 4}
  - {group: east, part: buoy, lot: buoys, count: 1}
  - {group: east, part: rope, lot: ropes, length: 97.5 m}
  - {group: east, part: chain, lot: chains, length: 82.5 m}
  - {group: east, part: anchor, lot: anchors, count: 1}
  - {group: south, part: shackles, lot: shackles, count: 4}
  - {group: south, part: buoy, lot: buoys, count: 1}
  - {group: south, part: rope, lot: ropes, length: 152.5 m}
  - {group: south, part: chain, lot: chains, length: 27.5 m}
  - {group: south, part: anchor, lot: bolts, count: 1}
  - {group: west, part: shackles, lot: shackles, count: 4}
  - {group: west, part: buoy, lot: buoys, count: 1}
  - {group: west, part: rope, lot: ropes, length: 152.5 m}
  - {group: west, part: chain, lot: chains, length: 27.5 m}
  - {group: west, part: anchor, lot: anchors, count: 1}
