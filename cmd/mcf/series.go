package main

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

	"mcf/engine"
	"mcf/engine/report"
)

func (a *app) seriesCommand() *cobra.Command {
	var source, against engine.SeriesSource
	var options engine.SeriesOptions
	var all bool
	command := &cobra.Command{
		Use:   a.lang.Pick("series ARCHIVO --kind TIPO", "series FILE --kind KIND"),
		Short: a.lang.Pick("Lee y analiza un archivo de mediciones", "Read and analyse a file of measurements"),
		Long: a.lang.Pick(
			"Lee corrientes, viento, oleaje o nivel del mar de un archivo CSV, de texto, gzip o XLSX. Muestra lo que contiene,\n"+
				"sus defectos y un bloque para pegar en la memoria. Pregunta lo que el archivo no dice.\n"+
				"Una columna se indica por su nombre o por su número.",
			"Reads current, wind, waves or sea level from a CSV, text, gzip or XLSX file. It shows what that holds,\n"+
				"its flaws, and a block to paste into a dossier. It asks for what the file does not say.\n"+
				"A column is given by its name or its number."),
		Example: "  mcf series adcp.csv --kind current\n  mcf series dmc.csv --kind wind --unit kn --select 410005 --threshold \"15 m/s\"",
		Args:    a.arguments(1, 1),
		RunE: func(command *cobra.Command, args []string) error {
			progress := a.errors.Progress()
			source.File, options.Lang, options.Progress = args[0], a.lang, progress.Show
			if against.Kind = cmp.Or(against.Kind, source.Kind); against.File != "" {
				options.Against = &against
			}
			file, err := engine.ReadSeries(command.Context(), source, options)
			if progress.Clear(); err != nil {
				return err
			}
			return show(a, file, func(file *report.SeriesFile) { a.out.SeriesFile(file, all) })
		},
	}
	flags, l := command.Flags(), &source.Layout
	flags.SortFlags = false
	word := func(into *string, name, es, en string) { flags.StringVar(into, name, "", a.lang.Pick(es, en)) }
	word(&source.Kind, "kind", "current, wind, wave o level", "current, wind, wave or level")
	word(&l.Column, "column", "columna de la rapidez, la altura o el nivel", "column of the speed, height or level")
	word(&l.Unit, "unit", "su unidad, como kn o cm/s", "its unit, such as kn or cm/s")
	word(&l.Direction, "direction", "columna de la dirección, o none", "column of the direction, or none")
	word(&l.Sense, "sense", "si las direcciones son de procedencia (from) o de destino (towards)", "whether directions are from or towards")
	word(&l.East, "east", "columna de la componente este", "column of the eastward component")
	word(&l.North, "north", "columna de la componente norte", "column of the northward component")
	flags.StringSliceVar(&l.Time, "time", nil, a.lang.Pick("columnas de la fecha y la hora, o desde el año hacia abajo", "columns of the date and time, or from the year down"))
	word(&l.DateOrder, "date-order", "ymd, dmy o mdy", "ymd, dmy or mdy")
	word(&l.TimeZone, "time-zone", "UTC, UTC-4 o America/Santiago", "UTC, UTC-4 or America/Santiago")
	word(&l.SplitBy, "split-by", "columna que distingue las series apiladas", "column that tells stacked series apart")
	word(&l.Select, "select", "nombre de la serie que se usa, o parte de él", "name of the series to use, or a part of it")
	flags.StringArrayVar(&l.Missing, "missing", nil, a.lang.Pick("marca de dato faltante, como -1 o columna=-1; se puede repetir", "mark of a missing value, as -1 or column=-1; may be repeated"))
	flags.StringSliceVar(&l.Columns, "columns", nil, a.lang.Pick("nombres de todas las columnas, en orden", "names for all the columns, in order"))
	word(&l.Separator, "separator", "comma, semicolon, tab, bar o spaces", "comma, semicolon, tab, bar or spaces")
	flags.IntVar(&l.HeaderLine, "header-line", 0, a.lang.Pick("línea del encabezado", "line of the header"))
	word(&options.Threshold, "threshold", "ajusta también los temporales sobre este valor, en SI si no lleva unidad", "also fit the storm peaks above this, in SI if it has no unit")
	word(&options.Method, "method", "ajuste de extremos: likelihood (por omisión) o least-squares", "fit of extremes: likelihood (the default) or least-squares")
	flags.Float64SliceVar(&options.ReturnPeriods, "return-periods", nil, a.lang.Pick("en años (por omisión, 10,25,50,100)", "in years (by default, 10,25,50,100)"))
	word(&against.File, "against", "otro archivo con el que correlacionar", "another file to correlate with")
	word(&against.Kind, "against-kind", "su tipo, si es otro", "its kind, if that differs")
	word(&against.Layout.Column, "against-column", "su columna", "its column")
	word(&against.Layout.Unit, "against-unit", "su unidad", "its unit")
	word(&against.Layout.Select, "against-select", "su serie", "its series")
	word(&against.Layout.TimeZone, "against-time-zone", "su huso horario", "its time zone")
	flags.BoolVar(&all, "all", false, a.lang.Pick("muestra en detalle cada serie y sus defectos", "show every series and its flaws in full"))
	for flag, words := range map[string]string{
		"kind": "current wind wave level", "against-kind": "current wind wave level", "sense": "from towards",
		"date-order": "ymd dmy mdy", "separator": "comma semicolon tab bar spaces", "method": "likelihood least-squares",
	} {
		completeFlag(command, flag, strings.Fields(words)...)
	}
	return command
}
