id: module/cages
level: shall
cite: [{clause: 4.1.3.2.2, item: "1, 2"}, {clause: 4.1.3.3.1.2}]
title:
  es: Descripción de las jaulas
  en: Description of the cages
summary:
  es: La memoria da el tipo, el tamaño y la cantidad de jaulas, y estas caben en el módulo.
  en: The dossier gives the type, size and number of cages, and they fit the module.
each: module in cage_modules
let:
  cages: module.cages
require:
  - that: cages.count <= cages.across * cages.along
    says:
      es: "{cages.count} jaulas no caben en un arreglo de {cages.across} × {cages.along}"
      en: "{cages.count} cages do not fit a grid of {cages.across} × {cages.along}"
  - module.length >= cages.along * cages.size
  - module.width >= cages.across * cages.size
  - given(cages.shape)
also:
  # Nets are loaded, and judged, only on a cage module.
  - each: structure in dossier.structures
    where:
      if: structure.kind != 'cage-module' && (has(structure.cages) || has(structure.nets))
    require:
      that: structure.kind == 'cage-module'
      says:
        es: Tiene jaulas o redes, pero no se declara como módulo de jaulas
        en: It has cages or nets, but is not declared a cage module
      remedy:
        es: Declárela con kind cage-module
        en: Give it the kind cage-module
examples:
  - name: eight cages, two by four
    expect: pass
  - name: nine cages
    expect: fail
    set:
      structures[module].cages.count: 9
  - name: at the limit, with no room between them
    expect: pass
    set:
      structures[module].length: 80 m
      structures[module].width: 40 m
  - name: too short
    expect: fail
    set:
      structures[module].length: 79 m
  - name: too narrow
    expect: fail
    set:
      structures[module].width: 39 m
  - name: no shape
    expect: missing
    set:
      structures[module].cages.shape: null
  - name: a platform with a net
    expect: fail
    set:
      structures[+]: {id: other, kind: platform, nets: [{id: fish, kind: fish, depth: 10 m}]}
  - name: a platform with none
    expect: pass
    set:
      structures[+]: {id: other, kind: platform}
