id: inspection/inspector
level: shall
stage: inspection
cite: [{clause: "4.6", item: "1"}, {clause: "4.6", item: "2"}]
title:
  es: Identificación del inspector
  en: The inspector
summary:
  es: >-
    La ficha da la fecha y la hora, y el nombre, la institución, la profesión y la firma del inspector, cuya
    competencia se acredita.
  en: >-
    The form gives the date and time, and the inspector's name, institution, profession and signature, with proof of
    qualification.
require:
  - given(inspection.time, inspection.inspector.name, inspection.inspector.institution)
  - given(inspection.inspector.profession, inspection.inspector.signature)
  - that: given(inspection.inspector.qualification)
    remedy:
      es: Adjunte la acreditación de la competencia del inspector
      en: Attach the proof of the inspector's qualification
  - that: >-
      [inspection.inspector.name, inspection.inspector.institution, inspection.inspector.profession].all(x,
      stated(x))
    says:
      es: No se identifica al inspector, su institución o su profesión
      en: The inspector, the institution or the profession is not identified
remedy:
  es: Complete la identificación del inspector y adjunte la ficha firmada
  en: Complete the inspector's details and attach the signed form
sample: inspected
examples:
  - name: all given
    expect: pass
  - name: a placeholder for the name
    expect: fail
    set:
      inspection.inspector.name: pendiente
  - name: not signed
    expect: missing
    set:
      inspection.inspector.signature: null
  - name: no time
    expect: missing
    set:
      inspection.time: null
  - name: no proof of qualification
    expect: missing
    set:
      inspection.inspector.qualification: null
