# A condition with no stated purpose counts as one that the mooring is sized for.
is_design:
  args: {condition: Condition}
  value: "!has(condition.purpose) || condition.purpose == 'survival'"

design_conditions:
  value: or_lacks(dossier.conditions.filter(c, is_design(c)), dossier.conditions)

design_conditions_of:
  args: {moored: MooredStructure}
  value: or_lacks(moored.conditions.filter(c, is_design(c)), dossier.conditions)

# Whether a study's value from a direction bears on a condition.
in_sector:
  args: {condition: Condition, from: number}
  value: >-
    is_static ? angle_between(from, condition.side.faces) <= readings.A3.static_sector
    : angle_between(from, condition.from) <= readings.A3.dynamic_sector

has_sector:
  args: {condition: Condition}
  value: "is_static ? has(condition.side.faces) : has(condition.from) && readings.A3.dynamic_by_sector"

flows_at:
  args: {values: list(Flow), period: number}
  value: or_lacks(values.filter(v, v.return_period == period), values)

seas_at:
  args: {values: list(Sea), period: number}
  value: or_lacks(values.filter(v, v.return_period == period), values)

# Of a study's values, the greatest in a condition's sector; with none there, the greatest of all.
flow_for:
  args: {condition: Condition, values: list(Flow)}
  value: >-
    has_sector(condition) && values.exists(v, has(v.from) && in_sector(condition, v.from))
    ? max(values.map(v, has(v.from) && in_sector(condition, v.from), v.speed))
    : max(values.map(v, v.speed))

sea_for:
  args: {condition: Condition, values: list(Sea)}
  value: >-
    has_sector(condition) && values.exists(v, has(v.from) && in_sector(condition, v.from))
    ? max(values.map(v, has(v.from) && in_sector(condition, v.from), v.height))
    : max(values.map(v, v.height))

measured_for:
  args: {condition: Condition, campaign: CurrentCampaign}
  value: >-
    has_sector(condition) && or_none(campaign.maxima).exists(m, in_sector(condition, m.from))
    ? max(campaign.maxima.map(m, in_sector(condition, m.from), m.speed))
    : measured_maximum(campaign)

# Loads rest on the design value as written, so rounding excuses only a shortfall too small to matter.
barely_short:
  args: {declared: number, ours: number}
  value: rounding_explains(declared, ours) && ours - declared <= limits.agreement * ours

is_great_storm:
  args: {c: Condition}
  value: >-
    [c.current.return_period, c.wind.return_period, c.waves.return_period]
    .all(period, period >= limits.design.redundancy_return_period)

# A condition of operation is not held to the studies, so its return periods prove nothing.
great_storms:
  args: {structure: Structure}
  value: >-
    first(derived.structures.filter(s, s.structure == structure)).conditions
    .filter(c, !(has(c.purpose) && c.purpose == 'operation') && known(is_great_storm(c)) && is_great_storm(c))

at_heading:
  args: {run: Case, heading: number}
  value: abs(run.heading - heading) <= readings.A5.heading

# Whether a case cuts the line that a design case cuts at its heading, which analysis/cut-line holds to the most loaded.
cuts_a_design_line:
  args: {moored: MooredStructure, run: Case}
  value: >-
    moored.cases.exists(other, is_design(other.condition) && has(other.cut_lines) && at_heading(other, run.heading)
    && other.cut_lines.exists(l, l in run.cut_lines))

cage_modules:
  value: or_lacks(dossier.structures.filter(s, s.kind == 'cage-module'), dossier.structures)

nets_of_kind:
  args: {structure: Structure, kind: string}
  value: or_lacks(structure.nets.filter(n, n.kind == kind), structure.nets)

mesh_bar:
  args: {net: Net}
  value: "net.mesh.measured == 'stretched' ? net.mesh.size / 2 : net.mesh.size"

# Dense water loads more, and light water lifts less.
heavy_water:
  value: known_max(factors.density.water, dossier.site.water_density)
light_water:
  value: known_min(factors.density.water, dossier.site.water_density)

float_volume:
  args: {f: Float}
  value: "f.count * f.length * f.width * f.height * (f.shape == 'pipe' ? pi / 4 : 1)"

# The worse of what is declared and what the floats and walkways add up to.
buoyancy_of:
  args: {structure: Structure}
  value: known_min(structure.flotation.buoyancy, sum(structure.floats.map(f, float_volume(f))) * light_water)

mass_of:
  args: {structure: Structure}
  value: known_max(structure.flotation.mass, sum(structure.walkways.map(w, w.count * w.mass)))

# Whether all three forces act, and none that has a direction of its own strays from the condition's.
act_together:
  args: {c: Condition}
  value: >-
    c.current.speed > 0 && c.wind.speed > 0 && c.waves.height > 0
    && (!has(c.current.from) || angle_between(c.current.from, c.from) <= readings.A5.together)
    && (!has(c.wind.from) || angle_between(c.wind.from, c.from) <= readings.A5.together)
    && (!has(c.waves.from) || angle_between(c.waves.from, c.from) <= readings.A5.together)
