# The proposal knows two methods. A quasi-static analysis is judged as a static one.
is_static:
  value: dossier.analysis.method != 'dynamic'

load_coefficients:
  args: {wave_drag: number, inertia: number, phased: bool}
  value: >-
    StaticCoefficients{
    water_density: heavy_water,
    air_density: factors.density.air,
    wind_shapes: factors.wind_shape,
    wind_height_limit: limits.design.wind_height,
    net_current_drag: factors.net_drag.current,
    net_wave_drag: factors.net_drag.waves,
    wake_reduction: factors.wake_reduction,
    fouled_solidity: factors.fouling.static_solidity,
    member_current_drag: factors.float_drag,
    member_wave_drag: wave_drag,
    member_inertia: inertia,
    wave_height_ratio: seas.route == 'on-site' ? factors.max_wave_height : 1,
    phased_waves: phased}

static:
  value: static_method(dossier, derived, load_coefficients(readings.R4.drag, readings.R4.inertia, readings.R6.phased))

# What the annex's rectangle adds to a flat shape's Cd·A, for boxes with their longer side to the flow.
box_excess:
  args: {f: Float}
  value: >-
    f.count * f.draught * max(f.length, f.width) * max(0, rectangle_drag(min(f.length, f.width) / f.draught)
    - factors.float_drag)

rectangle_drag:
  args: {ratio: number}
  value: interpolate(ratio, factors.rectangle_drag.ratios, factors.rectangle_drag.coefficients)

is_intact:
  args: {scenario: string}
  value: scenario == 'intact'

# The lines that share the load on a line's side. A cut takes one away, except at a single point.
lines_holding:
  args: {line: MooredLine, scenario: string}
  value: >-
    line.lines_on_side
    - (scenario == 'cut' && !(has(line.structure.mooring) && line.structure.mooring == 'single-point') ? 1 : 0)

# A line's share of our load, or of the author's if that is greater.
static_tension:
  args: {line: MooredLine, scenario: string}
  value: known_max(static.lines[line.id].tension[scenario], static.lines[line.id].share_of_declared[scenario])

# The worse of the declared tension and, in the static method, ours. It may rest on
# only one of the two, so a rule that passes on it must also require tension_is_sure.
tension:
  args: {part: LinePart, scenario: string}
  value: >-
    is_static ? known_max(part.tension[scenario], sum(part.lines.map(l, static_tension(l, scenario))))
    : part.tension[scenario]

tension_is_sure:
  args: {part: LinePart, scenario: string}
  value: "is_static ? part.lines.all(l, given(static.lines[l.id].tension[scenario])) : given(part.tension[scenario])"

line_tension:
  args: {line: MooredLine, scenario: string}
  value: "is_static ? known_max(line.tension[scenario], static_tension(line, scenario)) : line.tension[scenario]"

line_is_sure:
  args: {line: MooredLine}
  value: line.segments.all(part, limits.design.scenarios.all(s, tension_is_sure(part, s)))

load_factor:
  args: {scenario: string}
  value: "scenario == 'cut' ? factors.load.damage.environmental : factors.load.capacity.environmental"

method_factor:
  value: "is_static ? factors.analysis.static : factors.analysis.dynamic"

analysis_factor:
  value: "readings.R1.analysis_factor ? method_factor : 1"

# The row of Table 21, by the name that a dossier declares its own factor under.
material_class:
  args: {c: Component}
  value: >-
    c.kind == 'rope' ? (c.knotted ? 'knotted_rope' : 'rope')
    : c.kind == 'chain' ? (c.condition == 'used' ? 'used_chain' : 'chain')
    : c.kind == 'lashing' && has(c.condition) && c.condition == 'used' ? 'used_chain'
    : c.kind == 'thimble' ? 'shackle'
    : c.kind in ['swivel', 'padeye'] ? 'connector'
    : c.kind

tabled_factor:
  args: {c: Component}
  value: >-
    c.kind == 'wire' ? readings.R10.wire
    : c.kind == 'thimble' && given(readings.R10) ? factors.material.shackle
    : factors.material[material_class(c)]

material_factor:
  args: {c: Component, scenario: string}
  value: "scenario == 'cut' && !readings.R2.material_factors ? factors.accidental_material : tabled_factor(c)"

is_unrated_thimble:
  args: {c: Component}
  value: c.kind == 'thimble' && has(c.rated) && !c.rated && !has(c.breaking_load)

is_surface_buoy:
  args: {c: Component}
  value: c.kind == 'buoy' && !(has(c.subsurface) && c.subsurface)

is_fitting:
  args: {c: Component}
  value: c.kind in ['shackle', 'connector', 'swivel', 'lashing', 'padeye', 'thimble'] && !is_unrated_thimble(c)

# Whether it is judged by a breaking load.
is_rated:
  args: {c: Component}
  value: is_segment(c) || is_fitting(c)

# The breaking load at which a part's K reaches 1, in its worst known scenario.
needed_strength:
  args: {part: LinePart}
  value: >-
    limits.design.scenarios.max_known(s,
    tension(part, s) * load_factor(s) * material_factor(part.component, s) * analysis_factor)

line_needed_strength:
  args: {line: MooredLine}
  value: max(line.segments.map(part, needed_strength(part)))

anchor_factor:
  args: {scenario: string}
  value: "readings.R11.factored ? load_factor(scenario) * method_factor : 1"

# A test counts for this site only with its position and its report, and for a drag anchor only at its own mass.
site_tests:
  args: {c: Component}
  value: >-
    or_none(dossier.pull_tests).filter(t, has(t.component) && t.component == c && t.location == 'this-concession'
    && distance(t.position, dossier.site.position) <= readings.A4.near_site && given(t.report)
    && (c.kind != 'drag-anchor' || agrees(t.dry_mass, c.mass)))

efficiency:
  args: {test: PullTest}
  value: test.pull / (test.dry_mass * g)

allowed_grip:
  args: {c: Component}
  value: "size(site_tests(c)) > 0 ? min(site_tests(c).map(t, efficiency(t))) : factors.anchor.greatest_grip"

# A test's pull over the block's submerged weight, which is less than the friction when the line rises.
seabed_friction:
  args: {c: Component}
  value: >-
    size(site_tests(c)) > 0
    ? min(site_tests(c).map(t, t.pull / submerged_weight(t.dry_mass, c.density, light_water)))
    : factors.anchor.slope_friction

# A part's greatest tension with a line cut in a great storm.
storm_tension:
  args: {part: LinePart, storms: list(Condition)}
  value: >-
    is_static
    ? storms.max_known(c, known_max(part.cut_tension[c.id], sum(part.lines.map(l, static.lines[l.id].cut_tension[c.id]))))
    : storms.max_known(c, part.cut_tension[c.id])

corrosion_loss:
  value: factors.corrosion_rate * dossier.site.service_life

# Whether every line with this anchor lies on a kind of seabed that it was tested on.
tested_on_its_seabeds:
  args: {c: Component}
  value: derived.lines.all(l, l.anchor.component != c || site_tests(c).exists(t, t.seabed == l.seabed))

# Whether a test that may raise a figure was made as 4.4.2.2.1 describes.
tested_as_drawn:
  args: {c: Component}
  value: site_tests(c).exists(t, t.line_as_drawn)

# A declared holding is that of the specified mass, so a lighter anchor in the bill holds less.
usable_grip:
  args: {anchor: LinePart}
  value: >-
    min(known_min(anchor.component.grip_coefficient,
    anchor.use.strength / (known_max(anchor.component.mass, anchor.use.mass) * g)), allowed_grip(anchor.component))

# A line's angle to the seabed, from its angle to the horizontal. One that is not lifted follows the seabed.
angle_to_seabed:
  args: {line: MooredLine, angle: number}
  value: "angle > 0 && has(line.seabed_slope) ? angle - line.seabed_slope : angle"

deadweight_holding:
  args: {block: LinePart}
  value: >-
    submerged_weight(block.use.mass * block.count, block.component.density, heavy_water)
    * factors.anchor.holding_friction

# The force at which a part breaks or drags.
failure_load:
  args: {part: LinePart}
  value: >-
    part.component.kind == 'deadweight' ? deadweight_holding(part)
    : part.component.kind == 'drag-anchor' ? anchor_holding(part.use.mass, usable_grip(part))
    : part.use.strength

# The product of the factors that a check must show. Reading R2's alternative is left to capacity/utilization.
least_check_factor:
  args: {check: Check}
  value: >-
    load_factor(check.scenario) * analysis_factor
    * (check.scenario == 'cut' ? factors.accidental_material : tabled_factor(check.component))
