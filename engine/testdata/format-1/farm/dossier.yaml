# A made-up dossier: every figure is invented, and every attachment is a placeholder.
# Memoria ficticia: todas las cifras son inventadas y los adjuntos son de relleno.
format: 1
pack: cl-2018
date: 2024-10-01
title: Example site of eight cages, from design to inspection
made_up: true

site:
  name: Site A
  region: Los Lagos
  province: Province P
  commune: Commune C
  locality: Locality L
  position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
  concession_area: 10 ha
  companies: {producer: Producer X, installer: Installer Y}
  objectives: {modules: 1, cages: 8, fish: 100000, species: Atlantic salmon}
  waters: inland
  tide_range: 5 m
  exposure: {class: Bb, category: semi-sheltered}
  production_cycle: 18 months
  service_life: 5 y

studies:
  current:
    campaigns:
      - id: summer
        start: 2024-02-20
        end: 2024-03-30
        interval: 10 min
        valid_samples: 5616
        unbroken_period: 10 d
        position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
        instrument: profiler
        mounting: surface
        water_depth: 45 m
        max_speed: 0.20 m/s
        layers:
          - {id: upper, top: 4 m, bottom: 6 m}
          - {id: middle, top: 14 m, bottom: 16 m}
          - {id: lower, top: 24 m, bottom: 26 m}
      - id: winter
        start: 2024-08-15
        end: 2024-09-25
        interval: 10 min
        valid_samples: 5904
        unbroken_period: 10 d
        position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
        instrument: profiler
        mounting: surface
        water_depth: 45 m
        max_speed: 0.18 m/s
        layers:
          - {id: upper, top: 4 m, bottom: 6 m}
          - {id: middle, top: 14 m, bottom: 16 m}
          - {id: lower, top: 24 m, bottom: 26 m}
    sea_level:
      - {start: 2024-02-20, end: 2024-03-30, interval: 1 h, valid_samples: 936}
      - {start: 2024-08-15, end: 2024-09-25, interval: 1 h, valid_samples: 984}
    base_speed: 0.200 m/s
    return_values:
      - {return_period: 10 y, speed: 0.330 m/s}
      - {return_period: 50 y, speed: 0.370 m/s}
    frequency_table: {directions: 8, speed_bands: 6}
    analyses: [statistics, spectrum, correlation, water-column]
    report:
      file: attachments/placeholder.txt
      contents: [objective, instruments, methods, analyses, positions, circulation, design-values]
  wind:
    station:
      name: Station Z
      position: {easting: 650000 m, northing: 5320000 m, zone: 18S, datum: WGS-84}
    record: &wind-record {start: 2012-01-01, end: 2024-01-01, interval: 1 min, valid_samples: 6200000}
    campaigns:
      - {id: summer, start: 2024-02-20, end: 2024-03-30, interval: 1 min, valid_samples: 56160, records: [speed, direction]}
      - {id: winter, start: 2024-08-15, end: 2024-09-25, interval: 1 min, valid_samples: 59040, records: [speed, direction]}
    return_values:
      - {return_period: 10 y, speed: 22.0 m/s}
      - {return_period: 25 y, speed: 25.0 m/s}
      - {return_period: 50 y, speed: 28.0 m/s}
    frequency_table: {directions: 8, speed_bands: 6}
    analyses: [quality-control, statistics, variability, validation, extremes, topography]
    report:
      file: attachments/placeholder.txt
      contents: [objective, instruments, methods, analyses, design-values]
  waves:
    route: wind-hindcast
    hindcast:
      wind_record: *wind-record
      method: jonswap
      fetches:
        - {from: N, fetch: 3 km, wind_speed: 28.0 m/s, height: 0.78 m, period: 2.73 s}
    campaigns:
      - id: summer
        start: 2024-02-20
        end: 2024-03-30
        interval: 3 h
        valid_samples: 312
        burst_length: 18 min
        sampling_rate: 2 Hz
        shortest_period: 3 s
        longest_period: 30 s
        time_zone: UTC-4
        position: {easting: 650050 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
        mounting: seabed
        records: [height, period, direction]
      - id: winter
        start: 2024-08-15
        end: 2024-09-25
        interval: 3 h
        valid_samples: 328
        burst_length: 18 min
        sampling_rate: 2 Hz
        shortest_period: 3 s
        longest_period: 30 s
        time_zone: UTC-4
        position: {easting: 650050 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
        mounting: seabed
        records: [height, period, direction]
    climates: [extreme, operational]
    return_values:
      - {return_period: 10 y, height: 0.62 m, period: 2.52 s}
      - {return_period: 25 y, height: 0.70 m, period: 2.63 s}
      - {return_period: 50 y, height: 0.78 m, period: 2.73 s}
    distribution: gumbel
    fits:
      - {distribution: gumbel, r2: 0.98}
      - {distribution: weibull, r2: 0.96}
      - {distribution: pareto, r2: 0.94}
    spectrum: pierson-moskowitz
    report:
      file: attachments/placeholder.txt
      contents: [study-area, objective, data-sources, instruments, methods, model, positions, confidence]
  bathymetry:
    date: 2024-03-01
    scale: 1000
    depth: {min: 10 m, max: 80 m}
    coast_bearing: N
    main_lines: {bearing: E, min_spacing: 19 m, max_spacing: 20 m}
    check_lines: {bearing: N, max_spacing: 50 m}
    depth_errors:
      - {depth: 10 m, error: 0.05 m}
      - {depth: 30 m, error: 0.10 m}
    contours: true
    contour_interval: 5 m
    positioning:
      method: shore-angles
      simultaneous_angles: 3
      constant_speed: true
      directed_from_shore: true
      resolution: 1 arcmin
      collimation_error: 0.5 arcmin
    sounder: {kind: multibeam, frequency: 200 kHz}
    procedure: SHOA hydrographic instruction 5
    signed_by: Responsible surveyor
    report:
      file: attachments/placeholder.txt
      contents: [narrative, control, sounding, sea-level, reference, annexes]
  seabed:
    grain_scale: wentworth
    coast_type: Rocky shore
    rock_type: Granite
    samples:
      - {id: S1, grain_size: 0.2 mm, class: fine-sand, position: {easting: 649850 m, northing: 5299800 m, zone: 18S, datum: WGS-84}}
      - {id: S2, grain_size: 0.2 mm, class: fine-sand, position: {easting: 649950 m, northing: 5299800 m, zone: 18S, datum: WGS-84}}
      - {id: S3, grain_size: 0.2 mm, class: fine-sand, position: {easting: 650050 m, northing: 5299800 m, zone: 18S, datum: WGS-84}}
      - {id: S4, grain_size: 0.2 mm, class: fine-sand, position: {easting: 650150 m, northing: 5299800 m, zone: 18S, datum: WGS-84}}
      - {id: S5, grain_size: 0.2 mm, class: fine-sand, position: {easting: 649850 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
      - {id: S6, grain_size: 0.2 mm, class: fine-sand, position: {easting: 649950 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
      - {id: S7, grain_size: 0.2 mm, class: fine-sand, position: {easting: 650050 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
      - {id: S8, grain_size: 0.2 mm, class: fine-sand, position: {easting: 650150 m, northing: 5300000 m, zone: 18S, datum: WGS-84}}
      - {id: S9, grain_size: 0.2 mm, class: fine-sand, position: {easting: 649850 m, northing: 5300200 m, zone: 18S, datum: WGS-84}}
      - {id: S10, grain_size: 0.2 mm, class: fine-sand, position: {easting: 649950 m, northing: 5300200 m, zone: 18S, datum: WGS-84}}
    report:
      file: attachments/placeholder.txt
      contents: [methods, grain-size, layer-thickness, statistics, sediment-map, positions, discussion]

conditions:
  - id: north
    purpose: survival
    from: N
    current: {speed: 0.37 m/s, return_period: 50 y}
    wind: {speed: 28.0 m/s, return_period: 50 y}
    waves: {height: 0.78 m, period: 2.73 s, return_period: 50 y}
  - id: northeast
    purpose: survival
    from: NE
    current: {speed: 0.37 m/s, return_period: 50 y}
    wind: {speed: 28.0 m/s, return_period: 50 y}
    waves: {height: 0.78 m, period: 2.73 s, return_period: 50 y}
  - id: east
    purpose: survival
    from: E
    current: {speed: 0.37 m/s, return_period: 50 y}
    wind: {speed: 28.0 m/s, return_period: 50 y}
    waves: {height: 0.78 m, period: 2.73 s, return_period: 50 y}
  - id: working
    purpose: operation
    from: N
    current: {speed: 0.15 m/s}
    wind: {speed: 12 m/s}
    waves: {height: 0.3 m, period: 2 s}

structures:
  - id: module
    kind: cage-module
    mooring: spread
    position: {easting: 650000 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
    bearing: N
    length: 90 m
    width: 46 m
    water_depth: {min: 40 m, max: 50 m}
    sides:
      - {id: north, kind: head, faces: N}
      - {id: east, kind: side, faces: E}
      - {id: south, kind: head, faces: S}
      - {id: west, kind: side, faces: W}
    cages: {shape: square, size: 20 m, count: 8, across: 2, along: 4}
    walkways:
      - {id: standard, count: 44, length: 10 m, width: 2 m, mass: 900 kg}
    floats:
      - {id: standard, shape: box, count: 150, length: 2 m, width: 1 m, height: 0.7 m, draught: 0.3 m}
    nets:
      - id: fish
        kind: fish
        depth: 10 m
        material: nylon
        mesh: {size: 25 mm, measured: bar}
        twine_diameter: 2.5 mm
        solidity: {clean: 0.2, operation: 0.4, survival: 0.5}
        drag: {current: 1.4, waves: 1.8}
        drawing: attachments/placeholder.txt
      - id: predator
        kind: predator
        around: structure
        depth: 15 m
        material: nylon
        mesh: {size: 200 mm, measured: stretched}
        twine_diameter: 5 mm
        solidity: {clean: 0.1, operation: 0.3, survival: 0.5}
        drag: {current: 1.4, waves: 1.8}
        rigging: Hung from the outer walkways, with a weight every 10 m
        drawing: attachments/placeholder.txt
    material: {kind: steel, yield_strength: 345 MPa}
    rated: {wave_height: 2 m, current: 1 m/s, wind: 35 m/s}
    structural_study:
      method: finite-elements
      covers: [stresses, deformations, strength, connections]
      file: attachments/placeholder.txt
    padeyes:
      - {id: mooring, test_load: 30 t, test_report: attachments/placeholder.txt}
    flotation:
      buoyancy: 200 t
      mass: 50 t
      loads:
        - {id: nets and weights, kind: nets, mass: 20 t}
        - {id: feeders and compressors, kind: equipment, mass: 5 t}
        - {id: crew and feed, kind: operation, mass: 5 t}
      fouling: {mussels_dry: 50 t, mussels_in_water: 15 t}
      min_freeboard: 0.25 m

components:
  - id: rope-48
    kind: rope
    material: polypropylene
    condition: new
    knotted: false
    diameter: 48 mm
    breaking_load: 42.0 t
    linear_mass: 1.04 kg/m
    density: 910 kg/m3
    elastic_modulus: 1.5 GPa
    certificate: attachments/placeholder.txt
  - id: chain-32
    kind: chain
    material: steel
    link: stud
    condition: new
    diameter: 32 mm
    breaking_load: 59.4 t
    linear_mass: 22.4 kg/m
    density: 7850 kg/m3
    elastic_modulus: 56 GPa
    certificate: attachments/placeholder.txt
  - {id: shackle-38, kind: shackle, material: steel, condition: new, diameter: 38 mm, breaking_load: 102.0 t}
  - {id: buoy-3000, kind: buoy, material: polyethylene, condition: new, volume: 3000 L, mass: 150 kg, height: 2 m}
  - {id: anchor-850, kind: drag-anchor, material: steel, condition: new, mass: 850 kg, grip_coefficient: 18, efficiency_class: B}
  - {id: block-45, kind: deadweight, material: concrete, condition: new, mass: 45.0 t, density: 2400 kg/m3}
  - {id: bolt-38, kind: rock-bolt, material: steel, condition: new, diameter: 38 mm, shear_strength: 80.0 t}

groups:
  - id: north
    structure: module
    side: north
    depth: 45 m
    length: 180 m
    span: 170 m
    azimuth: N
    pretension: 0.5 t
    seabed: sand
    seabed_slope: 0 deg
    parts:
      - {id: shackles, component: shackle-38, count: 4}
      - {id: buoy, component: buoy-3000}
      - {id: rope, component: rope-48, length: 152.5 m}
      - {id: chain, component: chain-32, length: 27.5 m}
      - {id: anchor, component: block-45}
  - id: east
    structure: module
    side: east
    depth: 45 m
    length: 180 m
    span: 170 m
    azimuth: E
    pretension: 0.5 t
    seabed: sand
    seabed_slope: 0 deg
    parts:
      - {id: shackles, component: shackle-38, count: 4}
      - {id: buoy, component: buoy-3000}
      - {id: rope, component: rope-48, length: 97.5 m}
      - {id: chain, component: chain-32, length: 82.5 m}
      - {id: anchor, component: anchor-850}
  - id: south
    structure: module
    side: south
    depth: 45 m
    length: 180 m
    span: 170 m
    azimuth: S
    pretension: 0.5 t
    seabed: rock
    seabed_slope: 0 deg
    parts:
      - {id: shackles, component: shackle-38, count: 4}
      - {id: buoy, component: buoy-3000}
      - {id: rope, component: rope-48, length: 152.5 m}
      - {id: chain, component: chain-32, length: 27.5 m}
      - {id: anchor, component: bolt-38}
  - id: west
    structure: module
    side: west
    depth: 45 m
    length: 180 m
    span: 170 m
    azimuth: W
    pretension: 0.5 t
    seabed: mud
    seabed_slope: 0 deg
    parts:
      - {id: shackles, component: shackle-38, count: 4}
      - {id: buoy, component: buoy-3000}
      - {id: rope, component: rope-48, length: 152.5 m}
      - {id: chain, component: chain-32, length: 27.5 m}
      - {id: anchor, component: anchor-850}

# Each anchor lies one span from its padeye, along its azimuth from true north. The padeyes are 11 m either side
# of the middle of each head, and 22 m either side of the middle of each side.
lines:
  - {id: N1, group: north, anchor_position: {easting: 649993.6 m, northing: 5300215.2 m, zone: 18S, datum: WGS-84}}
  - {id: N2, group: north, anchor_position: {easting: 650015.6 m, northing: 5300214.7 m, zone: 18S, datum: WGS-84}}
  - {id: E1, group: east, anchor_position: {easting: 650193.4 m, northing: 5300017.8 m, zone: 18S, datum: WGS-84}}
  - {id: E2, group: east, anchor_position: {easting: 650192.5 m, northing: 5299973.9 m, zone: 18S, datum: WGS-84}}
  - {id: S1, group: south, anchor_position: {easting: 650006.4 m, northing: 5299784.8 m, zone: 18S, datum: WGS-84}}
  - {id: S2, group: south, anchor_position: {easting: 649984.4 m, northing: 5299785.3 m, zone: 18S, datum: WGS-84}}
  - {id: W1, group: west, anchor_position: {easting: 649806.6 m, northing: 5299982.2 m, zone: 18S, datum: WGS-84}}
  - {id: W2, group: west, anchor_position: {easting: 649807.5 m, northing: 5300026.1 m, zone: 18S, datum: WGS-84}}

pull_tests:
  - id: anchor
    component: anchor-850
    location: this-concession
    position: {easting: 650190 m, northing: 5300000 m, zone: 18S, datum: WGS-84}
    seabed: sand
    dry_mass: 850 kg
    pull: 16.15 t
    line_as_drawn: true
    report: attachments/placeholder.txt
  - id: block
    component: block-45
    location: this-concession
    position: {easting: 650000 m, northing: 5300215 m, zone: 18S, datum: WGS-84}
    seabed: sand
    dry_mass: 45.0 t
    pull: 15.0 t
    line_as_drawn: true
    report: attachments/placeholder.txt

analysis:
  method: dynamic
  software: {name: Program P, basis: finite-elements}
  loads: [own-weight, fixed-equipment, buoy-forces, mechanical-equipment, personnel, feed, variable-ballast,
    common-equipment, vessel-impact, vessel-mooring, operations, pretension, mooring, temperature,
    current, wind, waves, line-break, connector-break, float-loss]
  factors:
    analysis: 1.15
    capacity: {permanent: 1.0, variable: 1.0, deformation: 1.0, environmental: 1.3}
    flotation: {permanent: 1.0, variable: 1.0, deformation: 1.0, environmental: 1.0}
    damage: {permanent: 1.0, variable: 1.0, deformation: 1.0, environmental: 1.0}
    materials: {rope: 3, chain: 3, shackle: 4, rock_bolt: 3, buoy: 1}
  fatigue: {life: 15 y, file: attachments/placeholder.txt}
  corrosion: {allowance: 2 mm}
  anchor_selection: Drag anchors in the soft ground, blocks where the line is steep, bolts in the rock
  disasters:
    progressive_failure: No part breaks with a line cut in the 50-year storm
    dragging: Anchors are pull-tested, and the module's position is watched
    capsizing: Deck loads are limited to the listed weights
    sinking: Floats are foam-filled, and freeboard marks are read weekly
    collision: The module is lit and marked, and boats berth at fendered points
  bloom_protocol: {means: [mass-extraction, large-vessels], file: attachments/placeholder.txt}

results:
  tensions:
    - {condition: north, scenario: intact, group: north, tension: 5.0 t}
    - {condition: north, scenario: intact, group: east, tension: 2.0 t}
    - {condition: north, scenario: intact, group: south, tension: 1.0 t}
    - {condition: north, scenario: intact, group: west, tension: 2.0 t}
    - {condition: north, scenario: fouled, group: north, tension: 6.0 t}
    - {condition: north, scenario: fouled, group: east, tension: 2.5 t}
    - {condition: north, scenario: fouled, group: south, tension: 1.0 t}
    - {condition: north, scenario: fouled, group: west, tension: 2.5 t}
    - {condition: north, scenario: cut, group: north, tension: 10.0 t}
    - {condition: north, scenario: cut, group: east, tension: 3.0 t}
    - {condition: north, scenario: cut, group: south, tension: 1.0 t}
    - {condition: north, scenario: cut, group: west, tension: 3.0 t}
    - {condition: northeast, scenario: intact, group: north, tension: 4.0 t}
    - {condition: northeast, scenario: intact, group: east, tension: 4.0 t}
    - {condition: northeast, scenario: intact, group: south, tension: 1.0 t}
    - {condition: northeast, scenario: intact, group: west, tension: 1.0 t}
    - {condition: northeast, scenario: fouled, group: north, tension: 5.0 t}
    - {condition: northeast, scenario: fouled, group: east, tension: 4.5 t}
    - {condition: northeast, scenario: fouled, group: south, tension: 1.0 t}
    - {condition: northeast, scenario: fouled, group: west, tension: 1.0 t}
    - {condition: northeast, scenario: cut, group: north, tension: 8.0 t}
    - {condition: northeast, scenario: cut, group: east, tension: 5.0 t}
    - {condition: northeast, scenario: cut, group: south, tension: 1.0 t}
    - {condition: northeast, scenario: cut, group: west, tension: 1.0 t}
    - {condition: east, scenario: intact, group: north, tension: 2.0 t}
    - {condition: east, scenario: intact, group: east, tension: 5.0 t}
    - {condition: east, scenario: intact, group: south, tension: 2.0 t}
    - {condition: east, scenario: intact, group: west, tension: 1.0 t}
    - {condition: east, scenario: fouled, group: north, tension: 2.5 t}
    - {condition: east, scenario: fouled, group: east, tension: 6.0 t}
    - {condition: east, scenario: fouled, group: south, tension: 2.5 t}
    - {condition: east, scenario: fouled, group: west, tension: 1.0 t}
    - {condition: east, scenario: cut, group: north, tension: 3.0 t}
    - {condition: east, scenario: cut, group: east, tension: 10.0 t}
    - {condition: east, scenario: cut, group: south, tension: 3.0 t}
    - {condition: east, scenario: cut, group: west, tension: 1.0 t}
    - {condition: working, scenario: intact, group: north, tension: 1.5 t}
  cut_lines:
    - {condition: north, line: N1}
    - {condition: northeast, line: N1}
    - {condition: east, line: E1}
  governing:
    - {scenario: intact, line: N1, tension: 5.0 t}
    - {scenario: fouled, line: N1, tension: 6.0 t}
    - {scenario: cut, line: N2, tension: 10.0 t}
  checks:
    - {line: N2, component: rope-48, condition: north, scenario: intact, force: 5.0 t, strength: 42.0 t, factor: 4.485, utilization: 0.534}
    - {line: N2, component: rope-48, condition: north, scenario: fouled, force: 6.0 t, strength: 42.0 t, factor: 4.485, utilization: 0.641}
    - {line: N2, component: rope-48, condition: north, scenario: cut, force: 10.0 t, strength: 42.0 t, factor: 1.15, utilization: 0.274}
    - {line: N2, component: chain-32, condition: north, scenario: intact, force: 5.0 t, strength: 59.4 t, factor: 4.485, utilization: 0.378}
    - {line: N2, component: chain-32, condition: north, scenario: fouled, force: 6.0 t, strength: 59.4 t, factor: 4.485, utilization: 0.453}
    - {line: N2, component: chain-32, condition: north, scenario: cut, force: 10.0 t, strength: 59.4 t, factor: 1.15, utilization: 0.194}
    - {line: N2, component: shackle-38, condition: north, scenario: intact, force: 5.0 t, strength: 102.0 t, factor: 5.98, utilization: 0.293}
    - {line: N2, component: shackle-38, condition: north, scenario: fouled, force: 6.0 t, strength: 102.0 t, factor: 5.98, utilization: 0.352}
    - {line: N2, component: shackle-38, condition: north, scenario: cut, force: 10.0 t, strength: 102.0 t, factor: 1.15, utilization: 0.113}
    - {line: S1, component: bolt-38, condition: east, scenario: intact, force: 2.0 t, strength: 80.0 t, factor: 4.485, utilization: 0.112}
    - {line: S1, component: bolt-38, condition: east, scenario: fouled, force: 2.5 t, strength: 80.0 t, factor: 4.485, utilization: 0.140}
    - {line: S1, component: bolt-38, condition: east, scenario: cut, force: 3.0 t, strength: 80.0 t, factor: 1.15, utilization: 0.043}
  stresses:
    - {structure: module, condition: north, scenario: fouled, stress: 150 MPa}
    - {structure: module, condition: northeast, scenario: fouled, stress: 160 MPa}
    - {structure: module, condition: east, scenario: fouled, stress: 140 MPa}

bill_of_materials:
  - {component: rope-48, length: 1110 m}
  - {component: chain-32, length: 12 paños}
  - {component: shackle-38, count: 32}
  - {component: buoy-3000, count: 8}
  - {component: anchor-850, count: 4}
  - {component: block-45, count: 2}
  - {component: bolt-38, count: 2}

attachments:
  mooring_drawing: attachments/placeholder.txt
