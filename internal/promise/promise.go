// Package promise lets tests hold the program to what its releases have offered.
package promise

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
)

// Keep demands that every line of a file is still offered, and that all that is offered is in the file.
// With update it adds what is new. It never removes a line.
func Keep(t *testing.T, file string, offered []string, update bool) {
	t.Helper()
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	promised, present := map[string]bool{}, map[string]bool{}
	for _, line := range offered {
		present[line] = true
	}
	for line := range strings.Lines(string(data)) {
		if line = strings.TrimSpace(line); !present[line] {
			t.Errorf("a promise is broken: %s", line)
		}
		promised[line] = true
	}
	for _, line := range offered {
		if !promised[line] && !update {
			t.Errorf("this would be promised for ever; if it should, run the test with -update: %s", line)
		}
		promised[line] = true
	}
	if update {
		if err := os.WriteFile(file, []byte(strings.Join(slices.Sorted(maps.Keys(promised)), "\n")+"\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}
