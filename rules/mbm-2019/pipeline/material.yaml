id: pipeline/material
level: shall
cite: [{origin: decree, clause: 3.5.1}, {origin: art211, clause: 4.5, item: i}, {clause: 5.5.1}]
title:
  es: Material de la cañería
  en: Material of the pipeline
summary:
  es: La cañería es de acero soldable, sin costura o soldada por resistencia o por arco sumergido, y Schedule 40 o más.
  en: The pipe is of weldable steel, seamless or resistance- or submerged-arc-welded, and Schedule 40 or more.
each: pipe in berth.pipelines
let:
  wall: pipe.wall
  required: interpolate(pipe.diameter, limits.pipeline.diameters, limits.pipeline.walls)
require:
  - pipe.schedule >= limits.pipeline.schedule
  - that: wall >= required * (1 - limits.agreement)
    says:
      es: Su pared mide {wall}, y la de Schedule 40, {required}
      en: Its wall is {wall}, and that of Schedule 40 is {required}
  - that: pipe.material == 'weldable-steel' && pipe.manufacture in limits.pipeline.manufactures
    says:
      es: Su material o su fabricación no están admitidos
      en: Its material or its manufacture is not allowed
  - that: pipe.diameter <= max(limits.pipeline.diameters)
    else: review
    says:
      es: Su diámetro supera los de la tabla F.1; juzgue si su pared es la de Schedule 40
      en: Its diameter is beyond table F.1; judge whether its wall is that of Schedule 40
evidence: [pipe.linear_mass, pipe.hose.working_pressure]
examples:
  - name: beyond the table, with the wall of its last row
    expect: review
    set: {"terminal.pipelines[north].diameter": 24 in, "terminal.pipelines[north].wall": 15.1 mm}
  - name: 14 in, with 11.1 mm
    expect: pass
  - name: just under Schedule 40
    expect: fail
    set:
      terminal.pipelines[north].schedule: 39
  - name: a standard wall
    expect: fail
    set:
      terminal.pipelines[north].wall: 9.52 mm
  - name: a thin wall written with few digits
    expect: fail
    set:
      terminal.pipelines[north].wall: 0.4 in
  - name: another material
    expect: fail
    set:
      terminal.pipelines[north].material: other
  - name: another manufacture
    expect: fail
    set:
      terminal.pipelines[north].manufacture: other
  - name: no manufacture
    expect: missing
    set:
      terminal.pipelines[north].manufacture: null
  - name: each size of table F.1 from 2 in, and one halfway between the last two
    expect: pass
    set:
      terminal.pipelines:
        - &pipe {id: 2 in, diameter: 60.32 mm, wall: 3.91 mm,
          material: weldable-steel, manufacture: seamless, schedule: 40}
        - {<<: *pipe, id: 2.5 in, diameter: 73.02 mm, wall: 5.16 mm}
        - {<<: *pipe, id: 3 in, diameter: 88.9 mm, wall: 5.49 mm}
        - {<<: *pipe, id: 4 in, diameter: 114.3 mm, wall: 6.02 mm}
        - {<<: *pipe, id: 5 in, diameter: 141.3 mm, wall: 6.55 mm}
        - {<<: *pipe, id: 6 in, diameter: 168.27 mm, wall: 7.11 mm}
        - {<<: *pipe, id: 8 in, diameter: 219.07 mm, wall: 8.18 mm}
        - {<<: *pipe, id: 10 in, diameter: 273.05 mm, wall: 9.27 mm}
        - {<<: *pipe, id: 12 in, diameter: 323.85 mm, wall: 10.31 mm}
        - {<<: *pipe, id: 14 in, diameter: 355.6 mm, wall: 11.10 mm}
        - {<<: *pipe, id: 16 in, diameter: 406.4 mm, wall: 12.70 mm}
        - {<<: *pipe, id: 18 in, diameter: 457.2 mm, wall: 14.27 mm}
        - {<<: *pipe, id: 20 in, diameter: 508 mm, wall: 15.06 mm}
        - {<<: *pipe, id: 19 in, diameter: 482.6 mm, wall: 14.67 mm}
# Each of these is a little over 1 % thinner than the table's.
  - name: under the 3.91 mm of 2 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 60.32 mm, "terminal.pipelines[north].wall": 3.86 mm}
  - name: under the 5.16 mm of 2 1/2 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 73.02 mm, "terminal.pipelines[north].wall": 5.10 mm}
  - name: under the 5.49 mm of 3 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 88.9 mm, "terminal.pipelines[north].wall": 5.42 mm}
  - name: under the 6.02 mm of 4 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 114.3 mm, "terminal.pipelines[north].wall": 5.95 mm}
  - name: under the 6.55 mm of 5 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 141.3 mm, "terminal.pipelines[north].wall": 6.47 mm}
  - name: under the 7.11 mm of 6 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 168.27 mm, "terminal.pipelines[north].wall": 7.03 mm}
  - name: under the 8.18 mm of 8 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 219.07 mm, "terminal.pipelines[north].wall": 8.09 mm}
  - name: under the 9.27 mm of 10 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 273.05 mm, "terminal.pipelines[north].wall": 9.16 mm}
  - name: under the 10.31 mm of 12 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 323.85 mm, "terminal.pipelines[north].wall": 10.19 mm}
  - name: under the 11.10 mm of 14 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 355.6 mm, "terminal.pipelines[north].wall": 10.97 mm}
  - name: under the 12.70 mm of 16 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 406.4 mm, "terminal.pipelines[north].wall": 12.56 mm}
  - name: under the 14.27 mm of 18 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 457.2 mm, "terminal.pipelines[north].wall": 14.11 mm}
  - name: under the 15.06 mm of 20 in
    expect: fail
    set: {"terminal.pipelines[north].diameter": 508 mm, "terminal.pipelines[north].wall": 14.89 mm}
  - name: under the 4.535 mm halfway between the first two
    expect: fail
    set: {"terminal.pipelines[north].diameter": 66.67 mm, "terminal.pipelines[north].wall": 4.48 mm}
