id: ship/force-balance
level: shall
cite: [{clause: 4.4, item: iv}, {clause: 5.4.2}]
title:
  es: Fuerzas de amarre frente a la carga total
  en: Mooring forces against the whole load
summary:
  es: >-
    Por la proa, por la popa y por cada banda, las fuerzas declaradas en las líneas de ese lado suman al menos la mayor
    carga que llega desde él. Con menos no hay equilibrio, cualquiera sea el modelo.
  en: >-
    Ahead, astern and on each hand, the forces declared in the lines on that side add up to at least the greatest load
    from it. With less there is no equilibrium, whatever the model.
each: side in ['bow', 'starboard', 'stern', 'port']
let:
  from: "{'bow': 0, 'starboard': 1, 'stern': 2, 'port': 3}[side] * limits.right_angle"
  load: max(limits.draughts.map(draught, push_from(draught, from)))
  # Each line counts whole, since it turns towards the load as the ship moves.
  together: sum(derived.berth.points.map(p, angle_between(p.angle, from) <= limits.right_angle, p.tension))
at: berth.buoys
require:
  that: together >= load
  says:
    es: Las líneas de ese lado suman {together}, y la carga llega a {load}
    en: The lines on that side add up to {together}, and the load reaches {load}
remedy:
  es: Recalcule la envolvente con todas las combinaciones de carga, o agregue líneas
  en: Work out the envelope again with every load case, or add lines
# In ballast the wind abeam is 626 020 N, or 63.836 tonf. B1 and B2 give 45 and 10 tonf.
examples:
  - name: the sample
    expect: pass
  - name: just enough to starboard
    expect: pass
    set:
      terminal.loading.current.speed: 0 kn
      terminal.loading.waves.height: 0 m
      terminal.buoys[B2].force: {along: 10 tonf, across: 0 tonf}
      terminal.bow_anchors[starboard].force: {along: 0 tonf, across: 8.84 tonf}
  - name: just short to starboard
    expect: fail
    set:
      terminal.loading.current.speed: 0 kn
      terminal.loading.waves.height: 0 m
      terminal.buoys[B2].force: {along: 10 tonf, across: 0 tonf}
      terminal.bow_anchors[starboard].force: {along: 0 tonf, across: 8.83 tonf}
  - name: short to port, with no fairlead for the independent equilibrium
    expect: fail
    set:
      terminal.buoys[B3].fairlead: null
      terminal.buoys[B3].force: {along: 1 tonf, across: 1 tonf}
      terminal.bow_anchors[port].force: {along: 1 tonf, across: 1 tonf}
  - name: nothing holds the bow
    expect: fail
    set:
      terminal.layout: all-buoy
      terminal.bow_anchors: null
  - name: no force
    expect: missing
    set:
      terminal.buoys[B1].force: null
