package main

import (
	"github.com/spf13/cobra"

	"mcf/engine"
)

func (a *app) schemaCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "schema [dossier|installation|inspection|review|rule]",
		Short: a.lang.Pick("Escribe el JSON Schema con que un editor completa y explica los campos", "Write the JSON Schema by which an editor completes and explains fields"),
		Long: a.lang.Pick(
			"Escribe el esquema de la memoria, o del archivo que se indique. Enlácelo en la primera línea del YAML:",
			"Writes the schema of the dossier, or of the file named. Link it in the YAML's first line:") + "\n\n  " + schemaLink,
		Example:   "  mcf schema > " + schemaFile,
		ValidArgs: []string{"dossier", "installation", "inspection", "review", "rule"},
		Args:      a.oneWord(0),
		RunE: func(_ *cobra.Command, args []string) error {
			pack, err := a.loadPack()
			if err != nil {
				return err
			}
			schema, err := pack.JSONSchema(append(args, "dossier")[0], a.lang)
			if err == nil {
				_, err = a.stdout.Write(schema)
			}
			return err
		},
	}
	a.packFlag(command, engine.DefaultPack)
	return command
}

const (
	schemaFile = "dossier.schema.json"
	schemaLink = "# yaml-language-server: $schema=" + schemaFile
)
