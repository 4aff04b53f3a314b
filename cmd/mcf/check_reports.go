package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"mcf/cmd/mcf/internal/output"
	"mcf/engine"
	"mcf/engine/render"
)

// reports takes a round's results to their destinations.
type reports struct {
	*checkRun
	set     *output.Set
	batches []*render.Batch // of the destinations that several dossiers share
	own     []destination   // of which each dossier has its own
	stale   []string        // earlier reports on dossiers that are now refused
}

func (c *checkRun) openReports() (*reports, error) {
	r := &reports{checkRun: c, set: output.Replacing(c.lang)}
	for _, d := range c.destinations {
		if len(c.files) == 1 || d.perDossier() {
			r.own = append(r.own, d)
			continue
		}
		var out io.Writer = c.stdout
		if d.name != "" {
			file, err := r.set.Open(d.name)
			if err != nil {
				return r, err
			}
			out = file
		}
		batch, err := render.NewBatch(out, d.format)
		if err != nil {
			return r, err
		}
		r.batches = append(r.batches, batch)
	}
	return r, nil
}

func (r *reports) add(result engine.Result) error {
	for _, batch := range r.batches {
		if err := addTo(batch, result); err != nil {
			return err
		}
	}
	for _, d := range r.own {
		write := func(out io.Writer) error { return writeResult(out, result, d.format) }
		var err error
		switch name := d.nameFor(result.File); {
		case result.Err != nil && !recordsRefusals(d.format):
			if _, absent := os.Stat(name); absent == nil {
				r.stale = append(r.stale, name)
			}
		case name == "":
			err = write(r.stdout)
		default:
			err = r.set.Write(name, write)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func addTo(batch *render.Batch, result engine.Result) error {
	if result.Err != nil {
		return batch.Refuse(result.File, result.Err)
	}
	return batch.Add(result.Report)
}

func writeResult(out io.Writer, result engine.Result, format render.Format) error {
	if result.Err == nil {
		return render.Write(out, result.Report, format)
	}
	batch, err := render.NewBatch(out, format)
	if err != nil {
		return err
	}
	return errors.Join(addTo(batch, result), batch.Close())
}

func (r *reports) finish() error {
	for _, batch := range r.batches {
		if err := batch.Close(); err != nil {
			return err
		}
	}
	names := r.set.Names()
	if err := r.spareInputs(names); err != nil {
		return err
	}
	_ = r.stdout.Flush() // the files are wanted even if nobody reads this; its error comes again at the end
	if err := r.set.Commit(); err != nil {
		return err
	}
	const listed = 6
	if len(names) > listed {
		r.errors.Line(fmt.Sprintf(r.lang.Pick("Se escribieron %d archivos.", "Wrote %d files."), len(names)))
	} else if len(names) > 0 {
		r.errors.Line(r.lang.Pick("Se escribió: ", "Wrote: ") + strings.Join(names, ", "))
	}
	for _, name := range r.stale {
		r.errors.Error(fmt.Sprintf(r.lang.Pick("%s quedó como estaba, y no es de esta verificación", "%s was left as it was, and is not of this check"), name))
	}
	return nil
}
