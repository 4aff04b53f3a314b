// Package output writes sets of files that appear whole and together, or not at all.
package output

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"mcf/engine/report"
)

// Set holds each file under a hidden name beside its own, until Commit. Defer Discard.
type Set struct {
	lang    report.Lang
	replace bool

	lock    sync.Mutex // against an interrupt
	files   []*File
	folders []string // that the set made
	unwatch func()
}

// Creating starts a set that never overwrites a file.
func Creating(lang report.Lang) *Set { return &Set{lang: lang} }

// Replacing starts a set that takes the place of earlier files.
func Replacing(lang report.Lang) *Set { return &Set{lang: lang, replace: true} }

// File is one of a set. Commit reports its write errors.
type File struct {
	*bufio.Writer
	name, draft, backup string
	open                *os.File
	err                 error
}

// Open starts a file, and makes its folders.
func (s *Set) Open(name string) (*File, error) {
	s.lock.Lock()
	defer s.lock.Unlock()
	if s.unwatch == nil {
		s.unwatch = s.discardOnSignal()
	}
	earlier, err := os.Lstat(name)
	switch {
	case err == nil && !s.replace:
		return nil, fmt.Errorf(s.lang.Pick("%s ya existe; no se escribió nada", "%s already exists; nothing was written"), name)
	case err == nil && !earlier.Mode().IsRegular():
		return nil, fmt.Errorf(s.lang.Pick("%s no es un archivo común; no se escribió nada", "%s is not an ordinary file; nothing was written"), name)
	case slices.ContainsFunc(s.files, func(f *File) bool { return strings.EqualFold(f.name, filepath.Clean(name)) }):
		return nil, fmt.Errorf(s.lang.Pick("dos resultados irían a %s; no se escribió nada", "two results would go to %s; nothing was written"), name)
	}
	if err := s.makeFolder(filepath.Dir(name)); err != nil {
		return nil, s.failure(name, err)
	}
	f := &File{name: filepath.Clean(name), draft: hiddenBeside(name)}
	mode := fs.FileMode(0o666)
	if earlier != nil {
		mode = earlier.Mode().Perm()
	}
	if f.open, err = os.OpenFile(f.draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode); err != nil {
		return nil, s.failure(name, err)
	}
	f.Writer = bufio.NewWriter(f.open)
	s.files = append(s.files, f)
	return f, nil
}

// Write adds a whole file.
func (s *Set) Write(name string, fill func(io.Writer) error) error {
	f, err := s.Open(name)
	if err != nil {
		return err
	}
	err = fill(f)
	s.lock.Lock()
	defer s.lock.Unlock()
	return s.failure(name, cmp.Or(f.close(), err))
}

func (f *File) close() error {
	if f.open != nil {
		f.err = cmp.Or(f.Flush(), f.open.Sync(), f.open.Close())
		f.open, f.Writer = nil, nil
	}
	return f.err
}

// Names lists the files, in the order in which they were added.
func (s *Set) Names() []string {
	names := make([]string, len(s.files))
	for i, f := range s.files {
		names[i] = f.name
	}
	return names
}

// Commit puts every file in its place. If one cannot be put there, the others are taken back.
func (s *Set) Commit() error {
	s.lock.Lock()
	defer s.lock.Unlock()
	for _, f := range s.files {
		if err := f.close(); err != nil {
			return s.failure(f.name, err)
		}
	}
	for i, f := range s.files {
		if err := f.place(s.replace); err != nil {
			err = s.failure(f.name, err)
			for _, placed := range s.files[:i] {
				err = errors.Join(err, placed.takeBack())
			}
			return err
		}
	}
	for _, f := range s.files {
		if f.backup != "" {
			_ = os.Remove(f.backup) // the set is in place whatever happens to this
		}
	}
	s.folders = nil
	return nil
}

func (f *File) place(replace bool) error {
	earlier, err := os.Lstat(f.name)
	switch {
	case err != nil:
		return os.Rename(f.draft, f.name)
	case !replace || !earlier.Mode().IsRegular():
		return fs.ErrExist
	}
	// With a link the name is never empty. Not every file system has them.
	backup := hiddenBeside(f.name)
	if os.Link(f.name, backup) != nil {
		if err := os.Rename(f.name, backup); err != nil {
			return err
		}
	}
	if err := os.Rename(f.draft, f.name); err != nil {
		if _, gone := os.Lstat(f.name); gone != nil {
			return errors.Join(err, os.Rename(backup, f.name))
		}
		return errors.Join(err, os.Remove(backup))
	}
	f.backup = backup
	return nil
}

func (f *File) takeBack() error {
	if f.backup == "" {
		return os.Remove(f.name)
	}
	return os.Rename(f.backup, f.name)
}

// Discard removes whatever was not committed.
func (s *Set) Discard() {
	s.lock.Lock()
	defer s.lock.Unlock()
	if s.removeDrafts(); s.unwatch != nil {
		s.unwatch()
		s.unwatch = nil
	}
}

// removeDrafts does what it can: a draft may be gone already, and a folder may be in another's use by now.
func (s *Set) removeDrafts() {
	for _, f := range s.files {
		if f.open != nil {
			_ = f.open.Close()
		}
		_ = os.Remove(f.draft)
	}
	for _, folder := range slices.Backward(s.folders) {
		_ = os.Remove(folder)
	}
}

func (s *Set) makeFolder(name string) error {
	if _, err := os.Stat(name); !errors.Is(err, fs.ErrNotExist) || filepath.Dir(name) == name {
		return err
	}
	if err := s.makeFolder(filepath.Dir(name)); err != nil {
		return err
	}
	if err := os.Mkdir(name, 0o777); err != nil {
		return err
	}
	s.folders = append(s.folders, name)
	return nil
}

func hiddenBeside(name string) string {
	return filepath.Join(filepath.Dir(name), ".mcf-"+rand.Text()[:12]+".tmp")
}

// failure names the file that the user asked for, and not its draft.
func (s *Set) failure(name string, cause error) error {
	if cause == nil {
		return nil
	}
	if inner, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = inner.Err
	} else if inner, ok := errors.AsType[*os.LinkError](cause); ok {
		cause = inner.Err
	}
	return fmt.Errorf(s.lang.Pick("no se pudo escribir %s (%w); no se escribió nada", "%s could not be written (%w); nothing was written"), name, cause)
}
