id: mooring/service-life
level: should
cite: [{clause: 4.1.1}, {clause: 4.4.4.9}]
title:
  es: Vida útil de los componentes del fondeo
  en: Service life of the mooring's components
summary:
  es: Un componente al que el fabricante asigna una vida útil debería durar toda la vida de servicio de la estructura.
  en: A component that its maker gives a service life should last the whole service life of the structure.
each: use in derived.components
where:
  if: has(use.component.service_life)
  otherwise:
    es: Ningún componente indica su vida útil
    en: No component states its service life
let:
  life: use.component.service_life
require:
  that: life >= dossier.site.service_life
  says:
    es: El fabricante le da {life}, y la estructura debe servir {dossier.site.service_life}
    en: Its maker gives it {life}, and the structure is to serve {dossier.site.service_life}
  remedy:
    es: Use un componente más duradero, o programe su recambio
    en: Use a component that lasts longer, or plan to replace it
examples:
  - name: at the limit
    expect: pass
    set:
      components[rope-48].service_life: 60 months
  - name: a month short
    expect: warn
    set:
      components[rope-48].service_life: 59 months
  - name: no service life of the structure
    expect: missing
    set:
      components[rope-48].service_life: 60 months
      site.service_life: null
  - name: none is stated
    expect: n/a
