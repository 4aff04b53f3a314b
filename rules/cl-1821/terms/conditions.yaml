# The evidence shows no factor for the tide.
tide_factor:
  args: {campaign: CurrentCampaign}
  value: "1"

measured_peak:
  value: max(currents.campaigns.map(c, measured_maximum(c)))

# Which layers count is not known, so the study's choice stands; current/return-values questions it.
base_current:
  value: "has(currents.base_speed) ? currents.base_speed : measured_peak"

has_wind_campaign:
  value: or_none(winds.campaigns).exists(c, has(c.start) && has(c.end) || has(c.series))

has_wind_record:
  value: has(winds.record.start) || has(winds.record.series)

# Design conditions for which the structure, with all its lines, has a tension.
conditions_run:
  args: {moored: MooredStructure}
  value: >-
    or_lacks(design_conditions_of(moored).filter(c,
    moored.cases.exists(r, r.condition == c && r.scenario != 'cut' && has(r.tension))), dossier.results.tensions)

same_direction:
  args: {a: Condition, b: Condition}
  value: >-
    has(a.side) && has(b.side) ? a.side == b.side
    : has(a.from) && has(b.from) ? angle_between(a.from, b.from) == 0
    : has(a.heading) && has(b.heading) ? a.heading == b.heading
    : a == b

# Longer return periods cover shorter ones, so one condition may cover several combinations.
combinations_in:
  args: {conditions: list(Condition)}
  value: >-
    size(limits.design.combinations.filter(k, conditions.exists(c,
    c.current.return_period >= k.current && c.wind.return_period >= k.wind && c.waves.return_period >= k.waves)))

# A structure's cases before a line is cut: fouled where that was run, and else intact.
uncut_cases:
  args: {moored: MooredStructure}
  value: >-
    or_lacks(moored.cases.filter(r, r.scenario != 'cut' && is_design(r.condition) && has(r.tension)
    && (r.scenario == 'fouled'
    || !moored.cases.exists(f, f.condition == r.condition && f.scenario == 'fouled' && has(f.tension)))),
    dossier.results.tensions)

# The greatest force that the tensions or the checks give a line in a case.
tension_in:
  args: {run: Case, line: MooredLine}
  value: >-
    max(or_lacks(
    dossier.results.tensions.map(t, t.condition == run.condition && t.scenario == run.scenario
    && (has(t.line) ? t.line == line.line : t.group == line.group), t.tension)
    + or_none(dossier.results.checks).map(k, k.condition == run.condition && k.scenario == run.scenario
    && has(k.force) && (has(k.line) ? k.line == line.line : k.group == line.group), k.force),
    dossier.results.tensions))
