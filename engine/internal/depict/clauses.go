package depict

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"mcf/engine/internal/annex"
	"mcf/engine/internal/pack"
	"mcf/engine/report"
)

// heading is the place that a rule is filed under.
type heading struct {
	standing    int // the norm, then other publications, then what cites no place
	source, key string
	title       string
}

func (s Source) rules(lang report.Lang) map[string]annex.Rule {
	titles, byRule := map[pack.Place]string{}, map[string]heading{}
	for _, clause := range s.Rules.Index() {
		titles[clause.Place] = clause.Title.In(lang)
	}
	var headings []heading
	for _, rule := range s.Rules.Rules {
		h := heading{standing: 2, source: rule.Citation.In(lang)}
		if len(rule.Places) > 0 {
			place := rule.Places[0]
			h = heading{1, s.Rules.SourceName(place.Source).In(lang), place.Key, titles[place]}
			if h.title != "" {
				h.standing = 0
			}
		}
		byRule[rule.ID], headings = h, append(headings, h)
	}
	numeric := collate.New(language.Und, collate.Numeric)
	slices.SortFunc(headings, func(a, b heading) int {
		return cmp.Or(cmp.Compare(a.standing, b.standing), strings.Compare(a.source, b.source), numeric.CompareString(a.key, b.key))
	})
	rules := map[string]annex.Rule{}
	for _, rule := range s.Rules.Rules {
		topic, _, _ := strings.Cut(rule.ID, "/")
		rules[rule.ID] = annex.Rule{
			Summary: rule.Summary.In(lang), Level: string(rule.Level), Topic: s.Rules.TopicTitle(topic).In(lang),
			Clause: byRule[rule.ID].in(lang), Rank: slices.Index(headings, byRule[rule.ID]), Rated: rule.Sections[0].Utilization != nil,
		}
	}
	return rules
}

func (h heading) in(lang report.Lang) string {
	place := "§" + h.key
	switch kind, number, _ := strings.Cut(h.key, " "); kind {
	case "":
		return h.source
	case "table":
		place = lang.Pick("Tabla ", "Table ") + number
	case "annex":
		place = lang.Pick("anexo ", "annex ") + number
	case "item":
		place = "(" + number + ")"
	}
	return strings.TrimSuffix(h.source+" "+place+" · "+h.title, " · ")
}
