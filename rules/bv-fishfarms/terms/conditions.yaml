# Design conditions for which the structure, with all its lines, has a tension.
conditions_run:
  args: {moored: MooredStructure}
  value: >-
    or_lacks(design_conditions_of(moored).filter(c,
    moored.cases.exists(r, r.condition == c && r.scenario != 'cut' && has(r.tension))), dossier.results.tensions)
