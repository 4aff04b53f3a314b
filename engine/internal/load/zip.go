package load

import (
	"archive/zip"
	"errors"
	"io"
	"io/fs"
	"math"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"mcf/engine/internal/text"
)

// openZip reads an archive's index, which it keeps in memory and so must bound.
func openZip(file io.ReaderAt, size int64) (*zip.Reader, error) {
	index := &rationed{ReaderAt: file, left: ArchiveIndex.Most}
	archive, err := zip.NewReader(index, size)
	switch {
	case index.left < 0:
		return nil, ArchiveIndex.Refusal()
	case archive == nil || (err != nil && !errors.Is(err, zip.ErrInsecurePath)):
		return nil, text.Format("no es un ZIP legible: %v", "it is not a readable ZIP: %v", err)
	}
	index.left = math.MaxInt64
	return archive, nil
}

type rationed struct {
	io.ReaderAt
	left int64
}

func (r *rationed) ReadAt(into []byte, offset int64) (int, error) {
	if r.left != math.MaxInt64 {
		if r.left -= int64(len(into)); r.left < 0 {
			return 0, ArchiveIndex.Refusal()
		}
	}
	return r.ReaderAt.ReadAt(into, offset)
}

// Unzipped gives the folder that an archive holds: its top, or the one folder there. The archive may be
// a file or bytes in memory, and messages name it as shown. Nothing is written to disk.
func Unzipped(file io.ReaderAt, size int64, shown string) (Folder, error) {
	archive, err := openZip(file, size)
	if err != nil {
		return Folder{}, err
	}
	if err := checkEntries(archive.File, size); err != nil {
		return Folder{}, err
	}
	top, err := fs.ReadDir(archive, ".")
	if err != nil {
		return Folder{}, text.Format("no es un ZIP legible: %v", "it is not a readable ZIP: %v", err)
	}
	top = slices.DeleteFunc(top, func(e fs.DirEntry) bool { return e.Name() == "__MACOSX" || strings.HasPrefix(e.Name(), ".") })
	if len(top) != 1 || !top[0].IsDir() {
		return Folder{Files: archive, Shown: shown}, nil
	}
	files, err := fs.Sub(archive, top[0].Name())
	return Folder{Files: files, Shown: filepath.Join(shown, top[0].Name())}, err
}

func (l *Limit) swells(packed int64, unpacked uint64) bool {
	return unpacked > uint64(max(FileBytes.Most, packed*l.Most))
}

func checkEntries(entries []*zip.File, packed int64) error {
	var size uint64
	listed := map[string]bool{} // false for a folder that only the paths imply
	for _, entry := range entries {
		if !utf8.ValidString(entry.Name) { // Windows, in Spanish, writes names in its DOS code page
			entry.Name, _ = charmap.CodePage850.NewDecoder().String(entry.Name) // every byte is a character
		}
		entry.Name = strings.ReplaceAll(entry.Name, `\`, "/")
		name := path.Clean(entry.Name)
		size += min(entry.UncompressedSize64, uint64(ArchiveBytes.Most)+1)
		switch {
		case size > uint64(ArchiveBytes.Most):
			return ArchiveBytes.Refusal()
		case ArchiveExpansion.swells(packed, size):
			return ArchiveExpansion.Refusal()
		case Levels.Passed(strings.Count(name, "/")):
			return Levels.Refusal()
		case !filepath.IsLocal(entry.Name) || entry.Mode()&fs.ModeSymlink != 0:
			return text.Format("la entrada %s del ZIP es un enlace o apunta fuera de él", "the ZIP's entry %s is a link or points outside it", text.Quote(entry.Name))
		case listed[name]:
			return text.Format("el ZIP tiene dos entradas %s", "the ZIP has two entries %s", text.Quote(entry.Name))
		}
		listed[name] = true
		for parent := path.Dir(name); parent != "."; parent = path.Dir(parent) {
			if _, known := listed[parent]; known {
				break
			}
			listed[parent] = false
		}
		if ArchiveEntries.Passed(len(listed)) {
			return ArchiveEntries.Refusal()
		}
	}
	return nil
}
