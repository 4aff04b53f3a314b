id: mooring/verification
level: shall
cite: {source: press}
title: {es: Verificación periódica, en: Periodic verification}
summary: {es: El fondeo se verifica cada seis meses o menos., en: The mooring is verified every six months or less.}
require: extra.verification_interval <= limits.verification_interval
remedy:
  es: Verifique cada {limits.verification_interval} o menos
  en: Verify every {limits.verification_interval} or less
examples:
  - {name: at the limit, expect: pass, set: {extra.verification_interval: 6 months}}
  - {name: a few days over, expect: fail, set: {extra.verification_interval: 190 d}}
  - {name: not given, expect: missing}
