package serve

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"mcf/engine"
	"mcf/engine/render"
	"mcf/engine/report"
)

func TestPageFiltersFindings(t *testing.T) {
	b := openTab(t, Options{})
	b.upload("#pick-folder", fixtures+"farm-a")
	b.awaitText(".verdict", "FAIL")
	b.await(`performance.getEntriesByType("resource").every(r => r.name.startsWith(location.origin + "/api/"))`)
	checkFilters(b)

	// The same report as a file of its own, where its script runs by its hash.
	file, _ := b.download(`[data-format="html"]`, "report.html")
	b.choose("#pack", "cl-1821")
	b.choose("#lang", "es")
	b.awaitText(".report header", "(cl-1821, edición")
	b.awaitText("#download-pdf", "Informe PDF")
	b.do(chromedp.Navigate("file://" + filepath.ToSlash(file)))
	b.await(`performance.getEntriesByType("resource").length === 0`)
	checkFilters(b)
}

func checkFilters(b *tab) {
	b.Helper()
	statuses := func() []string { return slices.Compact(slices.Sorted(slices.Values(b.seen(".entry .badge")))) }
	if got := statuses(); len(got) != 6 {
		b.Errorf("unfiltered, the statuses are %v", got)
	}
	if b.choose("#filter-status", "fail"); !slices.Equal(statuses(), []string{"fail"}) {
		b.Errorf("the statuses are %v", statuses())
	}
	topic, err := chromedp.Run(b.ctx, chromedp.Evaluate[string](`document.getElementById("rule-capacity/utilization").dataset.topic`))
	fatal(b.T, err)
	b.choose("#filter-topic", topic)
	for _, head := range b.seen(".rule-head .note") {
		if !strings.Contains(head, "· capacity/") {
			b.Errorf("under %s stands %s", topic, head)
		}
	}
	// The chain that is over its limit is that of the south-east side, L12 to L22.
	for line, want := range map[string]bool{"L12": true, "L1": false} {
		if b.choose("#filter-line", line); strings.Contains(strings.Join(b.seen(".entry"), " "), "K = 1.087") != want {
			b.Errorf("for %s, it shows %q", line, b.seen(".entry"))
		}
	}
	b.awaitText("#filter-count", "Filtered view")
}

func TestPageRecordsDecisions(t *testing.T) {
	b := openTab(t, Options{Lang: report.Spanish})
	folder, err := filepath.Abs(fixtures + "compliant-static")
	fatal(t, err)
	for _, event := range []input.DispatchDragEventType{input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop} {
		_, err := chromedp.Call(b.ctx, input.DispatchDragEvent, input.DispatchDragEventParams{
			Type: event, X: 600, Y: 150, Data: &input.DragData{Items: []*input.DragDataItem{}, Files: []string{folder}, DragOperationsMask: 1},
		})
		fatal(t, err)
	}
	b.awaitText(".verdict", "A REVISIÓN")
	b.click("#review summary")
	b.choose(".decision select", "reject")
	b.click("#apply") // with no author or reason
	b.await(`document.activeElement.id === "by"`)
	b.write("#by", "Certificador A")
	const reason = `<img src=x onerror="document.title='ran'"> no basta`
	b.write(".decision textarea", reason)
	b.click("#apply")
	b.awaitText(".verdict", "NO CUMPLE")
	b.awaitText("#decisions td", reason)

	for i := range b.seen(".decision") {
		row := ".decision:nth-child(" + strconv.Itoa(i+1) + ") "
		b.choose(row+"select", "accept")
		b.write(row+"textarea", " revisado")
	}
	_, pdf := b.download("#download-pdf", "informe.pdf") // which applies them first
	b.awaitText(".verdict.pass", "CUMPLE")
	b.await(`document.title === "mcf"`)

	// The saved file can be opened again, and gives the same PDF away from the page.
	saved, _ := b.download("#save-review", "revision.json")
	b.click("#close-review")
	b.awaitText(".verdict", "A REVISIÓN")
	b.upload("#pick-review", saved)
	b.awaitText(".verdict.pass", "CUMPLE")
	review, err := engine.LoadReviewFS(os.DirFS(b.downloads), "revision.json", report.Spanish)
	fatal(t, err)
	r, err := engine.CheckFS(t.Context(), os.DirFS(fixtures), "compliant-static", engine.Options{Lang: report.Spanish, Annex: true, Review: review})
	var want bytes.Buffer
	fatal(t, err)
	if fatal(t, render.Write(&want, r, render.PDF)); r.Verdict != report.VerdictPass || !bytes.Equal(pdf, want.Bytes()) {
		t.Errorf("the verdict is %s, and the PDF has %d bytes for %d", r.Verdict, len(pdf), want.Len())
	}
}

func TestPageWithdrawsAReportOnBadInput(t *testing.T) {
	b := openTab(t, Options{})
	archive, bad := filepath.Join(t.TempDir(), "coronel.zip"), filepath.Join(t.TempDir(), "memoria.yaml")
	fatal(t, os.WriteFile(archive, zipOf(t, "coronel"), 0o600), os.WriteFile(bad, []byte("format: 1\npack: cl-2018\ndate: <b>today</b>\n"), 0o600))
	b.upload("#pick-files", archive)
	b.awaitText(".report h1", "Coronel")
	b.upload("#pick-files", bad)
	b.awaitText("#problems li", "memoria.yaml:3:7")
	b.awaitText("#problems li", "<b>today</b>")
	if left := b.seen(".report, #download-pdf"); len(left) > 0 {
		t.Errorf("the earlier report is still there: %.80q", left)
	}
}
