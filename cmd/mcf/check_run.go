package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"mcf/cmd/mcf/internal/terminal"
	"mcf/engine"
)

// checkRun is one use of "mcf check".
type checkRun struct {
	*app
	flags        checkFlags
	files        []string
	destinations []destination
	read         []string // in the latest round
	refused      []string // its dossiers, whose inputs are not all known
}

// once writes each report as it comes, and of several keeps only its row of the summary.
func (c *checkRun) once(ctx context.Context) error {
	c.read, c.refused = append(slices.Clone(c.files), c.flags.review), nil
	reports, err := c.openReports()
	defer reports.set.Discard()
	if err != nil {
		return err
	}
	options, err := c.checkOptions(c.flags)
	if err != nil {
		return c.refuseAll(reports, err)
	}
	options.Annex = slices.ContainsFunc(c.destinations, func(d destination) bool { return d.format.UsesAnnex() })
	asText := !slices.ContainsFunc(c.destinations, func(d destination) bool { return d.name == "" })
	progress, several := c.errors.Progress(), len(c.files) > 1
	defer progress.Clear()
	var rows []terminal.SummaryRow
	for result := range c.results(ctx, options) {
		rows = append(rows, terminal.Summarize(result))
		if result.Err != nil || !asText || c.flags.all {
			progress.Clear()
		}
		c.conclude(result)
		if err := reports.add(result); err != nil {
			return err
		}
		if result.Err == nil && asText && (!several || c.flags.all) {
			if c.out.Report(result.Report, c.flags.all); several {
				c.out.Line("")
			}
		}
		if several {
			progress.Show(fmt.Sprintf(c.lang.Pick("%d de %d", "%d of %d"), len(rows), len(c.files)), int64(len(rows)), int64(len(c.files)))
		}
	}
	if progress.Clear(); several && asText {
		c.out.Summary(rows)
	}
	return reports.finish()
}

// refuseAll keeps an earlier run's reports from standing for this one, whose pack or review file is faulty.
func (c *checkRun) refuseAll(reports *reports, cause error) error {
	c.refuse(cause)
	for _, file := range c.files {
		result := engine.Result{File: file, Err: cause}
		c.noteInputs(result)
		if err := reports.add(result); err != nil {
			return err
		}
	}
	return reports.finish()
}

func (c *checkRun) results(ctx context.Context, options engine.Options) iter.Seq[engine.Result] {
	if len(c.files) > 1 {
		return engine.CheckEach(ctx, c.files, options)
	}
	r, err := c.checkOne(ctx, c.files[0], options)
	return slices.Values([]engine.Result{{File: c.files[0], Report: r, Err: err}})
}

func (c *checkRun) conclude(result engine.Result) {
	c.noteInputs(result)
	if result.Err == nil {
		c.exit(exitStatus(result.Report, c.flags.strict))
	} else if c.refuse(result.Err); errors.Is(result.Err, engine.ErrInternal) {
		c.exit(exitBroken)
	}
}
