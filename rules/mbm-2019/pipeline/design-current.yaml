id: pipeline/design-current
level: should
cite: {clause: 5.1.2}
title:
  es: Corriente de diseño de la cañería
  en: Design current of the pipeline
summary:
  es: Los muertos de fijación deberían calcularse con la mayor corriente medida, aunque sea la superficial.
  en: The weights should be calculated for the greatest measured current, even if that is at the surface.
each: pipe in berth.pipelines
let:
  current: pipe.sea.current
  greatest: max(dossier.studies.current.campaigns.map(c, c.max_speed))
require: current >= greatest
remedy:
  es: Calcule con {greatest}, o justifique la corriente en el fondo
  en: Calculate with {greatest}, or justify the current at the seabed
examples:
  - name: the deep meter's 9.9 cm/s against 23.4 cm/s at the surface
    expect: warn
    value: 0.099 m/s
    set:
      studies.current.campaigns[surface].max_speed: 23.4 cm/s
  - name: at the limit
    expect: pass
  - name: no measured maximum
    expect: missing
    set:
      studies.current.campaigns[surface].max_speed: null
