package pack

import (
	"bytes"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"mcf/engine/internal/expr"
	"mcf/engine/internal/load"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/validate"
	"mcf/engine/report"
)

// Term is a named expression that rules share.
type Term struct {
	Name    string
	Program *expr.Program
	Own     bool // false if it is inherited
	At      report.Position
}

func (p *Pack) readTerms(problems *text.Problems) {
	type written struct {
		load.Entry
		layer *layer
	}
	var latest []written
	for _, l := range p.layers {
		names, _ := fs.Glob(l.folder.Files, "terms/*.yaml") // the pattern is well formed
		for _, name := range slices.DeleteFunc(names, isHidden) {
			root := l.folder.Document(name, problems)
			if root == nil {
				continue
			}
			for _, entry := range root.Entries {
				if i := slices.IndexFunc(latest, func(w written) bool { return w.Key == entry.Key && w.layer != l }); i >= 0 {
					p.demandGround(l, "terms."+entry.Key, entry.At, problems)
					latest[i] = written{entry, l}
				} else if !p.withdraws("terms."+entry.Key, l) {
					latest = append(latest, written{entry, l})
				}
			}
		}
	}
	for _, w := range latest {
		source := validate.Read(schema.Embedded().Object("Term"), w.Value, w.layer.folder, problems).Root
		var params []expr.Parameter
		for param, t := range stringsOf(source, "args") {
			params = append(params, expr.Parameter{Name: param, Type: t})
		}
		if program, err := p.Env.Define(w.Key, params, source.Text("value"), source.Text("symbol")); err != nil {
			problems.AddError(w.At, err)
		} else {
			p.checks = append(p.checks, deferred{program.Compile, w.At})
			p.Terms = append(p.Terms, Term{Name: w.Key, Program: program, Own: w.layer == p.own(), At: w.At})
		}
	}
}

func (p *Pack) readRules(depth Depth, problems *text.Problems) {
	holders := map[string][]*layer{}
	for _, l := range p.layers {
		// A file such as x.YAML or x.yaml.txt is taken, and refused for its name, rather than left out unseen.
		names, _ := fs.Glob(l.folder.Files, "*/*.[yY]*[mM][lL]*") // the pattern is well formed
		for _, name := range names {
			if extension := path.Ext(strings.TrimSuffix(strings.ToLower(name), ".txt")); (extension == ".yaml" || extension == ".yml") &&
				!strings.HasPrefix(name, "terms/") && !isHidden(name) {
				holders[name] = append(holders[name], l)
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(holders)) {
		last := holders[name][len(holders[name])-1]
		if last.borrowed || p.withdraws(strings.TrimSuffix(name, ".yaml"), last) {
			continue
		}
		before, rule := len(*problems), &Rule{layer: last}
		root := rule.join(name, holders[name], depth, problems)
		if root == nil {
			continue
		}
		source := validate.Read(schema.Embedded().Object("Rule"), root, last.folder, problems).Root
		switch id := source.Text("id"); {
		case len(*problems) > before:
		case id+".yaml" != name:
			problems.Add(source.FieldOrigin("id").At, text.Format("una regla con este id va en el archivo %s.yaml", "a rule with this id goes in the file %s.yaml", id))
		default:
			ruleReader{p, problems, rule}.read(source)
			p.Rules = append(p.Rules, rule)
		}
	}
}

// join reads a rule's file in each layer that has it, every one over those before. It returns nil after
// noting a problem, and for a rule that the depth leaves out.
func (r *Rule) join(name string, layers []*layer, depth Depth, problems *text.Problems) (joined *load.Node) {
	for _, l := range layers {
		at := l.folder.Position(name)
		data, err := l.folder.ReadText(name)
		if err != nil {
			problems.AddError(at, err)
			return nil
		}
		if depth != Full {
			data, _, _ = bytes.Cut(data, []byte("\nexamples:\n"))
		}
		if depth == QuickDesign && len(layers) == 1 && ofLaterStage(data) {
			return nil
		}
		root := load.YAML(data, at.File, problems)
		if root == nil {
			return nil
		}
		change := root.Get("change")
		if err := checkChange(root, joined != nil); err != nil {
			problems.AddError(root.At, err)
			return nil
		}
		if change == nil || text.Fold(change.Text) != "amend" {
			joined, r.logicLayer, r.examplesLayer = root, l, l
			continue
		}
		kept := slices.DeleteFunc(slices.Clone(joined.Entries), func(e load.Entry) bool { return root.Get(e.Key) != nil })
		joined = &load.Node{Kind: load.Mapping, At: root.At, Entries: append(kept, root.Entries...)}
		if root.Get("examples") != nil {
			r.examplesLayer = l
		}
		if slices.ContainsFunc([]string{"applies", "each", "where", "let", "require", "also"}, func(key string) bool { return root.Get(key) != nil }) {
			r.logicLayer, r.examplesLayer = l, l
		}
	}
	return joined
}

func ofLaterStage(file []byte) bool {
	return bytes.Contains(file, []byte("\nstage: "+InstallationStage+"\n")) || bytes.Contains(file, []byte("\nstage: "+InspectionStage+"\n"))
}

func checkChange(file *load.Node, inherited bool) error {
	switch changes := file.Get("change") != nil; {
	case inherited && !changes:
		return text.New("ya se hereda una regla con este id; indique change: amend o change: replace", "a rule with this id is inherited; say change: amend or change: replace")
	case changes && !inherited:
		return text.New("no se hereda una regla con este id que cambiar", "no rule with this id is inherited, so there is none to change")
	case changes && file.Get("cite").Blank():
		return text.New("falta cite, con el fundamento del cambio", "cite is missing, with the ground for the change")
	}
	return nil
}
