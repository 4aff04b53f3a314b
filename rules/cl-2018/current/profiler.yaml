id: current/profiler
level: shall
cite: {clause: 4.1.2.2.1, table: 4, item: vii}
title:
  es: Perfilador de corrientes
  en: Current profiler
summary:
  es: >-
    Se usa un perfilador cuyas celdas alcanzan las capas superiores, los primeros 5 m, en cualquier estado de la
    marea.
  en: A profiler is used whose cells reach the upper layers, the top 5 m, at every state of the tide.
each: campaign in currents.campaigns
let:
  high_tide: "campaign.mounting == 'seabed' ? -dossier.site.tide_range : 0"
  # A cell that the tide uncovers cannot have data for the whole campaign.
  cells: >-
    campaign.layers.filter(l, !has(l.valid_samples) || (l.top < 0 && l.valid_samples > 0)
    || l.valid_samples * campaign.interval >= limits.studies.campaign_duration)
  # The first wet cell lies deepest at high tide, or just as the ebb leaves a cell dry.
  surfaces: "[high_tide] + cells.map(l, high_tide < l.bottom && l.bottom <= 0, l.bottom)"
  unmeasured: >-
    max(surfaces.map(s, min(or_lacks(cells.filter(l, l.bottom > s), campaign.layers).map(l, l.top - s))))
require:
  - that: campaign.instrument == 'profiler'
    says:
      es: El instrumento no es un perfilador
      en: The instrument is not a profiler
    remedy:
      es: Mida con un perfilador
      en: Measure with a profiler
  - that: unmeasured <= min(limits.current.depths)
    says:
      es: Según la marea, la primera celda con datos empieza hasta {unmeasured} bajo la superficie
      en: As the tide moves, the first cell with data starts as much as {unmeasured} below the surface
    remedy:
      es: Programe celdas contiguas hasta el nivel de la pleamar
      en: Set adjoining cells up to the level of high tide
examples:
  - name: it rides the tide
    expect: pass
  - name: a point meter
    expect: fail
    set:
      studies.current.campaigns[winter].instrument: point-meter
  - name: at the limit, on the seabed with cells up to low water
    expect: pass
    set:
      studies.current.campaigns[winter].mounting: seabed
      studies.current.campaigns[winter].layers[upper].top: 0 m
  - name: on the seabed, 5 m of tide bury its top cell
    expect: fail
    value: 5.1 m
    set:
      studies.current.campaigns[winter].mounting: seabed
      studies.current.campaigns[winter].layers[upper].top: 0.1 m
  - name: the mounting is not stated
    expect: missing
    set:
      studies.current.campaigns[winter].mounting: null
  - name: a cell at high water, and none for the next 8 m
    expect: fail
    value: 8 m
    set:
      studies.current.campaigns[winter].mounting: seabed
      studies.current.campaigns[winter].layers[+]: {id: high, top: -5 m, bottom: -4 m}
  - name: a cell that is always in the air
    expect: fail
    value: 9 m
    set:
      studies.current.campaigns[winter].mounting: seabed
      studies.current.campaigns[winter].layers[+]: {id: high, top: -7 m, bottom: -6 m}
  - name: cells that the ebb uncovers have fewer samples
    expect: pass
    set:
      studies.current.campaigns[winter].mounting: seabed
      studies.current.campaigns[winter].layers[+]: {id: high, top: -2 m, bottom: 0 m, valid_samples: 3000}
  - name: the top cell has no data
    expect: fail
    value: 9 m
    set:
      studies.current.campaigns[winter].mounting: seabed
      studies.current.campaigns[winter].layers[+]: {id: high, top: -2 m, bottom: 0 m, valid_samples: 0}
  - name: the top cell is under water, and a sample short of 30 days
    expect: fail
    value: 14 m
    set:
      studies.current.campaigns[winter].layers[upper].valid_samples: 4319
