# A made-up terminal. Its ship and storms are those of Herrera (2019), and the rest is invented.
# Terminal ficticio. El buque y los temporales son los de Herrera (2019), y lo demás es inventado.
format: 1
pack: mbm-2019
date: 2024-10-01
title: Example terminal of three buoys and two bow anchors
made_up: true

site:
  tide_range: 2 m
  service_life: 25 y

studies:
  current:
    campaigns:
      - {id: surface, source: Surveyor A, duration: 1 month, max_speed: 9.9 cm/s}
    sea_level:
      - {source: Surveyor A, duration: 1 y}
  wind:
    record: {source: Station Z, duration: 1 y}
  waves:
    route: deep-water-transfer
    deep_water: {source: Hindcast H, duration: 35 y}
    distribution: weibull
    return_values:
      - {return_period: 10 y, height: 5.71 m}
      - {return_period: 25 y, height: 6.30 m}
      - {return_period: 50 y, height: 6.74 m}
      - {return_period: 100 y, height: 7.19 m}

analysis: {method: dynamic}

components:
  - {id: chain, kind: chain, link: stud, grade: 3, diameter: 3 1/8 in, breaking_load: 1046000 lbf, linear_mass: 137.53 kg/m, density: 7.85 t/m3, elastic_modulus: 56 GPa}
  - {id: ship-chain, kind: chain, link: stud, grade: 2, diameter: 81 mm, linear_mass: 143.13 kg/m, density: 7.85 t/m3, elastic_modulus: 56 GPa}
  - {id: hawser, kind: rope, diameter: 80 mm, linear_mass: 2.9 kg/m, density: 910 kg/m3, elastic_modulus: 1.5 GPa}
  - {id: shackle, kind: shackle, diameter: 3 1/2 in, breaking_load: 1100000 lbf}
  - {id: sinker, kind: deadweight, mass: 62.5 t, density: 2.5 t/m3}
  - {id: buoy, kind: buoy, reserve_buoyancy: 75000 lbf}
  - {id: hall, kind: drag-anchor, mass: 11 t, holding_law: {m: 11.1, b: 0.8, unit: 1 tonf}}
  - {id: saddle, kind: weight, mass: 1.7 t, density: 2.5 t/m3}
  - {id: end-block, kind: weight, mass: 14.08 t, volume: 5.46 m3}
  - {id: pickup, kind: buoy, volume: 1500 L, mass: 87 kg, height: 1664 mm, diameter: 1350 mm}

terminal:
  layout: conventional
  heading: 292.5 deg
  ship:
    length: 242.8 m
    between_perpendiculars: 227.92 m
    beam: 32.21 m
    depth: 18 m
    draught: {laden: 13.62 m, ballast: 7 m}
    superstructure: {side: 630 m2, front: 578 m2}
    bow: bulbous
    manifold_height: 19.8 m
    manifold_inset: 4 m
  least_depth: 17.0 m
  manifold_depth: 30 m
  highest_tide: 1.83 m
  declared: {clearance: 2.92 m, required_depth: 16.54 m, availability: 93 %}

  operating_limits:
    berthing_wave: 1.5 m
    moored_wave: 1.5 m
    by_direction: [{from: NW, height: 1 m}, {from: NNW, height: 1 m}]
    wind: 15 kn
    current: 0.5 kn

  climate:
    waves:
      - {from: WNW, up_to: 1.5 m, share: 88 %}
      - {from: WNW, up_to: 4.0 m, share: 4 %}
      - {from: NW, up_to: 1.0 m, share: 5 %}
      - {from: NW, up_to: 1.5 m, share: 3 %}
    wind:
      - {up_to: 5 kn, share: 41.19 %}
      - {up_to: 10 kn, share: 49.53 %}
      - {up_to: 15 kn, share: 8.55 %}
      - {up_to: 20 kn, share: 0.72 %}
      - {up_to: 25 kn, share: 0.01 %}
    current:
      - {up_to: 15.0 cm/s, share: 4719}
      - {up_to: 23.4 cm/s, share: 63}
    peaks: peaks.csv
    threshold: 4.5 m
    storms_a_year: 0.83
    weibull_shape: 1

  loading:
    wind: 30 kn
    current: {speed: 0.5 kn, angle: 20 deg, shape_across: {laden: 2.4, ballast: 1.3}, eccentricity: 0.13}
    waves: {height: 1.5 m, period: 13 s, angle: 22.5 deg, flotation: {laden: 0.005, ballast: 0.001}, depth_coefficient: 1.55}
  ship_loads: loads.csv

  friction: {sinker: 0.69, chain: 0.6}
  buoys:
    - id: B1
      buoy: buoy
      angle: 120 deg
      fairlead: {x: -118 m, y: -10 m}
      depth: 14 m
      force: {along: 27 tonf, across: 36 tonf}
      hawser: {rope: hawser, length: 2 paños, count: 2}
      riser: {chain: chain, length: 21 m}
      leg_spread: 90 deg
      legs:
        - {id: first, chain: chain, length: 4 paños, sinker: sinker, sinkers: 2}
        - {id: second, chain: chain, length: 4 paños, sinker: sinker, sinkers: 2}
      back_stay: {id: stay, chain: chain, length: 1 paño, sinker: sinker}
      connectors: [shackle]
    - id: B2
      buoy: buoy
      angle: 180 deg
      fairlead: {x: -121 m, y: 0 m}
      depth: 13 m
      force: {along: 24 tonf, across: 7 tonf}
      hawser: {rope: hawser, length: 2 paños, count: 2}
      riser: {chain: chain, length: 21 m}
      leg_spread: 90 deg
      legs:
        - {id: first, chain: chain, length: 4 paños, sinker: sinker, sinkers: 2}
        - {id: second, chain: chain, length: 4 paños, sinker: sinker, sinkers: 2}
      back_stay: {id: stay, chain: chain, length: 1 paño, sinker: sinker}
      connectors: [shackle]
    - id: B3
      buoy: buoy
      angle: 240 deg
      fairlead: {x: -118 m, y: 10 m}
      depth: 14 m
      force: {along: 27 tonf, across: 36 tonf}
      hawser: {rope: hawser, length: 2 paños, count: 2}
      riser: {chain: chain, length: 21 m}
      leg_spread: 90 deg
      legs:
        - {id: first, chain: chain, length: 4 paños, sinker: sinker, sinkers: 2}
        - {id: second, chain: chain, length: 4 paños, sinker: sinker, sinkers: 2}
      back_stay: {id: stay, chain: chain, length: 1 paño, sinker: sinker}
      connectors: [shackle]
  bow_anchors:
    - id: starboard
      anchor: hall
      chain: ship-chain
      length: 7 paños
      angle: 35 deg
      fairlead: {x: 115 m, y: -8 m}
      depth: 35 m
      force: {along: 40 tonf, across: 30 tonf}
    - id: port
      anchor: hall
      chain: ship-chain
      length: 7 paños
      angle: 325 deg
      fairlead: {x: 115 m, y: 8 m}
      depth: 35 m
      force: {along: 40 tonf, across: 30 tonf}

  pipe_separation: 2 m
  pipelines:
    - &pipeline
      id: north
      length: 487 m
      bearing: 312 deg
      depth: {min: 3 m, max: 30 m}
      material: weldable-steel
      manufacture: seamless
      schedule: 40
      diameter: 14 in
      wall: 11.1 mm
      linear_mass: 94.204 kg/m
      coating: {material: fibreglass, thickness: 6 mm, density: 1.65 t/m3}
      contents_density: 0.71 t/m3
      flow_speed: 4 m/s
      beach_cover: 60 cm
      sea: {height: 7.31 m, period: 13 s, approach: 31 deg, wave_angle: 17 deg, current: 0.099 m/s, current_angle: 222 deg}
      coefficients: {drag: 1.1, inertia: 2.0, lift: 0.2}
      weights:
        block: saddle
        count: 40
        zones:
          - {id: surf, min_depth: 3 m, max_depth: 9 m, spacing: 10 m}
          - {id: outer, min_depth: 10 m, max_depth: 30 m, spacing: 14 m}
      end_weights: {block: end-block, count: 9, friction: 0.75, hose_angle: 30.83 deg}
      plem: {valves: true, hoses_clear_of_hull: true}
      hose: {section_length: 10.7 m, sections: 8, offset: 10 m, surge: 5 m, sway: 5 m, breakaway: true, breakaway_load: 217 kN,
        working_pressure: 15 bar, burst_pressure: 75 bar}
      pickup: {float: pickup, hanging_mass: 442 kg, ring_spacing: 5 m}
      launch: {speed: 12 m/min, wind: 4 kn, least_roller_spacing: 5 m, roller_spacing: 6 m, float_spacing: 15 m}
    - {<<: *pipeline, id: south}

  concrete: {strength: 30 MPa, bar_yield: 420 MPa, lifting_eyes: true}
  ancillary:
    valve_house: {valves: true, gauges: true, confines_spills: true}
    leading_marks: {iala: true, visible_from: 3 nmi}
    fire_intake: true
    manoeuvre_study: Report M-1 of Adviser B
    hydraulic_study: Report H-1 of Engineer C

  ranking:
    criteria:
      - {id: cost, row: [1, 5, 3, 9, 7], weight: 0.50, matrix: [[1, 4, 4], [1/4, 1, 1], [1/4, 1, 1]]}
      - {id: construction, row: [1/5, 1, 1/4, 5, 3], weight: 0.13, matrix: [[1, 5, 7], [1/5, 1, 3], [1/7, 1/3, 1]]}
      - {id: safety, row: [1/3, 4, 1, 7, 5], weight: 0.27, matrix: [[1, 1/5, 1/4], [5, 1, 3], [4, 1/3, 1]]}
      - {id: maintenance, row: [1/9, 1/5, 1/7, 1, 1/3], weight: 0.03, matrix: [[1, 5, 7], [1/5, 1, 3], [1/7, 1/3, 1]]}
      - {id: impact, row: [1/7, 1/3, 1/5, 3, 1], weight: 0.07, matrix: [[1, 3, 3], [1/3, 1, 1], [1/3, 1, 1]]}
    alternatives: [{id: i, priority: 0.515}, {id: ii, priority: 0.298}, {id: iii, priority: 0.188}]
    chosen: i
