package engine

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"mcf/engine/internal/load"
	"mcf/engine/report"
)

// numbered repeats a text, with its number in place of each #.
func numbered(n int, pattern string) string {
	var all strings.Builder
	for i := range n {
		all.WriteString(strings.ReplaceAll(pattern, "#", fmt.Sprint(i+1)))
	}
	return all.String()
}

// Each limit is lowered to just under what a small, sound input takes; cmd/mcf tries them at their real size.
// The test cannot be parallel, since the limits are the whole program's.
func TestEachLimitRefusesAndIsDocumented(t *testing.T) {
	options := Options{Pack: builtInPack(t, DefaultPack), Stage: anyStage}
	opening := func(folder files) func() error {
		return func() error {
			_, err := open(t.Context(), load.Folder{Files: folder.fs()}, "", options)
			return err
		}
	}
	dossier := func(more string) files { return files{"dossier.yaml": bareDossier + more} }
	unzipping := func(folder files) func() error {
		archive := must(os.ReadFile(zipped(t, folder, "")))
		return func() error {
			_, err := load.Unzipped(strings.NewReader(string(archive)), int64(len(archive)), "upload.zip")
			return err
		}
	}
	calculating := func(name, input string) func() error {
		return func() error {
			_, err := Calculate(name, []byte(input), "in.json", report.English)
			return err
		}
	}
	measuring := func(stated layout, contents string) func() error {
		return func() error {
			_, err := readText(t, "wind.csv", "wind", stated, contents)
			return err
		}
	}
	var (
		yaml = opening(dossier("pull_tests: [{id: P1, description: A long enough text, pull: 1 t | 2 t | 3 t, report: a.txt}, {id: P2}]\n").with("a.txt", "abc"))
		csv  = opening(dossier("pull_tests: t.csv\n").with("t.csv", pullTests+"P2,,,,,,\n").with("docs/plan.txt", "x"))
		xlsx = opening(dossier("pull_tests: t.xlsx\n").with("t.xlsx", workbook(t, map[string]string{"pull_tests": "id\nP1\nP2"})))
		json = opening(files{"dossier.json": `{"format": 1, "pack": "cl-2018", "date": "2024", "pull_tests": [{"id": "P1", "description": "A long enough text"}]}`})
		// Two lines of two parts each, on one structure.
		moored = opening(dossier("structures: [{id: m, kind: cage-module}]\ncomponents: [{id: c, kind: chain}]\n" +
			"groups: [{id: g, structure: m, parts: [{id: a, component: c}, {id: b, component: c}]}]\n" +
			"lines:\n" + numbered(2, "  - {id: L#, group: g, fairlead: {x: # m, y: 0 m}}\n")))
		record  = "format: 1\ndesign: dossier.yaml\ndate: 2024-07-31\n"
		archive = unzipping(files{"a/b/c.txt": strings.Repeat("x", 1000), "d.txt": "x"})
		series  = measuring(layout{}, winds)
	)
	docs := strings.ReplaceAll(string(must(os.ReadFile("../docs/files.md"))), ",", "")
	for i, c := range []struct {
		limit *load.Limit
		to    int64
		run   func() error
	}{
		{load.FileBytes, 50, yaml}, {load.AttachmentBytes, 2, yaml}, {load.Bytes, 150, csv}, {load.TextBytes, 50, yaml},
		{load.DocumentValues, 5, yaml}, {load.Levels, 2, yaml}, {load.Keys, 3, yaml}, {load.ValueLength, 17, yaml}, {load.NameLength, 10, yaml},
		{load.DocumentValues, 5, json}, {load.Levels, 2, json}, {load.Keys, 3, json}, {load.ValueLength, 17, json}, {load.NameLength, 10, json},
		{load.Values, 15, csv}, {load.Columns, 6, csv}, {load.Rows, 1, csv}, {load.ValueLength, 14, csv}, {load.Restatements, 1, yaml},
		{load.WorkbookBytes, 1000, xlsx}, {load.WorkbookItems, 3, xlsx}, {load.Sheets, 1, xlsx}, {load.Values, 6, xlsx},
		{load.ArchiveBytes, 1000, archive}, {load.ArchiveEntries, 3, archive}, {load.ArchiveIndex, 50, archive}, {load.Levels, 1, archive},
		{load.Samples, 1, series}, {load.SeriesLines, 2, series}, {load.SeriesBytes, 50, series}, {load.LineBytes, 20, series}, {load.Columns, 2, series},
		{load.SeriesBytes, 500, measuring(layout{}, gzipped(winds+strings.Repeat("\n", 1000)))},
		{load.Series, 1, measuring(layout{SplitBy: "site"}, "date,site,speed (m/s)\n2024-07-31,A,1\n2024-07-31,B,2\n")},
		{load.HeaderLines, 1, measuring(layout{HeaderLine: 3}, "A\nB\n"+winds)},
		{load.Records, 1, opening(dossier("").with("inspection-1.yaml", record).with("installation.yaml", record))},
		{load.Items, 1, opening(dossier("").with("installation.yaml", record+"crew: [A, B]\n"))},
		{load.ListLimits["Dossier.lines"], 1, moored}, {load.ListLimits["Group.parts"], 1, moored},
		{load.LineParts, 3, moored}, {load.SweptLines, 1, moored}, {load.SweepWork, 7, moored},
		{load.Cases, 1, calculating("sliding-slope", `[{"friction": 1}, {"friction": 2}]`)},
		{load.Numbers, 4, calculating("extremes", `{"values": [3, 4, 5, 7, 9], "distribution": "gumbel", "method": "likelihood", "return_periods": [50]}`)},
	} {
		if err := c.run(); err != nil {
			t.Errorf("case %d is refused within the limit: %v", i, err)
		}
		most := c.limit.Most
		c.limit.Most = c.to
		err := c.run()
		if c.limit.Most = most; err == nil || !strings.Contains(err.Error(), c.limit.Refusal().EN) {
			t.Errorf("case %d: got %v, want %q", i, err, c.limit.Refusal().EN)
		}
		checkDocumented(t, docs, c.limit)
	}
	for _, limit := range load.ListLimits {
		checkDocumented(t, docs, limit)
	}
	for _, limit := range []*load.Limit{load.ArchiveExpansion, load.WorkbookExpansion, load.Mistakes} {
		checkDocumented(t, docs, limit)
	}
}

func checkDocumented(t *testing.T, docs string, limit *load.Limit) {
	t.Helper()
	stated, _, _ := strings.Cut(strings.TrimPrefix(limit.Refusal().EN, "this is over the limit of "), ";")
	if !strings.Contains(docs, strings.NewReplacer(",", "", "|", `\|`).Replace(stated)) {
		t.Errorf("docs/files.md does not say %q", stated)
	}
}

func TestTheListOfMistakesEnds(t *testing.T) {
	problems := files{"dossier.yaml": bareDossier + "pull_tests:\n" + numbered(3000, "  - {id: P#, pull: none}\n")}.problems(t)
	if len(problems) > 1002 || !strings.Contains(problems[0].Message, "1000 mistakes; mend them") {
		t.Errorf("%d mistakes, from %v", len(problems), problems[0])
	}
}
