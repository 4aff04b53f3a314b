berth:
  value: dossier.terminal
ship:
  value: berth.ship

# Dense water loads more, and leaves a sinker less weight.
water:
  value: known_max(factors.density.water, dossier.site.water_density)

working_wave:
  value: max(berth.operating_limits.berthing_wave, berth.operating_limits.moored_wave)

wave_limit_from:
  args: {from: number}
  value: >-
    min([working_wave] + or_none(berth.operating_limits.by_direction)
    .map(row, angle_between(row.from, from) <= limits.oblique.half_sector, row.height))

clearance:
  value: >-
    under_keel_clearance(ship.draught.laden, ship.beam, working_wave,
    factors.clearance.draught, factors.clearance.wave, factors.clearance.heel)

wind_on_ship:
  args: {draught: string, angle: number}
  value: >-
    ship_wind(ship.length, ship.between_perpendiculars, ship.beam, ship.draught[draught], angle, factors.density.air,
    ship.depth, ship.superstructure.side, ship.superstructure.front, berth.loading.wind, factors.wind.shape,
    interpolate(angle_between(angle, 0), factors.wind.angles, factors.wind.eccentricity[draught]))

current_on_ship:
  args: {draught: string}
  value: >-
    ship_current(ship.length, ship.between_perpendiculars, ship.beam, ship.draught[draught], berth.loading.current.angle,
    water, berth.loading.current.speed, factors.current.shape_along[ship.bow],
    berth.loading.current.shape_across[draught], berth.loading.current.eccentricity)

friction_on_ship:
  args: {draught: string}
  value: >-
    ship_friction(ship.length, ship.between_perpendiculars, ship.beam, ship.draught[draught], berth.loading.current.angle,
    water, berth.loading.current.speed, factors.current.friction)

waves_on_ship:
  args: {draught: string}
  value: >-
    ship_waves(ship.length, ship.between_perpendiculars, ship.beam, ship.draught[draught], berth.loading.waves.angle,
    water, berth.loading.waves.height, berth.loading.waves.flotation[draught], berth.loading.waves.depth_coefficient)

# The force along the ship, that across it and the moment, for each heading of the wind.
# The current and the waves push to port for a hand of 1, and to starboard for -1.
cases_at:
  args: {draught: string, hand: number}
  value: >-
    limits.wind_headings.map(heading, [
    wind_on_ship(draught, heading).along + current_on_ship(draught).along
    + friction_on_ship(draught).along + waves_on_ship(draught).along,
    wind_on_ship(draught, heading).across + hand * (abs(current_on_ship(draught).across)
    + abs(friction_on_ship(draught).across) + abs(waves_on_ship(draught).across)),
    wind_on_ship(draught, heading).moment
    + hand * abs(current_on_ship(draught).across) * berth.loading.current.eccentricity * ship.length])

cases_on_either_hand:
  args: {draught: string}
  value: cases_at(draught, 1) + cases_at(draught, -1)

envelope:
  value: moor_ship(berth, water, cases_on_either_hand('laden') + cases_on_either_hand('ballast'))

# The greatest push from one direction, over those cases at one draught.
push_from:
  args: {draught: string, from: number}
  value: >-
    max(limits.wind_headings.map(heading,
    wind_on_ship(draught, heading).along * cos(from) + wind_on_ship(draught, heading).across * sin(from)))
    + (current_on_ship(draught).along + friction_on_ship(draught).along + waves_on_ship(draught).along) * cos(from)
    + (abs(current_on_ship(draught).across) + abs(friction_on_ship(draught).across)
    + abs(waves_on_ship(draught).across)) * abs(sin(from))

declared_loads:
  args: {load: string}
  value: or_lacks(berth.ship_loads.filter(row, row.load == load), berth.ship_loads)

# Whether rounding to its written digits can leave a declared load that much smaller than ours.
rounded_down:
  args: {declared: number, ours: number}
  value: abs(ours) - abs(declared) <= last_digit(declared) / 2

# Whether it does, and by too little of the whole load to mention.
barely_smaller:
  args: {declared: number, ours: number, whole: number}
  value: >-
    abs(declared) < abs(ours) && rounded_down(declared, ours) && abs(ours) - abs(declared) <= limits.agreement * abs(whole)

length_of:
  args: {record: Record}
  value: "has(record.start) ? known_max(record.end - record.start, record.end - record.start + record.interval) : record.duration"

wave_record:
  value: "dossier.studies.waves.route == 'wind-hindcast' ? dossier.studies.waves.hindcast.wind_record : dossier.studies.waves.deep_water"

fitted_height:
  args: {period: number}
  value: peak_level(berth.climate, dossier.studies.waves.distribution, length_of(wave_record), period)
