package engine

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"mcf/engine/internal/load"
	"mcf/engine/report"
)

var rounds = flag.Uint64("rounds", 4, "seeds that each property of the verdict tries on each dossier")

// forAll changes each dossier once for each seed, and hands over its reports from before and after.
func forAll(t *testing.T, change func(*draft, *rand.Rand), holds func(t *testing.T, before, after *report.Report)) {
	t.Helper()
	for _, c := range []struct{ folder, pack string }{
		{"fixtures/farm-a", "cl-2018"}, {"fixtures/compliant-static", "cl-2018"}, {"fixtures/lopez", "cl-2018"}, {"fixtures/coronel", "mbm-2019"},
		{"rules/mbm-2019/samples/terminal", "mbm-2019"}, {"rules/common/samples/dynamic", "cl-2018"}, {"rules/common/samples/dynamic", "cl-1821"},
		{"rules/common/samples/dynamic", "ns9415-2009"}, {"rules/common/samples/dynamic", "scotland-2015"}, {"rules/common/samples/dynamic", "bv-fishfarms"},
		{"rules/common/samples/swept", "cl-2018"},
	} {
		t.Run(c.folder+" by "+c.pack, func(t *testing.T) {
			t.Parallel()
			dossier, options := readFolder(t, "../"+c.folder), Options{Pack: builtInPack(t, c.pack)}
			check := func(t *testing.T, dossier files) *report.Report {
				t.Helper()
				r, err := dossier.try(t, options)
				if err != nil {
					t.Fatal(err)
				}
				return r
			}
			before := check(t, dossier)
			for seed := range *rounds {
				t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
					d := draftOf(t, dossier)
					change(d, rand.New(rand.NewPCG(seed, 1)))
					holds(t, before, check(t, d.written(t)))
				})
			}
		})
	}
}

var plainFigure = regexp.MustCompile(`^(-?[0-9]+(?:\.[0-9]+)?) (\S+)$`)

// rewrite changes each figure of a cell that is a plain number with a unit.
func (c cell) rewrite(as func(number float64, digits, unit string) string) {
	figures := strings.Split(*c.text, " | ")
	for i, written := range figures {
		if parts := plainFigure.FindStringSubmatch(written); parts != nil {
			number, _ := strconv.ParseFloat(parts[1], 64) // the pattern is that of one
			figures[i] = cmp.Or(as(number, parts[1], parts[2]), written)
		}
	}
	*c.text = strings.Join(figures, " | ")
}

func TestMoreLoadOrLessStrengthNeverLowersAUtilization(t *testing.T) {
	load := regexp.MustCompile(`(tensions(\.csv)?\.(tension|vertical)|stresses\.stress|^\.conditions\..*(speed|height)|hanging_mass|sea\.current|weights\.zones\.spacing)$`)
	strength := regexp.MustCompile(`(components\.(breaking_load|shear_strength|holding|reserve_buoyancy)|yield_strength|friction\.\w+)$`)
	forAll(t, func(d *draft, random *rand.Rand) {
		share := random.Float64()
		for _, c := range d.cells() {
			if factor := 1 + 0.3*random.Float64(); random.Float64() < share && (load.MatchString(c.path) || strength.MatchString(c.path)) {
				if strength.MatchString(c.path) {
					factor = 1 / factor
				}
				c.rewrite(func(number float64, _, unit string) string { return fmt.Sprintf("%.6f %s", number*factor, unit) })
			}
		}
	}, func(t *testing.T, before, after *report.Report) {
		was, is := utilizations(before), utilizations(after)
		for subject, utilization := range was {
			if now, rated := is[subject]; !rated || now < utilization*(1-1e-9) {
				t.Errorf("%s falls from %g to %g", subject, utilization, now)
			}
		}
		if before.Verdict == report.VerdictFail && after.Verdict != report.VerdictFail {
			t.Errorf("the verdict becomes %s", after.Verdict)
		}
	})
}

func utilizations(r *report.Report) map[string]float64 {
	all := map[string]float64{}
	for _, f := range r.Findings {
		if f.Utilization != nil {
			all[f.Rule+" "+f.Subject] = max(all[f.Rule+" "+f.Subject], *f.Utilization)
		}
	}
	return all
}

// massField tells "t" as a mass from "t" as a force.
var massField = regexp.MustCompile(`mass|mussels|displacement|flotation`)

// Moving the exponent keeps the written precision, on which the tolerance of a declared figure depends.
func TestMultiplesOfAUnitNeverChangeAFinding(t *testing.T) {
	multiples := map[string]string{
		"m": "e3 mm", "mm": "e-1 cm", "cm": "e-2 m", "km": "e3 m", "t": "e3 kgf", "tonf": "e3 kgf", "kN": "e2 daN", "lbf": "e-3 kip", "kg": "e-3 t", "L": "e-3 m3",
		"m3": "e3 L", "m2": "e4 cm2", "m/s": "e2 cm/s", "cm/s": "e-2 m/s", "MPa": "e3 kPa", "GPa": "e3 MPa", "kg/m": "e3 g/m", "kg/m3": "e-3 t/m3", "t/m3": "e3 kg/m3",
	}
	forAll(t, func(d *draft, random *rand.Rand) {
		for _, c := range d.cells() {
			c.rewrite(func(_ float64, digits, unit string) string {
				switch {
				case multiples[unit] == "" || random.IntN(3) == 0:
					return ""
				case unit == "t" && massField.MatchString(c.path):
					return digits + "e3 kg"
				}
				return digits + multiples[unit]
			})
		}
	}, sameFindings)
}

// The factors are the units' definitions. A converted figure has more digits, so findings on how figures agree are left out.
func TestOtherUnitsNeverChangeAUtilization(t *testing.T) {
	others := map[string]struct {
		unit   string
		factor float64
	}{
		"m": {"ft", 1 / 0.3048}, "mm": {"in", 1 / 25.4}, "t": {"kN", 9.80665}, "tonf": {"lbf", 1000 / 0.45359237}, "kN": {"tf", 1 / 9.80665}, "lbf": {"N", 0.45359237 * 9.80665},
		"kg": {"lb", 1 / 0.45359237}, "m/s": {"kn", 3600.0 / 1852}, "kn": {"km/h", 1.852}, "deg": {"rad", math.Pi / 180}, "min": {"s", 60}, "paños": {"m", 27.5},
	}
	forAll(t, func(d *draft, random *rand.Rand) {
		for _, c := range d.cells() {
			c.rewrite(func(number float64, _, unit string) string {
				if other, ok := others[unit]; ok && random.IntN(3) > 0 && (unit != "t" || !massField.MatchString(c.path)) {
					return strconv.FormatFloat(number*other.factor, 'e', 15, 64) + " " + other.unit
				}
				return ""
			})
		}
	}, func(t *testing.T, before, after *report.Report) {
		for _, r := range []**report.Report{&before, &after} {
			*r = &report.Report{Findings: slices.DeleteFunc(slices.Clone((*r).Findings), func(f report.Finding) bool { return f.Utilization == nil })}
		}
		sameFindings(t, before, after)
	})
}

func TestOrderNeverChangesAFinding(t *testing.T) {
	// A line's parts go from the structure to the anchor, and a matrix's rows follow its criteria.
	ordered := regexp.MustCompile(`^\.groups\.parts$|\.ranking\.`)
	forAll(t, func(d *draft, random *rand.Rand) {
		d.walk(func(path string, node *load.Node) {
			if shuffle(random, node.Entries); !ordered.MatchString(path) {
				shuffle(random, node.Items)
			}
		})
		for _, name := range d.tableNames() {
			rows := d.tables[name]
			shuffle(random, rows[1:])
			random.Shuffle(len(rows[0]), func(i, j int) {
				for _, row := range rows {
					row[i], row[j] = row[j], row[i]
				}
			})
		}
	}, sameFindings)
}

func shuffle[T any](random *rand.Rand, items []T) {
	random.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
}

// place is the position by which a subject names an item that has no id.
var place = regexp.MustCompile(`\[[0-9]+\]`)

func sameFindings(t *testing.T, before, after *report.Report) {
	t.Helper()
	type outcome struct {
		said        string
		utilization float64
	}
	outcomes := func(r *report.Report) (all []outcome) {
		for _, f := range r.Findings {
			all = append(all, outcome{fmt.Sprint(f.Rule, " ", place.ReplaceAllString(f.Subject, "[]"), ": ", f.Status), *cmp.Or(f.Utilization, new(0.0))})
		}
		slices.SortFunc(all, func(a, b outcome) int {
			return cmp.Or(cmp.Compare(a.said, b.said), cmp.Compare(a.utilization, b.utilization))
		})
		return all
	}
	was, is := outcomes(before), outcomes(after)
	for i := range min(len(was), len(is)) {
		if was[i].said != is[i].said || math.Abs(was[i].utilization-is[i].utilization) > 1e-7*was[i].utilization {
			t.Fatalf("%v becomes %v", was[i], is[i])
		}
	}
	if len(was) != len(is) || before.Verdict != after.Verdict {
		t.Errorf("%d findings and %s become %d and %s", len(was), before.Verdict, len(is), after.Verdict)
	}
}

// removeSome takes out a few fields, items and rows at once.
func removeSome(d *draft, random *rand.Rand) {
	var holders []*load.Node
	d.walk(func(_ string, node *load.Node) {
		for range len(node.Entries) + len(node.Items) {
			holders = append(holders, node)
		}
	})
	for range 2 + random.IntN(6) {
		switch node := holders[random.IntN(len(holders))]; {
		case len(node.Entries) > 0:
			node.Entries = without(random, node.Entries)
		case len(node.Items) > 0:
			node.Items = without(random, node.Items)
		}
	}
	for _, name := range d.tableNames() {
		if rows := d.tables[name]; random.IntN(2) == 0 {
			d.tables[name] = append(rows[:1:1], without(random, rows[1:])...)
		}
	}
}

func without[T any](random *rand.Rand, items []T) []T {
	i := random.IntN(len(items))
	return slices.Delete(slices.Clone(items), i, i+1)
}

func TestRemovingDataNeverMakesAFailurePass(t *testing.T) {
	for _, c := range faultyDossiers(t) {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			judged := uint64(0)
			for seed := range 20 * *rounds {
				d := draftOf(t, c.dossier)
				removeSome(d, rand.New(rand.NewPCG(seed, 1)))
				r, err := d.written(t).try(t, Options{NoSweep: true})
				if _, refused := errors.AsType[*report.InputError](err); refused {
					continue
				} else if err != nil {
					t.Fatal(err)
				}
				if judged++; r.Verdict != report.VerdictFail && r.Verdict != report.VerdictIncomplete {
					t.Errorf("seed %d: the verdict is %s %+v", seed, r.Verdict, findings(r, "", report.Error))
				}
			}
			if judged < *rounds {
				t.Errorf("only %d were valid", judged)
			}
		})
	}
}
