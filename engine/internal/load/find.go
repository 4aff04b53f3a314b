package load

import (
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"mcf/engine/internal/text"
)

// Find checks that a path, as a user wrote it, names a file inside the folder
// with something in it, and returns the path as the folder has it.
func (f Folder) Find(written string) (string, error) {
	name := path.Clean(strings.ReplaceAll(strings.TrimSpace(written), `\`, "/"))
	if !fs.ValidPath(name) || strings.HasPrefix(name[1:], ":/") {
		return "", text.Format("%s está fuera de la carpeta de la memoria; copie el archivo dentro de ella",
			"%s is outside the dossier's folder; copy the file into it", text.Quote(written))
	}
	info, err := fs.Stat(f.Files, name)
	if errors.Is(err, fs.ErrNotExist) {
		if name, err = f.Metered().respell(name, written); err != nil {
			return "", err
		}
		info, err = fs.Stat(f.Files, name)
	}
	switch {
	case err != nil:
		return "", unreadable(written, err)
	case !info.Mode().IsRegular():
		return "", notAFile(written)
	case info.Size() == 0:
		return "", text.Format("el archivo %s está vacío", "the file %s is empty", text.Quote(written))
	case info.Size() > AttachmentBytes.Most:
		return "", AttachmentBytes.Refusal()
	}
	f.use(name)
	return name, nil
}

// sameName is equal for names that Windows or macOS, or the eye, would take as one.
func sameName(name string) string { return strings.ToLower(string(Plain([]byte(name)))) }

// respell finds each step of a path in another letter case or Unicode form, where only one entry fits.
func (f Folder) respell(name, written string) (string, error) {
	found := "."
	for step := range strings.SplitSeq(name, "/") {
		listing := f.listing(found)
		switch fitting := listing[sameName(step)]; {
		case slices.Contains(fitting, step):
		case len(fitting) == 1:
			step = fitting[0]
		case len(fitting) > 1:
			return "", text.Format("%s puede ser %s o %s, que solo difieren en las mayúsculas o en cómo se codifican; cambie el nombre de uno",
				"%s may be %s or %s, which differ only in letter case or encoding; rename one of them", text.Quote(written), text.Quote(fitting[0]), text.Quote(fitting[1]))
		default:
			if _, err := fs.Stat(f.Files, found); err != nil {
				return "", unreadable(written, err)
			}
			return "", text.Format("el archivo %s no existe", "the file %s does not exist", text.Quote(written)).Then(similar(found, step, listing))
		}
		found = path.Join(found, step)
	}
	return found, nil
}

// listing is empty for what cannot be listed.
func (f Folder) listing(directory string) map[string][]string {
	listing, known := f.meter.listings[directory]
	if known {
		return listing
	}
	listing = map[string][]string{}
	if info, err := fs.Stat(f.Files, directory); err == nil && info.IsDir() { // opening a pipe would never end
		entries, _ := fs.ReadDir(f.Files, directory)
		for _, entry := range entries {
			key := sameName(entry.Name())
			listing[key] = append(listing[key], entry.Name())
		}
	}
	f.meter.listings[directory] = listing
	return listing
}

func similar(directory, name string, listing map[string][]string) text.Text {
	const mostCompared = 1000
	if len(listing) > mostCompared {
		return text.Text{}
	}
	best, ok := text.Closest(name, slices.Sorted(maps.Keys(listing)))
	if !ok {
		return text.Text{}
	}
	return text.Format("; ¿quiso decir %s?", "; did you mean %s?", text.Quote(path.Join(directory, listing[best][0])))
}
