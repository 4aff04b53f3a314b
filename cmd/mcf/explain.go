package main

import (
	"github.com/spf13/cobra"

	"mcf/engine"
)

func (a *app) explainCommand() *cobra.Command {
	command := &cobra.Command{
		Use:               a.lang.Pick("explain REGLA", "explain RULE"),
		Short:             a.lang.Pick("Explica qué exige una regla y cómo lo calcula", "Explain what a rule requires and how it computes it"),
		Example:           "  mcf explain capacity/utilization",
		Args:              a.arguments(1, 1),
		ValidArgsFunction: a.completeRule,
		RunE: func(_ *cobra.Command, args []string) error {
			pack, err := a.loadPack()
			if err != nil {
				return err
			}
			explanation, err := pack.Explain(args[0], a.lang)
			if err != nil {
				return err
			}
			return show(a, explanation, a.out.Explanation)
		},
	}
	a.packFlag(command, engine.DefaultPack)
	return command
}
