package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"testing"
)

func TestArchivesKeepTheProgramExecutable(t *testing.T) {
	fatal := func(errs ...error) {
		t.Helper()
		if err := errors.Join(errs...); err != nil {
			t.Fatal(err)
		}
	}
	entries := []entry{{"mcf", 0o755, []byte("program")}}
	forUnix, tarErr := tarGz("top", entries)
	forWindows, zipErr := zipped("top", entries)
	inflated, gzipErr := gzip.NewReader(bytes.NewReader(forUnix))
	unzipped, unzipErr := zip.NewReader(bytes.NewReader(forWindows), int64(len(forWindows)))
	fatal(tarErr, zipErr, gzipErr, unzipErr)
	untarred := tar.NewReader(inflated)
	header, headerErr := untarred.Next()
	fromTar, tarErr := io.ReadAll(untarred)
	fromZip, zipErr := fs.ReadFile(unzipped, "top/mcf")
	fatal(headerErr, tarErr, zipErr)
	if header.Name != "top/mcf" || header.Mode != 0o755 || string(fromTar) != "program" || string(fromZip) != "program" {
		t.Errorf("got %+v with %q, and %q", header, fromTar, fromZip)
	}
}
