id: current/depths
level: shall
cite: {clause: 4.1.2.2.1, table: 4, item: v}
title:
  es: Profundidades de la medición euleriana
  en: Depths of the fixed measurement
summary:
  es: >-
    Cada campaña mide con instrumento fijo a 5, 15 y 25 m, hasta donde el sitio tenga esa profundidad. Los
    derivadores solo complementan.
  en: >-
    Each campaign measures with a fixed instrument at 5, 15 and 25 m, as far as the site has those depths. Drifters
    only add to that.
readings: [R15]
each:
  - campaign in currents.campaigns
  - depth in limits.current.depths
where:
  if: depth < known_max(depth_for(campaign), cage_modules.max_known(m, m.water_depth.max))
  otherwise:
    es: El sitio es más somero que las profundidades exigidas
    en: The site is shallower than the depths required
at: campaign.layers
let:
  has_cell: >-
    campaign.layers.exists(l, limits.current.depths.all(d, (l.top <= d && d <= l.bottom) == (d == depth))
    && (!has(l.valid_samples) || l.valid_samples * campaign.interval >= limits.studies.campaign_duration))
require:
  - when: depth < depth_for(campaign)
    that: has_cell
    says:
      es: Ninguna celda mide a {depth} por separado durante {limits.studies.campaign_duration}
      en: No cell measures at {depth} on its own for {limits.studies.campaign_duration}
    remedy:
      es: Mida a esa profundidad
      en: Measure at that depth
  - that: has_cell
    else: review
    says:
      es: No se mide a {depth}, y parte de un módulo queda en aguas más profundas; juzgue si el punto sirve
      en: Nothing is measured at {depth}, and part of a module lies in deeper water; judge whether the point serves
evidence: [campaign, 'cage_modules.filter(s, has(s.water_depth)).map(s, s.water_depth)', currents.report.file]
examples:
  - name: a cell at each depth
    expect: pass
  - name: at the limit, on a cell's edge
    expect: pass
    set:
      studies.current.campaigns[winter].layers[upper]: {id: upper, top: 3 m, bottom: 5 m}
      studies.current.campaigns[winter].layers[lower].top: 25 m
  - name: none at 25 m
    expect: fail
    set:
      studies.current.campaigns[winter].layers[lower].bottom: 24.9 m
  - name: one cell for two depths
    expect: fail
    set:
      studies.current.campaigns[winter].layers[middle]: null
      studies.current.campaigns[winter].layers[upper].bottom: 16 m
  - name: a site of 20 m needs none at 25 m
    expect: pass
    set:
      studies.current.campaigns[winter].layers[lower]: null
      studies.current.campaigns[winter].water_depth: 20 m
      structures[module].water_depth: {min: 20 m, max: 25 m}
  - name: the instrument is at the shallow end of a module that reaches 50 m
    expect: review
    set:
      studies.current.campaigns[winter].layers[lower]: null
      studies.current.campaigns[winter].water_depth: 20 m
      structures[module].water_depth.min: 20 m
  - name: no layers
    expect: missing
    set:
      studies.current.campaigns[winter].layers: null
  - name: a layer with just 30 days of its own
    expect: pass
    set:
      studies.current.campaigns[winter].layers[lower].valid_samples: 4320
  - name: one sample fewer
    expect: fail
    set:
      studies.current.campaigns[winter].layers[lower].valid_samples: 4319
