package main

import (
	"slices"

	"github.com/spf13/cobra"

	"mcf/engine"
)

func (a *app) rulesCommand() *cobra.Command {
	list := &cobra.Command{
		Use:   "list",
		Short: a.lang.Pick("Lista las reglas de un paquete", "List the rules of a pack"),
		Args:  a.arguments(0, 0),
		RunE: func(*cobra.Command, []string) error {
			pack, err := a.loadPack()
			if err != nil {
				return err
			}
			return show(a, pack.Rules(a.lang), a.out.Rules)
		},
	}
	a.packFlag(list, engine.DefaultPack)
	rules := &cobra.Command{
		Use: "rules", Short: a.lang.Pick("Lista, escribe, prueba y compara reglas", "List, write, test and compare rules"),
		Args: cobra.NoArgs, RunE: func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	rules.AddCommand(list, a.testCommand(), a.newCommand(), a.coverageCommand(), a.diffCommand())
	return rules
}

func (a *app) testCommand() *cobra.Command {
	var mutate bool
	command := &cobra.Command{
		Use:               a.lang.Pick("test [REGLA|TEMA…]", "test [RULE|TOPIC…]"),
		Short:             a.lang.Pick("Ejecuta los ejemplos de las reglas", "Run the rules' examples"),
		ValidArgsFunction: a.completeRule,
		RunE: func(command *cobra.Command, ids []string) error {
			pack, err := a.loadPack()
			if err != nil {
				return err
			}
			results, err := pack.Test(command.Context(), a.lang, ids...)
			if err != nil {
				return err
			}
			if slices.ContainsFunc(results, func(r engine.TestResult) bool { return r.Failure != "" }) {
				a.exit(exitUnmet)
			}
			if !mutate || a.status != exitOK {
				return show(a, results, a.out.TestResults)
			}
			mutants, err := pack.Mutate(command.Context(), a.lang, ids...)
			if err != nil {
				return err
			}
			if slices.ContainsFunc(mutants, func(m engine.Mutant) bool { return m.NoticedBy == "" }) {
				a.exit(exitUnmet)
			}
			return show(a, mutants, a.out.Mutants)
		},
	}
	a.packFlag(command, engine.DefaultPack)
	command.Flags().BoolVar(&mutate, "mutate", false, a.lang.Pick(
		"mueve cada cifra e invierte cada comparación, y nombra los cambios que ningún ejemplo nota",
		"move each figure and flip each comparison, and name the changes that no example notices"))
	return command
}

func (a *app) coverageCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "coverage",
		Short: a.lang.Pick("Muestra cómo trata el paquete cada cláusula de su norma", "Show how a pack treats each clause of its norm"),
		Args:  a.arguments(0, 0),
		RunE: func(*cobra.Command, []string) error {
			pack, err := a.loadPack()
			if err != nil {
				return err
			}
			clauses, err := pack.Coverage(a.lang)
			if err != nil {
				return err
			}
			return show(a, clauses, a.out.Coverage)
		},
	}
	a.packFlag(command, engine.DefaultPack)
	return command
}
