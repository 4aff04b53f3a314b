package pack

import (
	"slices"
	"sync"

	"mcf/engine/internal/expr"
	"mcf/engine/internal/load"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// The stages. A rule or a check that names none is of the design.
const (
	DesignStage       = "design"
	InstallationStage = "installation"
	InspectionStage   = "inspection"
)

// Level says how binding a rule is.
type Level string

// The levels.
const (
	Shall  Level = "shall"
	Should Level = "should"
	Review Level = "review"
)

// Unmet is the status of a rule of this level that is not met.
func (l Level) Unmet() report.Status {
	switch l {
	case Should:
		return report.Warn
	case Review:
		return report.Review
	}
	return report.Fail
}

// Rule is one requirement of a norm. schemas/pack.cue explains its parts.
type Rule struct {
	ID          string
	Level       Level
	Stage       string
	Independent bool
	Citation    text.Text
	Title       text.Text
	Summary     text.Text
	Readings    []string
	Applies     *Guard
	Sections    []*Section
	Examples    []Example
	Places      []Place // that it cites
	At          report.Position

	// The latest layers to touch it, its expressions and its examples.
	layer, logicLayer, examplesLayer *layer
	programs                         []*expr.Program
	templates                        []*expr.Template
	gather                           sync.Once
	uses                             expr.Uses
}

// Programs lists the rule's expressions, but for those in its texts.
func (r *Rule) Programs() []*expr.Program { return r.programs }

// Uses tells whether the rule's expressions name something at a path, such as limits.current or terms.tension, even through terms.
func (r *Rule) Uses(path string) bool {
	r.gather.Do(func() {
		for _, program := range r.programs {
			r.uses.Add(program)
		}
	})
	return slices.ContainsFunc(r.uses.Paths, func(used string) bool { return Overlap(used, path) })
}

// Uses tells whether any rule does.
func (p *Pack) Uses(path string) bool {
	return slices.ContainsFunc(p.Rules, func(r *Rule) bool { return r.Uses(path) })
}

// Wrote tells whether the pack has a file for a rule.
func (p *Pack) Wrote(r *Rule) bool { return r.layer == p.own() }

// OwnsLogic tells whether the pack wrote a rule's expressions, and did not inherit them.
func (p *Pack) OwnsLogic(r *Rule) bool { return r.logicLayer == p.own() }

// Guard is a condition for applying, with the reason to give where it is false.
type Guard struct {
	If        *expr.Program
	Otherwise *expr.Template
}

// Section is a set of subjects with what is required of each.
type Section struct {
	Loops        []Binding
	Lets         []Binding
	Names        *expr.Names
	Where        *Guard
	At           *expr.Program
	Utilization  *expr.Program
	Requirements []*Requirement
	Evidence     []*expr.Program
}

// Binding is a local name with its value, or with the list that it goes over.
type Binding struct {
	Name    string
	Program *expr.Program
	Names   *expr.Names // that the program can use
}

// Requirement is one thing that must hold of a subject.
type Requirement struct {
	When, That, WarnIf *expr.Program
	Met, Unmet         report.Status
	Says, Remedy       *expr.Template
}

// Example is a change to a sample dossier, with the status that the rule must then give.
type Example struct {
	Name    string
	Sample  string
	Changes []load.Entry
	Expect  report.Status
	Value   string
	At      report.Position
}
