currents:
  value: dossier.studies.current
winds:
  value: dossier.studies.wind
seas:
  value: dossier.studies.waves
soundings:
  value: dossier.studies.bathymetry

# From the first sample to one step after the last, or to the last if the step is not known.
time_spanned:
  args: {start: number, end: number, step: number}
  value: known_max(end - start, end - start + step)

valid_duration:
  args: {start: number, end: number, step: number, samples: number}
  value: known_min(time_spanned(start, end, step), samples * step)

record_length:
  args: {record: Record}
  value: known_max(elapsed(record.start, record.end), elapsed(record.start, record.end + record.interval))

record_coverage:
  args: {record: Record}
  value: record.valid_samples * record.interval / (record.end - record.start + record.interval)

in_season:
  args: {start: number, end: number, season: string}
  value: seasons(start, end)[season] > readings.R14.share

# The time within a record's dates that has no data. Where it falls is not known.
time_lost:
  args: {start: number, end: number, step: number, samples: number}
  value: max(0, end - start - samples * step)

# A record too long to lie mostly in one season counts if a campaign's length of its data must lie there.
covers_season:
  args: {start: number, end: number, lost: number, season: string}
  value: >-
    in_season(start, end, season)
    || (seasons(start, end)[season] * (end - start) >= limits.studies.campaign_duration
    && seasons(start, end)[season] * (end - start) - lost >= limits.studies.campaign_duration)

# Whether another record runs beside a current campaign for a campaign's length, once the time lost is taken off.
runs_beside:
  args: {campaign: CurrentCampaign, start: number, end: number, lost: number}
  value: >-
    time_spanned(max(campaign.start, start), min(campaign.end, end), campaign.interval) - lost
    >= limits.studies.campaign_duration

sea_level_beside:
  args: {campaign: CurrentCampaign, r: Record, lost: number}
  value: >-
    r.interval <= limits.current.forcing_interval && runs_beside(campaign, r.start, r.end, lost)
    && valid_duration(r.start, r.end, r.interval, r.valid_samples) >= limits.studies.campaign_duration

wind_beside:
  args: {campaign: CurrentCampaign, w: WindCampaign, lost: number}
  value: >-
    w.interval <= limits.current.forcing_interval && runs_beside(campaign, w.start, w.end, lost)
    && long_wind_campaign(w) && 'speed' in w.records && 'direction' in w.records

measured_together:
  args: {c: CurrentCampaign, w: WindCampaign, s: WaveCampaign, lost: number, season: string}
  value: >-
    long_wind_campaign(w) && long_wave_campaign(s) && runs_beside(c, max(w.start, s.start), min(w.end, s.end), lost)
    && covers_season(max([c.start, w.start, s.start]), min([c.end, w.end, s.end]), lost, season)

long_wind_campaign:
  args: {w: WindCampaign}
  value: valid_duration(w.start, w.end, w.interval, w.valid_samples) >= limits.studies.campaign_duration

long_wave_campaign:
  args: {w: WaveCampaign}
  value: valid_duration(w.start, w.end, w.interval, w.valid_samples) >= limits.studies.campaign_duration

# The shorter of the two terms; with no production cycle, the one in years.
validity:
  value: known_min(limits.studies.validity.time, limits.studies.validity.cycles * dossier.site.production_cycle)

# The depth that a campaign could reach: that at its instrument, or that under the whole of a module.
depth_for:
  args: {campaign: CurrentCampaign}
  value: known_max(campaign.water_depth, cage_modules.max_known(m, m.water_depth.min))

tides_in:
  args: {campaign: CurrentCampaign}
  value: tides(campaign.start, campaign.end, readings.A1.lag, readings.A1.perigee_window)

covers_highest_tide:
  value: currents.campaigns.exists(c, tides_in(c).equinoctial + tides_in(c).perigean > 0)

tide_factor:
  args: {campaign: CurrentCampaign}
  value: >-
    (readings.A2.each_campaign ? [campaign] : currents.campaigns).exists(c, tides_in(c).equinoctial > 0)
    ? factors.current.with_equinox : factors.current.without_equinox

# The greatest speed that a campaign reports anywhere.
measured_maximum:
  args: {campaign: CurrentCampaign}
  value: >-
    max([campaign.max_speed]
    + or_none(campaign.layers).map(l, has(l.max_speed), l.max_speed)
    + or_none(campaign.maxima).map(m, has(m.speed), m.speed))

base_current:
  value: max(currents.campaigns.map(c, measured_maximum(c) * tide_factor(c)))

# That of the longest tabulated period that this one reaches.
return_factor:
  args: {period: number}
  value: max([1] + factors.current.by_return_period.map(r, r.period <= period, r.factor))

# The shortest of a study's periods that a design may rest on; with none so long, its longest.
first_design_period:
  args: {periods: list(number)}
  value: min([max(periods)] + periods.filter(p, p >= min(limits.studies.return_periods)))

waves_measured:
  value: seas.route == 'on-site' || has(seas.campaigns)

# Of a study's values, the greatest in a fetch's sector; with none there, the greatest of all.
wind_from:
  args: {row: Fetch, values: list(Flow)}
  value: >-
    values.exists(v, has(v.from) && along_fetch(row, v.from))
    ? max(values.map(v, has(v.from) && along_fetch(row, v.from), v.speed))
    : max(values.map(v, v.speed))

height_from:
  args: {row: Fetch, values: list(Sea)}
  value: >-
    values.exists(v, has(v.from) && along_fetch(row, v.from))
    ? max(values.map(v, has(v.from) && along_fetch(row, v.from), v.height))
    : max(values.map(v, v.height))

along_fetch:
  args: {row: Fetch, from: number}
  value: angle_between(from, row.from) <= readings.A3.dynamic_sector

# WGS-84 and SIRGAS differ by centimetres; the older datums differ from them by up to 500 m.
same_datum:
  args: {a: Position, b: Position}
  value: a.datum == b.datum || (a.datum in ['WGS-84', 'SIRGAS'] && b.datum in ['WGS-84', 'SIRGAS'])

# Return values never fall as the period grows: neither direction by direction, nor the greatest of each period.
flows_rise:
  args: {values: list(Flow)}
  value: >-
    values.all(a, values.all(b, a.return_period >= b.return_period || a.speed <= b.speed
    || ((has(a.from) != has(b.from) || (has(a.from) && a.from != b.from))
    && values.exists(c, c.return_period == b.return_period && a.speed <= c.speed))))

seas_rise:
  args: {values: list(Sea)}
  value: >-
    values.all(a, values.all(b, a.return_period >= b.return_period || a.height <= b.height
    || ((has(a.from) != has(b.from) || (has(a.from) && a.from != b.from))
    && values.exists(c, c.return_period == b.return_period && a.height <= c.height))))
