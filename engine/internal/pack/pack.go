// Package pack loads a folder of rules with its tables, terms and readings, and
// compiles it against the dossier's schema.
package pack

import (
	"cmp"
	"errors"
	"io/fs"
	"iter"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/derive"
	"mcf/engine/internal/expr"
	"mcf/engine/internal/load"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
	"mcf/engine/report"
	"mcf/rules"
)

// Pack is a set of rules, ready to run.
type Pack struct {
	ID, Edition   string
	Title, Notice text.Text
	Evidence      text.Text
	From, Until   *value.Number // the dates in force; nil where open
	Provisional   bool
	Hash          string  // SHA-256 of the files of all its layers, but for samples
	Rules         []*Rule // in the order that reports list them
	Readings      []*Reading
	Terms         []Term
	Figures       []Figure
	Changes       []*Change
	Clauses       []Clause     // only at full depth
	Extra         *schema.Type // the dossier fields that it declares
	Env           *expr.Env
	Example       string
	Spanish       map[string]string // for names and choices
	TemplateOmits []string
	Partial       bool
	Reporting

	tables  map[string]value.Value
	layers  []*layer
	checks  []deferred
	sources map[string]text.Text
	topics  []string
}

// deferred is an expression or text that is compiled when first used.
type deferred struct {
	compile func() error
	at      report.Position
}

// BuiltIn returns the folder of an embedded pack, or an error that names those there are.
func BuiltIn(id string) (load.Folder, error) {
	ids := BuiltInIDs()
	if !slices.Contains(ids, id) {
		return load.Folder{}, text.Format("no hay un paquete de reglas %s", "there is no rule pack %s", text.Quote(id)).Then(text.Suggest(id, ids))
	}
	files, err := fs.Sub(rules.Packs, id)
	return load.Folder{Files: files, Shown: path.Join("rules", id)}, err
}

// BuiltInIDs lists the embedded packs.
func BuiltInIDs() []string {
	manifests, _ := fs.Glob(rules.Packs, "*/pack.cue") // the pattern is well formed
	ids := make([]string, len(manifests))
	for i, manifest := range manifests {
		ids[i] = path.Dir(manifest)
	}
	return ids
}

// Depth says how much of a pack to read.
type Depth int

const (
	// QuickDesign is Quick without the rules of later stages.
	QuickDesign Depth = iota
	// Quick leaves out the examples and compiles each expression when it is first
	// used. It is for built-in packs, which the tests load in full.
	Quick
	// Full reads and compiles everything.
	Full
)

// Load reads a pack. The result is of use only if no problem was noted.
func Load(folder load.Folder, depth Depth, problems *text.Problems) *Pack {
	before := len(*problems)
	p := &Pack{Spanish: map[string]string{}, tables: map[string]value.Value{}, sources: map[string]text.Text{}}
	read := watchLayer
	if depth != Full {
		read = evaluateLayer
	}
	if p.addLayers(folder, nil, false, read, problems); len(*problems) > before {
		return nil
	}
	p.describe(problems)
	variables := p.readTables(problems)
	var err error
	if p.Env, err = expr.NewEnv(variables, derive.Functions()); err != nil {
		problems.AddError(p.own().manifest.Origin.At, err)
	}
	if len(*problems) > before {
		return nil
	}
	p.readTerms(problems)
	p.readRules(depth, problems)
	p.readReporting()
	p.sortRules(p.topics)
	if len(p.Rules) == 0 && len(*problems) == before {
		problems.Add(p.own().manifest.Origin.At, text.New("el paquete no tiene reglas", "the pack has no rules"))
	}
	if depth == Full {
		p.compileAll(problems)
	}
	if depth == Full && len(*problems) == before {
		p.Clauses = p.readClauses(problems)
		p.Deadlines(problems)
		p.lint(problems)
	}
	p.citeChanges()
	return p
}

// describe takes what the manifests say of the pack as a whole.
func (p *Pack) describe(problems *text.Problems) {
	own := p.own().manifest
	p.ID, p.Edition, p.Partial = own.Text("id"), own.Text("edition"), own.Given("partial") == types.True
	p.Title, p.Evidence = textOf(own.Object("title")), textOf(own.Object("evidence"))
	p.From, p.Until = own.Number("in_force", "from"), own.Number("in_force", "until")
	var fields []*schema.Field
	for _, l := range p.layers {
		for key, source := range entriesOf(l.manifest, "sources") {
			p.sources[key] = textOf(source.Object("short"))
		}
		maps.Insert(p.Spanish, stringsOf(l.manifest, "spanish"))
		p.TemplateOmits = append(p.TemplateOmits, l.manifest.Texts("template_omits")...)
		p.Example = cmp.Or(l.manifest.Text("example"), p.Example)
		if topics := l.manifest.Texts("topics"); topics != nil {
			p.topics = topics
		}
		if !l.borrowed {
			p.Notice = cmp.Or(textOf(l.manifest.Object("notice")), p.Notice)
			p.Provisional = p.Provisional || l.manifest.Given("provisional") == types.True
		}
		for _, f := range l.fields {
			if slices.ContainsFunc(fields, func(other *schema.Field) bool { return other.Name == f.Name }) {
				problems.Add(l.manifest.Origin.At, alreadyDefined(f.Name))
			}
			fields = append(fields, f)
		}
		p.readChanges(l, problems)
	}
	p.Extra, p.Hash = schema.NewObject("Extra", fields...), p.hash()
}

func (p *Pack) compileAll(problems *text.Problems) {
	for _, check := range p.checks {
		if err := check.compile(); err != nil && !errors.Is(err, expr.ErrElsewhere) {
			problems.AddError(check.at, err)
		}
	}
}

func (p *Pack) compileLater(source string, at report.Position, names *expr.Names, shape expr.Shape) *expr.Program {
	program := p.Env.Program(source, names, shape)
	p.checks = append(p.checks, deferred{program.Compile, at})
	return program
}

func (p *Pack) sortRules(topics []string) {
	rank := func(r *Rule) int {
		topic, _, _ := strings.Cut(r.ID, "/")
		i := slices.IndexFunc(topics, func(t string) bool { return t == topic || t == r.ID })
		if i < 0 {
			i = len(topics)
		}
		if r.Independent { // after all the norm's own
			i += len(topics) + 1
		}
		return i
	}
	slices.SortFunc(p.Rules, func(a, b *Rule) int { return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a.ID, b.ID)) })
}

// Rule returns the rule of that id, or nil.
func (p *Pack) Rule(id string) *Rule {
	if i := slices.IndexFunc(p.Rules, func(r *Rule) bool { return r.ID == id }); i >= 0 {
		return p.Rules[i]
	}
	return nil
}

// Sample returns the folder of a sample dossier, from the nearest layer that has it.
func (p *Pack) Sample(name string) (load.Folder, error) {
	directory := path.Join("samples", name)
	for _, l := range slices.Backward(p.layers) {
		if _, err := fs.Stat(l.folder.Files, path.Join(directory, "dossier.yaml")); err == nil {
			files, err := fs.Sub(l.folder.Files, directory)
			return load.Folder{Files: files, Shown: l.folder.Position(directory).File}, err
		}
	}
	return load.Folder{}, text.Format("el paquete no tiene %s/dossier.yaml", "the pack has no %s/dossier.yaml", directory)
}

// OwnExample returns the sample that meets the pack. One that another norm wrote does not.
func (p *Pack) OwnExample() (load.Folder, error) {
	_, err := fs.Stat(p.own().folder.Files, path.Join("samples", p.Example))
	if err != nil && slices.ContainsFunc(p.layers, func(l *layer) bool { return l.borrowed }) {
		return load.Folder{}, text.Format("el paquete %s no tiene una memoria de ejemplo propia", "the pack %s has no example dossier of its own", p.ID)
	}
	return p.Sample(p.Example)
}

func textOf(o *value.Object) text.Text { return text.New(o.Text("es"), o.Text("en")) }

// entriesOf goes through a map of objects in its order.
func entriesOf(o *value.Object, field string) iter.Seq2[string, *value.Object] {
	return func(yield func(string, *value.Object) bool) {
		entries, _ := o.Given(field).(*value.Map)
		if entries == nil {
			return
		}
		for _, key := range entries.Keys {
			if object, ok := entries.Entry(key).(*value.Object); ok && !yield(key, object) {
				return
			}
		}
	}
}

// stringsOf goes through a map of strings in its order.
func stringsOf(o *value.Object, field string) iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		entries, _ := o.Given(field).(*value.Map)
		if entries == nil {
			return
		}
		for _, key := range entries.Keys {
			if s, ok := entries.Entry(key).Value().(string); ok && !yield(key, s) {
				return
			}
		}
	}
}
