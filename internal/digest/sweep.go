package digest

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"mcf/calc"
	"mcf/engine/report"
)

// Account is a result put into words and tables.
type Account struct {
	Title string
	Parts []Part
}

// Part is one subject of an account. Any of its fields may be empty.
type Part struct {
	Heading string
	Remarks []string // the gravest first
	Tables  []Table
}

// Table has names in its first column, and figures in the rest.
type Table struct {
	Header []string
	Rows   [][]string
	Ranked bool // the greatest row is first, and the last column is in words
}

// Sweep gives an account of what the mooring solver found.
func Sweep(s *report.Sweep, lang report.Lang) Account {
	w := sweepWords{lang}
	account := Account{Title: lang.Pick("Verificación independiente (no es el método de la norma)", "Independent check (not the norm's own method)")}
	if len(s.Structures) == 0 {
		account.Parts = remark(lang.Pick("No hay barrido: ninguna línea indica su punto de amarre (fairlead). Las tensiones no se verificaron con el modelo de fondeo.",
			"There is no sweep: no line gives its fairlead. The tensions were not verified with the mooring solver."))
	}
	for _, structure := range s.Structures {
		account.Parts = append(account.Parts, w.structure(structure)...)
	}
	return account
}

// Scenario names the scenario "intact", "fouled" or "cut".
func Scenario(id string, lang report.Lang) string {
	switch id {
	case "intact":
		return lang.Pick("Intacto, redes limpias", "Intact, clean nets")
	case "fouled":
		return lang.Pick("Intacto, con fouling", "Intact, fouled nets")
	}
	return lang.Pick("Una línea cortada", "One line cut")
}

func remark(words string) []Part { return []Part{{Remarks: []string{words}}} }

type sweepWords struct{ report.Lang }

func (w sweepWords) structure(s report.SweptStructure) []Part {
	if len(s.Missing) > 0 {
		return remark(s.ID + w.Pick(": no hay barrido, porque falta ", ": there is no sweep, for want of ") + Paths(s.Missing, false))
	}
	parts := remark(fmt.Sprintf(w.Pick(
		"%s: %d equilibrios cuasiestáticos, cada 5°, con cargas medias y sin factores.",
		"%s: %d quasi-static equilibria, every 5°, under mean loads and with no factors."), s.ID, s.Cases))
	for _, scenario := range s.Scenarios {
		parts = append(parts, w.scenario(scenario))
	}
	if len(s.Cascades) > 0 {
		parts = append(parts, w.cascades(s.Cascades))
	}
	if len(s.Stiffness) > 0 {
		parts = append(parts, w.stiffness(s.Stiffness))
	}
	return parts
}

func (w sweepWords) scenario(s report.SweptScenario) Part {
	name := Scenario(s.ID, w.Lang)
	if u := s.Unsolved; u != nil {
		cause := w.Pick("el cálculo no converge", "the solver does not converge")
		if u.Drifts {
			cause = w.Pick("la estructura queda a la deriva", "the structure drifts away")
		}
		return Part{Heading: fmt.Sprintf(w.Pick("%s: %s (%s). Casos sin equilibrio: %d.", "%s: %s (%s). Cases with no equilibrium: %d."), name, cause, w.sweptCase(u.Case), u.Count)}
	}
	lines := w.ranked("línea|tensión|en el anclaje|vertical|ángulo|caso crítico", "line|tension|at anchor|uplift|angle|governing case")
	for _, l := range greatestFirst(s.Lines, func(l report.SweptLine) float64 { return l.Tension }) {
		lines.Rows = append(lines.Rows, []string{l.ID, w.tonnes(l.Tension), w.tonnes(l.AnchorTension), w.tonnes(l.Uplift), Decimal(l.AnchorAngle, 1, w.Lang) + "°", w.sweptCase(l.Case)})
	}
	buoys := w.ranked("boya|carga|se hunde|caso crítico", "buoy|load|sinks by|governing case")
	for _, b := range greatestFirst(s.Buoys, func(b report.SweptBuoy) float64 { return b.Load }) {
		buoys.Rows = append(buoys.Rows, []string{b.ID, w.tonnes(b.Load), Decimal(b.Depth, 1, w.Lang) + " m", w.sweptCase(b.Case)})
	}
	return Part{
		Heading: fmt.Sprintf(w.Pick("%s: se desplaza hasta %s m, con un giro de %s° (%s)", "%s: offsets up to %s m, with a yaw of %s° (%s)"),
			name, Decimal(s.Offset.Distance, 1, w.Lang), Decimal(s.Offset.Yaw, 1, w.Lang), w.sweptCase(s.Offset.Case)),
		Tables: slices.DeleteFunc([]Table{lines, buoys}, func(t Table) bool { return t.Rows == nil }),
	}
}

func (w sweepWords) cascades(all []report.Cascade) Part {
	part := Part{Heading: w.Pick("Falla progresiva", "Progressive failure")}
	for _, c := range all {
		ending := w.Pick("la estructura se pierde", "the structure is lost")
		if c.Held {
			ending = w.Pick("las demás resisten", "the rest hold")
		}
		part.Remarks = append(part.Remarks, fmt.Sprintf("(%s): %s; %s.", w.sweptCase(c.Case), strings.Join(c.Lost, " → "), ending))
	}
	return part
}

// stiffness relies on a structure's curves having the same offsets.
func (w sweepWords) stiffness(curves []report.StiffnessCurve) Part {
	table := Table{Header: []string{w.Pick("hacia", "towards")}}
	for i, curve := range curves {
		row := []string{Decimal(curve.Towards, 0, w.Lang) + "°"}
		for j := 2; j < len(curve.Offsets); j += 2 {
			if row = append(row, w.tonnes(curve.Forces[j])); i == 0 {
				table.Header = append(table.Header, Decimal(curve.Offsets[j], 1, w.Lang)+" m")
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return Part{Heading: w.Pick("Rigidez: fuerza para cada desplazamiento", "Stiffness: the force at each offset"), Tables: []Table{table}}
}

func (w sweepWords) sweptCase(c report.SweptCase) string {
	said := w.Pick("desde ", "from ") + Decimal(c.From, 0, w.Lang) + "°"
	if c.Cut == "" {
		return said
	}
	if c.Fouled {
		said += w.Pick(", con fouling", ", fouled")
	}
	return said + ", " + c.Cut + w.Pick(" cortada", " cut")
}

func (w sweepWords) ranked(es, en string) Table {
	return Table{Header: strings.Split(w.Pick(es, en), "|"), Ranked: true}
}

func (w sweepWords) tonnes(newtons float64) string {
	return Decimal(newtons/calc.Gravity/1000, 2, w.Lang) + " t"
}

// greatestFirst goes by whole newtons, so that mirrored lines keep the dossier's order.
func greatestFirst[T any](rows []T, newtons func(T) float64) []T {
	return slices.SortedStableFunc(slices.Values(rows), func(a, b T) int { return cmp.Compare(math.Round(newtons(b)), math.Round(newtons(a))) })
}
