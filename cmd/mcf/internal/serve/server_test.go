package serve

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"testing"

	"mcf/engine"
	"mcf/engine/render"
	"mcf/engine/report"
)

const (
	fixtures = "../../../../fixtures/"
	address  = "127.0.0.1:8470"
)

func fatal(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

type part struct{ field, name, content string }

func partsOf(t *testing.T, fixture string) (parts []part) {
	t.Helper()
	fatal(t, fs.WalkDir(os.DirFS(fixtures), fixture, func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			var data []byte
			data, err = os.ReadFile(fixtures + name)
			parts = append(parts, part{"file", name, string(data)})
		}
		return err
	}))
	return parts
}

func zipOf(t *testing.T, fixture string) []byte {
	t.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	fatal(t, archive.AddFS(os.DirFS(fixtures+fixture)), archive.Close())
	return file.Bytes()
}

func post(t *testing.T, query string, parts ...part) *http.Request {
	t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for _, p := range parts {
		file, err := form.CreateFormFile(p.field, p.name)
		fatal(t, err)
		_, err = io.WriteString(file, p.content)
		fatal(t, err)
	}
	fatal(t, form.Close())
	request := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "http://"+address+"/api/check?"+query, &body)
	request.Header.Set("Content-Type", form.FormDataContentType())
	return request
}

func answerOf(s *Server, request *http.Request) *httptest.ResponseRecorder {
	answer := httptest.NewRecorder()
	s.handler(address).ServeHTTP(answer, request)
	return answer
}

func TestTheRouteDoesTheSameCheck(t *testing.T) {
	scratch := t.TempDir()
	t.Setenv("TMPDIR", scratch)
	direct, err := engine.CheckFS(t.Context(), os.DirFS(fixtures), "coronel", engine.Options{Lang: report.Spanish})
	var want bytes.Buffer
	fatal(t, err, render.Write(&want, direct, render.JSON))
	if got := answerOf(New(Options{}), post(t, "lang=es", partsOf(t, "coronel")...)); got.Body.String() != want.String() || got.Header().Get("Mcf-Verdict") != "fail" {
		t.Errorf("got %d, %.300s", got.Code, got.Body)
	}
	zipped := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "http://"+address+"/api/check", bytes.NewReader(zipOf(t, "coronel")))
	zipped.Header.Set("Content-Type", "application/zip")
	renamed := partsOf(t, "coronel")
	for i := range renamed {
		renamed[i].name = strings.NewReplacer("coronel/", "", "dossier", "memoria").Replace(renamed[i].name)
	}
	for name, request := range map[string]*http.Request{
		"a ZIP": zipped, "a ZIP in a form": post(t, "", part{"file", "Coronel.ZIP", string(zipOf(t, "coronel"))}), "another name": post(t, "", renamed...),
	} {
		var got report.Report
		if fatal(t, json.Unmarshal(answerOf(New(Options{}), request).Body.Bytes(), &got)); len(got.Findings) != len(direct.Findings) {
			t.Errorf("%s gives %d findings, and not %d", name, len(got.Findings), len(direct.Findings))
		}
	}
	if kept, err := os.ReadDir(scratch); err != nil || len(kept) > 0 {
		t.Errorf("it kept %v: %v", kept, err)
	}
}

func TestADossierCannotBringItsDecisions(t *testing.T) {
	parts := partsOf(t, "compliant-static")
	var open report.Report
	fatal(t, json.Unmarshal(answerOf(New(Options{}), post(t, "", parts...)).Body.Bytes(), &open))
	for i, f := range open.Findings {
		if f.Status == report.Review {
			open.Findings[i].Decision = &report.Decision{Rule: f.Rule, Subject: f.Subject, Evidence: f.Evidence, Accepted: true, By: "role", Date: "2024-10-02", Reason: "seen"}
		}
	}
	for field, want := range map[string]string{"review": "pass", "file": "review"} {
		review := part{field, "compliant-static/review.yaml", string(engine.ReviewFile(&open))}
		if got := answerOf(New(Options{}), post(t, "", append(slices.Clone(parts), review)...)); got.Header().Get("Mcf-Verdict") != want {
			t.Errorf("sent as %s, it gives %.200s", field, got.Body)
		}
	}
}

func TestRefusals(t *testing.T) {
	blank := part{"file", "dossier.yaml", "format: 1\npack: cl-2018\ndate: 2024-07-31\n"}
	with := func(header, value string) *http.Request {
		request := post(t, "", blank)
		if request.Header.Set(header, value); header == "Host" {
			request.Host = value
		}
		return request
	}
	large := part{"file", "a.csv", strings.Repeat("x", 2<<20)}
	unannounced, cut := post(t, "", large), post(t, "", blank)
	unannounced.ContentLength, cut.Body = -1, io.NopCloser(io.LimitReader(cut.Body, cut.ContentLength-70))
	s := New(Options{})
	s.limits.bytes, s.limits.files = 1<<20, 2
	for name, c := range map[string]struct {
		request *http.Request
		status  int
		says    string
	}{
		"its own origin":    {with("Origin", "http://"+address), 200, `"incomplete"`},
		"localhost":         {with("Host", "localhost:8470"), 200, `"incomplete"`},
		"a foreign host":    {with("Host", "site.example:8470"), 403, "only requests from the page"},
		"a like host":       {with("Host", "localhost.example:8470"), 403, "only requests"},
		"a foreign origin":  {with("Origin", "http://site.example"), 403, "only requests"},
		"another port":      {with("Origin", "http://127.0.0.1:8471"), 403, "only requests"},
		"a hidden origin":   {with("Origin", "null"), 403, "only requests"},
		"another type":      {with("Content-Type", "text/plain"), 415, "multipart/form-data"},
		"too large":         {post(t, "", large), 413, "1 MiB and 2 files"},
		"large unannounced": {unannounced, 413, "1 MiB"},
		"too many":          {post(t, "", blank, part{"file", "a", ""}, part{"file", "b", ""}), 413, "2 files"},
		"cut short":         {cut, 400, "could not be read"},
		"nothing":           {post(t, ""), 400, "no file"},
		"a name twice":      {post(t, "", blank, blank), 400, "repeated"},
		"a path outside":    {post(t, "", part{"file", `..\dossier.yaml`, ""}), 400, "within the folder"},
		"a pack's folder":   {post(t, "pack=../../../../rules/cl-2018", blank), 400, "is not offered"},
		"a misspelt option": {post(t, "pakc=cl-1821&lang=es", blank), 400, "no válido: pakc"},
		"a wrong date":      {post(t, "as_of=31/07/2024", blank), 400, "as_of"},
		"a file not sent":   {post(t, "file=server.go", blank), 422, "does not exist"},
		"bad input":         {post(t, "", part{"file", "dossier.yaml", blank.content + "sitio: x\n"}), 422, `"line": 4`},
	} {
		if got := answerOf(s, c.request); got.Code != c.status || !strings.Contains(got.Body.String(), c.says) || !json.Valid(got.Body.Bytes()) {
			t.Errorf("%s: got %d, %.300s", name, got.Code, got.Body)
		}
	}
}
