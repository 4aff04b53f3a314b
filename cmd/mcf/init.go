package main

import (
	"fmt"
	"io/fs"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"mcf/engine"
)

func (a *app) initCommand() *cobra.Command {
	var example bool
	command := &cobra.Command{
		Use:   a.lang.Pick("init [CARPETA]", "init [FOLDER]"),
		Short: a.lang.Pick("Escribe una plantilla comentada o un ejemplo completo", "Write a commented template or a complete example"),
		Long: a.lang.Pick(
			"Escribe dossier.yaml en la carpeta, o en la actual, y junto a la plantilla el esquema para el editor.\nNunca sobrescribe un archivo.",
			"Writes dossier.yaml in the folder, or in the current one, and beside the template its schema for the editor.\nIt never overwrites a file."),
		Args: a.arguments(0, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			folder := "."
			if len(args) == 1 {
				folder = args[0]
			}
			files, err := a.startingFiles(example)
			if err != nil {
				return err
			}
			if err := a.writeAll(folder, files); err != nil {
				return err
			}
			a.errors.Line(fmt.Sprintf(a.lang.Pick("Se escribió %[1]s. Verifíquela con: mcf check %[1]s", "Wrote %[1]s. Check it with: mcf check %[1]s"),
				filepath.Join(folder, "dossier.yaml")))
			return nil
		},
	}
	a.packFlag(command, engine.DefaultPack)
	command.Flags().BoolVar(&example, "example", false, a.lang.Pick(
		"escribe una memoria ficticia y completa en vez de la plantilla", "write a complete, made-up dossier instead of the template"))
	return command
}

func (a *app) startingFiles(example bool) ([]newFile, error) {
	pack, err := a.loadPack()
	if err != nil {
		return nil, err
	}
	if !example {
		schema, err := pack.JSONSchema("dossier", a.lang)
		return []newFile{{"dossier.yaml", append([]byte(schemaLink+"\n"), pack.Template(time.Now(), a.lang)...)}, {schemaFile, schema}}, err
	}
	source, err := pack.Example(a.lang)
	if err != nil {
		return nil, err
	}
	var files []newFile
	err = fs.WalkDir(source, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(source, name)
		files = append(files, newFile{filepath.FromSlash(name), data})
		return err
	})
	return files, err
}
