id: module/walkways
level: shall
cite: [{clause: 4.1.3.2.2, item: 3}, {clause: 4.1.3.3.1.2}]
title:
  es: Descripción de pasillos y flotadores
  en: Description of walkways and floats
summary:
  es: >-
    La memoria da los tipos de pasillo con sus dimensiones y pesos, y el tipo, las dimensiones y la cantidad de
    flotadores. Si su calado no alcanza para sostener el módulo, decide el certificador.
  en: >-
    The dossier gives the types of walkway with their sizes and weights, and the type, size and number of floats. If
    their draught is too small to float the module, the certifier decides.
each: module in cage_modules
let:
  # The static method loads the floats by their draught. A pipe displaces no more than its box.
  displaced: sum(module.floats.map(f, f.count * f.length * f.width * f.draught)) * heavy_water
  mass: mass_of(module)
require:
  - module.walkways.all(w, given(w.count, w.length, w.width, w.mass))
  - module.floats.all(f, given(f.shape, f.count, f.length, f.width, f.height))
  - that: or_none(module.floats).all(f, !has(f.draught) || f.draught <= f.height)
    says:
      es: Un flotador cala más que su propio alto
      en: A float draws more than its own height
  - when: known(displaced) && known(mass)
    that: displaced >= mass
    else: review
    says:
      es: Con el calado declarado, los flotadores desplazan {displaced}, y el módulo pesa {mass}
      en: At the declared draught the floats displace {displaced}, and the module weighs {mass}
    remedy:
      es: Dé el calado con carga, o indique qué más lo sostiene
      en: Give the draught under load, or say what else holds it up
evidence: [module.floats, module.walkways, module.flotation]
examples:
  - name: both are described
    expect: pass
  - name: at the limit, awash
    expect: pass
    set:
      structures[module].floats[standard].draught: 0.7 m
  - name: a draught above the float's height
    expect: fail
    set:
      structures[module].floats[standard].draught: 0.71 m
  - name: no weight of walkway
    expect: missing
    set:
      structures[module].walkways[standard].mass: null
  - name: no floats
    expect: missing
    set:
      structures[module].floats: null
  # 150 floats of 2 × 1 m displace 61.5 t at a draught of 0.2 m.
  - name: at the limit, a draught that just floats the module
    expect: pass
    set:
      structures[module].floats[standard].draught: 0.2 m
      structures[module].flotation.mass: 61.5 t
  - name: one too small to float it
    expect: review
    set:
      structures[module].floats[standard].draught: 0.2 m
      structures[module].flotation.mass: 61.6 t
