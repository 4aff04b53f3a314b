id: inspection/service-life
level: shall
stage: inspection
cite: [{clause: 4.4.6, table: 29}, {clause: 4.4.4.9}]
title:
  es: Vida útil
  en: Service life
summary:
  es: Ningún componente supera la vida útil que le corresponde por su tipo y por la categoría del sitio.
  en: No component is past the service life for its kind and the site's category.
readings: [R19]
each: kind in form_kinds
where:
  if: has_life(kind) && site_has(kind)
  otherwise:
    es: El centro no tiene estos componentes
    en: The site has none of these components
let:
  replace_by: replacement_due(kind)
at: inspected_kind(kind).kind
require:
  - that: today <= replace_by
    says:
      es: >-
        En servicio desde el {in_service_from(kind)}, su vida útil de {life_of(kind)} terminó el {replace_by}
      en: In service since {in_service_from(kind)}, their life of {life_of(kind)} ended on {replace_by}
  - that: in_service_from(kind) <= inspection.date
    says:
      es: La puesta en servicio es posterior a la inspección
      en: Entry into service is dated after the inspection
    remedy:
      es: Corrija la fecha
      en: Correct the date
  # The installation's lots date the mooring. Nothing there says that the cages were new.
  - when: size(uses_of_kind(kind)) == 0
    that: given(stated_in_service(kind))
    remedy:
      es: Registre desde cuándo está en servicio la unidad más antigua, aquí o en otro centro
      en: Record since when the oldest unit has been in service, here or at another site
  - when: claims_replacement(kind)
    that: visits_dating_older(kind).all(v, v.date <= stated_in_service(kind))
    else: review
    says:
      es: >-
        Figuran en servicio desde el {stated_in_service(kind)}, pero una visita posterior encontró unidades más
        antiguas
      en: They are given as in service since {stated_in_service(kind)}, but a later visit found older units
    remedy:
      es: Corrija la fecha, o acredite el reemplazo
      en: Correct the date, or show proof of the replacement
  - when: claims_replacement(kind)
    that: >-
      visits.exists(v, actions_on(v, kind).exists(a, has(a.closed) && !says_nothing(a) && a.closed >=
      stated_in_service(kind) && a.closed <= v.date))
    else: review
    says:
      es: >-
        Figuran en servicio desde el {stated_in_service(kind)}, y ninguna acción cerrada registra ese reemplazo
      en: >-
        They are given as in service since {stated_in_service(kind)}, and no closed action records that
        replacement
    remedy:
      es: Registre el reemplazo como una acción cerrada sobre «{kind}»
      en: Record the replacement as a closed action about "{kind}"
  - when: life_is_unreadable(kind)
    that: given(makers_life(kind))
    remedy:
      es: Indique la vida útil que da el fabricante
      en: Give the service life that the maker states
  - that: "!life_is_unreadable(kind)"
    else: review
    says:
      es: "La Tabla 29 no da una vida legible: juzgue la del fabricante"
      en: "Table 29 gives no readable life: judge the maker's"
    remedy:
      es: Presente al certificador el respaldo del fabricante
      en: Show the certifier the maker's evidence
evidence:
  - kind_history(kind)
  - action_history(kind)
  - lots_of_kind(kind)
remedy:
  es: Reemplace las unidades vencidas, y registre desde cuándo sirve la más antigua
  en: Replace the expired units, and record since when the oldest has been in service
sample: inspected
examples:
  - name: no anchors, so no unreadable row
    expect: pass
    set:
      components[anchor].kind: weight
      components[block].kind: weight
      components[bolt].kind: swivel
      inspection.components[7]: {kind: deadweights, present: false}
      inspection.components[8]: {kind: anchors, present: false}
      inspection.components[9]: {kind: rock-bolts, present: false}
  - name: sheltered, every kind at its limit, and anchors left to review
    expect: review
    set:
      inspection.components[10].in_service_since: 2020-01-15
      inspection.components[12].in_service_since: 2024-01-15
      inspection.components[11].in_service_since: 2022-01-15
      inspection.components[5].in_service_since: 2021-01-15
      inspection.components[13].in_service_since: 2022-01-15
      inspection.components[1].in_service_since: 2021-01-15
      inspection.components[4]: {kind: thimbles, present: true, in_service_since: 2021-01-15}
      inspection.components[16]: {kind: brackets, present: true, in_service_since: 2021-01-15}
      inspection.components[3].in_service_since: 2021-01-15
      inspection.components[2].in_service_since: 2020-01-15
  - name: sheltered, walkways a day over 72 months
    expect: fail
    set:
      inspection.components[10].in_service_since: 2020-01-14
  - name: sheltered, hinge pins a day over 24 months
    expect: fail
    set:
      inspection.components[12].in_service_since: 2024-01-14
  - name: sheltered, handrails a day over 48 months
    expect: fail
    set:
      inspection.components[11].in_service_since: 2022-01-14
  - name: sheltered, buoys a day over 60 months
    expect: fail
    set:
      inspection.components[5].in_service_since: 2021-01-14
  - name: sheltered, floats a day over 48 months
    expect: fail
    set:
      inspection.components[13].in_service_since: 2022-01-14
  - name: sheltered, shackles a day over 60 months
    expect: fail
    set:
      inspection.components[1].in_service_since: 2021-01-14
  - name: sheltered, thimbles a day over 60 months
    expect: fail
    set:
      inspection.components[4]: {kind: thimbles, present: true, in_service_since: 2021-01-14}
  - name: sheltered, brackets a day over 60 months
    expect: fail
    set:
      inspection.components[16]: {kind: brackets, present: true, in_service_since: 2021-01-14}
  - name: sheltered, ropes a day over 60 months
    expect: fail
    set:
      inspection.components[3].in_service_since: 2021-01-14
  - name: sheltered, chains a day over 72 months
    expect: fail
    set:
      inspection.components[2].in_service_since: 2020-01-14
  - name: sheltered, metal buoys at 66 months
    expect: review
    set:
      inspection.components[5].metal: true
      inspection.components[5].material: steel
      inspection.components[5].in_service_since: 2020-07-15
  - name: sheltered, metal buoys a day over
    expect: fail
    set:
      inspection.components[5].metal: true
      inspection.components[5].material: steel
      inspection.components[5].in_service_since: 2020-07-14
  - name: not sheltered, every kind at its limit, and anchors left to review
    expect: review
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[2].makers_life: 5 y
      inspection.components[10].in_service_since: 2021-07-15
      inspection.components[12].in_service_since: 2025-07-15
      inspection.components[11].in_service_since: 2023-07-15
      inspection.components[5].in_service_since: 2023-01-15
      inspection.components[13].in_service_since: 2023-01-15
      inspection.components[1].in_service_since: 2023-01-15
      inspection.components[4]: {kind: thimbles, present: true, in_service_since: 2023-01-15}
      inspection.components[16]: {kind: brackets, present: true, in_service_since: 2023-01-15}
      inspection.components[3].in_service_since: 2023-01-15
  - name: not sheltered, walkways a day over 54 months
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[10].in_service_since: 2021-07-14
  - name: not sheltered, hinge pins a day over 6 months
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[12].in_service_since: 2025-07-14
  - name: not sheltered, handrails a day over 30 months
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[11].in_service_since: 2023-07-14
  - name: not sheltered, buoys a day over 36 months
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[5].in_service_since: 2023-01-14
  - name: not sheltered, floats a day over 36 months
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[13].in_service_since: 2023-01-14
  - name: not sheltered, shackles a day over 36 months
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[1].in_service_since: 2023-01-14
  - name: not sheltered, thimbles a day over 36 months
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[4]: {kind: thimbles, present: true, in_service_since: 2023-01-14}
  - name: not sheltered, brackets a day over 36 months
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[16]: {kind: brackets, present: true, in_service_since: 2023-01-14}
  - name: not sheltered, ropes a day over 36 months
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[3].in_service_since: 2023-01-14
  - name: not sheltered, metal buoys at 42 months
    expect: review
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[2].makers_life: 5 y
      inspection.components[5].metal: true
      inspection.components[5].material: steel
      inspection.components[5].in_service_since: 2022-07-15
  - name: not sheltered, metal buoys a day over
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[5].metal: true
      inspection.components[5].material: steel
      inspection.components[5].in_service_since: 2022-07-14
  - name: declared worse than computed
    expect: fail
    set:
      site.exposure.category: semi-sheltered
      inspection.components[12].in_service_since: 2025-07-14
  - name: pins dated from the installation
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[12].in_service_since: null
  - name: steel cages have pins, whatever the form says
    expect: fail
    set:
      conditions[storm].current.speed: 0.6 m/s
      inspection.components[12]: {kind: hinge-pins, present: false, metal: false}
  - name: plastic walkways have no tabled life
    expect: review
    set:
      structures[module].material.kind: hdpe
      inspection.components[10].metal: false
      inspection.components[10].material: HDPE
      inspection.components[10].in_service_since: 2018-01-15
  - name: at the limit, a lot used for 48 months and 12 more here
    expect: review
    set:
      installation.materials[shackle]: {id: shackle, kind: shackle, condition: used, age: 48 months}
  - name: a lot used for 49 months
    expect: fail
    set:
      installation.materials[shackle]: {id: shackle, kind: shackle, condition: used, age: 49 months}
  - name: the installation's date does not hide a used lot
    expect: fail
    set:
      installation.materials[shackle]: {id: shackle, kind: shackle, condition: used, age: 49 months}
      inspection.components[1].in_service_since: 2025-01-15
  - name: the used lot was replaced
    expect: review
    set:
      installation.materials[shackle]: {id: shackle, kind: shackle, condition: used, age: 49 months}
      inspection.components[1].in_service_since: 2025-07-15
  - name: an age that only an earlier record gives
    expect: fail
    set:
      earlier[1].components: [{kind: ropes, in_service_since: 2020-01-01}]
  - name: replaced since that record
    expect: review
    set:
      earlier[1].components: [{kind: ropes, in_service_since: 2020-01-01}]
      inspection.components[3].in_service_since: 2025-08-01
  - name: in service from a day yet to come
    expect: fail
    set:
      inspection.components[3].in_service_since: 2026-01-16
  - name: past a maker's life shorter than the table's
    expect: fail
    set:
      inspection.components[3].makers_life: 11 months
  - name: an anchor past its maker's life
    expect: fail
    set:
      inspection.components[8].makers_life: 11 months
  - name: a net past its maker's life
    expect: fail
    set:
      inspection.components[14].makers_life: 11 months
  - name: chain with no maker's life, where not sheltered
    expect: missing
    set:
      conditions[storm].current.speed: 0.6 m/s
  - name: a used lot of unknown age
    expect: missing
    set:
      installation.materials[shackle].condition: used
  - name: a replacement with its closed action, and a new maker's life
    expect: pass
    set:
      components[anchor].kind: weight
      components[block].kind: weight
      components[bolt].kind: swivel
      inspection.components[7]: {kind: deadweights, present: false}
      inspection.components[8]: {kind: anchors, present: false}
      inspection.components[9]: {kind: rock-bolts, present: false}
      earlier[1].components: [{kind: ropes, in_service_since: 2025-01-15, makers_life: 1 months}]
      inspection.components[3].in_service_since: 2025-08-01
      inspection.actions[+]: {id: A2, about: cabos, action: Replace, closed: 2025-08-01}
  - name: a replacement later than any closed action
    expect: review
    set:
      components[anchor].kind: weight
      components[block].kind: weight
      components[bolt].kind: swivel
      inspection.components[7]: {kind: deadweights, present: false}
      inspection.components[8]: {kind: anchors, present: false}
      inspection.components[9]: {kind: rock-bolts, present: false}
      inspection.components[3].in_service_since: 2025-08-02
      inspection.actions[+]: {id: A2, about: cabos, action: Replace, closed: 2025-08-01}
  - name: a replacement that a later visit contradicts
    expect: review
    set:
      components[anchor].kind: weight
      components[block].kind: weight
      components[bolt].kind: swivel
      inspection.components[7]: {kind: deadweights, present: false}
      inspection.components[8]: {kind: anchors, present: false}
      inspection.components[9]: {kind: rock-bolts, present: false}
      earlier[1].components: [{kind: ropes, in_service_since: 2025-01-15}]
      inspection.components[3].in_service_since: 2025-07-01
      inspection.actions[+]: {id: A2, about: cabos, action: Replace, closed: 2025-07-01}
  - name: an age lowered since an earlier visit
    expect: review
    set:
      components[anchor].kind: weight
      components[block].kind: weight
      components[bolt].kind: swivel
      inspection.components[7]: {kind: deadweights, present: false}
      inspection.components[8]: {kind: anchors, present: false}
      inspection.components[9]: {kind: rock-bolts, present: false}
      earlier[1].components: [{kind: ropes, in_service_since: 2020-01-01}]
      inspection.components[3].in_service_since: 2025-01-15
  - name: a maker's life raised since an earlier visit
    expect: fail
    set:
      earlier[1].components: [{kind: anchors, makers_life: 11 months}]
  - name: a maker's life dropped since an earlier visit
    expect: fail
    set:
      earlier[1].components: [{kind: fish-nets, makers_life: 11 months}]
  - name: past the maker's life that only the design gives
    expect: fail
    set:
      components[rope].service_life: 11 months
  - name: a longer life on the form does not replace the design's
    expect: fail
    set:
      components[anchor].service_life: 11 months
  - name: at the limit of the design's life
    expect: review
    set:
      components[rope].service_life: 12 months
  - name: plastic buoys marked as metal keep their 60 months
    expect: fail
    set:
      inspection.components[5].metal: true
      inspection.components[5].in_service_since: 2021-01-14
  - name: so do those that the design makes of plastic
    expect: fail
    set:
      components[buoy].material: Polietileno
      inspection.components[5].metal: true
      inspection.components[5].material: steel
      inspection.components[5].in_service_since: 2021-01-14
  - name: steel walkways marked as not metal keep their 72 months
    expect: fail
    set:
      structures[module].material: null
      inspection.components[10].metal: false
      inspection.components[10].material: Acero
      inspection.components[10].in_service_since: 2020-01-14
  - name: walkways of unknown age
    expect: missing
    set:
      inspection.components[10].in_service_since: null
