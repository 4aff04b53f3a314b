id: bathymetry/signed
level: shall
cite: {clause: 4.1.2.2.4.1}
title:
  es: Firma del levantamiento
  en: Signature of the survey
summary:
  es: El informe, los planos y sus antecedentes llevan la firma del profesional responsable.
  en: The report, the charts and their supporting records are signed by the responsible professional.
require:
  that: stated(soundings.signed_by)
  says:
    es: No se nombra a quien firma el levantamiento
    en: Nobody is named as signing the survey
  remedy:
    es: Haga firmar el informe y los planos
    en: Have the report and charts signed
examples:
  - name: signed
    expect: pass
  - name: the signature is pending
    expect: fail
    set:
      studies.bathymetry.signed_by: Pendiente
  - name: not stated
    expect: missing
    set:
      studies.bathymetry.signed_by: null
