// Package engine checks mooring dossiers. A check goes one way:
//
//	load → validate (CUE) → measure → derive (calc) → judge (CEL) → report
//
// Errors for input that cannot be used are *report.InputError, and list every mistake found.
package engine

import (
	"context"
	"io/fs"
	"maps"
	"runtime/debug"
	"slices"
	"time"

	"github.com/google/cel-go/common/types"

	"mcf/engine/internal/depict"
	"mcf/engine/internal/judge"
	"mcf/engine/internal/load"
	"mcf/engine/internal/pack"
	"mcf/engine/internal/site"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// Options adjust a check. The zero value checks the design, in English, by the dossier's own pack and date.
type Options struct {
	Pack  *Pack
	Stage string
	AsOf  time.Time // the date that ages are counted to
	Lang  report.Lang
	// ExplainPasses gives a formula to the findings that pass too.
	ExplainPasses bool
	// Annex gathers the pictures and the rules' texts that package render shows, and explains passes.
	Annex bool
	// NoSweep leaves out the sweep of headings and cut lines, and the rules that rest on it.
	NoSweep bool
	// Readings settles readings: "R1" or "R1=alternative" takes the alternative, and "R1=pack" the pack's own.
	// A pass is no longer sent to review for what the other way would give.
	Readings []string
	Review   *Review  // the certifier's decisions; may be nil
	Progress Progress // may be nil
}

// Check checks the dossier or record in a file, or that of the stage in a folder or ZIP file. It reads nothing outside that folder.
func Check(ctx context.Context, file string, options Options) (*report.Report, error) {
	return inFolder(file, options.Lang, func(folder load.Folder, name string) (*report.Report, error) {
		return check(ctx, folder, name, options)
	})
}

// CheckFS is Check on a file, folder or ZIP file of any file system.
func CheckFS(ctx context.Context, files fs.FS, file string, options Options) (*report.Report, error) {
	folder, name, err := folderIn(files, file)
	if err != nil {
		return nil, refusal(report.Position{File: file}, err, options.Lang)
	}
	return check(ctx, folder, name, options)
}

func check(ctx context.Context, folder load.Folder, file string, options Options) (*report.Report, error) {
	o, err := open(ctx, folder, file, options)
	if err != nil {
		return nil, err
	}
	return o.check(ctx, options)
}

func (o *opened) check(ctx context.Context, options Options) (*report.Report, error) {
	rules, facts := o.rules, o.facts
	inputs, hashes, err := o.inputs(options.Lang)
	if err != nil {
		return nil, err
	}
	r := &report.Report{
		Program: Version(), Lang: report.Lang(options.Lang.Pick(string(report.Spanish), string(report.English))), Inputs: inputs,
		Dossier: report.Dossier{File: o.file, Title: facts.Dossier.Text("title"), MadeUp: facts.Dossier.Given("made_up") == types.True},
		Pack:    describePack(rules, options.Lang),
		Stage:   o.stage,
		Records: []report.Record{},
		AsOf:    facts.Today.Time().Format(time.DateOnly),
	}
	r.Unread = slices.DeleteFunc(site.Names(o.folder), func(name string) bool { return o.folder.Used[name] })
	if r.Stage == pack.DesignStage {
		r.Records = o.measurer.Basis(options.Lang)
	}
	r.Pack.OutOfForce = r.AsOf < r.Pack.From || (r.Pack.Until != "" && r.AsOf > r.Pack.Until)
	j := judge.New(ctx, rules, facts, options.Lang, options.ExplainPasses || options.Annex).Attesting(hashes)
	var byRule [][]report.Finding
	for _, rule := range rules.Rules {
		switch {
		case rule.Stage != r.Stage:
		case rule.Independent && options.NoSweep:
			byRule = append(byRule, j.Skip(rule))
		default:
			byRule = append(byRule, j.Rule(ctx, rule))
		}
	}
	var swept *value.Object
	switch {
	case rules.Sweep == nil || r.Stage != pack.DesignStage:
	case options.NoSweep:
		r.Sweep = &report.Sweep{Skipped: true}
	default:
		swept = sweepIn(j.Eval(rules.Sweep))
		r.Sweep = &report.Sweep{Structures: each(swept, "structures", sweptStructure)}
	}
	if options.Annex {
		r.Annex = depict.Source{Rules: rules, Facts: facts, Measurer: o.measurer, Eval: j.Eval, Swept: swept}.Annex(r.Stage, options.Lang)
	}
	r.Findings = slices.Concat(byRule...)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	options.Review.apply(r)
	conclude(r, rules, options.Lang)
	return r, nil
}

func (o *opened) inputs(lang report.Lang) (inputs []report.Input, hashes map[string]string, err error) {
	hashes = map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(o.folder.Used)) {
		if hashes[name], err = o.folder.Hash(name); err != nil {
			return nil, nil, refusal(o.folder.Position(name), err, lang)
		}
		inputs = append(inputs, report.Input{File: name, SHA256: hashes[name]})
	}
	return inputs, hashes, nil
}

// Version is that of the module as Go built it: a release, a commit, or "(devel)".
func Version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range append(info.Deps, &info.Main) {
			if module.Path == "mcf" && module.Version != "" {
				return module.Version
			}
		}
	}
	return "(devel)"
}

// conclude gives a report its counts, its verdict and the readings that it rests on.
func conclude(r *report.Report, rules *pack.Pack, lang report.Lang) {
	r.Counts, r.Readings = map[report.Status]int{}, []report.Reading{}
	for _, status := range report.Statuses() {
		r.Counts[status] = 0
	}
	used := map[string]bool{}
	for i := range r.Findings {
		r.Counts[r.Findings[i].Status]++
		for _, id := range r.Findings[i].Readings {
			used[id] = true
		}
	}
	if r.Verdict = report.VerdictOf(r.Counts); r.Verdict == report.VerdictPass && (r.Pack.Provisional || r.Pack.OutOfForce) {
		r.Verdict = report.VerdictReview
	}
	for _, reading := range rules.Readings {
		if used[reading.ID] || reading.Choice != "" {
			r.Readings = append(r.Readings, describeReading(reading, lang))
		}
	}
}

func describeReading(r *pack.Reading, lang report.Lang) report.Reading {
	return report.Reading{ID: r.ID, Trouble: r.Trouble.In(lang), Reading: r.Reading.In(lang), Alternative: r.Alternative.In(lang), Choice: r.Choice}
}
