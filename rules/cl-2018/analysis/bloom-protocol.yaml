id: analysis/bloom-protocol
level: should
cite: {clause: 4.4.4.5}
title:
  es: Protocolo ante floraciones de algas
  en: Protocol for algal blooms
summary:
  es: >-
    Un centro con jaulas debería tener un protocolo de auxilio, con extracción masiva y barcos de gran capacidad, para
    que el peso de una mortalidad masiva no rompa las redes. La propuesta lo pide al centro, y no a la memoria.
  en: >-
    A site with cages should have an emergency protocol, with mass extraction and large vessels, so that the weight of
    a mass mortality does not tear the nets. The proposal asks it of the site, and not of the dossier.
applies:
  if: dossier.structures.exists(s, s.kind == 'cage-module')
  otherwise:
    es: No hay módulos de jaulas
    en: There is no cage module
let:
  protocol: dossier.analysis.bloom_protocol
  absent: left_out(limits.design.bloom_means, protocol.means)
at: protocol
require:
  - that: size(absent) == 0
    says:
      es: "El protocolo no cuenta con: {absent}"
      en: "The protocol lacks: {absent}"
    remedy:
      es: Disponga esos medios para que lleguen en pocas horas
      en: Arrange for those means to arrive within hours
  - given(protocol.file)
examples:
  - name: both means, and attached
    expect: pass
  - name: no large vessels
    expect: warn
    set:
      analysis.bloom_protocol.means: [mass-extraction]
  - name: not attached
    expect: missing
    set:
      analysis.bloom_protocol.file: null
  - name: only a pontoon
    expect: n/a
    sample: swept
