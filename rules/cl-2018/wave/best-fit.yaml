id: wave/best-fit
level: shall
cite: {clause: 4.1.2.2.3, table: 6, item: x}
title:
  es: Distribución de mejor ajuste
  en: Distribution that fits best
summary:
  es: >-
    Se usa la distribución de mejor ajuste entre las probadas, que son dos o más. Si no se probaron las de Gumbel,
    Weibull y Pareto, decide el certificador.
  en: >-
    The distribution used fits best of those tried, which are two or more. If Gumbel, Weibull and Pareto were not all
    tried, the certifier decides.
let:
  r2_used: min(or_lacks(seas.fits.filter(f, f.distribution == seas.distribution), seas.fits).map(f, f.r2))
  r2_best: max(seas.fits.map(f, f.r2))
  absent: left_out(limits.wave.distributions, seas.fits.map(f, f.distribution))
require:
  - that: r2_used >= r2_best
    remedy:
      es: Use la distribución {seas.fits.map(f, f.r2 == r2_best, f.distribution)}
      en: Use the {seas.fits.map(f, f.r2 == r2_best, f.distribution)} distribution
  - that: seas.fits.exists(f, f.distribution != seas.distribution)
    says:
      es: La distribución usada no se compara con ninguna otra
      en: The distribution used is compared with no other
    remedy:
      es: Ajuste también las demás de {limits.wave.distributions}
      en: Fit the others of {limits.wave.distributions} too
  - that: size(absent) == 0
    else: review
    says:
      es: "No se probó: {absent}; juzgue si podría ajustar mejor"
      en: "Not tried: {absent}; judge whether it might fit better"
evidence: [seas.distribution, seas.fits, seas.report.file]
examples:
  - name: the best is used
    expect: pass
  - name: at the limit, a tie
    expect: pass
    set:
      studies.waves.fits[2].r2: 0.98
  - name: another fits better
    expect: fail
    set:
      studies.waves.fits[2].r2: 0.981
  - name: only one was tried
    expect: fail
    set:
      studies.waves.fits: [{distribution: gumbel, r2: 0.98}]
  - name: no fits
    expect: missing
    set:
      studies.waves.fits: null
  - name: Pareto is left out
    expect: review
    set:
      studies.waves.fits[3]: null
  - name: compared only with one that the norm does not name
    expect: review
    set:
      studies.waves.fits: [{distribution: gumbel, r2: 0.98}, {distribution: other, r2: 0.1}]
