package engine

import (
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"mcf/engine/internal/load"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// A kind of file, written clean. The forms find in each the same date, path, figures and choices to spell otherwise.
type fileKind struct {
	name, syntax string // an XLSX file is written as CSV, and packed once its form has been applied
	clean        string
	read         func(t *testing.T, contents string) (string, error)
	holds        []string // what a reading of the clean file must have
}

const (
	bareDossier = "format: 1\npack: cl-2018\ndate: 2024-01-31\n"
	pullTests   = "id,description,location,date,dry_mass (kg),pull (kN),report\nP1,Bahía Ñ,this-concession,2024-07-31,2.5,7.5,docs/plan.txt\n"
	pullTestOf  = "{id: P1, description: Bahía Ñ, location: this-concession, date: 2024-07-31, dry_mass: 2.5 kg, pull: 7.5 kN, report: docs/plan.txt}"
	winds       = "date,speed (m/s),dirección\n2024-07-31,2.5,90\n2024-08-13,7.5,180\n"
)

func fileKinds() []fileKind {
	pulled := []string{"description=Bahía Ñ", "location=this-concession", "date=2024-07-31", "dry_mass=2.5", "pull=7500", "report=docs/plan.txt"}
	record := "format: 1\ndesign: docs/../dossier.yaml\ndate: 2024-07-31\nnotes: Bahía Ñ\nsurvey_accuracy: 2.5 m\n"
	seen := []string{"date=2024-07-31", "notes=Bahía Ñ", "survey_accuracy=2.5", "docs/plan.txt"}
	blown := []string{"2 2024-07-31T00:00:00 1123200 7.5 from 180", "2.5"}
	return []fileKind{
		{"dossier in YAML", "yaml", bareDossier + "pull_tests:\n  - " + pullTestOf + "\n", factsOf("dossier.yaml", ""), pulled},
		{"dossier in JSON", "json", `{"format": 1, "pack": "cl-2018", "date": "2024-01-31",` + "\n" + `"pull_tests": [` +
			regexp.MustCompile(`(\w+): ([^,}]+)`).ReplaceAllString(pullTestOf, `"$1": "$2"`) + "]}\n", factsOf("dossier.json", ""), pulled},
		{"table in CSV", "csv", pullTests, factsOf("t.csv", "pull_tests: t.csv\n"), pulled},
		{"table in XLSX", "xlsx", pullTests, factsOf("t.xlsx", "pull_tests: t.xlsx\n"), pulled},
		{"series in CSV", "csv", winds, seriesOf("wind.csv"), blown},
		{"series in XLSX", "xlsx", winds, seriesOf("wind.xlsx"), blown},
		{
			"installation", "yaml", record + "materials:\n  - {id: a, kind: rope, condition: new, strength: 7.5 kN, certificate: docs/plan.txt}\n",
			factsOf("installation.yaml", ""), append(seen, "strength=7500"),
		},
		{
			"inspection", "yaml", record + "concession: {area: 7.5 ha}\ncomponents:\n  - {kind: ropes, damage: none, photo: docs/plan.txt}\n",
			factsOf("inspection.yaml", ""), append(seen, "area=75000"),
		},
		{
			"filled form", "xlsx", "item,field,value\nx,format,1\nx,design,dossier.yaml\nx,date,2024-07-31\nx,notes,Bahía Ñ\nx,survey_accuracy,2.5 m\n" +
				"x,concession.area,7.5 ha\nx,maintenance.kept,true\nx,maintenance.plan,docs/plan.txt\n",
			factsOf("inspection.xlsx", ""), append(seen, "kept=true"),
		},
		{
			"rule", "yaml", "id: site/tide\nlevel: shall\ncite: {clause: 1}\ntitle: {es: Bahía Ñ, en: Tide}\nsummary: {es: Marea., en: Tide.}\n" +
				"require: dossier.site.tide_range <= min(limits.tide, limits.depth)\nexamples: [{name: low, expect: pass}]\n",
			packOf("site/tide.yaml"), []string{"shall", "Bahía Ñ"},
		},
		{"pack in CUE", "cue", tidalManifest, packOf("pack.cue"), []string{"Bahía Ñ", "2024-07-31", "fail 2.5"}},
		{
			"review", "yaml", "format: 1\ndecisions:\n  - rule: a/b\n    evidence: " + strings.Repeat("0a", 32) + "\n    decision: accept\n    by: Bahía Ñ\n    date: 2024-07-31\n    reason: Seen\n",
			decisionsOf, []string{"true", "Bahía Ñ", "2024-07-31"},
		},
		{"calculation of figures", "json", "{\"buoyancy_kg\": 7.5,\n\"mass_kg\": 2.5}\n", resultOf("flotation-reserve"), []string{"0.66666"}},
		{"calculation of dates", "json", "{\"start\": \"2024-07-13\",\n\"end\": \"2024-07-31\"}\n", resultOf("seasons"), []string{`"winter":1`}},
	}
}

// factsOf reads a file in a site's folder, and lists every value that the rules would be given.
func factsOf(name, mention string) func(*testing.T, string) (string, error) {
	return func(t *testing.T, contents string) (string, error) {
		folder, named := files{"dossier.yaml": bareDossier + mention, "docs/plan.txt": "x"}.with(name, contents), name
		if mention != "" {
			named = "dossier.yaml"
		}
		o, err := open(t.Context(), load.Folder{Files: folder.fs()}, named, Options{})
		if err != nil {
			return "", err
		}
		var all []string
		for _, object := range slices.DeleteFunc([]*value.Object{o.facts.Dossier, o.facts.Installation, o.facts.Inspection}, func(o *value.Object) bool { return o == nil }) {
			value.Flatten("", object, func(path string, leaf value.Value) {
				if n, ok := leaf.(*value.Number); ok && n.Dimension == quantity.Date {
					all = append(all, fmt.Sprint(path, "=", n.Time()))
				} else if ok {
					all = append(all, fmt.Sprintf("%s=%.9g", path, n.SI))
				} else {
					all = append(all, fmt.Sprint(path, "=", leaf.Value()))
				}
			})
		}
		return strings.Join(all, "\n"), nil
	}
}

func seriesOf(name string) func(*testing.T, string) (string, error) {
	return func(t *testing.T, contents string) (string, error) {
		file, err := readText(t, name, "wind", layout{}, contents)
		if err != nil {
			return "", err
		}
		return fmt.Sprint(outline(file), " ", file.Series[0].Min), nil
	}
}

const tidalManifest = `package pack
format: 1
id: "own"
edition: "1"
title: {es: "Bahía Ñ", en: "Own"}
evidence: {es: "Ficticia", en: "Made up"}
in_force: from: "2024-07-31"
sources: own: short: {es: "Propia", en: "Own"}
source: "own"
example: "small"
limits: {tide: "2.5 m", depth: "7.5 m"}
`

func packOf(name string) func(*testing.T, string) (string, error) {
	return func(t *testing.T, contents string) (string, error) {
		p, err := ownPack.with("pack.cue", tidalManifest).edited(t, "site/tide.yaml", "limits.tide", "min(limits.tide, limits.depth)").with(name, contents).asPack()
		if err != nil {
			return "", err
		}
		r := checkBy(t, files{"dossier.yaml": ownPack["samples/small/dossier.yaml"]}, Options{Pack: p, Lang: report.Spanish})
		return fmt.Sprint(p.Rules(report.Spanish), r.Pack.Title, r.Pack.From, r.Findings[0].Status, " ", *r.Findings[0].Limit), nil
	}
}

func decisionsOf(t *testing.T, contents string) (string, error) {
	review, err := loadReview(t, contents)
	if err != nil {
		return "", err
	}
	review.decisions[0].Position = report.Position{}
	return string(must(json.Marshal(review.decisions))), nil
}

func resultOf(name string) func(*testing.T, string) (string, error) {
	return func(_ *testing.T, contents string) (string, error) {
		result, err := Calculate(name, []byte(contents), "in.json", report.English)
		return string(result), err
	}
}

// A form applies to the files of its syntaxes in which it changes anything.
type fileForm struct {
	name, syntaxes string
	change         func(string) string
	ambiguous      string // a pattern of the cause and the remedy
}

const (
	documents = "yaml json cue "
	tables    = "csv xlsx "
	texts     = documents + "csv"
	everyFile = documents + tables
)

func replacing(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }

func rewriting(pattern string, change func(string) string) func(string) string {
	return func(s string) string { return regexp.MustCompile(pattern).ReplaceAllStringFunc(s, change) }
}

func around(before, after string) func(string) string {
	return func(s string) string { return before + s + after }
}

func savedAs(e encoding.Encoding) func(string) string {
	return func(s string) string { return must(e.NewEncoder().String(s)) }
}

func fileForms() []fileForm {
	const (
		header  = `^.*`
		keys    = `[a-z_]+"?:`
		choices = `this-concession|\b(new|rope|ropes|none|shall|accept|true)\b`
		days    = `2024-0[78]-\d\d`
	)
	dated := func(spelling string) func(string) string {
		return rewriting(days, func(s string) string {
			month := map[string][2]string{"07": {"julio", "Jul"}, "08": {"agosto", "Aug"}}[s[5:7]]
			return strings.NewReplacer("DD", s[8:], "MM", s[5:7], "mes", month[0], "Mon", month[1]).Replace(spelling)
		})
	}
	// figured puts two figures in place of 2.5 and 7.5, in quotes where JSON had them bare.
	figured := func(a, b string) func(string) string {
		return replacing(`": 2.5`, `": "`+a+`"`, `": 7.5`, `": "`+b+`"`, "2.5", a, "7.5", b)
	}
	bySemicolons := func(change func(string) string) func(string) string {
		return func(s string) string { return change(strings.ReplaceAll(s, ",", ";")) }
	}
	const whichNumber = `1\.435"? may be a decimal.*; (write|use one)`
	return []fileForm{
		{"byte-order mark", texts, savedAs(unicode.UTF8BOM), ""},
		{"UTF-16 LE", texts, savedAs(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)), ""},
		{"UTF-16 BE", texts, savedAs(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)), ""},
		{"UTF-16 unmarked", texts, savedAs(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)), ""},
		{"Windows-1252", texts, savedAs(charmap.Windows1252), ""},
		{"accents apart", "yaml json " + tables, norm.NFD.String, ""},
		{"CRLF", texts, replacing("\n", "\r\n"), ""},
		{"CR", texts, replacing("\n", "\r"), ""},
		{"no last line end", texts, strings.TrimSpace, ""},
		{"empty lines", everyFile, replacing("\n", "\n\n"), ""},
		{"spaces at line ends", everyFile, replacing("\n", "  \n"), ""},
		{"no-break space after a colon", documents, replacing(": ", ":\u00a0"), ""},
		{"no-break indentation", "yaml", replacing("  ", "\u00a0\u00a0"), ""},
		{"no-break space before a unit", everyFile, replacing("5 k", "5\u00a0k", "5 m", "5\u202fm", " (", "\u00a0("), ""},
		{"keys in capitals", "yaml json", rewriting(keys, strings.ToUpper), ""},
		{"keys with a space", "yaml", rewriting(keys, replacing(":", " :")), ""},
		{"keys with accents and spaces", "yaml json " + tables, replacing("description", "Descriptión", "dry_mass", "dry mass", "survey_accuracy", "Survey Accuracy", "decision:", "Decisión:", "mass_kg", "mass kg", "dirección", "direccion"), ""},
		{"choices in capitals", everyFile, rewriting(choices, strings.ToUpper), ""},
		{"choices with accents and spaces", everyFile, replacing("this-concession", " This Concessión ", "true", "Sí", "none", "None ", "accept", "' Accept'"), ""},
		{"decimal commas", documents, figured("2,5", "7,5"), ""},
		{"semicolons", "csv", replacing(",", ";"), ""},
		{"semicolons and decimal commas", tables, bySemicolons(figured("2,5", "7,5")), ""},
		{"decimal commas in quotes", "csv", figured(`"2,5"`, `"7,5"`), ""},
		{"tabs", "csv", replacing(",", "\t"), ""},
		{"a line that names the separator", "csv", bySemicolons(around("sep=;\n", "")), ""},
		{"every cell in quotes", "csv", rewriting(`[^,\n]+`, around(`"`, `"`)), ""},
		{"spaces around cells", tables, replacing(",", " , "), ""},
		{"headers in capitals", tables, rewriting(header, strings.ToUpper), ""},
		{"units in brackets", tables, replacing("(", "[", ")", "]"), ""},
		{"empty rows", tables, replacing("\n", "\n,,\n"), ""},
		{"a title", tables, around("Centro Bahía Ñ\nHecho por: A; B\n\n", ""), ""},
		{"an empty first column", tables, rewriting(`.+`, around(",", "")), ""},
		{"a column of remarks", tables, func(s string) string {
			return strings.Replace(replacing("\n", ",visto\n")(s), "visto", "Observaciones", 1)
		}, ""},
		{"columns in another order", tables, rewriting(`.+`, func(row string) string {
			first, rest, _ := strings.Cut(row, ",")
			return rest + "," + first
		}), ""},
		{"day first", everyFile, dated("DD/MM/2024"), ""},
		{"day first, with hyphens", everyFile, dated("DD-MM-2024"), ""},
		{"day first, with points", everyFile, dated("DD.MM.2024"), ""},
		{"month first", everyFile, dated("MM/DD/2024"), ""},
		{"year first, with slashes", everyFile, dated("2024/MM/DD"), ""},
		{"digits alone", documents + "csv", dated("2024MMDD"), ""},
		{"month abridged", everyFile, dated("DD-Mon-2024"), ""},
		{"month in Spanish", everyFile, dated("DD de mes de 2024"), ""},
		{"with midnight", everyFile, dated("2024-MM-DDT00:00:00"), ""},
		{"with midnight, as Windows has it", everyFile, dated("DD-MM-2024 12:00:00 a. m."), ""},
		{"Windows paths", "yaml " + tables, replacing("docs/", `.\docs\`), ""},
		{"Windows paths, escaped", "json", replacing("docs/", `docs\\`), ""},
		{"paths in other letter case", everyFile, replacing("docs/plan.txt", "Docs/Plan.TXT"), ""},

		{"1.435 among decimal commas", documents, figured("1.435", "7,5"), whichNumber},
		{"1.435 among decimal commas, in a table", tables, bySemicolons(figured("1.435", "7,5")), whichNumber},
		{"03/04/2024", everyFile, replacing("2024-07-31", "03/04/2024", "2024-08-13", "03/05/2024"), `from the month; write 2024-04-03 or 2024-03-04|may be dmy, mdy; state it`},
		{"a mass for a force", everyFile, replacing("kN", "kg"), `measures a mass; for its weight write kgf`},
	}
}

// packed saves rows as a workbook, with numbers stored as numbers unless the cells are set apart by semicolons.
func packed(t *testing.T, rows string) string {
	t.Helper()
	book, separator, sheet := excelize.NewFile(), ",", "Sheet1"
	if !strings.Contains(rows, "\n,") && strings.Count(rows, ";") > 1 {
		separator = ";"
	}
	if strings.Contains(strings.ToLower(rows), "field") {
		sheet = "inspection"
		headers := map[string]string{sheet: "", "structures": "structure", "lines": "line", "buoys": "line part", "anchors": "line part", "components": "kind", "actions": "id"}
		for name := range headers {
			must(book.NewSheet(name))
			header := strings.Fields(headers[name])
			must(0, book.SetSheetRow(name, "A1", &header))
		}
	}
	for r, row := range strings.Split(rows, "\n") {
		for c, cell := range strings.Split(row, separator) {
			address := must(excelize.CoordinatesToCellName(c+1, r+1))
			if x, err := strconv.ParseFloat(cell, 64); err == nil && separator == "," {
				must(0, book.SetCellFloat(sheet, address, x, -1, 64))
			} else {
				must(0, book.SetCellStr(sheet, address, cell))
			}
		}
	}
	return must(book.WriteToBuffer()).String()
}

func TestEveryKindOfFileInEveryForm(t *testing.T) {
	counts := map[string]int{}
	for _, kind := range fileKinds() {
		read := func(contents string) (string, error) {
			if kind.syntax == "xlsx" {
				contents = packed(t, contents)
			}
			return kind.read(t, contents)
		}
		want, err := read(kind.clean)
		if err != nil || slices.ContainsFunc(kind.holds, func(fact string) bool { return !strings.Contains(want, fact) }) {
			t.Errorf("%s: got %s, %v; want %q", kind.name, want, err, kind.holds)
			continue
		}
		for _, form := range fileForms() {
			contents := form.change(kind.clean)
			if !slices.Contains(strings.Fields(form.syntaxes), kind.syntax) || contents == kind.clean {
				continue
			}
			switch got, err := read(contents); {
			case form.ambiguous == "" && err == nil && got == want:
				counts["matched"]++
			case form.ambiguous != "" && err != nil && regexp.MustCompile(form.ambiguous).MatchString(err.Error()):
				counts["refused as ambiguous"]++
			default:
				t.Errorf("%s, %s: got %q, %v", kind.name, form.name, got, err)
			}
		}
	}
	for _, outcome := range slices.Sorted(maps.Keys(counts)) {
		t.Log(outcome, counts[outcome])
	}
}

func TestWhatWouldBeMisreadIsRefused(t *testing.T) {
	site := files{"dossier.yaml": bareDossier, "inspection-1.yaml": "format: 1\ndesign: dossier.yaml\ndate: 2024-07-31\n"}
	sounded := func(list string) files {
		return site.with("dossier.yaml", bareDossier+"studies: {bathymetry: {sounder: {own_frequencies: "+list+"}}}\n")
	}
	table := func(rows string) files {
		return site.with("dossier.yaml", bareDossier+"pull_tests: t.csv\n").with("t.csv", rows)
	}
	for name, c := range map[string]struct {
		folder files
		cause  string
	}{
		"a decimal comma in a list":    {sounded("[1,5 Hz]"), `"1,5 Hz" may be one number or two`},
		"a year of two digits":         {site.edited(t, "dossier.yaml", "2024-01-31", "31-01-24"), "the year has two digits"},
		"one key in two spellings":     {site.with("dossier.yaml", bareDossier+"Date: 2025-01-31\n"), "already on line 3"},
		"a row above its header":       {table("P1,7.5\nid,pull (kN)\nP2,2.5\n"), "stands above the header"},
		"a line of text under a table": {table("id,pull (kN)\nP1,7.5\nSource: A\n"), "take it out if it is not data"},
		"ids that look like decimals":  {table("id;pull (kN)\n1.1;1.435\n1.2;2\n"), "may be a decimal"},
		"two files that one path fits": {table("id,report\nP1,a.txt\n").with("A.txt", "x").with("a.TXT", "y"), "rename one of them"},
		"a later form saved as ODS":    {site.with("inspection-2.ods", "x"), "save the form as XLSX"},
		"a record that Notepad named":  {site.with("inspection-2.yaml.txt", "format: 1\n"), "lacks its date"},
	} {
		if _, err := open(t.Context(), load.Folder{Files: c.folder.fs()}, "", Options{Stage: "inspection"}); err == nil || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%s: got %v, want %q", name, err, c.cause)
		}
	}
	for _, name := range []string{"site/ebb.YAML", "site/ebb.yaml.txt"} {
		if _, err := ownPack.with(name, strings.Replace(ownRule, "site/tide", "site/ebb", 1)).asPack(); err == nil || !strings.Contains(err.Error(), "goes in the file site/ebb.yaml") {
			t.Errorf("a rule in %s: %v", name, err)
		}
	}
}
