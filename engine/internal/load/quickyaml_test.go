package load

import (
	"io/fs"
	"os"
	"reflect"
	"strings"
	"testing"

	"mcf/engine/internal/text"
)

// readsAsTheLibrary tells whether the quick reader took the document, and fails if it read it otherwise.
func readsAsTheLibrary(t *testing.T, data []byte) bool {
	t.Helper()
	quick := quickYAML(data, "f")
	var problems text.Problems
	if quick != nil && !reflect.DeepEqual(quick, libraryYAML(data, "f", &problems)) {
		t.Errorf("the readers differ on %.1000q %v", data, problems)
	}
	return quick != nil
}

func TestQuickYAMLOnEveryFileOfTheProject(t *testing.T) {
	project, files, taken := os.DirFS("../../.."), 0, 0
	err := fs.WalkDir(project, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".yaml") {
			return err
		}
		data, err := fs.ReadFile(project, name)
		logic, _, _ := strings.Cut(string(data), "\nexamples:\n")
		readsAsTheLibrary(t, data)
		if files++; readsAsTheLibrary(t, []byte(logic)) {
			taken++
		} else {
			t.Log("left to the library:", name)
		}
		return err
	})
	if err != nil || taken < files*9/10 {
		t.Errorf("it took %d of %d: %v", taken, files, err)
	}
}

// FuzzQuickYAML also spells each input in YAML's own pieces, since random bytes are seldom a document.
func FuzzQuickYAML(f *testing.F) {
	for _, seed := range []string{
		"a: 1\nb:\n  - x # note\n  - {c: [1, -2], 'd': \"ñ\",\n     e: null}\n  - f: >-\n      g\n      h\n\n    i:\nj:\n- k\n",
		"a: {load: 35,8 t}\n", "a: b\n  c\n", "a: b: c\n", "- - a\n", "a: 'it''s'\n", "a: &x 1\nb: *x\n", "a: [b c,d]#e\n", "a:\n\n", "a: >-\n  b\n\n  c\n",
	} {
		f.Add([]byte(seed))
	}
	pieces := strings.Split("a: |b:|\n|\n  |\n    |\n |- |-|c|1|-2|ñ| |[|]|{|}|, |,|'d'|\"e\"|'| #|#|>-\n  |>-\n    |~|null|&x|&x |&y |*x|*y|:|\nf: |\n  g: |\n  - ", "|")
	f.Fuzz(func(t *testing.T, data []byte) {
		readsAsTheLibrary(t, data)
		var spelt []byte
		for _, b := range data {
			spelt = append(spelt, pieces[int(b)%len(pieces)]...)
			if len(spelt) < 200 {
				readsAsTheLibrary(t, spelt)
			}
		}
	})
}
