tension_of:
  args: {id: string}
  value: first(derived.berth.points.filter(p, p.id == id)).tension

# Of more than two legs, only two are counted on.
tension_in_leg:
  args: {buoy: MooringBuoy}
  value: "size(buoy.legs) > 1 ? leg_tension(tension_of(buoy.id), buoy.leg_spread) : tension_of(buoy.id)"

# The least that its mass, volume and density allow.
weight_in_water:
  args: {block: Component}
  value: >-
    known_min(submerged_weight(block.mass, block.density, water),
    known_min((block.mass - water * block.volume) * g, block.volume * (block.density - water) * g))

chain_weight:
  args: {chain: Component}
  value: known_min(chain.linear_mass, stud_link_chain(chain.diameter, chain.grade).linear_mass * (1 + limits.chain_mass)) * g * (1 - water / chain.density)

chain_strength:
  args: {chain: Component}
  value: known_min(chain.breaking_load, stud_link_chain(chain.diameter, chain.grade).breaking_load)

required_strength:
  args: {buoy: MooringBuoy}
  value: factors.chain.safety * factors.chain.tension * tension_of(buoy.id) / factors.chain.working_share

depth_of:
  args: {buoy: MooringBuoy, leg: Leg}
  value: "has(leg.depth) ? max(buoy.depth, leg.depth) : buoy.depth"

angle_of:
  args: {buoy: MooringBuoy, leg: Leg}
  value: >-
    ground_angle(tension_in_leg(buoy), depth_of(buoy, leg),
    min(chain_weight(leg.chain), chain_weight(buoy.riser.chain)), leg.length + buoy.riser.length)

anchor_angle:
  args: {anchor: BowAnchor}
  value: ground_angle(tension_of(anchor.id), anchor.depth, chain_weight(anchor.chain), anchor.length)

share_held:
  args: {angle: number}
  value: interpolate(angle, factors.uplift.angles, factors.uplift.shares)

sinker_holding:
  args: {leg: Leg}
  value: "weight_in_water(leg.sinker) * (has(leg.sinkers) ? leg.sinkers : 1) * berth.friction.sinker"

anchor_law_holding:
  args: {anchor: Component}
  value: anchor_power_law(anchor.mass, anchor.holding_law.m, anchor.holding_law.b, anchor.holding_law.unit)

stockless_holding:
  args: {anchor: Component}
  value: anchor_power_law(anchor.mass, readings.T4.anchor.m, readings.T4.anchor.b, readings.T4.anchor.unit)

laden_freeboard:
  value: ship.depth - ship.draught.laden

required_buoyancy:
  args: {buoy: MooringBuoy}
  value: >-
    buoy_reserve(tension_of(buoy.id), size(buoy.legs) > 1 ? buoy.leg_spread : limits.right_angle,
    min(buoy.legs.map(leg, leg.length)) + buoy.riser.length, has(buoy.hawser.height) ? buoy.hawser.height : laden_freeboard)

has_bow_anchors:
  value: has(berth.bow_anchors) || berth.layout == 'conventional'
