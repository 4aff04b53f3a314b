package engine

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"

	"mcf/engine/render"
	"mcf/engine/report"
)

// A slip of units can put any figure into a picture.
func TestOddFiguresNeverBreakADocument(t *testing.T) {
	for _, folder := range []string{"fixtures/coronel", "rules/common/samples/swept", "rules/common/samples/dynamic"} {
		t.Run(folder, func(t *testing.T) {
			t.Parallel()
			dossier := readFolder(t, "../"+folder)
			for seed := range 2 * *rounds {
				d, random := draftOf(t, dossier), rand.New(rand.NewPCG(seed, 1))
				for _, c := range d.cells() {
					if factors := []float64{0, 1e-9, 1e-3, 1e3, 1e9}; random.IntN(80) == 0 {
						c.rewrite(func(number float64, _, unit string) string {
							return fmt.Sprintf("%e %s", number*factors[random.IntN(len(factors))], unit)
						})
					}
				}
				r, err := d.written(t).try(t, Options{Annex: true})
				if _, refused := errors.AsType[*report.InputError](err); refused {
					continue
				} else if err != nil {
					t.Fatal(err)
				}
				for _, format := range []render.Format{render.JSON, render.HTML, render.PDF} {
					if err := render.Write(io.Discard, r, format); err != nil {
						t.Errorf("seed %d, %s: %v", seed, format, err)
					}
				}
			}
		})
	}
}
