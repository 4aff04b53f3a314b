# Our value of each result that a dossier may declare, by its name.
terminal_result:
  args: {name: string}
  value: >-
    name == 'clearance' ? clearance
    : name == 'required_depth' ? ship.draught.laden + clearance
    : derived.berth.availability.waves

buoy_result:
  args: {buoy: MooringBuoy, name: string}
  value: >-
    name == 'tension' ? tension_of(buoy.id)
    : name == 'leg_tension' ? tension_in_leg(buoy)
    : name == 'required_strength' ? required_strength(buoy)
    : name == 'required_buoyancy' ? required_buoyancy(buoy)
    : name in ['suspended', 'touchdown']
    ? suspended_chain(tension_in_leg(buoy), buoy.depth, chain_weight(first(buoy.legs).chain))[name == 'suspended' ? 'length' : name]
    : min(buoy.legs.map(leg, sinker_holding(leg))) * (name == 'reduced_factor' ? buoy.grip_reduction : 1)
    / (name == 'holding' ? 1 : tension_in_leg(buoy))

anchor_result:
  args: {anchor: BowAnchor, name: string}
  value: >-
    name == 'tension' ? tension_of(anchor.id)
    : name in ['suspended', 'touchdown']
    ? suspended_chain(tension_of(anchor.id), anchor.depth, chain_weight(anchor.chain))[name == 'suspended' ? 'length' : name]
    : anchor_law_holding(anchor.anchor) / (name == 'holding' ? 1 : tension_of(anchor.id))

pipeline_result:
  args: {pipe: Pipeline, name: string}
  value: >-
    name == 'friction_needed' ? friction_needed(pipe)
    : name == 'hose_depth' ? hose_depth
    : name == 'hose_length' ? hose_needed(pipe.hose)
    : name == 'pickup_lift' ? float_lift(pipe.pickup.float)
    : name == 'pickup_factor' ? float_lift(pipe.pickup.float) / float_load(pipe.pickup)
    : end_factors(pipe, max(hose_angles(pipe)))[name]

# A table by depth is checked by the source's own method, from deep water.
station_result:
  args: {pipe: Pipeline, depth: number, name: string}
  value: >-
    name == 'height' ? wave_at(pipe, depth, 0).height
    : name == 'speed' ? wave_at(pipe, depth, 0).speed
    : name == 'spacing' ? weight_in_water(pipe.weights.block) / ballast_at(pipe, depth, 0)
    : loads_at(pipe, depth, 0)[name]

errs_safely:
  args: {name: string, declared: number, ours: number}
  value: "name in limits.results.more_is_safer ? declared > ours : declared < ours"
