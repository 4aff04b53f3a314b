id: leg/stud-link
level: should
cite: {origin: ocimf, clause: 3.3.1}
title:
  es: Cadena con mallete
  en: Stud-link chain
summary:
  es: Las cadenas deberían ser con mallete, que resiste mejor la torsión.
  en: The chains should be stud-link, which better resists twisting.
each: buoy in berth.buoys
require:
  that: >-
    buoy.riser.chain.link == 'stud' && buoy.legs.all(leg, leg.chain.link == 'stud')
    && (!has(buoy.back_stay) || buoy.back_stay.chain.link == 'stud')
  says:
    es: Tiene cadena sin mallete
    en: It has studless chain
examples:
  - name: stud-link
    expect: pass
  - name: studless
    expect: warn
    set:
      components[chain].link: studless
  - name: a studless back-stay
    expect: warn
    set:
      components[ship-chain].link: studless
      terminal.buoys[B1].back_stay.chain: ship-chain
  - name: not stated
    expect: missing
    set:
      components[chain].link: null
