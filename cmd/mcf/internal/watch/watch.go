// Package watch tells when the files of a check change. It polls, which also works on network drives.
package watch

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const (
	interval = 250 * time.Millisecond
	// mostEntries bounds the walk of a folder that holds much else, such as a home folder.
	mostEntries = 5_000
)

// edited are the extensions of what users write. Of any other file that is not known to be read only the name counts,
// so that a log kept beside the dossier does not set the check off for ever.
var edited = []string{".yaml", ".yml", ".json", ".cue", ".csv", ".tsv", ".xlsx", ".zip"}

// Scope is what is watched. Paths are absolute.
type Scope struct {
	Folders, Files []string
	Ignored        []string // what the check itself writes
}

type stamp struct{ size, modified int64 }

// State is how the files stood at one moment.
type State map[string]stamp

// Look gives the present state.
func (s Scope) Look() State {
	state := State{}
	for _, folder := range s.Folders {
		s.walk(folder, state)
	}
	for _, file := range s.Files {
		state[file] = stampOf(file)
	}
	return state
}

func (s Scope) walk(folder string, state State) {
	seen := 0
	// What cannot be read is left out, and so shows as a change once it can.
	_ = fs.WalkDir(os.DirFS(folder), ".", func(within string, entry fs.DirEntry, _ error) error {
		if seen++; entry == nil || seen > mostEntries {
			return fs.SkipAll
		}
		path, name := filepath.Join(folder, within), entry.Name()
		scratch := within != "." && (strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.HasSuffix(name, "~"))
		switch {
		case entry.IsDir() && scratch:
			return fs.SkipDir
		case entry.IsDir() || scratch || slices.Contains(s.Ignored, path):
		case slices.Contains(edited, strings.ToLower(filepath.Ext(name))):
			state[path] = stampOf(path)
		default:
			state[path] = stamp{}
		}
		return nil
	})
}

func stampOf(file string) stamp {
	info, err := os.Stat(file)
	if err != nil || info.IsDir() {
		return stamp{}
	}
	return stamp{info.Size(), info.ModTime().UnixNano()}
}

// Wait returns once the files differ from a state that was taken before the check, and have come to rest.
// The check may have added to Files: those that the state knew only by name count from now.
func (s Scope) Wait(ctx context.Context, before State) error {
	now := s.Look()
	for _, file := range s.Files {
		if before[file] == (stamp{}) {
			before[file] = now[file]
		}
	}
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(interval):
		}
		last := now
		if now = s.Look(); !maps.Equal(now, before) && maps.Equal(now, last) {
			return nil
		}
	}
}
