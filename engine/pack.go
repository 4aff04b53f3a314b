package engine

import (
	"io/fs"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"mcf/engine/internal/load"
	"mcf/engine/internal/pack"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// DefaultPack is the id of the pack used where nothing names one.
const DefaultPack = "cl-2018"

// Pack is a loaded set of rules. It is safe for concurrent use.
type Pack struct {
	rules  *pack.Pack
	folder load.Folder
}

type builtInKey struct {
	id    string
	depth pack.Depth
}

var builtIns = struct {
	sync.Mutex
	loaded map[builtInKey]*Pack
}{loaded: map[builtInKey]*Pack{}}

func builtIn(id string, depth pack.Depth) (*Pack, error) {
	builtIns.Lock()
	defer builtIns.Unlock()
	if p := builtIns.loaded[builtInKey{id, depth}]; p != nil {
		return p, nil
	}
	folder, err := pack.BuiltIn(id)
	if err != nil {
		return nil, err
	}
	p, err := loadFolder(folder, depth, report.English)
	builtIns.loaded[builtInKey{id, depth}] = p
	return p, err
}

func loadFolder(folder load.Folder, depth pack.Depth, lang report.Lang) (*Pack, error) {
	var problems text.Problems
	rules := pack.Load(folder, depth, &problems)
	if err := problems.Err(lang); err != nil {
		return nil, err
	}
	return &Pack{rules: rules, folder: folder}, nil
}

// BuiltInPacks lists the ids of the packs that are built in.
func BuiltInPacks() []string { return pack.BuiltInIDs() }

// LoadPack loads a built-in pack by its id, or else the pack in a folder, outside which it reads nothing.
func LoadPack(idOrFolder string, lang report.Lang) (*Pack, error) {
	root, err := os.OpenRoot(idOrFolder) // stays open for the pack's samples, until it is collected
	switch {
	case slices.Contains(pack.BuiltInIDs(), idOrFolder) || (err != nil && !strings.ContainsAny(idOrFolder, `/\`)):
		p, err := builtIn(idOrFolder, pack.Quick)
		if err != nil {
			return nil, refusal(report.Position{}, err, lang)
		}
		return p, nil
	case err != nil:
		return nil, refusal(report.Position{File: idOrFolder}, cannotOpen(err), lang)
	}
	return loadFolder(load.Folder{Files: root.FS(), Shown: idOrFolder}, pack.Full, lang)
}

// About identifies the pack as a report does.
func (p *Pack) About(lang report.Lang) report.Pack { return describePack(p.rules, lang) }

// Stages lists those that the pack has rules for. A pack that only serves as a base for others has none.
func (p *Pack) Stages() (stages []string) {
	for _, stage := range []string{pack.DesignStage, pack.InstallationStage, pack.InspectionStage} {
		if !p.rules.Partial && slices.ContainsFunc(p.rules.Rules, func(r *pack.Rule) bool { return r.Stage == stage }) {
			stages = append(stages, stage)
		}
	}
	return stages
}

func describePack(p *pack.Pack, lang report.Lang) report.Pack {
	day := func(date *value.Number) string {
		if date == nil {
			return ""
		}
		return date.Time().Format(time.DateOnly)
	}
	return report.Pack{
		ID: p.ID, Title: p.Title.In(lang), Notice: p.Notice.In(lang), Edition: p.Edition, Evidence: p.Evidence.In(lang), Hash: p.Hash,
		From: day(p.From), Until: day(p.Until), Provisional: p.Provisional,
	}
}

// Rule describes a rule.
type Rule struct {
	ID       string `json:"id"`
	Level    string `json:"level"` // shall, should or review
	Stage    string `json:"stage"`
	Title    string `json:"title"`
	Summary  string `json:"summary"`
	Citation string `json:"citation"`
}

func describeRule(r *pack.Rule, lang report.Lang) Rule {
	return Rule{ID: r.ID, Level: string(r.Level), Stage: r.Stage, Title: r.Title.In(lang), Summary: r.Summary.In(lang), Citation: r.Citation.In(lang)}
}

// Rules lists the pack's rules, by id.
func (p *Pack) Rules(lang report.Lang) []Rule {
	rules := make([]Rule, len(p.rules.Rules))
	for i, r := range p.rules.Rules {
		rules[i] = describeRule(r, lang)
	}
	slices.SortFunc(rules, func(a, b Rule) int { return strings.Compare(a.ID, b.ID) })
	return rules
}

// Example returns the files of a complete, made-up dossier that meets the pack.
func (p *Pack) Example(lang report.Lang) (fs.FS, error) {
	folder, err := p.rules.OwnExample()
	if err != nil {
		return nil, refusal(report.Position{}, err, lang)
	}
	return folder.Files, nil
}
