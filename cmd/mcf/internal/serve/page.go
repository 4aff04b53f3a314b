package serve

import (
	"crypto/rand"
	_ "embed" // for the page, its style and its scripts
	"html/template"
	"net/http"
	"sync"

	"mcf/engine"
	"mcf/engine/report"
)

var (
	//go:embed page/page.html
	source string
	//go:embed page/page.css
	style string
	//go:embed page/files.js
	filesScript string
	//go:embed page/decisions.js
	decisionsScript string
	//go:embed page/page.js
	pageScript string

	page = sync.OnceValue(func() *template.Template { return template.Must(template.New("page").Parse(source)) })
)

func (s *Server) page(w http.ResponseWriter, _ *http.Request, lang report.Lang) error {
	nonce := rand.Text()
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy", "default-src 'none'; connect-src 'self'; img-src data:; style-src 'unsafe-inline'; "+
		"script-src 'nonce-"+nonce+"'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
	return page().Execute(w, struct {
		Lang, Nonce, Version string
		MostBytes            int64
		MostFiles            int
		Style                template.CSS
		Script               template.JS
	}{lang.Pick("es", "en"), nonce, engine.Version(), s.limits.bytes, s.limits.files, template.CSS(style), template.JS(filesScript + decisionsScript + pageScript)})
}
