norm:
  "1": {es: Resistencia, en: Strength}
  "2": {es: Elección, en: Choice}
  "3": {es: Glosario, en: Glossary, obligation: false}
