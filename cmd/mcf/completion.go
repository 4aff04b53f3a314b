package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"mcf/engine"
	"mcf/internal/digest"
)

func (a *app) completionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "completion bash|zsh|fish|powershell",
		Short: a.lang.Pick("Escribe el script de autocompletado de la terminal", "Write the script that completes commands in a shell"),
		Long: a.lang.Pick("Completa comandos, opciones, paquetes, reglas y cálculos. Agregue la línea de su terminal a su archivo de inicio.",
			"Completes commands, flags, packs, rules and calculations. Add your shell's line to its start-up file."),
		Example: "  source <(mcf completion bash)\n  source <(mcf completion zsh)\n  mcf completion fish | source\n" +
			"  mcf completion powershell | Out-String | Invoke-Expression",
		ValidArgs: []string{"bash", "zsh", "fish", "powershell"},
		Args:      a.oneWord(1),
		RunE: func(command *cobra.Command, args []string) error {
			switch root := command.Root(); args[0] {
			case "bash":
				return root.GenBashCompletionV2(a.stdout, true)
			case "zsh":
				return root.GenZshCompletion(a.stdout)
			case "fish":
				return root.GenFishCompletion(a.stdout, true)
			default:
				return root.GenPowerShellCompletionWithDesc(a.stdout)
			}
		},
	}
}

// oneWord demands at least so many arguments, and at most one, which is among the command's valid ones.
func (a *app) oneWord(least int) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) == 1 && !slices.Contains(command.ValidArgs, args[0]) {
			return a.usage(command)
		}
		return a.arguments(least, 1)(command, args)
	}
}

func completeFlag(command *cobra.Command, flag string, words ...string) {
	completeFlagBy(command, flag, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
}

func completeFlagBy(command *cobra.Command, flag string, complete cobra.CompletionFunc) {
	if err := command.RegisterFlagCompletionFunc(flag, complete); err != nil {
		panic(err) // the flag's name is misspelt
	}
}

// completePack leaves the shell to offer files once no built-in pack fits.
func completePack(_ *cobra.Command, _ []string, begun string) ([]cobra.Completion, cobra.ShellCompDirective) {
	return slices.DeleteFunc(engine.BuiltInPacks(), func(id string) bool { return !strings.HasPrefix(id, begun) }), cobra.ShellCompDirectiveDefault
}

func (a *app) completeRule(*cobra.Command, []string, string) (ids []cobra.Completion, _ cobra.ShellCompDirective) {
	if pack, err := a.loadPack(); err == nil {
		for _, rule := range pack.Rules(a.lang) {
			ids = append(ids, cobra.CompletionWithDesc(rule.ID, digest.Plain(rule.Title)))
		}
	}
	return ids, cobra.ShellCompDirectiveNoFileComp
}

func (a *app) completeCalculation(*cobra.Command, []string, string) (names []cobra.Completion, _ cobra.ShellCompDirective) {
	for _, c := range engine.Calculations(a.lang) {
		names = append(names, cobra.CompletionWithDesc(c.Name, c.Summary))
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
