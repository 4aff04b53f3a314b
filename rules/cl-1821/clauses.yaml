# Only the places that the evidence names; the resolution has more.
resolution:
  "7.2": {es: Factor de utilización, en: Utilization factor}
  table 8: {es: Factores de material, en: Material factors}
  table 9: {es: Factores de carga, en: Load factors}
  item VI: {es: Prueba de tracción de los anclajes, en: Pull test of the anchors}
amendment:
  item CIC-E1:
    es: Revisión documental antes de la siembra
    en: Desk review before stocking
  item CIC-E2:
    es: Inspección en terreno dentro de 45 días desde el fin de la siembra, vigente por 12 meses
    en: Site inspection within 45 days after stocking ends, valid for 12 months
press:
  item verification:
    es: Verificación cada 6 meses y certificación anual
    en: Verification every 6 months, and certification every year
  item modification:
    es: Certificación tras toda modificación
    en: Certification after any modification
