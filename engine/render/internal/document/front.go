package document

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"mcf/calc"
	"mcf/engine/report"
	"mcf/internal/digest"
)

func (b *builder) verdict() Verdict {
	v := Verdict{Status: digest.StatusOf(b.r.Verdict)}
	switch v.Name, v.Meaning = digest.Verdict(b.r.Verdict, b.Lang); b.r.Verdict {
	case report.VerdictFail:
		v.Meaning = fmt.Sprintf(b.Pick("reglas obligatorias que no se cumplen: %d", "binding rules that are not met: %d"), len(digest.Groups(b.r.Findings, report.Fail)))
	case report.VerdictPass:
		v.Meaning = b.Pick("se cumplen todas las reglas obligatorias que aplican", "every binding rule that applies is met")
	}
	for _, status := range report.Statuses() {
		if count := b.r.Counts[status]; count > 0 || status != report.Error {
			v.Counts = append(v.Counts, Count{*b.badge(status), count})
		}
	}
	return v
}

func (b *builder) front() []Block {
	blocks := []Block{{Table: b.particulars()}}
	if caveats := digest.Sentences(append([]string{b.r.Pack.Notice}, digest.Caveats(b.r)...)...); caveats != "" {
		blocks = append(blocks, Block{Caveat: caveats})
	}
	return slices.Concat(blocks, b.governing(), b.priorities())
}

func (b *builder) particulars() *Table {
	site, t := b.annex.Site, b.table("|", "|", 13, 87)
	for _, row := range [][2]string{
		{b.Pick("Sitio", "Site"), joined(" · ", site["name"], site["code"], joined(", ", site["locality"], site["commune"], site["region"]))},
		{b.Pick("Empresas", "Companies"), joined(" · ", site["producer"], site["designer"])},
		{b.Pick("Archivo", "File"), fmt.Sprintf(b.Pick("%s, evaluado al %s", "%s, judged as of %s"), b.r.Dossier.File, b.r.AsOf)},
		{b.Pick("Reglas", "Rules"), fmt.Sprintf(b.Pick("%s (%s, edición %s)", "%s (%s, edition %s)"), b.r.Pack.Title, b.r.Pack.ID, b.r.Pack.Edition)},
	} {
		if row[1] != "" {
			t.Rows = append(t.Rows, []Cell{{Text: row[0], Strong: true}, {Text: row[1]}})
		}
	}
	return t
}

// ratio never rounds a utilization onto 1, or past it.
func (b *builder) ratio(utilization float64, places int) string {
	step := math.Pow(10, -float64(places))
	if side := calc.Compare(utilization, 1); side != 0 && math.Abs(utilization-1) < step {
		utilization = 1 + float64(side)*step
	}
	return digest.Decimal(utilization, places, b.Lang)
}

// governing lists the greatest utilization of each rule, and then the next greatest of all while there is room.
func (b *builder) governing() []Block {
	const mostRows, fullScale = 6, 1.5
	var rated []*report.Finding
	unrated := 0
	for i := range b.r.Findings {
		if f := &b.r.Findings[i]; f.Utilization != nil {
			rated = append(rated, f)
		} else if b.annex.Rules[f.Rule].Rated && f.Status == report.Missing {
			unrated++
		}
	}
	rounded := func(f *report.Finding) float64 { return math.Round(*f.Utilization * 1e6) }
	slices.SortStableFunc(rated, func(a, b *report.Finding) int { return cmp.Compare(rounded(b), rounded(a)) })
	var leading, others []*digest.Cluster
	known := map[string]*digest.Cluster{}
	for _, f := range rated {
		key := fmt.Sprint(f.Rule, f.Status, rounded(f), f.Decision != nil)
		if known[key] == nil {
			if known[key] = (&digest.Cluster{Finding: f}); known[f.Rule] == nil {
				known[f.Rule], leading = known[key], append(leading, known[key])
			} else {
				others = append(others, known[key])
			}
		}
		known[key].Findings = append(known[key].Findings, f)
	}
	rows := append(leading, others...)[:min(mostRows, len(leading)+len(others))]
	slices.SortStableFunc(rows, func(a, b *digest.Cluster) int { return cmp.Compare(rounded(b.Finding), rounded(a.Finding)) })
	t := b.table("Verificación|Elemento|Solicitación / capacidad|Estado", "Check|Subject|Demand / capacity|Status", 31, 36, 20, 13)
	for _, c := range rows {
		check, tone := Cell{Text: c.Title, Rule: c.Rule}, c.Status
		if c.Status == report.Pass && c.Decision != nil {
			check.Detail, tone = b.Pick("Cumple por decisión del certificador", "Passes by the certifier's decision"), report.Review
		}
		t.Rows = append(t.Rows, []Cell{
			check, {Text: c.Subjects(false)},
			{Text: b.ratio(*c.Utilization, 3), Strong: true, Gauge: &Gauge{min(1, *c.Utilization/fullScale), 1 / fullScale, tone}}, {Badge: b.badge(c.Status)},
		})
	}
	heading := Block{Heading: b.Pick("Utilizaciones que gobiernan", "Governing utilizations")}
	blocks := filled(t, heading)
	if unrated == 0 {
		return blocks
	}
	if blocks == nil {
		blocks = []Block{heading}
	}
	return append(blocks, Block{Note: fmt.Sprintf(b.Pick("Utilizaciones que no se pudieron calcular por falta de datos, y que podrían ser mayores: %d.",
		"Utilizations that could not be computed for want of data, and may be greater: %d."), unrated)})
}

func (b *builder) priorities() []Block {
	first, rest := digest.Priorities(b.r)
	heading := b.Pick("Qué corregir primero", "What to mend first")
	// With room to spare, it goes on to what is absent and what is left to decide.
	const mostRows = 6
	for _, status := range []report.Status{report.Missing, report.Review} {
		if first == nil && status == report.Review {
			heading = b.Pick("Qué queda por decidir", "What is left to decide")
		}
		for _, group := range digest.Groups(b.r.Findings, status) {
			if len(first) < mostRows && (status != report.Review || !group[0].Independent) {
				first = append(first, group[0])
			}
		}
	}
	t := b.table("||", "||", 4, 83, 13)
	for i, c := range first {
		t.Rows = append(t.Rows, []Cell{
			{Text: strconv.Itoa(i + 1), Strong: true},
			{Text: joined(" · ", c.Title, c.Subjects(false)), Strong: true, Rule: c.Rule, Detail: digest.Sentences(c.Says(b.Lang, false), c.Remedy)},
			{Badge: b.badge(c.Status)},
		})
	}
	blocks := filled(t, Block{Heading: heading})
	if rest != nil {
		blocks = append(blocks, Block{Note: strings.Join(rest, " ")})
	}
	return blocks
}
