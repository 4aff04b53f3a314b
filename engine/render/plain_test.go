package render

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"reflect"
	"strings"
	"testing"
	"testing/fstest"

	"mcf/engine"
	"mcf/engine/report"
)

const (
	markup  = `=1+1 </text></svg></title><script>x()</script><img src=x onerror="x()">]]>&amp;{0}[a](b)_x001B_\)`
	escapes = "\x1b[2J\u009b\u202e\x00"
	spelt   = `\u001b[2J\u009b\u202e`
)

// hostileDossier is Coronel, with markup in its title and in names that reach its tables and pictures.
func hostileDossier(t *testing.T, text string) *report.Report {
	t.Helper()
	files := fstest.MapFS{}
	for _, entry := range must(os.ReadDir("../../fixtures/coronel"))(t) {
		files[entry.Name()] = &fstest.MapFile{Data: must(os.ReadFile("../../fixtures/coronel/" + entry.Name()))(t)}
	}
	quoted := func(end string) string { return string(must(json.Marshal(text + end))(t)) }
	files["dossier.yaml"].Data = []byte(strings.NewReplacer(
		"title: Multibuoy", "title: "+quoted("")+" #", "id: B3", "id: "+quoted("3"), "id: south", "id: "+quoted("s"),
	).Replace(string(files["dossier.yaml"].Data)))
	return must(engine.CheckFS(t.Context(), files, ".", engine.Options{Annex: true}))(t)
}

// taint adds to every text of a report that a dossier, a review file or a pack could have given.
func taint(v reflect.Value, text string) {
	switch v.Kind() {
	case reflect.Pointer:
		if !v.IsNil() {
			taint(v.Elem(), text)
		}
	case reflect.Slice:
		for i := range v.Len() {
			taint(v.Index(i), text)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if name := v.Type().Field(i).Name; name != "AsOf" && name != "Stage" && name != "Rule" && v.Field(i).CanSet() {
				taint(v.Field(i), text)
			}
		}
	case reflect.String:
		if v.Type() == reflect.TypeFor[string]() && v.String() != "" {
			v.SetString(text + v.String())
		}
	default:
	}
}

func TestTextStaysText(t *testing.T) {
	tainted := func(text string) *report.Report {
		r := checked(t, "coronel", report.English)
		r.Findings[0].Decision = &report.Decision{By: "role", Reason: "reason"}
		r.Review = &report.SignOff{File: "review.yaml", Unused: []report.Decision{*r.Findings[0].Decision}}
		taint(reflect.ValueOf(r), text)
		return r
	}
	for name, reportWith := range map[string]func(string) *report.Report{
		"dossier": func(text string) *report.Report { return hostileDossier(t, text) }, "every field": tainted,
	} {
		t.Run(name, func(t *testing.T) {
			r := reportWith(markup + escapes)
			for _, format := range []Format{JSON, HTML, SARIF, JUnit} {
				if bytes.ContainsAny(written(t, r, format), "\x1b\u009b\u202e\x00") {
					t.Errorf("the %s has a control character", format)
				}
			}
			text, names := htmlText(t, written(t, r, HTML))
			demand(t, "the HTML", text, markup+spelt)
			_, harmless := htmlText(t, written(t, reportWith("x"), HTML))
			maps.DeleteFunc(names, func(name string, _ int) bool { return harmless[name] > 0 && name != "script" })
			if !maps.Equal(names, map[string]int{"script": 1}) {
				t.Errorf("the HTML has gained markup: %v", names)
			}
			unbroken := strings.NewReplacer(" ", "").Replace
			demand(t, "the PDF", unbroken(pdfPages(t, written(t, r, PDF))[0]), unbroken(markup+spelt))
			demand(t, "the XLSX", fmt.Sprint(xlsxRows(t, written(t, r, XLSX))), markup+spelt)
			demand(t, "the JUnit", fmt.Sprint(validJUnit(t, written(t, r, JUnit))), markup+spelt)
			var messages strings.Builder
			for _, result := range validSARIF(t, written(t, r, SARIF)).Runs[0].Results {
				messages.WriteString(*result.Message.Text)
			}
			demand(t, "the SARIF", messages.String(), `{{0}}\[a\](b)`)
			var back report.Report
			if err := json.Unmarshal(written(t, r, JSON), &back); err != nil || !strings.HasPrefix(back.Dossier.Title, markup+escapes) {
				t.Errorf("the JSON's title is %q: %v", back.Dossier.Title, err)
			}
		})
	}
}
