id: inspection/cages
level: shall
stage: inspection
cite: [{clause: 4.5.2}, {clause: "4.6", item: "1"}]
title:
  es: Tamaño y modelo de las jaulas
  en: Size and model of the cages
summary:
  es: De cada módulo se registran el modelo y el tamaño de las jaulas, y el tamaño es el del diseño.
  en: The model and size of each module's cages are recorded, and the size is that of the design.
each: s in cage_modules
let:
  row: inspected_structure(s)
at: row.structure
require:
  - that: as_designed(row.cage_size, s.cages.size)
    says:
      es: Las jaulas miden {row.cage_size}, y las del diseño, {s.cages.size}
      en: The cages measure {row.cage_size}, and the design's {s.cages.size}
    remedy:
      es: Registre su lado o diámetro nominal; si no es el del diseño, rehaga la memoria de cálculo
      en: Record their nominal side or diameter; if it is not the design's, redo the design
  - that: stated(row.cage_model)
    says:
      es: No se identifica el modelo de las jaulas
      en: The model of the cages is not identified
    remedy:
      es: Indique su tipo, modelo, fabricante y origen
      en: Give their type, model, maker and origin
sample: inspected
examples:
  - {name: as designed, expect: pass}
  - {name: "at the limit, 1 % larger", expect: pass, set: {"inspection.structures[1].cage_size": 30.3 m}}
  - {name: just over it, expect: fail, set: {"inspection.structures[1].cage_size": 30.31 m}}
  - {name: cages of 40 m on a mooring for 30, expect: fail, set: {"inspection.structures[1].cage_size": 40 m}}
  - {name: a placeholder for the model, expect: fail, set: {"inspection.structures[1].cage_model": "-"}}
  - {name: no size, expect: missing, set: {"inspection.structures[1].cage_size": null}}
  - {name: no model, expect: missing, set: {"inspection.structures[1].cage_model": null}}
