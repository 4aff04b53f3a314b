package engine

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"mcf/engine/report"
)

// judgements is what must not depend on the form of the files.
func judgements(r *report.Report) []string {
	var all []string
	for _, f := range r.Findings {
		judgement := fmt.Sprint(f.Rule, " ", f.Subject, " ", f.Status)
		if f.Value != nil {
			judgement += fmt.Sprintf(" %.6g", *f.Value)
		}
		all = append(all, judgement)
	}
	slices.Sort(all)
	return all
}

// workbook puts CSV tables in sheets, with numbers stored as numbers.
func workbook(t *testing.T, sheets map[string]string) string {
	t.Helper()
	book := excelize.NewFile()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	for name, table := range sheets {
		_, err := book.NewSheet(name)
		must(err)
		must(book.SetCellStr(name, "A1", "A title"))
		for r, row := range strings.Split(strings.TrimSpace(table), "\n") {
			for c, cell := range strings.Split(row, ",") {
				address, _ := excelize.CoordinatesToCellName(c+1, r+3)
				if x, err := strconv.ParseFloat(cell, 64); err == nil {
					must(book.SetCellFloat(name, address, x, -1, 64))
				} else {
					must(book.SetCellStr(name, address, cell))
				}
			}
		}
	}
	var out bytes.Buffer
	must(book.Write(&out))
	return out.String()
}

func TestEveryFormGivesTheSameFindings(t *testing.T) {
	plain := fixture(t, "compliant-static")
	encoded := func(e encoding.Encoding) files {
		all := plain
		for _, name := range []string{"dossier.yaml", "loads.csv"} {
			contents, err := e.NewEncoder().String(strings.ReplaceAll(plain[name], "\n", "\r\n"))
			if err != nil {
				t.Fatal(err)
			}
			all = all.with(name, contents)
		}
		return all
	}
	rows := strings.Split(strings.TrimSpace(plain["tensions.csv"]), "\n")
	slices.Reverse(rows[1:])
	want := judgements(plain.check(t))
	for name, dossier := range map[string]files{
		"JSON":                           plain.inJSON(plain.tree(), nil),
		"UTF-16":                         encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-8 with a mark":              encoded(unicode.UTF8BOM),
		"Windows-1252":                   encoded(charmap.Windows1252),
		"semicolons and decimal commas":  plain.edited(t, "checks.csv", ",", ";", ".", ",").edited(t, "loads.csv", ",", ";", ".", ","),
		"tabs under a title":             plain.with("loads.csv", "Loads, in kN\n\n"+strings.ReplaceAll(plain["loads.csv"], ",", "\t")),
		"loose headers and choices":      plain.edited(t, "tensions.csv", "scenario,group,tension (t)", " Scenario , GROUP,Tensión [t]", "intact", "Intact"),
		"units in a row of their own":    plain.edited(t, "tensions.csv", "tension (t)\n", "tension\n,,,[t]\n"),
		"a column of remarks":            plain.edited(t, "tensions.csv", "\n", ",seen\n", "(t),seen", "(t),Observaciones"),
		"rows in another order":          plain.with("tensions.csv", strings.Join(rows, "\n")),
		"a decimal comma between braces": plain.edited(t, "dossier.yaml", "length: 72.5 m}", "length: 72,5 m}"),
		"other units":                    plain.edited(t, "dossier.yaml", "depth: 25 m", "depth: 2500 cm", "diameter: 1 in", "diameter: 25.4 mm"),
		"Windows paths":                  plain.edited(t, "dossier.yaml", "attachments/", `attachments\`),
		"a workbook": plain.with("tables.xlsx", workbook(t, map[string]string{"Tensions": plain["tensions.csv"], "Cargas": plain["loads.csv"]})).
			edited(t, "dossier.yaml", "tensions.csv", "tables.xlsx", "loads.csv", "tables.xlsx#Cargas"),
	} {
		t.Run(name, func(t *testing.T) {
			if got := judgements(dossier.check(t)); !slices.Equal(got, want) {
				t.Errorf("these differ: %v", slices.DeleteFunc(got, func(j string) bool { return slices.Contains(want, j) }))
			}
		})
	}
}

func TestOneMistakeIsReportedOnceWithItsPlace(t *testing.T) {
	plain := fixture(t, "compliant-static")
	for _, c := range []struct{ file, old, new, cause string }{
		{"dossier.yaml", "  tide_range:", "  tide_rang:", `unknown field "tide_rang"; did you mean "tide_range"?`},
		{"dossier.yaml", "components:", "componets:", `did you mean "components"?`},
		{"dossier.yaml", "  - id: rope-40", "  - idd: rope-40", `did you mean "id"?`},
		{"dossier.yaml", "kind: rope", "kind: rop", `did you mean "rope"?`},
		{"dossier.yaml", "tide_range: 5 m", "tide_range: 5", "the unit is missing"},
		{"dossier.yaml", "tide_range: 5 m", "tide_range: -3 m", "it must be at least 0"},
		{"dossier.yaml", "tide_range: 5 m", "tide_range: [5 m]", "a single value is expected"},
		{"dossier.yaml", "  waters: inland", "  concession_area: 9 ha", "already on line"},
		{"dossier.yaml", "  waters: inland", "\twaters: inland", "has a tab"},
		{"dossier.yaml", "component: rope-40, length: 72.5", "component: rope40, length: 72.5", `did you mean "rope-40"?`},
		{"dossier.yaml", "length: 72.5 m}", "length: 72.5 m, count: 2}", "takes no count"},
		{"dossier.yaml", "{id: N2,", "{id: N1,", "already used on line"},
		{"dossier.yaml", "    link: stud", "    knotted: true", "does not belong to this kind"},
		{"dossier.yaml", "date: 2024-03-01", "date: 03/04/2024", "day cannot be told from the month"},
		{"dossier.yaml", "format: 1", "format: 2", "reads format 1"},
		{"dossier.yaml", "pack: cl-2018", "pack: cl2018", `did you mean "cl-2018"?`},
		{"dossier.yaml", "pack: cl-2018", "pack: common", "gives no verdict"},
		{"dossier.yaml", "pack: cl-2018", "pack: ./my-rules", "there is no rule pack"},
		{"dossier.yaml", "loads: loads.csv", "loads: load.csv", `did you mean "loads.csv"?`},
		{"dossier.yaml", "loads: loads.csv", "loads: ../loads.csv", "outside the dossier's folder"},
		{"dossier.yaml", "mooring_drawing: attachments/placeholder.txt", "mooring_drawing: attachments", "is not a file"},
		{"tensions.csv", "tension (t)", "tension", "lacks its unit"},
		{"tensions.csv", "tension (t)", "tension (kg)", "write kgf"},
		{"tensions.csv", "condition,", "conditon,", `did you mean "condition"?`},
		{"tensions.csv", "east,intact,east,1.85", "east,intact,east,1,85", "5 cells and the header 4"},
		{"tensions.csv", "east,intact,east,1.85", `east,intact,"east,1.85`, "not closed"},
		{"tensions.csv", "east,intact,east,1.85", "east,intact,,1.85", `give "line" or "group"`},
	} {
		before, _, _ := strings.Cut(plain[c.file], c.old)
		line := 1 + strings.Count(before, "\n")
		problems := plain.edited(t, c.file, c.old, c.new).problems(t)
		if p := problems[0]; len(problems) != 1 || p.Position.File != c.file || p.Position.Line != line || p.Position.Column == 0 || !strings.Contains(p.Message, c.cause) {
			t.Errorf("%s: got %v, want only %q at %s:%d", c.new, problems, c.cause, c.file, line)
		}
	}
}

func TestFilesThatAreNoDossierAreRefused(t *testing.T) {
	aliases := "format: 1\na0: &a0 [x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 12; i++ {
		aliases += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 9))
	}
	for contents, cause := range map[string]string{
		"\n":                            "not a dossier",
		"title: paño\nnotes: pa\xf1o\n": "mixes UTF-8",
		"just a line":                   "not a dossier",
		"\x89PNG\r\n\x1a\n\x00\x00":     "not a text file",
		"format: 1\n---\nformat: 1\n":   "a second YAML document",
		"format: 1\nsite: &a [*a]\n":    "over the limit",
		aliases:                         "over the limit",
		"format: 1\npack: cl-2018\n":    `"date" is missing`,
		"format: 1\ntitle: \"no end\n":  "a quote is not closed",
	} {
		if problems := (files{"dossier.yaml": contents}).problems(t); !strings.Contains(problems[0].Message, cause) {
			t.Errorf("%.30q: got %v, want %q", contents, problems, cause)
		}
	}
	if p := (files{"dossier.json": "{\n  \"format\": 1,\n  \"pack\" \"x\"\n}"}).problems(t)[0]; p.Position.Line != 3 || p.Position.Column != 10 {
		t.Errorf("malformed JSON: %v", p)
	}
	damaged := fixture(t, "compliant-static").with("t.xlsx", "PK not really").edited(t, "dossier.yaml", "loads.csv", "t.xlsx")
	if problems := damaged.problems(t); !strings.Contains(problems[0].Message, "not a readable XLSX") {
		t.Errorf("a damaged workbook: %v", problems)
	}
}

func TestConcurrentChecksGiveTheSameBytes(t *testing.T) {
	farm, outputs := fixture(t, "farm-a"), make([][]byte, 4)
	var group sync.WaitGroup
	for i := range outputs {
		group.Go(func() {
			r, err := farm.try(t, Options{Lang: report.Spanish, ExplainPasses: true})
			if err == nil {
				outputs[i], err = json.Marshal(r)
			}
			if err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	if len(slices.CompactFunc(outputs, bytes.Equal)) != 1 {
		t.Error("the reports differ")
	}
}

func TestAgesCountToTheDateAsked(t *testing.T) {
	r, err := fixture(t, "compliant-static").try(t, Options{AsOf: time.Date(2027, 4, 1, 0, 0, 0, 0, time.UTC)})
	if err != nil {
		t.Fatal(err)
	}
	expect(t, r, "current/validity", "summer", report.Fail)
	expect(t, r, "current/validity", "winter", report.Pass)
}
