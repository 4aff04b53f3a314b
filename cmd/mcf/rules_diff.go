package main

import (
	"github.com/spf13/cobra"

	"mcf/engine"
)

func (a *app) diffCommand() *cobra.Command {
	var all, noSweep bool
	command := &cobra.Command{
		Use:     a.lang.Pick("diff PAQUETE PAQUETE [MEMORIA…]", "diff PACK PACK [DOSSIER…]"),
		Short:   a.lang.Pick("Muestra qué cambia entre dos paquetes, y su efecto en cada memoria", "Show what changes between two packs, and its effect on each dossier"),
		Example: "  mcf rules diff cl-2018 cl-1821 dossier.yaml",
		Args:    a.arguments(2, -1),
		RunE: func(command *cobra.Command, args []string) (err error) {
			var packs [2]*engine.Pack
			for i := range packs {
				if packs[i], err = a.packNamed(args[i]); err != nil {
					return err
				}
			}
			diff, err := engine.ComparePacks(packs[0], packs[1], a.lang)
			if err != nil {
				return err
			}
			for _, file := range args[2:] {
				if err := diff.Try(command.Context(), file, engine.Options{NoSweep: noSweep}); err != nil {
					a.refuse(err)
				}
			}
			return show(a, diff, func(diff *engine.Diff) { a.out.Diff(diff, all) })
		},
	}
	command.Flags().BoolVar(&all, "all", false, a.lang.Pick(
		"muestra también las expresiones, y los hallazgos que cambian de valor y no de estado", "also show the expressions, and the findings that change in value but not in status"))
	a.noSweepFlag(command, &noSweep)
	return command
}
