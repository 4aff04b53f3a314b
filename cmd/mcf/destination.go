package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"mcf/engine/render"
)

// namePlace stands in an output's name for that of each dossier.
const namePlace = "{name}"

var (
	reportFormats = []string{"text", "json", "html", "pdf", "xlsx", "sarif", "junit"}
	extensions    = map[string]render.Format{
		".json": render.JSON, ".html": render.HTML, ".htm": render.HTML, ".pdf": render.PDF, ".xlsx": render.XLSX,
		".sarif": render.SARIF, ".xml": render.JUnit,
	}
)

// destination is a file that a check writes, or with no name its standard output.
type destination struct {
	name   string
	format render.Format
}

func (d destination) perDossier() bool { return strings.Contains(d.name, namePlace) }

func (d destination) nameFor(dossier string) string {
	if !d.perDossier() {
		return d.name
	}
	return strings.ReplaceAll(d.name, namePlace, dossierName(dossier))
}

// recordsRefusals tells whether a format has a way to say that a dossier could not be checked.
func recordsRefusals(format render.Format) bool {
	return format == render.SARIF || format == render.JUnit
}

// destinations settles where the reports go. Standard output is among them unless it gets the text.
func (a *app) destinations(names []string, dossiers int) ([]destination, error) {
	var all []destination
	asked := render.Format(a.format)
	for _, name := range names {
		extension := strings.ToLower(filepath.Ext(strings.Replace(name, ".sarif.json", ".sarif", 1)))
		format, known := extensions[extension]
		if !known && (a.format == "text" || extension != "" || name == "" || name == "-") {
			return nil, fmt.Errorf(a.lang.Pick("--output debe terminar en .pdf, .html, .xlsx, .sarif, .xml o .json, y no «%s»",
				"--output must end in .pdf, .html, .xlsx, .sarif, .xml or .json, not %q"), name)
		} else if !known {
			format = asked
		}
		all = append(all, destination{name, format})
	}
	inFile := slices.ContainsFunc(all, func(d destination) bool { return d.format == asked })
	if asked == render.JSON || (a.format != "text" && !inFile) {
		if a.out.IsTerminal() && (asked == render.PDF || asked == render.XLSX) {
			return nil, fmt.Errorf(a.lang.Pick("un %s no se puede mostrar aquí; use --output informe.%[1]s", "a %s cannot be shown here; use --output report.%[1]s"), asked)
		}
		all = append(all, destination{"", asked})
	}
	for _, d := range all {
		if dossiers > 1 && !d.perDossier() && d.format != render.JSON && !recordsRefusals(d.format) {
			return nil, fmt.Errorf(a.lang.Pick("un archivo %s lleva una sola memoria; para varias use --output 'informes/{name}.%[1]s'",
				"a %s file holds one dossier; for several, use --output 'reports/{name}.%[1]s'"), d.format)
		}
	}
	return all, nil
}

// dossierName is that of its file, or of its folder where the file is just "dossier".
func dossierName(file string) string {
	if file = absolute(file); folderOf(file) == file {
		return filepath.Base(file)
	}
	name := strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
	if name == "dossier" {
		return filepath.Base(filepath.Dir(file))
	}
	return name
}

// folderOf is the folder named, or that of the file named.
func folderOf(file string) string {
	if info, err := os.Stat(file); err == nil && info.IsDir() {
		return file
	}
	return filepath.Dir(file)
}
