package main

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"mcf/engine"
	"mcf/engine/report"
)

// noteInputs takes those of a report, or those that a refusal names.
func (c *checkRun) noteInputs(result engine.Result) {
	if len(c.flags.outputs) == 0 && !c.flags.watch {
		return
	}
	if input, ok := errors.AsType[*report.InputError](result.Err); ok {
		for _, problem := range input.Problems {
			c.read = append(c.read, problem.Position.File)
		}
	}
	switch folder := folderOf(result.File); {
	case strings.EqualFold(filepath.Ext(result.File), ".zip"):
	case result.Err != nil:
		c.refused = append(c.refused, folder)
	default:
		for _, input := range result.Report.Inputs {
			c.read = append(c.read, filepath.Join(folder, input.File))
		}
	}
}

// spareInputs refuses to write over what was read, or what the next check would read.
func (c *checkRun) spareInputs(outputs []string) error {
	read, sites := statAll(c.read...), []os.FileInfo{}
	for _, file := range c.files {
		sites = append(sites, statAll(folderOf(file))...)
	}
	unknown := statAll(append(c.refused, c.pack)...) // any file in these may be an input
	for _, name := range outputs {
		switch {
		case isAmong(name, read):
			return fmt.Errorf(c.lang.Pick("%s es un archivo de entrada; no se escribió nada", "%s is an input; nothing was written"), name)
		case isWithin(name, unknown) && !isReplaceable(name):
			return fmt.Errorf(c.lang.Pick("%s puede ser un archivo de entrada, pues no es un informe de mcf; no se escribió nada",
				"%s may be an input, as it is no report of mcf; nothing was written"), name)
		case engine.IsReservedName(filepath.Base(name)) && isAmong(filepath.Dir(name), sites):
			return fmt.Errorf(c.lang.Pick("%s se leería como la memoria o un registro del centro; use otro nombre u otra carpeta",
				"%s would be read as the site's dossier or one of its records; use another name or folder"), name)
		}
	}
	return nil
}

func isWithin(name string, folders []os.FileInfo) bool {
	path := absolute(name)
	if linked, err := filepath.EvalSymlinks(path); err == nil {
		path = linked
	}
	for path != filepath.Dir(path) {
		if path = filepath.Dir(path); isAmong(path, folders) {
			return true
		}
	}
	return false
}

// reportMark is found in each format but XLSX, which is compressed and so never known for ours.
var reportMark = regexp.MustCompile(`/Creator \(mcf\)|name="generator" content="mcf"|<testsuites name="mcf">|"name": "mcf"|\A[[\s]*\{\s*"verdict":`)

// isReplaceable tells whether a file is absent or is an earlier report.
func isReplaceable(name string) bool {
	file, err := os.Open(name)
	if err != nil {
		return errors.Is(err, fs.ErrNotExist)
	}
	defer func() { _ = file.Close() }() // it is only read
	return reportMark.MatchReader(bufio.NewReader(file))
}

func statAll(names ...string) (found []os.FileInfo) {
	for _, name := range names {
		if info, err := os.Stat(name); err == nil {
			found = append(found, info)
		}
	}
	return found
}

// isAmong sees through links and other spellings of a path.
func isAmong(name string, files []os.FileInfo) bool {
	info, err := os.Stat(name)
	return err == nil && slices.ContainsFunc(files, func(file os.FileInfo) bool { return os.SameFile(info, file) })
}

func absolute(name string) string {
	if whole, err := filepath.Abs(name); err == nil {
		return whole
	}
	return name
}
