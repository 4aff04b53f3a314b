package engine

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"mcf/engine/internal/load"
	"mcf/engine/internal/registry"
	"mcf/engine/report"
)

func onlyInputErrors(t *testing.T, err error) {
	t.Helper()
	if input, ok := errors.AsType[*report.InputError](err); err != nil && (!ok || len(input.Problems) == 0) {
		t.Errorf("not a mistake in the input: %v", err)
	}
}

func FuzzReview(f *testing.F) {
	evidence := strings.Repeat("0a", 32)
	f.Add("format: 1\ndecisions:\n  - &a {rule: a/b, subject: L1, evidence: " + evidence + ", decision: accept, by: A, date: 2026-05-01, reason: Seen}\n  - {<<: *a, decision: Reject}\n")
	f.Add("format: 1\ndecisions:\n  - {rule: a/b, evidence: " + evidence + ", decision: accept, by: A, date: 1 de mayo de 2026, reason: Seen}\n")
	f.Fuzz(func(t *testing.T, contents string) {
		review, err := loadReview(t, contents)
		onlyInputErrors(t, err)
		r := &report.Report{Findings: []report.Finding{{Rule: "a/b", Evidence: evidence, Status: report.Fail}}}
		if review.apply(r); r.Findings[0].Status != report.Fail {
			t.Error("a decision mended a failure")
		}
	})
}

// sampleInput writes JSON with every key of a calculation's input.
func sampleInput(t reflect.Type) string {
	switch {
	case t == reflect.TypeFor[time.Time]():
		return `"2024-07-31"`
	case t.Kind() == reflect.Pointer:
		return sampleInput(t.Elem())
	case t.Kind() == reflect.Slice:
		return "[" + sampleInput(t.Elem()) + "]"
	case t.Kind() == reflect.Bool:
		return "true"
	case t.Kind() != reflect.Struct:
		return "1"
	}
	var entries []string
	for _, key := range registry.Keys(t) {
		entries = append(entries, fmt.Sprintf("%q:%s", key.Name, sampleInput(key.Field.Type)))
	}
	return "{" + strings.Join(entries, ",") + "}"
}

func FuzzCalculation(f *testing.F) {
	for _, c := range registry.All() {
		f.Add(c.Name, []byte(sampleInput(c.In)))
	}
	f.Add("extremes", []byte(`{"values": [3, 4.5, 5, 7, 9.5, 12], "years": 6, "distribution": "gev", "method": "likelihood", "return_periods": [50]}`))
	f.Fuzz(func(t *testing.T, name string, input []byte) {
		output, err := Calculate(name, input, "in.json", report.Spanish)
		if onlyInputErrors(t, err); err == nil && !json.Valid(output) {
			t.Errorf("got %s", output)
		}
	})
}

// FuzzDossier goes as far as the facts that rules are given: loading, validation, records and what is derived.
func FuzzDossier(f *testing.F) {
	static, site := fixture(f, "compliant-static"), fixture(f, "site")
	small := strings.Replace(fixture(f, "lopez")["dossier.yaml"], "results:\n", "results:\n  loads: loads.csv\n", 1)
	f.Add(small, static["loads.csv"], "")
	f.Add(static["dossier.yaml"], static["loads.csv"], "")
	f.Add(fixture(f, "all-buoy")["dossier.yaml"], fixture(f, "all-buoy")["loads.csv"], "")
	f.Add(site["dossier.yaml"], "", site["inspection-1.yaml"])
	f.Add("format: 1\npack: cl-2018\ndate: 2024\nlines: loads.csv\ngroups: [{id: g, structure: m}]\nstructures: [{id: m, kind: cage-module}]\n",
		"A title\nid;group;depth\n;;[m]\nL1;g;60,5 | 61\n", "design: dossier.yaml\ndate: 2025-01-31\nlines: [{line: L1}]\n")
	others := static.with("peaks.csv", fixture(f, "all-buoy")["peaks.csv"])
	f.Fuzz(func(t *testing.T, dossier, table, inspection string) {
		folder := others.with("dossier.yaml", dossier).with("loads.csv", table)
		if inspection != "" {
			folder["inspection.yaml"] = inspection
		}
		_, err := open(t.Context(), load.Folder{Files: folder.fs()}, "dossier.yaml", Options{Stage: anyStage})
		onlyInputErrors(t, err)
	})
}
