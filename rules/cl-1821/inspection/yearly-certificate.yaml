id: inspection/yearly-certificate
change: amend
cite: [{source: resolution}, {source: press, item: verification}]
summary:
  es: >-
    El centro se certifica cada año. No se verifican la certificación tras una modificación ni los plazos de los
    certificados CIC-E1 y CIC-E2.
  en: >-
    The site is certified every year. Certification after a modification is not checked, nor are the deadlines of the
    certificates CIC-E1 and CIC-E2.
examples:
  - {name: "at the limit, a certificate 12 months old", expect: pass}
  - {name: a day over, expect: fail, set: {inspection.date: 2026-01-16}}
  - {name: dated after the inspection, expect: fail, set: {inspection.certificate.date: 2026-01-16}}
  - {name: issued late, expect: review, set: {inspection.date: 2026-01-16, inspection.certificate.date: 2026-01-16}}
  - {name: no document, expect: missing, set: {inspection.certificate.file: null}}
  - {name: the first is not yet due, expect: n/a, set: {inspection.certificate: null}}
