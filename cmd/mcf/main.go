// Command mcf checks mooring calculation dossiers.
package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"mcf/cmd/mcf/internal/terminal"
	"mcf/engine"
	"mcf/engine/report"
	"mcf/internal/digest"
)

// Exit statuses.
const (
	exitOK       = 0
	exitUnmet    = 1
	exitBadInput = 2
	exitBroken   = 3
)

// app is what the commands share.
type app struct {
	lang   report.Lang
	format string
	pack   string
	stdout *bufio.Writer
	out    *terminal.Writer
	errors *terminal.Writer
	status int
}

func main() {
	ballast := prepareHeap()
	status := run(os.Args[1:], os.Stdout, os.Stderr)
	runtime.KeepAlive(ballast)
	os.Exit(status)
}

func run(args []string, stdout, stderr io.Writer) (status int) {
	a := &app{lang: language(args), stdout: bufio.NewWriterSize(stdout, 1<<16)}
	a.out, a.errors = terminal.New(a.stdout, stdout, a.lang), terminal.New(stderr, stderr, a.lang)
	// Go's own exit status for a panic would read as bad input.
	defer func() {
		if cause := recover(); cause != nil {
			a.errors.Error(a.lang.Pick("error interno: ", "internal error: ") + fmt.Sprint(cause))
			status = exitBroken
		}
	}()
	root := a.rootCommand()
	root.SetArgs(args)
	root.SetOut(a.stdout)
	root.SetErr(stderr)
	if err := root.ExecuteContext(context.Background()); err != nil {
		a.refuse(err)
	}
	if err := a.stdout.Flush(); err != nil && !errors.Is(err, syscall.EPIPE) {
		a.errors.Error(a.lang.Pick("no se pudo escribir el resultado: ", "the result could not be written: ") + err.Error())
		return exitBroken
	}
	return a.status
}

// exit keeps the gravest status.
func (a *app) exit(status int) { a.status = max(a.status, status) }

func (a *app) refuse(err error) {
	a.exit(exitBadInput)
	if input, ok := errors.AsType[*report.InputError](err); ok {
		a.errors.Problems(input.Problems)
		return
	}
	if wrong, ok := errors.AsType[choiceError](err); ok {
		err = wrong
	}
	a.errors.Error(a.translateUsage(err.Error()))
}

// language is needed before the flags are parsed, since the help is in it.
func language(args []string) report.Lang {
	chosen := ""
	for _, variable := range []string{"LANG", "LC_MESSAGES", "LC_ALL"} {
		if locale := os.Getenv(variable); locale != "" {
			chosen = locale
		}
	}
	for i, arg := range args {
		if value, ok := strings.CutPrefix(arg, "--lang="); ok {
			chosen = value
		} else if arg == "--lang" && i+1 < len(args) {
			chosen = args[i+1]
		}
	}
	if strings.HasPrefix(strings.ToLower(chosen), "es") {
		return report.Spanish
	}
	return report.English
}

func (a *app) rootCommand() *cobra.Command {
	var lang string
	root := &cobra.Command{
		Use:   "mcf",
		Short: a.lang.Pick("Verifica memorias de cálculo de fondeo", "Checks mooring calculation dossiers"),
		Long: a.lang.Pick(
			"mcf lee una memoria de cálculo de fondeo, la recalcula y dice, cláusula por cláusula, si cumple.",
			"mcf reads a mooring calculation dossier, recomputes it and says, clause by clause, whether it complies."),
		SilenceUsage: true, SilenceErrors: true,
	}
	a.choiceFlag(root, &lang, "lang", a.lang.Pick("idioma", "language"), string(a.lang), a.lang.Pick("en", "es"))
	a.formatFlag(root, "text", "json")
	root.AddCommand(a.checkCommand(), a.reviewCommand(), a.verifyCommand(), a.resubmissionCommand(), a.formCommand(), a.dueCommand(),
		a.seriesCommand(), a.initCommand(), a.explainCommand(), a.evalCommand(), a.rulesCommand(), a.calcCommand(),
		a.serveCommand(), a.schemaCommand(), a.completionCommand(), a.versionCommand())
	a.translateHelp(root)
	return root
}

func (a *app) packFlag(command *cobra.Command, byDefault string) {
	command.Flags().StringVar(&a.pack, "pack", "", fmt.Sprintf(a.lang.Pick(
		"paquete de reglas: su id o su carpeta (por omisión, %s)", "rule pack: its id or its folder (by default, %s)"), byDefault))
	completeFlagBy(command, "pack", completePack)
}

func (a *app) loadPack() (*engine.Pack, error) {
	if a.pack == "" {
		return engine.LoadPack(engine.DefaultPack, a.lang)
	}
	return a.packNamed(a.pack)
}

// packNamed warns whoever is editing a copy of a built-in pack, and would test the original instead.
func (a *app) packNamed(name string) (*engine.Pack, error) {
	if _, err := os.Stat(filepath.Join(name, "pack.cue")); err == nil && slices.Contains(engine.BuiltInPacks(), name) {
		a.errors.Error(fmt.Sprintf(a.lang.Pick("se usa el paquete incluido %s; para la carpeta, escriba ./%[1]s", "using the built-in pack %s; for the folder, write ./%[1]s"), name))
	}
	return engine.LoadPack(name, a.lang)
}

// show prints a result as JSON or as text.
func show[T any](a *app, result T, asText func(T)) error {
	if a.format == "json" {
		return digest.JSON(a.stdout, result)
	}
	asText(result)
	return nil
}
