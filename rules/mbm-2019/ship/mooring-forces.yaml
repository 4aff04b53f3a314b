id: ship/mooring-forces
level: should
cite: [{clause: 5.4.2}, {table: 4.6}]
title:
  es: Fuerzas de amarre frente a un equilibrio independiente
  en: Mooring forces against an independent equilibrium
summary:
  es: >-
    La fuerza declarada en cada boya y ancla no debería ser menor que la envolvente de las 48 combinaciones de
    carga. Va a revisión si esta agota su factor de seguridad.
  en: >-
    The force declared on each buoy and anchor should be no lower than the envelope of the 48 load cases. It goes to
    review if that uses up its safety factor.
each: point in derived.berth.points
let:
  declared: point.tension
  ours: envelope.tensions[point.id]
require:
  - when: envelope.held
    that: declared >= ours
    says:
      es: Se declara {declared}, y el equilibrio da {ours}
      en: "{declared} is declared, and the equilibrium gives {ours}"
  - when: envelope.held && declared < ours
    that: declared * factors.holding >= ours
    else: review
    says:
      es: Se declara {declared}, y el equilibrio da {ours}, más de lo que cubre el factor de seguridad
      en: "{declared} is declared, and the equilibrium gives {ours}, more than the safety factor covers"
  - that: envelope.held
    else: review
    says:
      es: En alguna combinación de carga el buque no alcanza el equilibrio, o gira más de 90°
      en: In some load case the ship finds no equilibrium, or swings by more than 90°
remedy:
  es: Revise el modelo y sus combinaciones de carga
  en: Check the model and its load cases
evidence: [berth.ship, berth.loading, berth.ship_loads, berth.buoys, berth.bow_anchors]
examples:
  - name: the sample
    expect: pass
# Waves from ahead, on one anchor: 0.01 × 1.025 × 10² × 32.21 = 33.015 tonf.
  - name: just over
    expect: pass
    set:
      terminal.loading: {wind: 0 kn, current: {speed: 0 kn, angle: 0 deg, shape_across: {laden: 2, ballast: 2}, eccentricity: 0}, waves: {height: 10 m, angle: 0 deg, flotation: {laden: 0.01, ballast: 0.01}, depth_coefficient: 1}}
      terminal.buoys: null
      terminal.bow_anchors[port]: null
      terminal.bow_anchors[starboard].angle: 0 deg
      terminal.bow_anchors[starboard].fairlead.y: 0 m
      terminal.bow_anchors[starboard].force.across: 0 t
      terminal.bow_anchors[starboard].force.along: 33.02 t
  - name: just under
    expect: warn
    set:
      terminal.loading: {wind: 0 kn, current: {speed: 0 kn, angle: 0 deg, shape_across: {laden: 2, ballast: 2}, eccentricity: 0}, waves: {height: 10 m, angle: 0 deg, flotation: {laden: 0.01, ballast: 0.01}, depth_coefficient: 1}}
      terminal.buoys: null
      terminal.bow_anchors[port]: null
      terminal.bow_anchors[starboard].angle: 0 deg
      terminal.bow_anchors[starboard].fairlead.y: 0 m
      terminal.bow_anchors[starboard].force.across: 0 t
      terminal.bow_anchors[starboard].force.along: 33.01 t
  - name: within the safety factor
    expect: warn
    set:
      terminal.loading: {wind: 0 kn, current: {speed: 0 kn, angle: 0 deg, shape_across: {laden: 2, ballast: 2}, eccentricity: 0}, waves: {height: 10 m, angle: 0 deg, flotation: {laden: 0.01, ballast: 0.01}, depth_coefficient: 1}}
      terminal.buoys: null
      terminal.bow_anchors[port]: null
      terminal.bow_anchors[starboard].angle: 0 deg
      terminal.bow_anchors[starboard].fairlead.y: 0 m
      terminal.bow_anchors[starboard].force.across: 0 t
      terminal.bow_anchors[starboard].force.along: 22.02 t
  - name: beyond it
    expect: review
    set:
      terminal.loading: {wind: 0 kn, current: {speed: 0 kn, angle: 0 deg, shape_across: {laden: 2, ballast: 2}, eccentricity: 0}, waves: {height: 10 m, angle: 0 deg, flotation: {laden: 0.01, ballast: 0.01}, depth_coefficient: 1}}
      terminal.buoys: null
      terminal.bow_anchors[port]: null
      terminal.bow_anchors[starboard].angle: 0 deg
      terminal.bow_anchors[starboard].fairlead.y: 0 m
      terminal.bow_anchors[starboard].force.across: 0 t
      terminal.bow_anchors[starboard].force.along: 22.00 t
  - name: nothing holds the bow
    expect: review
    set:
      terminal.bow_anchors: null
  - name: no fairlead
    expect: missing
    set:
      terminal.buoys[B1].fairlead: null
# With a line abeam on each side, each takes the whole load in turn. Laden at 1 kn, that is 85.870 tonf of pressure,
# 0.455 of friction and 4.672 of waves: 90.997 tonf.
  - name: current and waves abeam, on either hand
    expect: pass
    set:
      terminal.loading.wind: 0 kn
      terminal.loading.current: {speed: 1 kn, angle: 90 deg, shape_across: {laden: 2, ballast: 2}, eccentricity: 0}
      terminal.loading.waves:
        {height: 2 m, angle: 90 deg, flotation: {laden: 0.005, ballast: 0.005}, depth_coefficient: 1}
      terminal.buoys: null
      terminal.bow_anchors[starboard].angle: 90 deg
      terminal.bow_anchors[starboard].fairlead: {x: 0 m, y: -16 m}
      terminal.bow_anchors[starboard].force: {along: 0 tonf, across: 91.02 tonf}
      terminal.bow_anchors[port].angle: 270 deg
      terminal.bow_anchors[port].fairlead: {x: 0 m, y: 16 m}
      terminal.bow_anchors[port].force: {along: 0 tonf, across: 91.02 tonf}
  - name: just under on the port line
    expect: warn
    set:
      terminal.loading.wind: 0 kn
      terminal.loading.current: {speed: 1 kn, angle: 90 deg, shape_across: {laden: 2, ballast: 2}, eccentricity: 0}
      terminal.loading.waves:
        {height: 2 m, angle: 90 deg, flotation: {laden: 0.005, ballast: 0.005}, depth_coefficient: 1}
      terminal.buoys: null
      terminal.bow_anchors[starboard].angle: 90 deg
      terminal.bow_anchors[starboard].fairlead: {x: 0 m, y: -16 m}
      terminal.bow_anchors[starboard].force: {along: 0 tonf, across: 91.02 tonf}
      terminal.bow_anchors[port].angle: 270 deg
      terminal.bow_anchors[port].fairlead: {x: 0 m, y: 16 m}
      terminal.bow_anchors[port].force: {along: 0 tonf, across: 90.98 tonf}
# In ballast, with no current: 0.02 × 1.025 × 2² × 227.92 = 18.689 tonf.
  - name: just under on the starboard line, in ballast
    expect: warn
    set:
      terminal.loading.wind: 0 kn
      terminal.loading.current: {speed: 0 kn, angle: 90 deg, shape_across: {laden: 2, ballast: 2}, eccentricity: 0}
      terminal.loading.waves:
        {height: 2 m, angle: 90 deg, flotation: {laden: 0.005, ballast: 0.02}, depth_coefficient: 1}
      terminal.buoys: null
      terminal.bow_anchors[starboard].angle: 90 deg
      terminal.bow_anchors[starboard].fairlead: {x: 0 m, y: -16 m}
      terminal.bow_anchors[starboard].force: {along: 0 tonf, across: 18.67 tonf}
      terminal.bow_anchors[port].angle: 270 deg
      terminal.bow_anchors[port].fairlead: {x: 0 m, y: 16 m}
      terminal.bow_anchors[port].force: {along: 0 tonf, across: 18.71 tonf}
# The wind abeam is 63.8 tonf in ballast, so one of five lines takes over 12.7 tonf, which is more than 1.5 × 8.
  - name: forces that leave out the wind
    expect: review
    set:
      terminal.buoys[B1].force: {along: 8 tonf, across: 0 tonf}
      terminal.buoys[B2].force: {along: 8 tonf, across: 0 tonf}
      terminal.buoys[B3].force: {along: 8 tonf, across: 0 tonf}
      terminal.bow_anchors[starboard].force: {along: 8 tonf, across: 0 tonf}
      terminal.bow_anchors[port].force: {along: 8 tonf, across: 0 tonf}
