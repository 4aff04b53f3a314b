// Command release builds a static archive of mcf for each system, and their checksums. Run it from the top of a checkout.
package main

import (
	"bytes"
	"crypto/sha256"
	"debug/buildinfo"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

func main() {
	folder := flag.String("o", "dist", "new folder for the archives")
	targets := flag.String("targets", "linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64", "systems to build for")
	flag.Parse()
	if err := release(*folder, strings.Fields(*targets)); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

// release writes nothing in the checkout until every binary is built, or Go would stamp the later ones as dirty.
func release(folder string, targets []string) (err error) {
	if _, err := os.Lstat(folder); err == nil {
		return fmt.Errorf("%s already exists", folder)
	}
	manual, err := readManual()
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "mcf-release-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	var files []entry
	var sums bytes.Buffer
	for _, target := range targets {
		name, archive, err := pack(target, scratch, manual)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		files = append(files, entry{name, 0o666, archive})
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(name)
	}
	return publish(folder, append(files, entry{"SHA256SUMS", 0o666, sums.Bytes()}))
}

// publish fills a hidden folder, which takes its name only once it is complete.
func publish(folder string, files []entry) error {
	draft, err := os.MkdirTemp(filepath.Dir(filepath.Clean(folder)), ".release-")
	if err != nil {
		return err
	}
	for _, file := range files {
		err = errors.Join(err, os.WriteFile(filepath.Join(draft, file.name), file.data, file.mode))
	}
	if err = errors.Join(err, os.Chmod(draft, 0o755)); err == nil {
		err = os.Rename(draft, folder)
	}
	return errors.Join(err, os.RemoveAll(draft))
}

func pack(target, scratch string, manual []entry) (name string, archive []byte, err error) {
	system, processor, _ := strings.Cut(target, "/")
	run := func(args ...string) (string, error) {
		command := exec.Command("go", args...)
		command.Env, command.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), os.Stderr
		out, err := command.Output()
		return string(out), err
	}
	program, extension, write := "mcf", ".tar.gz", tarGz
	if system == "windows" {
		program, extension, write = "mcf.exe", ".zip", zipped
	}
	built := filepath.Join(scratch, program)
	if _, err := run("build", "-trimpath", "-buildvcs=true", "-ldflags=-s -w", "-o", built, "./cmd/mcf"); err != nil {
		return "", nil, err
	}
	info, infoErr := buildinfo.ReadFile(built)
	binary, readErr := os.ReadFile(built)
	modules, listErr := run("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", "./cmd/mcf")
	root, rootErr := run("env", "GOROOT")
	if err := errors.Join(infoErr, readErr, listErr, rootErr, os.Remove(built)); err != nil {
		return "", nil, err
	}
	notices, err := licences(modules + "Go\t" + root)
	if err != nil {
		return "", nil, err
	}
	name = strings.Join([]string{"mcf", strings.Trim(info.Main.Version, "()"), system, processor}, "_")
	archive, err = write(name, append([]entry{{program, 0o755, binary}, {"THIRD-PARTY.txt", 0o644, notices}}, manual...))
	return name + extension, archive, err
}

func readManual() (entries []entry, err error) {
	names, err := fs.Glob(os.DirFS("."), "docs/*")
	for _, name := range append([]string{"README.md", "LICENSE"}, names...) {
		data, readErr := os.ReadFile(name)
		entries, err = append(entries, entry{name, 0o644, data}), errors.Join(err, readErr)
	}
	return entries, err
}

// licences joins those of the modules that are linked in, which are given a line each as a name, a tab and a folder.
func licences(modules string) ([]byte, error) {
	var all bytes.Buffer
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(modules))) {
		module, folder, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if module == "" {
			continue
		}
		files, err := os.ReadDir(folder)
		for _, file := range files {
			if name := strings.ToUpper(file.Name()); !file.IsDir() && (strings.HasPrefix(name, "LICEN") || strings.HasPrefix(name, "NOTICE") || strings.HasPrefix(name, "COPYING")) {
				text, readErr := os.ReadFile(filepath.Join(folder, file.Name()))
				fmt.Fprintf(&all, "===== %s: %s =====\n\n%s\n", module, file.Name(), text)
				err = errors.Join(err, readErr)
			}
		}
		if err != nil {
			return nil, err
		}
	}
	return all.Bytes(), nil
}
