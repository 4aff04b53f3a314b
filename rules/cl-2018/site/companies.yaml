id: site/companies
level: shall
cite: [{clause: 5.1, item: c}, {clause: 4.1.3.1, item: a}, {clause: 4.1.3.3, item: a}]
title:
  es: Empresas involucradas
  en: Companies involved
summary:
  es: La memoria nombra a la empresa productora y a la que instala las estructuras y el fondeo.
  en: The dossier names the producer and the company that installs structures and moorings.
require:
  - that: stated(dossier.site.companies.producer)
    says:
      es: No se nombra a la empresa productora
      en: The producer is not named
  - that: stated(dossier.site.companies.installer)
    says:
      es: No se nombra a la empresa instaladora
      en: The installing company is not named
examples:
  - name: both are named
    expect: pass
  - name: the installer is yet to be chosen
    expect: fail
    set:
      site.companies.installer: Por definir
  - name: the producer is a dash
    expect: fail
    set:
      site.companies.producer: "-"
  - name: no installer
    expect: missing
    set:
      site.companies.installer: null
