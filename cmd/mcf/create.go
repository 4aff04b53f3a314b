package main

import (
	"io"
	"path/filepath"

	"mcf/cmd/mcf/internal/output"
)

type newFile struct {
	name string
	data []byte
}

// writeAll writes every file or leaves none, and overwrites nothing.
func (a *app) writeAll(folder string, files []newFile) error {
	set := output.Creating(a.lang)
	defer set.Discard()
	for _, file := range files {
		err := set.Write(filepath.Join(folder, file.name), func(out io.Writer) error {
			_, err := out.Write(file.data)
			return err
		})
		if err != nil {
			return err
		}
	}
	return set.Commit()
}
