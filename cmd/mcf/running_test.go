//go:build unix

package main

import (
	"bufio"
	"errors"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// running is the program while it works, with both its outputs as one.
type running struct {
	*testing.T
	*exec.Cmd
	lines *bufio.Scanner
}

func start(t *testing.T, args ...string) running {
	t.Helper()
	command := exec.CommandContext(t.Context(), "mcf", append(args, "--lang", "en")...)
	out, err := command.StdoutPipe()
	command.Stderr = command.Stdout
	if err := errors.Join(err, command.Start()); err != nil {
		t.Fatal(err)
	}
	giveUp := time.AfterFunc(2*time.Minute, func() { _ = command.Process.Kill() })
	t.Cleanup(func() { _, _ = giveUp.Stop(), command.Wait() })
	return running{t, command, bufio.NewScanner(out)}
}

// until returns what is printed up to a line with this text.
func (r running) until(text string) (printed string) {
	r.Helper()
	for r.lines.Scan() {
		if printed += r.lines.Text() + "\n"; strings.Contains(r.lines.Text(), text) {
			return printed
		}
	}
	r.Fatalf("it ended without %q: %s", text, printed)
	return ""
}

func TestWatch(t *testing.T) {
	t.Chdir(t.TempDir())
	save := func(name, content string) {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	const head = "format: 1\npack: cl-2018\ndate: 2024-07-31\n"
	save("dossier.yaml", head)
	watch := start(t, "check", "--watch", ".", "-o", "report.json")
	for _, step := range [][3]string{
		{"", "", "INCOMPLETE"},
		{"dossier.yaml", head + "components: parts.csv\n", "parts.csv"},
		{"parts.csv", "id,kind\nc,chian\n", "parts.csv:2"},
		{"parts.csv", "id,kind\nc,chain\n\n", "Wrote: report.json"},
		{"dossier.yaml", head + "title: Second\n", "Second"},
	} {
		if step[0] != "" {
			save(step[0], step[1])
		}
		// A round that its own report had set off would show here, in place of the one expected.
		if round := watch.until("Waiting for changes"); !strings.Contains(round, step[2]) {
			t.Fatalf("after saving %s it printed %.400s", step[0], round)
		}
	}
}

func TestInterruptLeavesNothing(t *testing.T) {
	folder := t.TempDir()
	dossiers := append([]string{"../../fixtures/lopez", "absent.yaml"}, slices.Repeat([]string{"../../fixtures/farm-a"}, 500)...)
	check := start(t, append([]string{"check", "-o", filepath.Join(folder, "new", "all.sarif")}, dossiers...)...)
	check.until("absent.yaml")
	if err := check.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	_ = check.Wait() // its status is looked at
	if left, err := os.ReadDir(folder); err != nil || len(left) > 0 || check.ProcessState.ExitCode() != 130 {
		t.Errorf("it exited with %d and left %v: %v", check.ProcessState.ExitCode(), left, err)
	}
}

func TestServeListensOnLoopback(t *testing.T) {
	url := strings.TrimSpace(start(t, "serve", "--port", "0").until("http://"))
	if !strings.HasPrefix(url, "http://127.0.0.1:") {
		t.Fatalf("it listens at %s", url)
	}
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url+"api/packs", nil)
	if err != nil {
		t.Fatal(err)
	}
	answer, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	packs, err := io.ReadAll(answer.Body)
	if err := errors.Join(err, answer.Body.Close()); err != nil || !strings.Contains(string(packs), `"id": "mbm-2019"`) || strings.Contains(string(packs), `"id": "common"`) {
		t.Errorf("it offers %s: %v", packs, err)
	}
}
