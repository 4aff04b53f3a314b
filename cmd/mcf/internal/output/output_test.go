package output

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"strings"
	"testing"

	"mcf/engine/report"
)

func text(content string) func(io.Writer) error {
	return func(out io.Writer) error {
		_, err := io.WriteString(out, content)
		return err
	}
}

// inFolder starts in a folder with one file, and at the end demands just these files and folders.
func inFolder(t *testing.T, want map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("old", []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		got := map[string]string{}
		err := fs.WalkDir(os.DirFS("."), ".", func(name string, _ fs.DirEntry, err error) error {
			content, _ := os.ReadFile(name) // none for a folder
			got[name] = string(content)
			return err
		})
		if delete(got, "."); err != nil || !maps.Equal(got, want) {
			t.Errorf("the folder has %v, and not %v: %v", got, want, err)
		}
	})
}

func TestCommit(t *testing.T) {
	inFolder(t, map[string]string{"old": "new", "a": "", "a/b": "b"})
	set := Replacing(report.English)
	defer set.Discard()
	if err := errors.Join(set.Write("old", text("new")), set.Write("a/b", text("b")), set.Commit()); err != nil {
		t.Fatal(err)
	}
}

func TestAFailedWriteLeavesNothing(t *testing.T) {
	inFolder(t, map[string]string{"old": "old"})
	set := Replacing(report.English)
	defer set.Discard()
	err := errors.Join(set.Write("old", text("new")), set.Write("a/b/c", func(io.Writer) error { return io.ErrShortWrite }))
	if !errors.Is(err, io.ErrShortWrite) || !strings.Contains(err.Error(), "a/b/c could not be written") {
		t.Errorf("got %v", err)
	}
}

func TestAFailedCommitIsTakenBack(t *testing.T) {
	inFolder(t, map[string]string{"old": "old", "last": ""})
	set := Replacing(report.English)
	defer set.Discard()
	if err := errors.Join(set.Write("old", text("new")), set.Write("new", text("new")), set.Write("last", text("new")), os.Mkdir("last", 0o700)); err != nil {
		t.Fatal(err)
	}
	if set.Commit() == nil {
		t.Error("a file took the place of a folder")
	}
}

func TestCreatingOverwritesNothing(t *testing.T) {
	inFolder(t, map[string]string{"old": "old", "late": "another's"})
	set := Creating(report.English)
	defer set.Discard()
	if err := errors.Join(set.Write("late", text("new")), os.WriteFile("late", []byte("another's"), 0o600)); err != nil {
		t.Fatal(err)
	}
	if set.Write("old", text("new")) == nil || set.Commit() == nil {
		t.Error("a file was overwritten")
	}
}
