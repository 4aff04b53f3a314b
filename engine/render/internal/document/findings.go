package document

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mcf/engine/report"
	"mcf/internal/digest"
)

func (b *builder) findings() []Block {
	var byRule [][]report.Finding
	for rest := b.r.Findings; len(rest) > 0; {
		count := slices.IndexFunc(rest, func(f report.Finding) bool { return f.Rule != rest[0].Rule })
		if count < 0 {
			count = len(rest)
		}
		byRule, rest = append(byRule, rest[:count]), rest[count:]
	}
	rank := func(findings []report.Finding) int {
		if findings[0].Independent {
			return len(b.annex.Rules)
		}
		return b.annex.Rules[findings[0].Rule].Rank
	}
	slices.SortStableFunc(byRule, func(a, b []report.Finding) int { return cmp.Compare(rank(a), rank(b)) })
	blocks := []Block{{Note: b.Pick(
		"Cada regla figura bajo la primera cláusula que cita. Los elementos con igual resultado van juntos: {A, B}/x abrevia A/x y B/x, y L1–L9, las nueve. "+
			"A la derecha van el archivo, la línea y las interpretaciones usadas. "+
			"En papel se muestra todo lo que no cumple o queda pendiente y, de lo que cumple, lo más cercano al límite.",
		"Each rule stands under the first clause that it cites. Subjects with the same result go together: {A, B}/x is short for A/x and B/x, and L1–L9 for all nine. "+
			"At the right are the file, the line and the readings used. "+
			"Paper shows all that fails or is pending and, of what passes, the closest to its limit.")}}
	for _, findings := range byRule {
		title := cmp.Or(b.annex.Rules[findings[0].Rule].Clause, findings[0].Citation)
		if findings[0].Independent {
			title = digest.Sweep(&report.Sweep{}, b.Lang).Title
		}
		if last := blocks[len(blocks)-1].Clause; last == nil || last.Title != title {
			blocks = append(blocks, Block{Clause: &Clause{Title: title}})
		}
		clause := blocks[len(blocks)-1].Clause
		clause.Rules = append(clause.Rules, b.rule(findings))
	}
	return blocks
}

func (b *builder) rule(findings []report.Finding) Rule {
	f, about := findings[0], b.annex.Rules[findings[0].Rule]
	topic, _, _ := strings.Cut(f.Rule, "/")
	rule := Rule{ID: f.Rule, Title: f.Title, Topic: cmp.Or(about.Topic, topic), Citation: f.Citation, Summary: about.Summary}
	var counts []string
	omitted := 0
	for _, status := range report.Statuses() {
		for _, group := range digest.Groups(findings, status) {
			counts = append(counts, fmt.Sprintf("%s: %d", digest.Status(status, b.Lang), group.Count()))
			for i, c := range group {
				e := b.entry(c)
				e.SameRemedy = i > 0 && c.Remedy == group[i-1].Remedy
				e.Governs = i == 0 && (status != report.Pass || rule.Entries == nil)
				if e.Omitted = status == report.Pass && i > 0 && c.Decision == nil; e.Omitted {
					omitted += e.Findings
				}
				rule.Entries = append(rule.Entries, e)
			}
		}
	}
	rule.Continued = fmt.Sprintf(b.Pick("%s (continuación)", "%s (continued)"), f.Title)
	if len(findings) > 1 {
		rule.Counts = strings.Join(counts, " · ")
	}
	if omitted > 0 {
		rule.Omitted = fmt.Sprintf(b.Pick("Otros que cumplen: %d.", "Others that pass: %d."), omitted)
	}
	return rule
}

var marks = map[report.Lang]*strings.Replacer{
	report.Spanish: strings.NewReplacer(" ✓", " (se cumple)", " ✗", " (no se cumple)"),
	report.English: strings.NewReplacer(" ✓", " (holds)", " ✗", " (does not hold)"),
}

func (b *builder) entry(c *digest.Cluster) Entry {
	whole := c.Status != report.Pass
	e := Entry{
		Badge: *b.badge(c.Status), Findings: len(c.Findings), Subjects: c.Subjects(whole), Position: Place(b.r, c.Position),
		Message: c.Says(b.Lang, whole), Remedy: c.Remedy, Working: b.Pick("Cálculo", "Working"),
	}
	if c.Status == report.NotApplicable {
		e.Position = ""
	}
	if len(c.Findings) > 1 && len(c.Formula) > 1 {
		e.Formula = []string{fmt.Sprintf(b.Pick("Para %s:", "For %s:"), cmp.Or(c.Label, c.Subject))}
	}
	for _, line := range c.Formula {
		if len(c.Formula) == 1 && c.Status == report.Pass {
			break // it would only say the message again
		}
		e.Formula = append(e.Formula, cmp.Or(marks[b.Lang], marks[report.English]).Replace(line))
	}
	for _, f := range c.Findings {
		e.Lines = append(e.Lines, f.Lines...)
	}
	slices.Sort(e.Lines)
	e.Lines = slices.Compact(e.Lines)
	for _, alternative := range c.Alternatives {
		e.Notes = append(e.Notes, digest.Alternative(alternative, b.Lang))
	}
	if c.Decision != nil {
		e.Notes = append(e.Notes, b.Pick("Decisión del certificador: ", "Certifier's decision: ")+digest.Decision(*c.Decision, b.Lang))
	}
	if len(c.Readings) > 0 && len(c.Missing) == 0 {
		e.Position = joined(" · ", e.Position, strings.Join(c.Readings, ", "))
	}
	return e
}
