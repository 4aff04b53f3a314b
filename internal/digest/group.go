// Package digest groups and words a report's contents for people, the same for every format.
package digest

import (
	"cmp"
	"math"
	"slices"

	"mcf/engine/report"
)

// Group is the findings of one rule that have one status, the gravest first.
type Group []*Cluster

// Count is the number of its findings.
func (g Group) Count() (count int) {
	for _, c := range g {
		count += len(c.Findings)
	}
	return count
}

// Cluster is findings that say the same of different subjects. It embeds the first.
type Cluster struct {
	*report.Finding
	Findings []*report.Finding
}

// Groups relies on a report keeping each rule's findings together.
func Groups(findings []report.Finding, status report.Status) []Group {
	var groups []Group
	var known map[string]*Cluster
	for i := range findings {
		f := &findings[i]
		if f.Status != status {
			continue
		}
		if len(groups) == 0 || groups[len(groups)-1][0].Rule != f.Rule {
			groups, known = append(groups, nil), map[string]*Cluster{}
		}
		key := f.Message + "\n" + f.Remedy
		if f.Decision != nil {
			key += "\n" + Decision(*f.Decision, report.English)
		}
		if len(f.Missing) > 0 {
			key = "" // absences are listed together
		}
		if known[key] == nil {
			known[key] = &Cluster{Finding: f}
			groups[len(groups)-1] = append(groups[len(groups)-1], known[key])
		}
		known[key].Findings = append(known[key].Findings, f)
	}
	for _, group := range groups {
		slices.SortStableFunc(group, func(a, b *Cluster) int {
			if status != report.Pass {
				return cmp.Compare(b.distance(), a.distance())
			}
			// The most utilized first, and then the closest to its limit.
			none := new(-1.0)
			return cmp.Or(cmp.Compare(*cmp.Or(b.Utilization, none), *cmp.Or(a.Utilization, none)), cmp.Compare(a.distance(), b.distance()))
		})
	}
	return groups
}

// distance is how far a value is from its limit, whichever way the limit faces.
func (c *Cluster) distance() float64 {
	switch {
	case (c.Value == nil || c.Limit == nil) && c.Status == report.Pass:
		return math.Inf(1)
	case c.Value == nil || c.Limit == nil:
		return 0
	case *c.Value > 0 && *c.Limit > 0:
		return math.Abs(math.Log(*c.Value / *c.Limit))
	case c.Status == report.Pass && *c.Value != *c.Limit:
		return math.Inf(1)
	}
	return 0
}

// Subjects lists them as the function Subjects does.
func (c *Cluster) Subjects(whole bool) string {
	subjects := make([]string, len(c.Findings))
	for i, f := range c.Findings {
		subjects[i] = cmp.Or(f.Label, f.Subject)
	}
	return Subjects(subjects, whole)
}

// Lacks lists the absent fields of all its findings, as Paths does.
func (c *Cluster) Lacks(whole bool) string {
	var paths []string
	for _, f := range c.Findings {
		paths = append(paths, f.Missing...)
	}
	return Paths(paths, whole)
}

// Says is the message of all its findings.
func (c *Cluster) Says(lang report.Lang, whole bool) string {
	if lacks := c.Lacks(whole); lacks != "" {
		return lang.Pick("Falta: ", "Missing: ") + lacks
	}
	return c.Message
}
