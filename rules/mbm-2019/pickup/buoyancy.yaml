id: pickup/buoyancy
level: shall
cite: [{origin: ocdi, clause: 5.7}, {clause: 4.7}]
title:
  es: Flotabilidad del boyarín de levante
  en: Buoyancy of the pick-up float
summary:
  es: Con su tercio superior fuera del agua, el boyarín levanta más de 1,25 veces su peso y el peso seco de su cadena.
  en: With its top third dry, the float lifts more than 1.25 times its own weight and the dry weight of its chain.
each: pipe in berth.pipelines
let:
  lift: float_lift(pipe.pickup.float)
  W: float_load(pipe.pickup)
  FS: lift / W
at: pipe.pickup.float.volume
utilization: factors.pickup.factor / FS
require: FS > factors.pickup.factor
remedy:
  es: Use un boyarín de mayor volumen
  en: Use a float of more volume
# 706.06 L lift 723.7 kgf, which is 1.25 times 578.97.
examples:
  - name: 1500 L
    expect: pass
    value: 1.368
  - name: just enough
    expect: pass
    set:
      terminal.pipelines[north].pickup.hanging_mass: 491.9 kg
  - name: just short
    expect: fail
    set:
      terminal.pipelines[north].pickup.hanging_mass: 492.0 kg
  - name: 1100 L
    expect: fail
    value: 0.59
    set:
      components[pickup].volume: 1100 L
  - name: no height
    expect: missing
    set:
      components[pickup].height: null
