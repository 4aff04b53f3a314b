package serve

import (
	"context"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
)

// tab is the page in headless Chromium, over a server of its own.
type tab struct {
	*testing.T
	ctx            context.Context
	url, downloads string
}

func findBrowser(t *testing.T) string {
	t.Helper()
	for _, name := range []string{os.Getenv("MCF_BROWSER"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("there is no browser: install Chromium, or name one in MCF_BROWSER")
	return ""
}

func openTab(t *testing.T, options Options) *tab {
	t.Helper()
	flags := []chromedp.ExecAllocatorOption{chromedp.ExecPath(findBrowser(t)), chromedp.WindowSize(1200, 900), chromedp.Flag("no-sandbox", os.Geteuid() == 0)}
	for flag := range strings.FieldsSeq("headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync disable-dev-shm-usage") {
		flags = append(flags, chromedp.Flag(flag, true))
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	fatal(t, err)
	go func() { _ = New(options).Serve(listener) }() // it ends with the listener
	b := &tab{T: t, url: "http://" + listener.Addr().String() + "/", downloads: t.TempDir()}
	patient, stop := context.WithTimeout(context.Background(), 3*time.Minute)
	allocator, release := chromedp.NewExecAllocator(patient, flags...)
	b.ctx, _ = chromedp.NewContext(allocator)
	t.Cleanup(func() {
		_, _ = chromedp.Cancel(b.ctx), listener.Close()
		release()
		stop()
	})
	_, err = chromedp.Call(b.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: b.downloads})
	fatal(t, err)
	b.do(chromedp.Navigate(b.url))
	return b
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	fatal(b.T, chromedp.Do(b.ctx, steps...))
}

func (b *tab) click(selector string) {
	b.Helper()
	b.do(chromedp.Click(chromedp.CSS(selector)))
}

func (b *tab) write(selector, text string) {
	b.Helper()
	b.do(chromedp.SendKeys(chromedp.CSS(selector), text))
}

func (b *tab) choose(selector, value string) {
	b.Helper()
	b.await(`(select => (select.value = ` + strconv.Quote(value) + `, select.value === ` + strconv.Quote(value) +
		` && select.dispatchEvent(new Event("change", {bubbles: true}))))(document.querySelector(` + strconv.Quote(selector) + `))`)
}

func (b *tab) upload(selector string, files ...string) {
	b.Helper()
	for i := range files {
		var err error
		files[i], err = filepath.Abs(files[i])
		fatal(b.T, err)
	}
	b.do(chromedp.SetUploadFiles(chromedp.CSS(selector), files))
}

func (b *tab) await(condition string) {
	b.Helper()
	if err := chromedp.Do(b.ctx, chromedp.Poll[chromedp.Void](condition, chromedp.WithPollingInterval(50*time.Millisecond), chromedp.WithPollingTimeout(time.Minute))); err != nil {
		b.Fatalf("%s: %v; the page says %.800q", condition, err, b.seen("body"))
	}
}

func (b *tab) awaitText(selector, text string) {
	b.Helper()
	b.await(`[...document.querySelectorAll(` + strconv.Quote(selector) + `)].some(e => e.checkVisibility() && e.innerText.includes(` + strconv.Quote(text) + `))`)
}

// seen gives the text of each element that is shown.
func (b *tab) seen(selector string) []string {
	b.Helper()
	texts, err := chromedp.Run(b.ctx, chromedp.Evaluate[[]string](`[...document.querySelectorAll(`+strconv.Quote(selector)+`)].filter(e => e.checkVisibility()).map(e => e.innerText)`))
	fatal(b.T, err)
	return texts
}

func (b *tab) download(button, name string) (path string, data []byte) {
	b.Helper()
	b.click(button)
	for path = filepath.Join(b.downloads, name); len(data) == 0; time.Sleep(50 * time.Millisecond) {
		fatal(b.T, b.ctx.Err())
		data, _ = os.ReadFile(path) // it appears once it is whole
	}
	return path, data
}
