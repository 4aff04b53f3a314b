package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"mcf/engine/report"
)

// cobra and its flags speak only English.
var (
	spanishHelp = strings.NewReplacer(
		"Usage:", "Uso:", "Available Commands:", "Comandos:", "Global Flags:", "Opciones generales:", "Flags:", "Opciones:",
		"Examples:", "Ejemplos:", "}} [command]{{", "}} [comando]{{",
		`[command] --help" for more information about a command.`, `[comando] --help" para saber más de un comando.`,
		"{{.UseLine}}", "{{spanish .UseLine}}", "FlagUsages |", "FlagUsages | spanish |",
	)
	spanishWords = strings.NewReplacer(
		"[flags]", "[opciones]", "(default ", "(por omisión ",
		"unknown command", "comando desconocido", `" for "`, `" en "`, "Did you mean this?", "¿Quiso decir esto?",
		"unknown shorthand flag", "opción desconocida", "unknown flag", "opción desconocida",
		"flag needs an argument", "a la opción le falta su valor", "invalid argument", "valor no válido",
	)
)

func (a *app) translateHelp(root *cobra.Command) {
	root.PersistentFlags().BoolP("help", "h", false, a.lang.Pick("muestra la ayuda", "show the help"))
	if a.lang != report.Spanish {
		return
	}
	cobra.AddTemplateFunc("spanish", spanishWords.Replace)
	root.SetUsageTemplate(spanishHelp.Replace(root.UsageTemplate()))
	root.InitDefaultHelpCmd()
	for _, command := range root.Commands() {
		if command.Name() == "help" {
			command.Short, command.Long = "Muestra la ayuda de un comando", ""
		}
	}
}

func (a *app) translateUsage(message string) string {
	return a.lang.Pick(spanishWords.Replace(message), message)
}

// arguments demands from least to most arguments; a negative most sets no bound.
func (a *app) arguments(least, most int) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) < least || (most >= 0 && len(args) > most) {
			return a.usage(command)
		}
		return nil
	}
}

func (a *app) usage(command *cobra.Command) error {
	return errors.New(a.lang.Pick("uso: ", "usage: ") + command.UseLine())
}
