package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"mcf/cmd/mcf/internal/terminal"
	"mcf/engine"
	"mcf/engine/render"
)

// checkMany writes each report as it comes, and keeps only its row of the summary.
func (a *app) checkMany(ctx context.Context, files []string, options engine.Options, flags checkFlags) error {
	progress, lead := a.errors.Progress(), "[\n"
	var rows []terminal.SummaryRow
	for result := range engine.CheckEach(ctx, files, options) {
		rows = append(rows, terminal.Summarize(result))
		if result.Err != nil || a.format == "json" || flags.all {
			progress.Clear()
		}
		switch {
		case result.Err != nil:
			if a.refuse(result.Err); errors.Is(result.Err, engine.ErrInternal) {
				a.exit(exitBroken)
			}
		case a.format == "json":
			_, err := io.WriteString(a.stdout, lead)
			if err := errors.Join(err, render.Write(a.stdout, result.Report, render.JSON)); err != nil {
				return err
			}
			lead = ",\n"
		case flags.all:
			a.out.Report(result.Report, true)
			a.out.Line("")
		}
		if result.Err == nil {
			a.exit(exitStatus(result.Report, flags.strict))
		}
		progress.Show(fmt.Sprintf(a.lang.Pick("%d de %d", "%d of %d"), len(rows), len(files)), int64(len(rows)), int64(len(files)))
	}
	progress.Clear()
	switch {
	case a.format != "json":
		a.out.Summary(rows)
	case lead == ",\n":
		a.out.Line("]")
	default:
		a.out.Line("[]")
	}
	return nil
}
