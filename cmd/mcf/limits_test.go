//go:build linux && !race

package main

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
)

// The caps under which the program must give its refusal. Going past one ends it with another status.
const (
	capKiB        = 1 << 20
	capCPUSeconds = 30
)

func zipOf(t *testing.T, parts map[string]string) string {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		entry, err := archive.Create(name)
		if err == nil {
			_, err = io.WriteString(entry, parts[name])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// zipDeclaring has one entry that says it unpacks to this size, which is all that a reader knows beforehand.
func zipDeclaring(t *testing.T, size uint64) string {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "dossier.yaml", Method: zip.Deflate, UncompressedSize64: size}); err != nil || archive.Close() != nil {
		t.Fatal("the archive was not written")
	}
	return out.String()
}

func workbookOf(t *testing.T, sheet string) string {
	t.Helper()
	return zipOf(t, map[string]string{
		"_rels/.rels": `<r Type="/officeDocument" Target="book.xml"/>`, "book.xml": `<sheet name="lines" id="a"/>`,
		"_rels/book.xml.rels": `<r><r Id="a" Target="sheet.xml"/><r Type="/sharedStrings" Target="texts.xml"/></r>`,
		"texts.xml":           "<si><t>" + strings.Repeat("x", 9000) + "</t></si>", "sheet.xml": "<w>" + sheet + "</w>",
	})
}

func gzipOf(t *testing.T, contents string) string {
	t.Helper()
	var out bytes.Buffer
	packer := gzip.NewWriter(&out)
	if _, err := io.WriteString(packer, contents); err != nil || packer.Close() != nil {
		t.Fatal("the file was not packed")
	}
	return out.String()
}

func TestTheWorstInputsAreRefusedUnderACap(t *testing.T) {
	const head = "format: 1\npack: cl-2018\ndate: 2024\n"
	many := strings.Repeat
	aliases := head + "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 12; i++ {
		aliases += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i, many(fmt.Sprintf("*a%d, ", i-1), 9))
	}
	const huge, pipe = "a file of a tebibyte, all of it a hole", "a named pipe"
	for _, c := range []struct{ name, file, contents, cause string }{
		{"aliases of aliases", "dossier.yaml", aliases, "values in one document"},
		{"an alias of a long text", "dossier.yaml", head + "a: &a " + many("x", 9000) + "\nb: [" + many("*a,", 20_000) + "]", "of text, counting what is repeated"},
		{"an alias of itself", "dossier.yaml", head + "site: &a {<<: *a}", "levels of nesting"},
		{"deep YAML", "dossier.yaml", many("[", 500_000), "levels of nesting"},
		{"deep JSON", "dossier.json", many("[", 500_000), "levels of nesting"},
		{"long YAML", "dossier.yaml", head + "lines: [" + many("a,", 4_000_000) + "]", "values in one document"},
		{"texts with no commas", "dossier.yaml", head + "lines: [" + many("'' ", 4_000_000), "values in one document"},
		{"directives", "dossier.yaml", many("%TAG !a! b\n", 100_000), "fields side by side"},
		{"a huge dossier", "dossier.yaml", huge, "64 MiB in one file"},
		{"a huge attachment", "plan.pdf", huge, "in one attachment"},
		{"a pipe", "t.csv", pipe, "is not a file"},
		{"a wide table", "t.csv", "id,group\n" + many(",", 8_000_000), "values and cells in all"},
		{"a long table", "t.csv", "id,group\n" + many("L,g\n", 50_000), "2000 mooring lines"},
		{"a cell in the far corner", "t.xlsx", workbookOf(t, `<row><c r="XFD1048576"><v>1</v></c></row>`), "2000 columns"},
		{"a far cell in every row", "t.xlsx", workbookOf(t, farCells()), "values and cells in all"},
		{"one string in every cell", "t.xlsx", workbookOf(t, many(`<row><c t="s"><v>0</v></c></row>`, 10_000)), "of text, counting what is repeated"},
		{"deep XML", "t.xlsx", workbookOf(t, many("<a>", 100_000)), "levels of nesting"},
		{"a workbook that swells", "t.xlsx", zipDeclaring(t, 1<<27), "times the workbook's own size"},
		{"a workbook past all measure", "t.xlsx", zipDeclaring(t, 1<<63), "in one workbook, unpacked"},
		{"a ZIP that swells", "site.zip", zipDeclaring(t, 1<<30), "times the ZIP's own size"},
		{"a ZIP past all measure", "site.zip", zipDeclaring(t, 1<<63), "in one ZIP, unpacked"},
		{"a deep ZIP", "site.zip", zipOf(t, map[string]string{many("a/", 30_000) + "b": ""}), "levels of nesting"},
		{"a series of one endless line", "wind.csv", many(gzipOf(t, many("1", 1<<20)), 5000), "1 MiB in one line"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			folder := t.TempDir()
			file, named := filepath.Join(folder, c.file), c.file
			var err error
			switch c.contents {
			case pipe:
				err = syscall.Mkfifo(file, 0o600)
			case huge:
				if os.WriteFile(file, nil, 0o600) != nil || os.Truncate(file, 1<<40) != nil {
					t.Skip("this file system has no room for holes")
				}
			default:
				err = os.WriteFile(file, []byte(c.contents), 0o600)
			}
			if mention := map[string]string{
				"t.csv": "lines: t.csv", "t.xlsx": "lines: t.xlsx", "plan.pdf": "attachments: {mooring_drawing: plan.pdf}",
				"wind.csv": "studies: {wind: {record: {series: {file: wind.csv}}}}",
			}[c.file]; mention != "" && err == nil {
				named, err = "dossier.yaml", os.WriteFile(filepath.Join(folder, "dossier.yaml"), []byte(head+mention), 0o600)
			}
			if err != nil {
				t.Fatal(err)
			}
			// The cap is on data, since Go reserves far more addresses than it uses. TestMain has put mcf on the path.
			command := exec.CommandContext(t.Context(), "sh", "-c", fmt.Sprintf("ulimit -d %d && ulimit -t %d && exec mcf check --lang en %s", capKiB, capCPUSeconds, named))
			command.Dir = folder
			output, err := command.CombinedOutput()
			if command.ProcessState.ExitCode() != 2 || !strings.Contains(string(output), c.cause) {
				t.Fatalf("%v: %.500s", err, output)
			}
			t.Log(command.ProcessState.UserTime()+command.ProcessState.SystemTime(), "of CPU")
		})
	}
}

func farCells() string {
	var rows strings.Builder
	for row := range 5000 {
		fmt.Fprintf(&rows, `<row><c r="BXX%d"><v>1</v></c></row>`, row+1)
	}
	return rows.String()
}
