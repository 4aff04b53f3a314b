id: site/concession-area
level: shall
cite: [{clause: 5.1, item: b}, {clause: 4.1.3.1, item: b}, {clause: 4.1.3.3, item: b}]
title:
  es: Superficie de la concesión
  en: Area of the concession
summary:
  es: La memoria da la superficie de la concesión, y las estructuras caben en ella.
  en: The dossier gives the concession's area, and the structures fit in it.
let:
  footprint: sum(or_none(dossier.structures).map(s, has(s.length) && has(s.width), s.length * s.width))
require:
  that: dossier.site.concession_area >= footprint
  says:
    es: Las estructuras ocupan {footprint}, más que los {dossier.site.concession_area} de la concesión
    en: The structures cover {footprint}, more than the concession's {dossier.site.concession_area}
examples:
  - name: 10 ha
    expect: pass
  - name: at the limit, the 90 by 46 m of the module
    expect: pass
    set:
      site.concession_area: 4140 m2
  - name: less than the module
    expect: fail
    set:
      site.concession_area: 4139 m2
  - name: no area
    expect: missing
    set:
      site.concession_area: null
