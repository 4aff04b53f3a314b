verification:
  title: {es: Próxima verificación semestral, en: Next half-yearly verification}
  cite: [{source: resolution}, {source: press, item: verification}]
  date: next_verification

certificate:
  title: {es: Certificado anual, en: Yearly certificate}
  cite: [{source: resolution}, {source: press, item: verification}]
  date: certificate_due
