outside:
  args: {pipe: Pipeline}
  value: pipe.diameter + 2 * pipe.coating.thickness

# No more than its wall can weigh.
steel_mass:
  args: {pipe: Pipeline}
  value: min(pipe.linear_mass, pi * (pipe.diameter - pipe.wall) * pipe.wall * factors.density.steel)

own_weight:
  args: {pipe: Pipeline}
  value: >-
    pipe_weight(pipe.diameter, pipe.wall, steel_mass(pipe), pipe.coating.thickness,
    pipe.coating.thickness > 0 ? pipe.coating.density : 0, pipe.contents_density, water)

# The depth at which the design wave has its height; 0 for deep water.
given_at:
  args: {pipe: Pipeline}
  value: "readings.T1.at_sea_end ? pipe.depth.max : 0"

wave_at:
  args: {pipe: Pipeline, depth: number, start: number}
  value: >-
    inshore_wave(pipe.sea.height, pipe.sea.period, pipe.sea.approach, start,
    factors.pipe.breaker_index, depth, outside(pipe) / 2)

loads_at:
  args: {pipe: Pipeline, depth: number, start: number}
  value: >-
    first([wave_at(pipe, depth, start)].map(wave,
    pipe_loads(wave.speed, wave.acceleration, pipe.sea.wave_angle, pipe.sea.current, pipe.sea.current_angle, outside(pipe), water,
    known_max(factors.pipe.drag, pipe.coefficients.drag) * (wave.breaks ? factors.pipe.breaking_drag : 1),
    known_max(factors.pipe.inertia, pipe.coefficients.inertia), known_max(factors.pipe.lift, pipe.coefficients.lift))))

ballast_at:
  args: {pipe: Pipeline, depth: number, start: number}
  value: >-
    first([loads_at(pipe, depth, start)].map(l,
    pipe_ballast(l.drag, l.inertia, l.lift, own_weight(pipe), factors.pipe.friction, factors.pipe.spacing)))

# The greatest drag, inertia or lift anywhere along it.
peak_load:
  args: {pipe: Pipeline, name: string}
  value: max(derived.berth.zones.map(z, z.pipeline == pipe, max(z.depths.map(d, loads_at(pipe, d, given_at(pipe))[name]))))

end_weight:
  args: {pipe: Pipeline}
  value: pipe.end_weights.count * weight_in_water(pipe.end_weights.block)

# With all its weights spread along it.
mean_weight:
  args: {pipe: Pipeline}
  value: own_weight(pipe) + (pipe.weights.count * weight_in_water(pipe.weights.block) + end_weight(pipe)) / pipe.length

friction_needed:
  args: {pipe: Pipeline}
  value: >-
    pipe_stability(peak_load(pipe, 'drag'), peak_load(pipe, 'inertia'), peak_load(pipe, 'lift'), mean_weight(pipe),
    factors.stability.factor)

hose_depth:
  value: berth.manifold_depth + berth.highest_tide

# The hose has to clear the deck, however low the manifold is said to be.
hose_for:
  args: {offset: number, depth: number, surge: number, sway: number}
  value: >-
    hose_length(offset, depth, max(ship.manifold_height, ship.depth) - ship.draught.ballast, ship.manifold_inset,
    surge, sway, factors.hose.length)

hose_needed:
  args: {hose: Hose}
  value: hose_for(hose.offset, hose_depth, hose.surge, hose.sway)

# That of the hose straight up to the deck of a ship in ballast, and the declared one.
hose_angles:
  args: {pipe: Pipeline}
  value: >-
    [asin(min(1, (hose_depth + ship.depth - ship.draught.ballast) / (pipe.hose.sections * pipe.hose.section_length)))]
    + (has(pipe.end_weights.hose_angle) ? [pipe.end_weights.hose_angle] : [])

end_factors:
  args: {pipe: Pipeline, angle: number}
  value: end_weights(end_weight(pipe), factors.end_weights * pipe.hose.breakaway_load, angle, pipe.end_weights.friction)

float_lift:
  args: {float: Component}
  value: >-
    pickup_lift(float.volume, float.height, float.diameter, factors.pickup.dry_share,
    known_min(factors.density.water, dossier.site.water_density))

float_load:
  args: {pickup: Pickup}
  value: (pickup.float.mass + pickup.hanging_mass) * g
