package render

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"mcf/engine"
	"mcf/engine/report"
)

func checked(t *testing.T, fixture string, lang report.Lang) *report.Report {
	t.Helper()
	return must(engine.Check(t.Context(), "../../fixtures/"+fixture, engine.Options{Lang: lang, Annex: true}))(t)
}

func demand(t *testing.T, where, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%s does not say %q", where, phrase)
		}
	}
}

func TestDocuments(t *testing.T) {
	for _, c := range []struct {
		fixture     string
		lang        report.Lang
		front, rest []string
	}{
		{"farm-a", report.Spanish, []string{"NO CUMPLE", "Utilizaciones que gobiernan", "1,087", "Qué corregir primero"},
			[]string{"Fondeo en planta", "Tensión según la dirección", "Campañas y registros", "= 1,087", "Interpretaciones de la norma", "Solo declarado", "Firma y timbre"}},
		{"coronel", report.English, []string{"FAIL", "FS = 1.467", "What to mend first"},
			[]string{"Layout of the terminal", "Spacing of the weights along", "Waves, return values", "95 % confidence", "Signature and stamp"}},
		{"compliant-dynamic", report.English, []string{"REVIEW", "What is left to decide"}, []string{"Profile of", "Stiffness of the mooring", "One line cut (sweep)"}},
		{"measured", report.Spanish, []string{"A REVISIÓN"}, []string{"Frecuencia medida", "Viento, valores de retorno", "Medido", "vacíos: 0"}},
	} {
		t.Run(c.fixture, func(t *testing.T) {
			t.Parallel()
			r := checked(t, c.fixture, c.lang)
			phrases := append(slices.Clone(c.rest), r.Pack.Hash)
			for _, input := range r.Inputs {
				phrases = append(phrases, input.SHA256)
			}
			for _, f := range r.Findings {
				if phrases = append(phrases, f.Rule); f.Status == report.Fail {
					phrases = append(phrases, strings.Join(strings.Fields(f.Message), " "))
				}
			}
			pages := pdfPages(t, written(t, r, PDF))
			demand(t, "the PDF's first page", pages[0], c.front...)
			demand(t, "the PDF", strings.Join(pages, " "), phrases...)
			text, _ := htmlText(t, written(t, r, HTML))
			demand(t, "the HTML", text, append(phrases, c.front...)...)
		})
	}
}

func TestSameBytes(t *testing.T) {
	first, second := checked(t, "coronel", report.Spanish), checked(t, "coronel", report.Spanish)
	for _, format := range []Format{JSON, HTML, PDF, XLSX, SARIF, JUnit} {
		if !bytes.Equal(written(t, first, format), written(t, second, format)) {
			t.Errorf("two checks give different %s", format)
		}
	}
}

// Its west anchors drag in the sweep, and its ropes are over their limit too.
func TestTheFirstPageShowsWhatTheSweepOverloads(t *testing.T) {
	r := checked(t, "blind-side", report.English)
	worst := 0.0
	for i, f := range r.Findings {
		if f.Rule == "solver/anchor-holding" && f.Status == report.Review {
			worst = max(worst, *f.Limit / *f.Value)
		}
		if f.Status == report.Review {
			r.Findings[i].Status, r.Findings[i].Decision = report.Pass, &report.Decision{Accepted: true}
		}
	}
	pages := pdfPages(t, written(t, r, PDF))
	demand(t, "the first page", pages[0], fmt.Sprintf("%.3f", worst), "Passes by the certifier's decision")
	demand(t, "the plan", pages[1], fmt.Sprintf("%.2f !", worst))
}

// A report that was read back from JSON has no annex.
func TestWithoutAnnex(t *testing.T) {
	r := checked(t, "farm-a", report.English)
	r.Annex = nil
	text, _ := htmlText(t, written(t, r, HTML))
	demand(t, "the HTML", text, "FAIL", "K = 1.087")
	demand(t, "the PDF", pdfPages(t, written(t, r, PDF))[0], "FAIL", "K = 1.087")
}

func TestObservationsCoverEveryOpenRule(t *testing.T) {
	r := checked(t, "farm-a", report.English)
	rows, listed := xlsxRows(t, written(t, r, XLSX))[0], map[string]bool{}
	for i, row := range rows[1:] {
		if listed[row[1]+row[3]] = true; row[0] != strconv.Itoa(i+1) {
			t.Errorf("row %d is numbered %s", i+1, row[0])
		}
	}
	for _, f := range r.Findings {
		if key := fmt.Sprintf("%s%s (%s)", f.Status, f.Title, f.Rule); listed[key] != f.Status.WorseThan(report.Pass) {
			t.Fatalf("%s: listed is %t", key, listed[key])
		}
	}
}

// batchOf has Farm A, and then a dossier that was refused.
func batchOf(t *testing.T, format Format) (*report.Report, []byte) {
	t.Helper()
	var out bytes.Buffer
	r, batch := checked(t, "farm-a", report.Spanish), must(NewBatch(&out, format))(t)
	refusal := &report.InputError{Problems: []report.Problem{{Position: report.Position{File: "a b/dossier.yaml", Line: 3}, Message: "mal"}}}
	if err := errors.Join(batch.Add(r), batch.Refuse("a b", refusal), batch.Close()); err != nil {
		t.Fatal(err)
	}
	return r, out.Bytes()
}

func TestSARIF(t *testing.T) {
	r, file := batchOf(t, SARIF)
	runs, levels := validSARIF(t, file).Runs, map[string]int{}
	for _, result := range runs[0].Results {
		if levels[result.Level]++; *runs[0].Tool.Driver.Rules[result.RuleIndex].ID != *result.RuleID {
			t.Errorf("%s has the index of another rule", *result.RuleID)
		}
	}
	if levels["error"] != r.Counts[report.Fail]+r.Counts[report.Missing] || levels["warning"] != r.Counts[report.Warn] || levels["none"] != r.Counts[report.Review] {
		t.Errorf("the levels are %v, of findings %v", levels, r.Counts)
	}
	place := runs[1].Results[0].Locations[0].PhysicalLocation
	if *runs[1].Invocations[0].ExecutionSuccessful || *place.ArtifactLocation.URI != "a%20b/dossier.yaml" || *place.Region.StartLine != 3 {
		t.Errorf("the refusal is at %s, or is a success", *place.ArtifactLocation.URI)
	}
}

func TestJUnit(t *testing.T) {
	r, file := batchOf(t, JUnit)
	suites := validJUnit(t, file)
	// The verdict is one more test.
	if got := suites[0].Totals; got.Tests != len(r.Findings)+1 || got.Failed != r.Counts[report.Fail]+r.Counts[report.Missing]+1 ||
		got.Skipped != r.Counts[report.Review]+r.Counts[report.NotApplicable] || suites[0].Properties["failures"] != strconv.Itoa(got.Failed) {
		t.Errorf("the totals are %+v, of findings %v", got, r.Counts)
	}
	if suites[1].Totals.Error != 1 {
		t.Errorf("the refusal's totals are %+v", suites[1].Totals)
	}
}
