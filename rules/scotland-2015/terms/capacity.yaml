# As declared: the proposal reports no method of this standard to recompute it by.
# A line cut counts in every condition, those run for redundancy too.
tension:
  args: {part: LinePart, scenario: string}
  value: >-
    scenario == 'cut' ? known_max(part.tension.cut, dossier.conditions.max_known(c, part.cut_tension[c.id]))
    : part.tension[scenario]

tension_is_sure:
  args: {part: LinePart, scenario: string}
  value: given(part.tension[scenario])

# On lines and anchors. The structure takes structure_load_factor.
load_factor:
  args: {scenario: string}
  value: "scenario == 'cut' || readings.R1.both_factors ? structure_load_factor(scenario) : 1"

structure_load_factor:
  args: {scenario: string}
  value: "scenario == 'cut' ? factors.load.damage.environmental : factors.load.capacity.environmental"

# A DAF under its limit gains nothing.
method_factor:
  value: >-
    dossier.analysis.method == 'static' ? factors.analysis.static
    : dossier.analysis.method == 'dynamic' ? factors.analysis.dynamic
    : factors.analysis.quasi_static * max(extra.daf, limits.daf_floor)

analysis_factor:
  value: method_factor

# Whether Table 14 gives a factor on its breaking load.
is_rated:
  args: {c: Component}
  value: c.kind in ['rope', 'chain', 'shackle', 'connector', 'swivel', 'padeye', 'lashing']

tabled_factor:
  args: {c: Component}
  value: factors.material[material_class(c)]

anchor_material_factor:
  args: {scenario: string}
  value: "scenario == 'cut' && !readings.R2.material_factors ? factors.accidental_material : factors.anchor_material"

# A test at the concession can lower a declared holding, and never raises it. It counts in proportion to the mass.
tested_holdings:
  args: {c: Component, mass: number}
  value: >-
    or_none(dossier.pull_tests).map(t, has(t.component) && t.component == c && t.location == 'this-concession',
    anchor_holding(mass, efficiency(t)))
