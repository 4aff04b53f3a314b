// Package htmlreport sets a document as one HTML file that loads nothing.
package htmlreport

import (
	"crypto/sha256"
	_ "embed" // for the template, its style and its script
	"encoding/base64"
	"encoding/json"
	"html/template"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"mcf/engine/render/internal/document"
	"mcf/internal/digest"
)

var (
	//go:embed report.html
	source string
	//go:embed report.css
	style string
	//go:embed report.js
	script string
)

var page = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("report").Funcs(template.FuncMap{
		"svg": svg, "names": names, "percent": func(share float64) int { return int(100*share + 0.5) },
	}).Parse(source))
})

type view struct {
	*document.Document
	Style         template.CSS
	Script        template.JS
	ScriptHash    string
	Topics, Lines []string
}

// Write writes the page.
func Write(out io.Writer, d *document.Document) error {
	script := strings.ReplaceAll(script, "\r", "") // as a browser does before it takes the hash
	hash := sha256.Sum256([]byte(script))
	v := view{Document: d, Style: template.CSS(style), Script: template.JS(script), ScriptHash: base64.StdEncoding.EncodeToString(hash[:])}
	v.Topics, v.Lines = choices(d)
	var html strings.Builder
	if err := page().Execute(&html, v); err != nil {
		return err
	}
	_, err := io.WriteString(out, digest.PlainLines(html.String()))
	return err
}

// choices gives those of the filters.
func choices(d *document.Document) (topics, lines []string) {
	hasTopic, hasLine := map[string]bool{}, map[string]bool{}
	for _, section := range d.Sections {
		for _, block := range section.Blocks {
			if block.Clause == nil {
				continue
			}
			for _, rule := range block.Clause.Rules {
				hasTopic[rule.Topic] = true
				for _, entry := range rule.Entries {
					for _, line := range entry.Lines {
						hasLine[line] = true
					}
				}
			}
		}
	}
	order := collate.New(language.Spanish, collate.Numeric).CompareString
	sorted := func(set map[string]bool) []string {
		return slices.SortedStableFunc(slices.Values(slices.Sorted(maps.Keys(set))), order)
	}
	return sorted(hasTopic), sorted(hasLine)
}

// names is a JSON array of them as the page shows them.
func names(all []string) (string, error) {
	shown := make([]string, len(all))
	for i, name := range all {
		shown[i] = digest.PlainLines(name)
	}
	list, err := json.Marshal(shown)
	return string(list), err
}
