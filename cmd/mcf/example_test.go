package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestTheManualsProgramRunsInAnotherModule(t *testing.T) {
	t.Parallel()
	checkout, pathErr := filepath.Abs("../..")
	manual, manualErr := os.ReadFile("../../docs/code.md")
	sums, sumsErr := os.ReadFile("../../go.sum")
	if err := errors.Join(pathErr, manualErr, sumsErr); err != nil {
		t.Fatal(err)
	}
	module := t.TempDir()
	program := regexp.MustCompile("(?s)```go\n(.*?)```").FindSubmatch(manual)[1]
	if err := errors.Join(os.WriteFile(filepath.Join(module, "main.go"), program, 0o600), os.WriteFile(filepath.Join(module, "go.sum"), sums, 0o600)); err != nil {
		t.Fatal(err)
	}
	var output []byte
	for _, args := range [][]string{
		{"mod", "init", "example"}, {"mod", "edit", "-require", "mcf@v0.0.0", "-replace", "mcf=" + checkout},
		{"run", "-mod=mod", ".", filepath.Join(checkout, "fixtures", "farm-a")}, // unlike tidy, this needs nothing that is not at hand
	} {
		command := exec.CommandContext(t.Context(), "go", args...)
		command.Dir = module
		var err error
		if output, err = command.CombinedOutput(); err != nil {
			t.Fatalf("go %v: %v: %s", args, err, output)
		}
	}
	pdf, err := os.ReadFile(filepath.Join(module, "report.pdf"))
	if err != nil || !strings.HasPrefix(string(pdf), "%PDF") || !strings.Contains(string(output), "capacity/utilization L12/upper-chain/intact K = 1.087") {
		t.Errorf("%v: %.500s", err, output)
	}
}
