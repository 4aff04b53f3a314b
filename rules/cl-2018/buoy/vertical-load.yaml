id: buoy/vertical-load
level: shall
cite: [{clause: 4.1.3.2.4.3, item: 4}, {clause: 4.1.3.3.1.3.1.1.3}]
title:
  es: Carga vertical sobre una boya
  en: Vertical load on a buoy
summary:
  es: >-
    El empuje neto de una boya soporta la fuerza vertical de todas sus líneas, con factor 1,0. Cada línea aporta su
    mayor tensión por el seno de su ángulo, o la vertical declarada si es mayor.
  en: >-
    A buoy's net buoyancy carries the vertical force of all its lines, with a factor of 1.0. Each line brings its
    greatest tension times the sine of its slope, or its declared vertical force if that is more.
each:
  - buoy in derived.parts
  - scenario in limits.design.scenarios
where:
  if: is_surface_buoy(buoy.component)
  otherwise:
    es: No hay boyas
    en: There are no buoys
let:
  volume: buoy.use.volume * buoy.count
  own_mass: "has(buoy.use.mass) ? buoy.use.mass * buoy.count : 0"
  lift: buoy_lift(volume, own_mass, light_water)
  each_at_its_worst: sum(buoy.lines.map(l, line_tension(l, scenario) * sin(l.buoy_slope)))
  # Lines that share a buoy may peak in different weather.
  together: buoy.tension[scenario] * max(buoy.lines.map(l, sin(l.buoy_slope)))
  # A tension declared for the buoy itself hides those of its lines in that sum.
  has_own: >-
    or_none(dossier.shared_parts).exists(s, s.id == buoy.id
    && or_none(dossier.results.tensions).exists(r, has(r.part) && r.part == s.part))
  pull: "size(buoy.lines) > 1 && !is_static && !has_own ? min(each_at_its_worst, together) : each_at_its_worst"
  weights: sum(buoy.lines.map(l, l.hanging_mass)) * g
  vertical: known_max(pull + weights, sum(buoy.lines.map(l, known_max(0, l.vertical[scenario]))))
  demand: vertical * factors.material.buoy
at: buoy.use.volume
utilization: demand / lift
require:
  - that: lift >= demand
    says:
      es: Su empuje es {lift}, y la fuerza vertical de sus líneas, {demand}
      en: Its lift is {lift}, and the vertical force of its lines is {demand}
  - given(buoy.use.mass)
  - buoy.lines.all(l, given(l.buoy_slope, l.hanging_mass) && l.segments.all(part, tension_is_sure(part, scenario)))
remedy:
  es: Necesita un volumen de al menos {up:volume + (demand - lift) / (light_water * g)}
  en: Needs a volume of at least {up:volume + (demand - lift) / (light_water * g)}
also:
  - each: linked in derived.buoy_checks
    let:
      n: size(linked.buoy.lines)
      force: linked.check.force
      slope: max(linked.buoy.lines.map(l, l.buoy_slope))
      declared: linked.check.required_volume
      needed: n * force * sin(slope) / (heavy_water * g)
    require:
      - that: declared >= needed
        warn_if: rounding_explains(declared, needed)
        says:
          es: >-
            La memoria estima {declared}, pero {n} × {force} a {slope} necesitan {needed}, y la boya tiene
            {linked.buoy.use.volume}
          en: >-
            The dossier finds {declared}, but {n} × {force} at {slope} need {needed}, and the buoy has
            {linked.buoy.use.volume}
        remedy:
          es: Cuente todas las líneas que llegan a la boya
          en: Count all the lines on the buoy
      - that: declared <= linked.buoy.use.volume * linked.buoy.count
        says:
          es: La memoria estima que se necesitan {declared}, y la boya tiene {linked.buoy.use.volume}
          en: The dossier finds that {declared} is needed, and the buoy has {linked.buoy.use.volume}
  # The word alone must not take a line's only buoy out of the check.
  - each: use in or_none(derived.components)
    where:
      if: >-
        has(use.component.subsurface) && use.component.subsurface && derived.lines.exists(l,
        l.parts.exists(p, p.component == use.component) && !l.parts.exists(p, is_surface_buoy(p.component)))
    require:
      judge: given(use.volume)
      says:
        es: Se declara sumergida, en una línea sin boya de superficie; juzgue qué soporta el tiro vertical
        en: It is declared subsurface, on a line with no surface buoy; judge what carries the vertical pull
    evidence:
      - use.component
      - derived.lines.filter(l, l.parts.exists(p, p.component == use.component)).map(l, l.group)
examples:
  - name: 3000 L less 150 kg
    expect: pass
    value: 2.925 tf
  - name: at the limit, against 10 t × 45/180
    expect: pass
    set:
      groups[north].span: null
      groups[east].span: null
      components[buoy-3000].mass: 575 kg
  - name: a kilogram more
    expect: fail
    set:
      groups[north].span: null
      groups[east].span: null
      components[buoy-3000].mass: 576 kg
  - name: two lines share it
    expect: fail
    set:
      shared_parts: [{id: B1, part: buoy, lines: [N1, N2]}]
  - name: a greater vertical force is declared
    expect: fail
    set:
      results.tensions[+]: {condition: north, scenario: fouled, line: N2, tension: 6 t, vertical: 3 t}
  - name: fresh water lifts less
    expect: fail
    set:
      site.water_density: 1000 kg/m3
      components[buoy-3000].mass: 450 kg
  - name: too small even if it weighed nothing
    expect: fail
    set:
      components[buoy-3000].mass: null
      components[buoy-3000].volume: 2000 L
  - name: the author's own check holds
    expect: pass
    set:
      results.buoy_checks: [{group: west, condition: north, scenario: cut, force: 3 t, required_volume: 750 L}]
  - name: the author's check counts one line of two
    expect: fail
    set:
      shared_parts: [{id: B1, part: buoy, lines: [W1, W2]}]
      results.buoy_checks: [{group: west, condition: north, scenario: cut, force: 3 t, required_volume: 750 L}]
  - name: no mass
    expect: missing
    set:
      components[buoy-3000].mass: null
  - name: the author's own check needs more than the buoy has
    expect: fail
    set:
      results.buoy_checks: [{group: west, condition: north, scenario: cut, force: 3 t, required_volume: 3001 L}]
  - name: a buoy far out has a steeper line below it
    expect: fail
    set:
      results.checks: null
      groups[north].parts[shackles]: {id: bridle, component: rope-48, length: 40 m}
      groups[north].parts[rope].length: 112.5 m
  - name: a weight hangs from it
    expect: fail
    set:
      components[+]: {id: clump, kind: weight, mass: 400 kg}
      results.checks: null
      groups[north].parts[shackles]: {id: clump, component: clump}
  - name: two lines that peak in different weather
    expect: pass
    set:
      components[buoy-3000].volume: 3500 L
      shared_parts: [{id: B1, part: buoy, lines: [N2, E2]}]
  - name: a line's only buoy is said to stay under water
    expect: review
    set:
      components[buoy-3000].subsurface: true
  - name: a small float under water, besides the buoy
    expect: pass
    set:
      components[+]: {id: float, kind: buoy, subsurface: true, volume: 50 L, mass: 5 kg}
      groups[north].parts[shackles]: {id: float, component: float}
      results.checks: null
  - name: no buoys
    expect: n/a
    sample: static
  - name: a buoy on one line takes that line's greatest tension, wherever it is
    expect: fail
    set:
      results.tensions[+]: {condition: north, scenario: cut, line: N2, part: rope, tension: 12 t}
  - name: a float under water beside a buoy, though other lines have no buoy at all
    expect: pass
    set:
      components[+]: {id: float, kind: buoy, subsurface: true, volume: 50 L, mass: 5 kg}
      groups[north].parts[shackles]: {id: float, component: float}
      groups[west].parts[buoy]: null
      results.checks: null
  - name: a low tension declared for a shared buoy itself does not stand for that of its lines
    expect: fail
    sample: static
    set:
      analysis.method: dynamic
      components[+]: {id: buoy, kind: buoy, volume: 3000 L, mass: 150 kg}
      groups[north].parts: [{id: buoy, component: buoy}, {id: chain, component: chain, length: 100 m}]
      shared_parts: [{id: B1, part: buoy, lines: [N1, N2, N3, N4]}]
      results.tensions:
        - {condition: north, scenario: intact, group: north, part: chain, tension: 2 t}
        - {condition: north, scenario: intact, group: north, part: buoy, tension: 0.1 t}
  - name: one declared for a rope leaves them peaking in different weather
    expect: pass
    set:
      components[buoy-3000].volume: 3500 L
      shared_parts: [{id: B1, part: buoy, lines: [N2, E2]}]
      results.tensions[+]: {condition: north, scenario: intact, line: N2, part: rope, tension: 5 t}
