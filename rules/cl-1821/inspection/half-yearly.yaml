id: inspection/half-yearly
change: amend
cite: [{source: resolution}, {source: press, item: verification}]
examples:
  - {name: "at the limit, six months after the previous visit", expect: pass}
  - {name: a day over, expect: fail, set: {inspection.date: 2026-01-16}}
  - {name: before the installation ended, expect: fail, set: {earlier: [], inspection.date: 2025-01-14}}
  - {name: nothing to count from, expect: missing, set: {earlier: [], installation.end: null}}
