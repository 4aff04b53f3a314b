package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"mcf/engine"
	"mcf/engine/report"
)

// filesRead lists those of a report, or those that a refusal names.
func filesRead(result engine.Result) (files []string) {
	folder := folderOf(result.File)
	if input, ok := errors.AsType[*report.InputError](result.Err); ok {
		for _, problem := range input.Problems {
			files = append(files, problem.Position.File)
		}
	}
	if result.Report != nil && !strings.EqualFold(filepath.Ext(result.File), ".zip") {
		for _, input := range result.Report.Inputs {
			files = append(files, filepath.Join(folder, input.File))
		}
	}
	return slices.Compact(files)
}

// spareInputs refuses to write over what was read, or what the next check would read.
func (c *checkRun) spareInputs(outputs []string) error {
	read, sites := statAll(c.read...), []os.FileInfo{}
	for _, file := range c.files {
		sites = append(sites, statAll(folderOf(file))...)
	}
	for _, name := range outputs {
		switch {
		case isAmong(name, read) || c.isOfPack(name):
			return fmt.Errorf(c.lang.Pick("%s es un archivo de entrada; no se escribió nada", "%s is an input; nothing was written"), name)
		case engine.IsReservedName(filepath.Base(name)) && isAmong(filepath.Dir(name), sites):
			return fmt.Errorf(c.lang.Pick("%s se leería como la memoria o un registro del centro; use otro nombre u otra carpeta",
				"%s would be read as the site's dossier or one of its records; use another name or folder"), name)
		}
	}
	return nil
}

// isOfPack takes any file in the pack's folder for one of its own, unless it is of a kind that only reports are.
func (c *checkRun) isOfPack(name string) bool {
	pack := statAll(c.pack)
	if pack == nil || statAll(name) == nil || slices.Contains([]string{".html", ".sarif", ".xml"}, filepath.Ext(name)) {
		return false
	}
	for path := absolute(name); path != filepath.Dir(path); {
		if path = filepath.Dir(path); isAmong(path, pack) {
			return true
		}
	}
	return false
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
