package engine

import (
	"maps"
	"slices"
	"strings"

	"mcf/engine/internal/expr"
	"mcf/engine/internal/pack"
	"mcf/engine/report"
)

// Diff is what changes from one pack to another.
type Diff struct {
	From    report.Pack  `json:"from"`
	To      report.Pack  `json:"to"`
	Changes []PackChange `json:"changes"`
	Effects []Effect     `json:"effects"` // one for each call of Try

	packs [2]*Pack // loaded for this diff alone, since Try alters their figures
	lang  report.Lang
}

// PackChange is one difference. From is empty for what is added, and To for what is withdrawn.
type PackChange struct {
	Kind     string `json:"kind"` // figure, field, reading, rule or term
	Path     string `json:"path"`
	From     string `json:"from"`
	To       string `json:"to"`
	Citation string `json:"citation,omitempty"`
}

// ComparePacks lists the differences between two packs' rules, and between the figures, readings and terms that those use.
func ComparePacks(from, to *Pack, lang report.Lang) (*Diff, error) {
	d := &Diff{Changes: []PackChange{}, Effects: []Effect{}, lang: lang}
	var contents [2]map[item]string
	for i, p := range []*Pack{from, to} {
		var err error
		if d.packs[i], err = loadFolder(p.folder, pack.Full, lang); err != nil {
			return nil, err
		}
		contents[i] = contentsOf(d.packs[i].rules, lang)
	}
	later := d.packs[1].rules
	d.From, d.To = describePack(d.packs[0].rules, lang), describePack(later, lang)
	all := maps.Clone(contents[0])
	maps.Copy(all, contents[1])
	for _, it := range slices.SortedFunc(maps.Keys(all), func(a, b item) int { return strings.Compare(a.kind+" "+a.path, b.kind+" "+b.path) }) {
		change := PackChange{Kind: it.kind, Path: it.path, From: contents[0][it], To: contents[1][it]}
		if rule := later.Rule(it.path); rule != nil {
			change.Citation = rule.Citation.In(lang)
		} else if ground := later.Ground(it.path); ground != nil {
			change.Citation = ground.Citation.In(lang)
		}
		if change.From != change.To {
			d.Changes = append(d.Changes, change)
		}
	}
	return d, nil
}

type item struct{ kind, path string }

// contentsOf puts everything in a pack that bears on a finding's status into words that can be compared.
func contentsOf(p *pack.Pack, lang report.Lang) map[item]string {
	contents := map[item]string{}
	for _, rule := range p.Rules {
		contents[item{"rule", rule.ID}] = strings.Join(append([]string{string(rule.Level)}, logicOf(rule, lang, &expr.Uses{})...), "\n")
	}
	printer := expr.NewPrinter(lang, expr.Comparison{})
	for _, figure := range p.Figures {
		if p.Uses(figure.Path) {
			contents[item{"figure", figure.Path}] = printer.ShowWhole(p.Value(figure))
		}
	}
	for _, term := range p.Terms {
		if path := "terms." + term.Name; p.Uses(path) {
			contents[item{"term", path}] = term.Program.Source()
		}
	}
	for _, r := range p.Readings {
		if path := "readings." + r.ID; p.RestsOn(r) {
			contents[item{"reading", path}] = r.Reading.In(lang)
			if r.HasAlternative() {
				contents[item{"reading", path}] += lang.Pick(" Alternativa: ", " Alternative: ") + r.Alternative.In(lang) + " " + printer.ShowWhole(r.OtherValues())
			}
		}
	}
	for _, f := range p.Extra.Fields {
		contents[item{"field", "extra." + f.Name}] = f.Help().In(lang)
	}
	return contents
}
