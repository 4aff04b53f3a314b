package engine

import (
	"context"
	"slices"

	"mcf/engine/internal/judge"
	"mcf/engine/internal/load"
	"mcf/engine/internal/pack"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// Effect is what a change of pack does to one dossier.
type Effect struct {
	File   string         `json:"file"`
	From   report.Verdict `json:"from"`
	To     report.Verdict `json:"to"`
	Shifts []Shift        `json:"findings"`
}

// Shift is a finding whose status, value or limit changes. From or To is nil where a pack has no such finding.
type Shift struct {
	From *report.Finding `json:"from"`
	To   *report.Finding `json:"to"`
	// Causes, between two packs, has the paths of the changed figures that move this finding when they alone are put back.
	// Where none does, it has every change to the rule or to what the rule uses.
	Causes []string `json:"causes,omitempty"`
}

// Try checks a dossier by both packs, and adds the effect to the diff. It takes the pack and language of
// the diff, whatever the options say. It is not safe for concurrent use.
func (d *Diff) Try(ctx context.Context, file string, options Options) error {
	effect, err := inFolder(file, d.lang, func(folder load.Folder, name string) (*Effect, error) {
		var reports [2]*report.Report
		var facts pack.Facts
		for i, p := range d.packs {
			options.Pack, options.Lang, options.ExplainPasses = p, d.lang, true
			o, err := open(ctx, folder, name, options)
			if err != nil {
				return nil, err
			}
			if reports[i], err = o.check(ctx, options); err != nil {
				return nil, err
			}
			facts = o.facts
		}
		shifts := shiftsBetween(reports[0].Findings, reports[1].Findings)
		d.findCauses(ctx, facts, reports[1].Findings, shifts)
		return &Effect{File: reports[1].Dossier.File, From: reports[0].Verdict, To: reports[1].Verdict, Shifts: shifts}, ctx.Err()
	})
	if err == nil {
		d.Effects = append(d.Effects, *effect)
	}
	return err
}

// findingKey tells apart the findings that one rule gives on one subject by their order.
type findingKey struct {
	rule, subject string
	repeat        int
}

func keysOf(findings []report.Finding) (keys []findingKey, byKey map[findingKey]*report.Finding) {
	byKey = map[findingKey]*report.Finding{}
	for i := range findings {
		key := findingKey{rule: findings[i].Rule, subject: findings[i].Subject}
		for byKey[key] != nil {
			key.repeat++
		}
		keys, byKey[key] = append(keys, key), &findings[i]
	}
	return keys, byKey
}

func sameOutcome(a, b *report.Finding) bool {
	same := func(x, y *float64) bool {
		return x == y || (x != nil && y != nil && quantity.Compare(quantity.Quantity{SI: *x}, quantity.Quantity{SI: *y}) == 0)
	}
	return a != nil && b != nil && a.Status == b.Status && same(a.Value, b.Value) && same(a.Limit, b.Limit)
}

func shiftsBetween(from, to []report.Finding) []Shift {
	earlierKeys, earlier := keysOf(from)
	laterKeys, later := keysOf(to)
	shifts := []Shift{}
	for _, key := range laterKeys {
		if !sameOutcome(earlier[key], later[key]) {
			shifts = append(shifts, Shift{From: earlier[key], To: later[key]})
		}
	}
	for _, key := range earlierKeys {
		if later[key] == nil {
			shifts = append(shifts, Shift{From: earlier[key]})
		}
	}
	return shifts
}

// Finding gives the later of the two findings that there is.
func (s Shift) Finding() *report.Finding {
	if s.To != nil {
		return s.To
	}
	return s.From
}

func (d *Diff) findCauses(ctx context.Context, facts pack.Facts, findings []report.Finding, shifts []Shift) {
	earlier, later := d.packs[0].rules, d.packs[1].rules
	keys, _ := keysOf(findings)
	keyOf := map[*report.Finding]findingKey{}
	for i, key := range keys {
		keyOf[&findings[i]] = key
	}
	for _, change := range d.Changes {
		if change.Kind != "figure" || change.From == "" || change.To == "" {
			continue
		}
		old, wasNumber := earlier.Value(pack.Figure{Path: change.Path}).(*value.Number)
		figure, isNumber := later.Value(pack.Figure{Path: change.Path}).(*value.Number)
		if !wasNumber || !isNumber {
			continue
		}
		kept := figure.Quantity
		figure.Quantity = old.Quantity
		j, without := judge.New(ctx, later, facts, d.lang, false), map[string]map[findingKey]*report.Finding{}
		for i, s := range shifts {
			if s.From == nil || s.To == nil || !later.Rule(s.To.Rule).Uses(change.Path) {
				continue
			}
			if without[s.To.Rule] == nil {
				_, without[s.To.Rule] = keysOf(j.Rule(ctx, later.Rule(s.To.Rule)))
			}
			if !sameOutcome(s.To, without[s.To.Rule][keyOf[s.To]]) {
				shifts[i].Causes = append(shifts[i].Causes, change.Path)
			}
		}
		figure.Quantity = kept
	}
	suspects := map[string][]string{}
	for i, s := range shifts {
		if id := s.Finding().Rule; s.Causes == nil {
			if suspects[id] == nil {
				suspects[id] = d.changesTo(id)
			}
			shifts[i].Causes = suspects[id]
		}
	}
}

func (d *Diff) changesTo(id string) []string {
	rules := []*pack.Rule{d.packs[0].rules.Rule(id), d.packs[1].rules.Rule(id)}
	if slices.Contains(rules, nil) {
		return []string{id}
	}
	paths := []string{}
	for _, change := range d.Changes {
		if change.Path == id || rules[0].Uses(change.Path) || rules[1].Uses(change.Path) {
			paths = append(paths, change.Path)
		}
	}
	return paths
}
