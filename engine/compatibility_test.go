package engine

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
	"mcf/engine/report"
	"mcf/internal/promise"
)

// The files of this folder stand for those that users wrote for format 1. Mend the program, and never them.
const format1 = "testdata/format-1/"

func TestFormat1IsFrozen(t *testing.T) {
	frozen, hash := readFolder(t, format1), sha256.New()
	for _, name := range slices.Sorted(maps.Keys(frozen)) {
		hash.Write([]byte(name + "\x00" + frozen[name]))
	}
	if got := fmt.Sprintf("%x", hash.Sum(nil)); got != "a839235a937f96b6c15c1fa4d6f348bb09ce3cca31e370db11a6dba4ce315825" {
		t.Errorf("the frozen files have changed: %s", got)
	}
}

// Rules may come to ask for more, so no verdict is pinned. An unknown field would be refused.
func TestFormat1DossiersOpen(t *testing.T) {
	for file, want := range map[string]map[string]string{
		"farm":                   {"dossier.components.filter(c, c.kind == 'rope').map(c, c.breaking_load)": "42.0 t", "size(derived.lines)": "8"},
		"terminal":               {"dossier.terminal.ship.length": "242.8 m", "size(dossier.terminal.climate.peaks)": "29"},
		"farm/installation.yaml": {"installation.date": "2024-11-20"},
		"farm/inspection-3.yaml": {"inspection.date": "2026-04-13", "size(earlier)": "2"},
	} {
		if r, err := Check(t.Context(), format1+file, Options{}); err != nil || r.Verdict == report.VerdictError {
			t.Fatalf("%s: %v", file, err)
		}
		for expression, figure := range want {
			if got, err := Eval(t.Context(), format1+file, expression, Options{}); err != nil || strings.Trim(got.Text, "[]") != figure {
				t.Errorf("%s: %s is %+v, %v", file, expression, got, err)
			}
		}
	}
}

func frozenPack(t *testing.T, name string, ownRules ...string) *Pack {
	t.Helper()
	p, err := LoadPack(format1+name, report.English)
	if err != nil {
		t.Fatal(err)
	}
	results, err := p.Test(t.Context(), report.English, ownRules...)
	if err != nil || len(results) < 5 || slices.ContainsFunc(results, func(r TestResult) bool { return r.Failure != "" }) {
		t.Errorf("the examples of %s give %+v, %v", name, results, err)
	}
	return p
}

func TestFormat1PackAndReviewHold(t *testing.T) {
	review, err := LoadReview(format1+"review.yaml", report.English)
	if err != nil {
		t.Fatal(err)
	}
	options := Options{Pack: frozenPack(t, "pack"), Review: review}
	r, err := Check(t.Context(), format1+"farm", options)
	if err != nil {
		t.Fatal(err)
	}
	expect(t, r, "rope/strength", "rope-48", report.Pass, 10*1.3*3/42, 1)
	if f := expect(t, r, "rope/choice", "rope-48", report.Pass); r.Verdict != report.VerdictPass || f.Decision.By != "Certifier A" {
		t.Errorf("the verdict is %s, by %+v", r.Verdict, f.Decision)
	}
	old, err := ReadReport(format1+"report.json", report.English)
	if err != nil || old.Pack.Hash != r.Pack.Hash || !slices.Equal(old.Inputs, r.Inputs) {
		t.Errorf("the report is %+v, %v", old, err)
	}
}

func TestFormat1ExtensionHolds(t *testing.T) {
	r, err := Check(t.Context(), format1+"farm", Options{Pack: frozenPack(t, "extension", "mooring/verification", "capacity/material-factors")})
	if err != nil {
		t.Fatal(err)
	}
	expect(t, r, "mooring/verification", "", report.Missing)
}

// These are the names that users' dossiers, packs and programs rest on.
func TestPromisedNames(t *testing.T) {
	var offered []string
	offer := func(words ...string) { offered = append(offered, strings.Join(words, " ")) }
	seen := map[*schema.Type]bool{}
	var list func(path string, t *schema.Type)
	list = func(path string, t *schema.Type) {
		switch {
		case t.Kind == schema.List || t.Kind == schema.Map:
			list(path, t.Elem)
		case t.Kind == schema.Object && !seen[t]:
			seen[t] = true
			for _, f := range t.Fields {
				offer("field", t.Name+"."+f.Name)
				list(t.Name+"."+f.Name, f.Type)
			}
		}
		for _, choice := range t.Choices {
			offer("choice", path, choice)
		}
	}
	for _, root := range []string{"Dossier", "Installation", "Inspection", "Review", "Pack", "Rule", "Derived"} {
		list(root, schema.Embedded().Object(root))
	}
	for _, kind := range quantity.Kinds() {
		for _, spelling := range kind.Spellings() {
			offer("unit", kind.ID, spelling)
		}
	}
	for _, c := range Calculations(report.English) {
		offer("calculation", c.Name)
	}
	for _, id := range BuiltInPacks() {
		rules := builtInPack(t, id).rules
		for _, rule := range rules.Rules {
			offer("rule", id, rule.ID)
		}
		for _, term := range rules.Terms {
			if term.Own {
				offer("term", id, term.Name)
			}
		}
		for _, f := range rules.Figures {
			if rules.Owns(f) {
				offer("figure", id, f.Path)
			}
		}
	}
	promise.Keep(t, "testdata/promised-names.txt", offered, *update)
}
