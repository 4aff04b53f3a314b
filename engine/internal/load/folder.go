package load

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// Folder is the only place that a document may read files from.
type Folder struct {
	Files fs.FS
	Shown string // how messages name the folder
	// Used, if not nil, gathers the name of each file that is read or referred to.
	Used map[string]bool

	meter *meter
}

// Position names a whole file of the folder.
func (f Folder) Position(name string) report.Position {
	return report.Position{File: filepath.Join(f.Shown, filepath.FromSlash(name))}
}

func (f Folder) use(name string) {
	if f.Used != nil {
		f.Used[name] = true
	}
}

func notAFile(name string) error {
	return text.Format("%s no es un archivo", "%s is not a file", text.Quote(name))
}

func unreadable(name string, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	cause := text.Same(err.Error())
	if cause.EN == "path escapes from parent" { // os.Root has no exported error for it
		cause = text.New("es un enlace que sale de la carpeta; copie el archivo dentro de ella", "it is a link that escapes the folder; copy the file into it")
	}
	return text.Format("no se puede leer %s: %s", "cannot read %s: %s", text.Quote(name), cause)
}

// Open opens a file that is too large to read at once, and gives its size.
func (f Folder) Open(name string) (fs.File, int64, error) {
	info, err := fs.Stat(f.Files, name)
	if err != nil {
		return nil, 0, unreadable(name, err)
	}
	if !info.Mode().IsRegular() { // a pipe or device would never end
		return nil, 0, notAFile(name)
	}
	file, err := f.Files.Open(name)
	if err != nil {
		return nil, 0, unreadable(name, err)
	}
	return file, info.Size(), nil
}

func (f Folder) read(name string) (data []byte, err error) {
	file, size, err := f.Open(name)
	if err != nil {
		return nil, err
	}
	if f.use(name); size > FileBytes.Most {
		err = FileBytes.Refusal()
	} else if f.meter != nil {
		err = f.Spend(Bytes, size)
	}
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	whole := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = whole.ReadFrom(io.LimitReader(file, FileBytes.Most+1))
	data = whole.Bytes()
	if err = errors.Join(err, file.Close()); err != nil {
		return nil, unreadable(name, err)
	}
	if FileBytes.Passed(len(data)) {
		return nil, FileBytes.Refusal()
	}
	return data, nil
}

// ReadText returns a file as DecodeText does. In CUE and JSON, which other parsers read,
// it also makes plain the spaces that stand outside quotes.
func (f Folder) ReadText(name string) ([]byte, error) {
	data, err := f.read(name)
	if err == nil {
		data, err = DecodeText(data)
	}
	if extension := strings.ToLower(path.Ext(name)); extension == ".cue" || extension == ".json" {
		data = plainOutsideQuotes(data)
	}
	return data, err
}

// Hash gives a file's SHA-256.
func (f Folder) Hash(name string) (string, error) {
	file, _, err := f.Open(name)
	if err != nil {
		return "", err
	}
	sum := sha256.New()
	_, err = io.Copy(sum, file)
	if err = errors.Join(err, file.Close()); err != nil {
		return "", unreadable(name, err)
	}
	return hex.EncodeToString(sum.Sum(nil)), nil
}

// Document reads a YAML or JSON file. It returns nil after noting a problem.
func (f Folder) Document(name string, problems *text.Problems) *Node {
	at := f.Position(name)
	data, err := f.ReadText(name)
	if err != nil {
		problems.AddError(at, err)
		return nil
	}
	parse := YAML
	if strings.EqualFold(path.Ext(name), ".json") {
		parse = JSON
	}
	root := parse(data, at.File, problems)
	if root != nil && f.meter != nil {
		if err := f.Spend(Values, root.count()); err != nil {
			problems.AddError(at, err)
			return nil
		}
	}
	return root
}
