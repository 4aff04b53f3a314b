package engine

import (
	"archive/zip"
	"bytes"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mcf/engine/internal/load"
)

// Each way in which a site's file names another: what holds the name, and a sound file for it to name.
var mentions = []struct{ in, text, named, contents string }{
	{"dossier.yaml", bareDossier + "pull_tests: 'PATH'\n", "t.csv", "id\nP1\n"},
	{"dossier.yaml", bareDossier + "pull_tests: 'PATH#pull_tests'\n", "t.xlsx", ""},
	{"dossier.yaml", bareDossier + "attachments: {mooring_drawing: 'PATH'}\n", "plan.txt", "x"},
	{"dossier.yaml", bareDossier + "studies: {wind: {campaigns: [{id: a, series: {file: 'PATH'}}]}}\n", "wind.csv", winds},
	{"inspection.yaml", "format: 1\ndate: 2024-07-31\ndesign: 'PATH'\n", "design.yaml", bareDossier},
	{"installation.yaml", "format: 1\ndate: 2024-07-31\ndesign: dossier.yaml\ndrawings: ['PATH']\n", "plan.txt", "x"},
}

func link(t *testing.T, target, name string) {
	t.Helper()
	if err := os.Symlink(target, name); err != nil {
		t.Skipf("links cannot be made here: %v", err)
	}
}

func TestADossierReadsNothingOutsideItsFolder(t *testing.T) {
	for _, m := range mentions {
		if m.contents == "" {
			m.contents = workbook(t, map[string]string{"pull_tests": "id\nP1"})
		}
		outside := t.TempDir()
		site, target := filepath.Join(outside, "site"), filepath.Join(outside, m.named)
		must(0, os.CopyFS(outside, files{m.named: m.contents, "site/own/" + m.named: m.contents, "site/dossier.yaml": bareDossier}.fs()))
		link(t, "../"+m.named, filepath.Join(site, "relative-"+m.named))
		link(t, target, filepath.Join(site, "absolute-"+m.named))
		link(t, "relative-"+m.named, filepath.Join(site, "chained-"+m.named))
		link(t, "..", filepath.Join(site, "up"))
		link(t, "own", filepath.Join(site, "inner"))
		opening := func(path string) error {
			must(0, os.WriteFile(filepath.Join(site, m.in), []byte(strings.Replace(m.text, "PATH", path, 1)), 0o600))
			_, err := inFolder(filepath.Join(site, m.in), "", func(folder load.Folder, name string) (*opened, error) {
				return open(t.Context(), folder, name, Options{})
			})
			return err
		}
		for _, way := range []string{"own/", "inner/", "own/../own/"} {
			if err := opening(way + m.named); err != nil {
				t.Errorf("%s%s is inside, but: %v", way, m.named, err)
			}
		}
		for _, way := range []string{"../", `..\`, "own/../../", outside + "/", "C:" + outside + "/", "relative-", "absolute-", "chained-", "RELATIVE-", "up/", "UP/"} {
			if err := opening(way + m.named); err == nil || !strings.Contains(err.Error(), "folder; copy the file into it") {
				t.Errorf("%s%s: got %v", way, m.named, err)
			}
		}
		// What does not exist out there is refused in the same words, so that nothing is learnt of it.
		if err := opening("up/absent-" + m.named); err == nil || !strings.Contains(err.Error(), "folder; copy the file into it") {
			t.Errorf("an absent file beyond a link: %v", err)
		}
	}
}

func TestADossierOrRecordCannotItselfBeALinkOut(t *testing.T) {
	for name, contents := range map[string]string{"dossier.yaml": bareDossier, "inspection.yaml": "format: 1\ndate: 2024-07-31\ndesign: design.yaml\n"} {
		outside := t.TempDir()
		must(0, os.CopyFS(outside, files{name: contents, "site/design.yaml": bareDossier}.fs()))
		link(t, "../"+name, filepath.Join(outside, "site", name))
		if _, err := Check(t.Context(), filepath.Join(outside, "site", name), Options{}); err == nil || !strings.Contains(err.Error(), "escapes the folder") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestAnArchiveHasNoEntryOutsideItself(t *testing.T) {
	for name, mode := range map[string]fs.FileMode{"../a": 0, `..\a`: 0, "b/../../a": 0, "/a": 0, `\a`: 0, "a": fs.ModeSymlink} {
		var data bytes.Buffer
		archive, header := zip.NewWriter(&data), &zip.FileHeader{Name: name}
		header.SetMode(mode | 0o644)
		must(io.WriteString(must(archive.CreateHeader(header)), "../b"))
		must(0, archive.Close())
		if _, err := load.Unzipped(bytes.NewReader(data.Bytes()), int64(data.Len()), "upload.zip"); err == nil || !strings.Contains(err.Error(), "is a link or points outside it") {
			t.Errorf("%s: got %v", name, err)
		}
	}
	for path, cause := range map[string]string{"t.csv": "does not exist", "../t.csv": "outside the"} {
		archive := zipped(t, files{"dossier.yaml": bareDossier + "pull_tests: " + path + "\n"}, "")
		must(0, os.WriteFile(filepath.Join(filepath.Dir(archive), "t.csv"), []byte("id\nP1\n"), 0o600))
		if _, err := Check(t.Context(), archive, Options{}); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s, beside the archive: got %v", path, err)
		}
	}
}
