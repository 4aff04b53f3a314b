package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"mcf/engine"
	"mcf/internal/digest"
)

func (a *app) calcCommand() *cobra.Command {
	var input string
	command := &cobra.Command{
		Use:   a.lang.Pick("calc [NOMBRE]", "calc [NAME]"),
		Short: a.lang.Pick("Lista, describe y ejecuta los cálculos", "List, describe and run the calculations"),
		Long: a.lang.Pick(
			"Sin nombre lista los cálculos; con un nombre lo describe. Con --input lo ejecuta sobre un objeto\nJSON, o sobre cada uno de un arreglo, y responde en JSON. El final de cada clave indica su unidad.",
			"With no name it lists the calculations; with one it describes it. With --input it runs it on a JSON\nobject, or on each of an array, and answers in JSON. The ending of each key gives its unit."),
		Example:           `  echo '{"height_m": 1, "period_s": 3.5, "depth_m": 50}' | mcf calc linear-wave --input -`,
		Args:              a.arguments(0, 1),
		ValidArgsFunction: a.completeCalculation,
		RunE: func(command *cobra.Command, args []string) error {
			all := engine.Calculations(a.lang)
			if len(args) == 0 && input == "" {
				return show(a, all, a.out.Calculations)
			}
			if err := a.arguments(1, 1)(command, args); err != nil {
				return err
			}
			if i := slices.IndexFunc(all, func(c engine.Calculation) bool { return c.Name == args[0] }); i >= 0 && input == "" {
				return show(a, all[i], a.out.Calculation)
			}
			data, err := a.readInput(input, command.InOrStdin())
			if err != nil {
				return err
			}
			result, err := engine.Calculate(args[0], data, input, a.lang)
			if err != nil {
				return err
			}
			return digest.JSON(a.stdout, result)
		},
	}
	command.Flags().StringVar(&input, "input", "", a.lang.Pick("archivo JSON, o - para la entrada estándar", "JSON file, or - for standard input"))
	return command
}

// readInput stops a little past the limit on a file, which the engine then words.
func (a *app) readInput(name string, stdin io.Reader) (data []byte, err error) {
	const enough = 65 << 20
	switch name {
	case "":
		return nil, nil
	case "-":
		return io.ReadAll(io.LimitReader(stdin, enough))
	}
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf(a.lang.Pick("%s: no existe", "%s: it does not exist"), name)
	} else if err != nil {
		return nil, err
	}
	data, err = io.ReadAll(io.LimitReader(file, enough))
	return data, errors.Join(err, file.Close())
}
