//go:build unix

package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// largeDossier writes the compliant dynamic fixture over again with lines that each have ten components
// of their own, and a tension for each line in each of nine cases. It may add a check of every component.
func largeDossier(tb testing.TB, lines int, withChecks bool) string {
	tb.Helper()
	folder := tb.TempDir()
	if err := os.CopyFS(folder, os.DirFS("../../fixtures/compliant-dynamic")); err != nil {
		tb.Fatal(err)
	}
	fixture, err := os.ReadFile(filepath.Join(folder, "dossier.yaml"))
	if err != nil {
		tb.Fatal(err)
	}
	replaced := regexp.MustCompile(`(?m)^(components|groups|lines|pull_tests|results|bill_of_materials):.*\n( .*\n)*`)
	var components, groups, members, tensions, checks, bill strings.Builder
	for n := range lines {
		side := []string{"north", "east", "south", "west"}[n%4]
		fmt.Fprintf(&members, "  - {id: L%d, group: G%[1]d}\n", n)
		fmt.Fprintf(&groups, "  - id: G%d\n    structure: module\n    side: %s\n    azimuth: %[2]s\n    depth: %d m\n"+
			"    span: 250 m\n    pretension: 1.2 t\n    seabed: sand\n    parts:\n", n, side, 50+n%10)
		tension := map[string]float64{"intact": 5 + float64(n%97)/100, "fouled": 7 + float64(n%97)/100, "cut": 9 + float64(n%97)/100}
		for i, kind := range strings.Fields("shackle chain connector buoy shackle rope shackle chain shackle drag-anchor") {
			id, strength := fmt.Sprintf("c%d-%d", n, i), 80+float64((n*10+i)%211)/10
			fields, amount := fmt.Sprintf("diameter: 44 mm, breaking_load: %.1f t", strength), "count: 1"
			switch kind {
			case "chain", "rope":
				fields += ", linear_mass: 30 kg/m, density: 7850 kg/m3, elastic_modulus: 56 GPa, certificate: attachments/placeholder.txt"
				if amount = "length: 30 m"; kind == "rope" {
					fields, amount = fields+", knotted: false", "length: 200 m"
				}
			case "buoy":
				fields = "volume: 4000 L, mass: 200 kg"
			case "drag-anchor":
				fields = "mass: 1200 kg, grip_coefficient: 18, efficiency_class: B"
			}
			fmt.Fprintf(&components, "  - {id: %s, kind: %s, condition: new, %s}\n", id, kind, fields)
			fmt.Fprintf(&groups, "      - {id: p%d, component: %s, %s}\n", i, id, amount)
			fmt.Fprintf(&bill, "  - {component: %s, %s}\n", id, amount)
			for _, scenario := range []string{"intact", "fouled", "cut"} {
				if withChecks && strings.Contains(fields, "breaking_load") {
					fmt.Fprintf(&checks, "    - {line: L%d, component: %s, condition: N, scenario: %s, force: %.2f t, strength: %.1f t, factor: 7.5, utilization: %.3f}\n",
						n, id, scenario, tension[scenario], strength, tension[scenario]*7.5/strength)
				}
			}
		}
		for _, condition := range []string{"N", "NE", "E"} {
			for _, scenario := range []string{"intact", "fouled", "cut"} {
				fmt.Fprintf(&tensions, "    - {condition: %s, scenario: %s, line: L%d, tension: %.2f t}\n", condition, scenario, n, tension[scenario])
			}
		}
	}
	dossier := fmt.Sprintf("%s\ncomponents:\n%sgroups:\n%slines:\n%sbill_of_materials:\n%sresults:\n  tensions:\n%s  checks:\n%s",
		replaced.ReplaceAll(fixture, nil), &components, &groups, &members, &bill, &tensions, &checks)
	file := filepath.Join(folder, "dossier.yaml")
	if err := os.WriteFile(file, []byte(dossier), 0o600); err != nil {
		tb.Fatal(err)
	}
	return file
}

// BenchmarkProcess runs the built program, and reports its CPU time over all threads and its peak memory.
func BenchmarkProcess(b *testing.B) {
	program := build(b)
	for _, c := range []struct {
		name string
		args []string
	}{
		{"50-lines", []string{largeDossier(b, 50, false)}},
		{"50-lines-json", []string{largeDossier(b, 50, false), "--format", "json"}},
		{"50-lines-1200-checks", []string{largeDossier(b, 50, true)}},
		{"500-lines", []string{largeDossier(b, 500, false)}},
		{"40-lines-swept", []string{"../../fixtures/compliant-dynamic"}},
		{"40-lines-no-sweep", []string{"../../fixtures/compliant-dynamic", "--no-sweep"}},
		{"farm-a", []string{"../../fixtures/farm-a"}},
		{"farm-a-pdf", []string{"../../fixtures/farm-a", "--format", "pdf"}},
		{"measured", []string{"../../fixtures/measured"}},
	} {
		b.Run(c.name, func(b *testing.B) {
			runProcess(b, program, append([]string{"check"}, c.args...)...)
		})
	}
}

// BenchmarkBatch checks copies of a site in one run, on one core and on two.
func BenchmarkBatch(b *testing.B) {
	program, register := build(b), b.TempDir()
	args := []string{"check", "--no-sweep"}
	for n := range 1000 {
		args = append(args, filepath.Join(register, strconv.Itoa(n)))
		if err := os.CopyFS(args[len(args)-1], os.DirFS("../../fixtures/site")); err != nil {
			b.Fatal(err)
		}
	}
	for _, c := range []struct{ dossiers, cores int }{{100, 2}, {1000, 2}, {1000, 1}} {
		b.Run(fmt.Sprintf("%d-dossiers-%d-cores", c.dossiers, c.cores), func(b *testing.B) {
			b.Setenv("GOMAXPROCS", strconv.Itoa(c.cores))
			runProcess(b, program, args[:2+c.dossiers]...)
		})
	}
}

// BenchmarkCheck is for profiling: one check in a process that has loaded its schema and pack.
func BenchmarkCheck(b *testing.B) {
	file := largeDossier(b, 50, false)
	for b.Loop() {
		if status := run([]string{"check", file}, io.Discard, os.Stderr); status > exitUnmet {
			b.Fatalf("exit status %d", status)
		}
	}
}

func build(b *testing.B) string {
	b.Helper()
	program := filepath.Join(b.TempDir(), "mcf")
	if output, err := exec.CommandContext(b.Context(), "go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, output)
	}
	return program
}

func runProcess(b *testing.B, program string, args ...string) {
	b.Helper()
	var cpu time.Duration
	var peak int64
	for b.Loop() {
		command := exec.CommandContext(b.Context(), program, args...)
		if exit, ok := errors.AsType[*exec.ExitError](command.Run()); ok && exit.ExitCode() != exitUnmet {
			b.Fatal(exit)
		}
		cpu += command.ProcessState.UserTime() + command.ProcessState.SystemTime()
		if usage, ok := command.ProcessState.SysUsage().(*syscall.Rusage); ok {
			peak = max(peak, usage.Maxrss)
		}
	}
	if runtime.GOOS != "darwin" {
		peak *= 1024
	}
	b.ReportMetric(cpu.Seconds()/float64(b.N), "cpu-s/op")
	b.ReportMetric(float64(peak)/1e6, "peak-MB")
}
