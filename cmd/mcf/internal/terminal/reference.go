package terminal

import (
	"fmt"
	"slices"
	"strings"

	"mcf/engine"
	"mcf/internal/digest"
)

var levels = map[string]wording{
	"shall":  {plain, "obligatoria", "shall"},
	"should": {plain, "recomendada", "should"},
	"review": {plain, "a revisión", "review"},
}

func (w *Writer) level(level string) string { return w.lang.Pick(levels[level].es, levels[level].en) }

// Rules writes a rule a line.
func (w *Writer) Rules(rules []engine.Rule) {
	idWidth, levelWidth := 0, 0
	for _, r := range rules {
		idWidth, levelWidth = max(idWidth, len(r.ID)), max(levelWidth, len(w.level(r.Level)))
	}
	for _, r := range rules {
		w.Line(fmt.Sprintf("%-*s  %-*s  %s", idWidth, r.ID, levelWidth, w.level(r.Level), r.Title))
	}
}

// Explanation writes how a rule works.
func (w *Writer) Explanation(e *engine.Explanation) {
	w.para(bold, 0, fmt.Sprintf("%s · %s (%s)", e.ID, e.Title, w.level(e.Level)))
	w.para(dim, 0, e.Citation)
	w.Line("")
	w.para(plain, 0, e.Summary)
	w.list(w.lang.Pick("Cómo se evalúa", "How it is judged"), e.Logic)
	w.list(w.lang.Pick("Términos", "Terms"), e.Terms)
	w.list(w.lang.Pick("Cifras del paquete", "Figures of the pack"), e.Figures)
	if len(e.Readings) > 0 {
		w.heading(bold, w.lang.Pick("Interpretaciones", "Readings"))
	}
	for _, reading := range e.Readings {
		w.reading(reading)
	}
	w.heading(dim, fmt.Sprintf(w.lang.Pick("Definida en %s, con %d ejemplos.", "Defined in %s, with %d examples."), e.File, len(e.Examples)))
}

func (w *Writer) list(title string, lines []string) {
	if len(lines) > 0 {
		w.heading(bold, title)
	}
	for _, line := range lines {
		trimmed := strings.TrimLeft(line, " ")
		w.para(plain, 2+len(line)-len(trimmed), trimmed)
	}
}

// TestResults writes the examples that do not hold, and the counts.
func (w *Writer) TestResults(results []engine.TestResult) {
	failed, rules := 0, map[string]bool{}
	for _, r := range results {
		rules[r.Rule] = true
		if r.Failure != "" {
			failed++
			w.raw(red, strings.Join(slices.DeleteFunc([]string{r.Position.String(), r.Rule, r.Example}, func(s string) bool { return s == "" }), ": "))
			for line := range strings.SplitSeq(r.Failure, "\n") {
				w.para(plain, 2, line)
			}
		}
	}
	delete(rules, "")
	w.Line(fmt.Sprintf(w.lang.Pick("Reglas: %d · ejemplos correctos: %d · fallidos: %d", "Rules: %d · examples that hold: %d · failed: %d"),
		len(rules), len(results)-failed, failed))
}

// Mutants writes those that survive, and the counts.
func (w *Writer) Mutants(mutants []engine.Mutant) {
	survivors := 0
	for _, m := range mutants {
		if m.NoticedBy == "" {
			survivors++
			w.Line(m.Position.String() + ": " + m.Where + ": " + m.Change)
		}
	}
	w.Line(fmt.Sprintf(w.lang.Pick("Cambios probados: %d · que ningún ejemplo nota: %d", "Changes tried: %d · that no example notices: %d"), len(mutants), survivors))
}

// Evaluation writes an expression's value, or what it lacks.
func (w *Writer) Evaluation(e *engine.Evaluation) {
	if e.Missing != nil {
		w.para(yellow, 0, w.lang.Pick("Falta: ", "Missing: ")+digest.Paths(e.Missing, true))
		return
	}
	w.para(plain, 0, e.Text)
}

// Calculations writes a calculation a line.
func (w *Writer) Calculations(all []engine.Calculation) {
	width := 0
	for _, c := range all {
		width = max(width, len(c.Name))
	}
	for _, c := range all {
		w.Line(fmt.Sprintf("%-*s  %s", width, c.Name, c.Summary))
	}
}

// Calculation writes what a calculation takes and gives.
func (w *Writer) Calculation(c engine.Calculation) {
	w.para(bold, 0, c.Name+" · "+c.Summary)
	w.list(w.lang.Pick("Entradas", "Inputs"), c.Inputs)
	w.list(w.lang.Pick("Salidas", "Outputs"), c.Outputs)
}
