id: terminal/buoy-count
level: should
cite: [{origin: ocimf, clause: 3.1.1}, {origin: ocimf, clause: 3.1.2}]
title:
  es: Cantidad de boyas
  en: Number of buoys
summary:
  es: Un terminal debería tener de 3 a 7 boyas, con las anclas del buque a proa (CBM) o solo boyas (ABM).
  en: A terminal should have 3 to 7 buoys, with the ship's anchors at the bow (CBM) or with buoys alone (ABM).
let:
  count: size(berth.buoys)
at: berth.buoys
require:
  - count >= limits.buoys.least
  - count <= limits.buoys.most
  - when: berth.layout == 'all-buoy'
    that: "!has(berth.bow_anchors) && berth.buoys.exists(b, angle_between(b.angle, 0) < limits.right_angle)"
    says:
      es: Un terminal solo de boyas tiene boyas a proa, y no usa las anclas del buque
      en: An all-buoy terminal has buoys at the bow, and does not use the ship's anchors
examples:
  - name: three
    expect: pass
  - name: two
    expect: warn
    set:
      terminal.buoys[B2]: null
  - name: seven
    expect: pass
    set:
      terminal.buoys: [{id: a}, {id: b}, {id: c}, {id: d}, {id: e}, {id: f}, {id: g}]
  - name: eight
    expect: warn
    set:
      terminal.buoys: [{id: a}, {id: b}, {id: c}, {id: d}, {id: e}, {id: f}, {id: g}, {id: h}]
  - name: all-buoy, with none forward of the beam
    expect: warn
    set:
      terminal.layout: all-buoy
      terminal.bow_anchors: null
      terminal.buoys[B1].angle: 90 deg
  - name: no layout
    expect: missing
    set:
      terminal.layout: null
