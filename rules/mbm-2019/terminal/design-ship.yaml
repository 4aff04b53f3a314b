id: terminal/design-ship
level: shall
cite: [{clause: 4.3}, {clause: 5.3.1}, {annex: D}]
title:
  es: Buque de diseño
  en: Design ship
summary:
  es: Se indican las esloras, la manga, el puntal, los calados en carga y en lastre y las áreas de la superestructura.
  en: The lengths, beam, depth, laden and ballast draughts and areas of the superstructure are given.
require:
  - given(ship.beam, ship.draught.ballast, ship.superstructure.side, ship.superstructure.front)
  - ship.between_perpendiculars <= ship.length
  - ship.draught.laden < ship.depth
remedy:
  es: Tome las dimensiones del plano de arreglo general
  en: Take the dimensions from the general arrangement
examples:
  - name: all of them
    expect: pass
  - name: equal lengths
    expect: pass
    set:
      terminal.ship.between_perpendiculars: 242.8 m
  - name: longer between perpendiculars than overall
    expect: fail
    set:
      terminal.ship.between_perpendiculars: 243 m
  - name: no freeboard
    expect: fail
    set:
      terminal.ship.draught.laden: 18 m
  - name: no superstructure
    expect: missing
    set:
      terminal.ship.superstructure: null
