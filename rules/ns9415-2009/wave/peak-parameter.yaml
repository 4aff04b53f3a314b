id: wave/peak-parameter
level: shall
cite: {origin: ns9415, table: 3}
title:
  es: Parámetro de peak del espectro JONSWAP
  en: Peak parameter of the JONSWAP spectrum
summary:
  es: En costa abierta, γ es 2,5 para el mar de viento y 6 para el mar de fondo.
  en: On the open coast, γ is 2.5 for wind sea and 6 for swell.
applies:
  if: has(dossier.studies.waves.spectrum) && seas.spectrum == 'jonswap' && dossier.site.waters != 'inland'
  otherwise:
    es: No se usa JONSWAP en costa abierta
    en: JONSWAP is not used on the open coast
require:
  - extra.sea_gamma == factors.jonswap_gamma.sea
  - extra.swell_gamma == factors.jonswap_gamma.swell
remedy:
  es: Use γ = {factors.jonswap_gamma.sea} para el mar de viento y {factors.jonswap_gamma.swell} para el de fondo
  en: Use γ = {factors.jonswap_gamma.sea} for wind sea and {factors.jonswap_gamma.swell} for swell
examples:
  - name: 2.5 and 6
    expect: pass
    set:
      site.waters: open-coast
      studies.waves.spectrum: jonswap
      extra: {sea_gamma: 2.5, swell_gamma: 6}
  - name: 3.3 for wind sea
    expect: fail
    set:
      site.waters: open-coast
      studies.waves.spectrum: jonswap
      extra: {sea_gamma: 3.3, swell_gamma: 6}
  - name: 3.3 for swell
    expect: fail
    set:
      site.waters: open-coast
      studies.waves.spectrum: jonswap
      extra: {sea_gamma: 2.5, swell_gamma: 3.3}
  - name: not stated
    expect: missing
    set:
      site.waters: open-coast
      studies.waves.spectrum: jonswap
  - name: a fjord
    expect: n/a
