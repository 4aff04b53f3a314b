id: pipeline/valve-house
level: should
cite: {clause: 6.1.2}
title:
  es: Caseta de válvulas
  en: Valve house
summary:
  es: >-
    Las cañerías deberían llegar a una caseta con una válvula de corte en cada una y manómetros, que confine los
    derrames.
  en: >-
    The pipelines should come ashore in a house that has a shut-off valve on each and pressure gauges, and that confines
    spills.
require:
  - that: berth.ancillary.valve_house.valves
    says:
      es: Alguna cañería no tiene válvula de corte
      en: Some pipeline has no shut-off valve
  - that: berth.ancillary.valve_house.gauges
    says:
      es: La caseta no tiene manómetros
      en: The house has no pressure gauges
  - that: berth.ancillary.valve_house.confines_spills
    says:
      es: La caseta no confina un derrame
      en: The house does not confine a spill
examples:
  - name: all three
    expect: pass
  - name: no valves
    expect: warn
    set:
      terminal.ancillary.valve_house.valves: false
  - name: no gauges
    expect: warn
    set:
      terminal.ancillary.valve_house.gauges: false
  - name: a spill would escape
    expect: warn
    set:
      terminal.ancillary.valve_house.confines_spills: false
  - name: not stated
    expect: missing
    set:
      terminal.ancillary.valve_house: null
