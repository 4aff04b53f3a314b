package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"mcf/engine"
)

func (a *app) newCommand() *cobra.Command {
	var extends string
	command := &cobra.Command{
		Use:   a.lang.Pick("new CARPETA [REGLA]", "new FOLDER [RULE]"),
		Short: a.lang.Pick("Comienza un paquete, o una regla con ejemplos dentro de él", "Start a pack, or a rule with examples within it"),
		Long: a.lang.Pick(
			"Con solo una carpeta, escribe en ella un paquete del mismo nombre. Con una regla, escribe su archivo en ese\npaquete; si el paquete ya la hereda, escribe una enmienda. Nunca sobrescribe un archivo.",
			"Given just a folder, writes a pack of that name in it. Given a rule, writes its file in that pack; if the\npack already inherits it, writes an amendment. It never overwrites a file."),
		Example: "  mcf rules new my-pack\n  mcf rules new my-pack mooring/dive-interval",
		Args:    a.arguments(1, 2),
		RunE: func(_ *cobra.Command, args []string) error {
			folder, err := filepath.Abs(args[0])
			if err != nil {
				return err
			}
			file := newFile{name: "pack.cue"}
			if len(args) == 1 {
				file.data, err = engine.NewPack(filepath.Base(folder), extends, a.lang)
			} else {
				file, err = a.ruleFile(args[0], args[1])
			}
			if err != nil {
				return err
			}
			if err := a.writeAll(args[0], []newFile{file}); err != nil {
				return err
			}
			a.errors.Line(fmt.Sprintf(a.lang.Pick("Se escribió %s. Pruébelo con: mcf rules test --pack %s", "Wrote %s. Test it with: mcf rules test --pack %s"),
				filepath.Join(args[0], file.name), args[0]))
			return nil
		},
	}
	command.Flags().StringVar(&extends, "extends", engine.DefaultPack, a.lang.Pick("paquete incluido que el nuevo extiende", "built-in pack that the new one extends"))
	completeFlag(command, "extends", engine.BuiltInPacks()...)
	return command
}

func (a *app) ruleFile(folder, id string) (newFile, error) {
	if _, err := os.Stat(filepath.Join(folder, "pack.cue")); err != nil {
		return newFile{}, errors.New(a.lang.Pick("primero cree el paquete, con: mcf rules new ", "first make the pack, with: mcf rules new ") + folder)
	}
	pack, err := engine.LoadPack(folder+string(filepath.Separator), a.lang)
	if err != nil {
		return newFile{}, err
	}
	data, err := pack.NewRule(id, a.lang)
	return newFile{filepath.FromSlash(id + ".yaml"), data}, err
}
