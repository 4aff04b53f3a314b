package pack

import (
	"io/fs"
	"slices"

	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/validate"
)

// Clause is an entry in the index of a source.
type Clause struct {
	Place
	SourceName text.Text
	Title      text.Text
	Obligation bool
}

const clausesFile = "clauses.yaml"

// readClauses also refuses the citation of a place that an indexed source does not have.
func (p *Pack) readClauses(problems *text.Problems) (clauses []Clause) {
	keys := map[string][]string{} // by source
	for _, l := range p.layers {
		if _, err := fs.Stat(l.folder.Files, clausesFile); err != nil || l.borrowed {
			continue
		}
		root := l.folder.Document(clausesFile, problems)
		if root == nil {
			continue
		}
		for _, source := range root.Entries {
			name, known := p.sources[source.Key]
			if !known {
				problems.Add(source.At, text.Format("no hay una fuente %s", "there is no source %s", text.Quote(source.Key)))
			}
			for _, entry := range source.Value.Entries {
				clause := validate.Read(schema.Embedded().Object("Clause"), entry.Value, l.folder, problems).Root
				keys[source.Key] = append(keys[source.Key], entry.Key)
				clauses = append(clauses, Clause{Place{source.Key, entry.Key}, name, textOf(clause), clause.Given("obligation") != types.False})
			}
		}
	}
	for _, rule := range p.Rules {
		for _, place := range rule.Places {
			if known := keys[place.Source]; known != nil && !slices.Contains(known, place.Key) {
				problems.Add(rule.At, text.Format("la regla cita %s, que no está en %s", "the rule cites %s, which is not in %s", text.Quote(place.Key), clausesFile))
			}
		}
	}
	return clauses
}

// Index lists the clauses of the sources. A pack that was loaded quickly reads them now.
func (p *Pack) Index() []Clause {
	if p.Clauses != nil {
		return p.Clauses
	}
	return p.readClauses(new(text.Problems))
}
