package digest

import (
	"strings"
	"testing"
)

func TestSubjects(t *testing.T) {
	for subjects, want := range map[string]string{
		"L1":                                 "L1",
		"L1 L2 L3":                           "L1, L2, L3 (3)",
		"L8 L9 L10 L11 L13":                  "L8–L11, L13 (5)",
		"L1 L3 L4 L5":                        "L1, L3, L4, L5 (4)",
		"L1/a/cut L2/a/cut":                  "{L1, L2}/a/cut (2)",
		"L1/a L1/b L2/a L2/b":                "{L1, L2}/{a, b} (4)",
		"L1/a L1/b L2/a L3/a module":         "module, L1/{a, b}, {L2, L3}/a (5)",
		"L1/a/x L1/b/y L2/a/x L2/b/y L1/a/x": "{L1, L2}/{a/x, b/y} (4)",
	} {
		if got := Subjects(strings.Fields(subjects), true); got != want {
			t.Errorf("%s: got %s, want %s", subjects, got, want)
		}
	}
}
