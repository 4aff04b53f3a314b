id: capacity/material-factors
change: amend
cite: [{source: proposal, clause: 4.2.3, table: 21}, {table: 8}]
summary:
  es: Los factores de material son al menos los de la Tabla 21, salvo el de la cadena nueva, que es 2.
  en: Material factors are at least those of Table 21, but for that of new chain, which is 2.
examples:
  - {name: at the limit, expect: pass, set: {analysis.factors.materials.chain: 2}}
  - {name: just under it, expect: fail, set: {analysis.factors.materials.chain: 1.99}}
  - {name: not given, expect: missing, set: {analysis.factors.materials.chain: null}}
