package engine

import (
	"errors"
	"io/fs"
	"maps"
	"math"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"mcf/engine/report"
)

// Thousands of small checks would spend a third of their time collecting garbage.
func TestMain(m *testing.M) {
	debug.SetGCPercent(400)
	m.Run()
}

// files is a dossier's folder in memory.
type files map[string]string

func readFolder(tb testing.TB, folder string) files {
	tb.Helper()
	all, source := files{}, os.DirFS(folder)
	if err := fs.WalkDir(source, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			var data []byte
			data, err = fs.ReadFile(source, name)
			all[name] = string(data)
		}
		return err
	}); err != nil {
		tb.Fatal(err)
	}
	return all
}

func fixture(tb testing.TB, name string) files {
	tb.Helper()
	return readFolder(tb, "../fixtures/"+name)
}

func (f files) with(name, contents string) files {
	changed := maps.Clone(f)
	changed[name] = contents
	return changed
}

// edited replaces every occurrence of each old text with the new one after it.
func (f files) edited(tb testing.TB, name string, pairs ...string) files {
	tb.Helper()
	contents := f[name]
	for pair := range slices.Chunk(pairs, 2) {
		if !strings.Contains(contents, pair[0]) {
			tb.Fatalf("%s has no %q", name, pair[0])
		}
		contents = strings.ReplaceAll(contents, pair[0], pair[1])
	}
	return f.with(name, contents)
}

func (f files) fs() fs.FS {
	system := fstest.MapFS{}
	for name, contents := range f {
		system[name] = &fstest.MapFile{Data: []byte(contents)}
	}
	return system
}

func (f files) try(tb testing.TB, options Options) (*report.Report, error) {
	tb.Helper()
	name := "dossier.yaml"
	if f[name] == "" {
		name = "dossier.json"
	}
	return CheckFS(tb.Context(), f.fs(), name, options)
}

func (f files) check(tb testing.TB) *report.Report {
	tb.Helper()
	r, err := f.try(tb, Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return r
}

func (f files) problems(tb testing.TB) []report.Problem {
	tb.Helper()
	_, err := f.try(tb, Options{})
	input, ok := errors.AsType[*report.InputError](err)
	if !ok {
		tb.Fatalf("got %v, want mistakes in the input", err)
	}
	return input.Problems
}

// findings returns those of a rule, or of a topic such as "consistency/", with any of these statuses.
func findings(r *report.Report, rule string, statuses ...report.Status) []report.Finding {
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f report.Finding) bool {
		return !strings.HasPrefix(f.Rule, rule) || !slices.Contains(statuses, f.Status)
	})
}

// expect finds a finding, and checks its value and limit to 0.1 % where they are given.
func expect(tb testing.TB, r *report.Report, rule, subject string, status report.Status, valueAndLimit ...float64) report.Finding {
	tb.Helper()
	for _, f := range findings(r, rule, status) {
		if f.Subject != subject {
			continue
		}
		for i, want := range valueAndLimit {
			if got := *[]*float64{f.Value, f.Limit}[i]; math.Abs(got-want) > 1e-3*math.Abs(want) {
				tb.Errorf("%s %s: got %g, want %g", rule, subject, got, want)
			}
		}
		return f
	}
	tb.Errorf("%s has no %s for %q", rule, status, subject)
	return report.Finding{}
}

// sharedFile skips the test where the reference material is not beside the checkout.
func sharedFile(tb testing.TB, name string) string {
	tb.Helper()
	data, err := os.ReadFile("../../shared/" + name)
	if err != nil {
		tb.Skipf("the reference material is absent: %v", err)
	}
	return string(data)
}
