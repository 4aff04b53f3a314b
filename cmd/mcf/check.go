package main

import (
	"context"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"mcf/engine"
	"mcf/engine/report"
)

type checkFlags struct {
	stage, asOf, review         string
	readings, outputs           []string
	strict, all, noSweep, watch bool
}

func (a *app) checkCommand() *cobra.Command {
	var flags checkFlags
	command := &cobra.Command{
		Use:   a.lang.Pick("check MEMORIA…", "check DOSSIER…"),
		Short: a.lang.Pick("Verifica una memoria y da su veredicto", "Check a dossier and give its verdict"),
		Long: a.lang.Pick(
			"Verifica cada memoria: un archivo YAML o JSON, una carpeta o un ZIP con dossier.yaml, o un registro de\ninstalación o de inspección. De varias, da una tabla de resumen.\n\n"+
				"Código de salida: 0 si cumple o queda a revisión; 1 si no cumple o está incompleta;\n2 si la entrada tiene errores; 3 si falla una regla.",
			"Checks each dossier: a YAML or JSON file, a folder or ZIP with dossier.yaml, or a record of installation\nor inspection. Of several, it gives a summary table.\n\n"+
				"Exit status: 0 for pass or review; 1 for fail or incomplete;\n2 for bad input; 3 if a rule broke."),
		Example: a.lang.Pick(
			"  mcf check centro -o informe.pdf -o observaciones.xlsx\n  mcf check centros/* -o 'informes/{name}.pdf' -o todos.sarif",
			"  mcf check site -o report.pdf -o observations.xlsx\n  mcf check sites/* -o 'reports/{name}.pdf' -o all.sarif"),
		Args: a.arguments(1, -1),
		RunE: func(command *cobra.Command, files []string) error {
			destinations, err := a.destinations(flags.outputs, len(files))
			if err != nil {
				return err
			}
			run := &checkRun{app: a, flags: flags, files: files, destinations: destinations}
			if flags.watch {
				return run.watch(command.Context())
			}
			return run.once(command.Context())
		},
	}
	a.judgingFlags(command, &flags)
	a.formatFlag(command, reportFormats...)
	command.Flags().StringArrayVarP(&flags.outputs, "output", "o", nil, a.lang.Pick(
		"escribe también el informe en un .pdf, .html, .xlsx, .sarif, .xml (JUnit) o .json; se puede repetir",
		"also write the report to a .pdf, .html, .xlsx, .sarif, .xml (JUnit) or .json file; may be repeated"))
	command.Flags().BoolVar(&flags.watch, "watch", false, a.lang.Pick(
		"verifica de nuevo cada vez que se guarda un archivo", "check again whenever a file is saved"))
	command.Flags().BoolVar(&flags.strict, "strict", false, a.lang.Pick(
		"sale con 1 también si hay advertencias o puntos a revisión", "exit with 1 also on warnings and findings for review"))
	command.Flags().BoolVar(&flags.all, "all", false, a.lang.Pick(
		"muestra cada hallazgo con su fórmula, incluso los que cumplen", "show every finding with its formula, also those that pass"))
	return command
}

func (a *app) checkOne(ctx context.Context, file string, options engine.Options) (*report.Report, error) {
	progress := a.errors.Progress()
	defer progress.Clear()
	options.Progress = progress.Show
	return engine.Check(ctx, file, options)
}

// judgingFlags adds those that bear on the findings.
func (a *app) judgingFlags(command *cobra.Command, flags *checkFlags) {
	a.packFlag(command, a.lang.Pick("el de la memoria", "the dossier's"))
	a.readingFlag(command, flags)
	a.reviewFlag(command, flags)
	a.noSweepFlag(command, &flags.noSweep)
	command.Flags().StringVar(&flags.stage, "stage", "", a.lang.Pick(
		"etapa: design, installation o inspection (por omisión, la del archivo)", "stage: design, installation or inspection (by default, the file's)"))
	completeFlag(command, "stage", "design", "installation", "inspection")
	command.Flags().StringVar(&flags.asOf, "as-of", "", a.lang.Pick(
		"cuenta las vigencias hasta esta fecha, AAAA-MM-DD, y no hasta la de la memoria", "count ages to this date, YYYY-MM-DD, instead of the dossier's"))
}

func (a *app) reviewFlag(command *cobra.Command, flags *checkFlags) {
	command.Flags().StringVar(&flags.review, "review", "", a.lang.Pick("archivo con las decisiones del certificador", "file with the certifier's decisions"))
}

func (a *app) noSweepFlag(command *cobra.Command, noSweep *bool) {
	command.Flags().BoolVar(noSweep, "no-sweep", false, a.lang.Pick(
		"omite el barrido de direcciones y líneas cortadas, para una revisión rápida", "skip the sweep of headings and cut lines, for quick linting"))
}

func (a *app) readingFlag(command *cobra.Command, flags *checkFlags) {
	command.Flags().StringSliceVar(&flags.readings, "reading", nil, a.lang.Pick(
		"zanja una interpretación: R1 toma su alternativa, y R1=pack la del paquete", "settle a reading: R1 takes its alternative, and R1=pack the pack's own"))
}

func (a *app) checkOptions(flags checkFlags) (options engine.Options, err error) {
	options = engine.Options{Stage: flags.stage, Lang: a.lang, ExplainPasses: flags.all, NoSweep: flags.noSweep, Readings: flags.readings}
	if flags.asOf != "" {
		if options.AsOf, err = time.Parse(time.DateOnly, flags.asOf); err != nil {
			return options, fmt.Errorf(a.lang.Pick("--as-of debe ser una fecha como 2024-07-31, y no «%s»", "--as-of must be a date such as 2024-07-31, not %q"), flags.asOf)
		}
	}
	if flags.review != "" {
		if options.Review, err = engine.LoadReview(flags.review, a.lang); err != nil {
			return options, err
		}
	}
	if a.pack != "" {
		options.Pack, err = a.loadPack()
	}
	return options, err
}

func exitStatus(r *report.Report, strict bool) int {
	switch {
	case r.Verdict == report.VerdictError:
		return exitBroken
	case r.Verdict != report.VerdictPass && r.Verdict != report.VerdictReview:
		return exitUnmet
	case strict && r.Counts[report.Review]+r.Counts[report.Warn] > 0:
		return exitUnmet
	}
	return exitOK
}
