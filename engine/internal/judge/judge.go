// Package judge runs a pack's rules on a dossier and words the findings.
package judge

import (
	"context"
	"slices"

	"mcf/engine/internal/expr"
	"mcf/engine/internal/pack"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// Judge judges one dossier.
type Judge struct {
	pack     *pack.Pack
	facts    pack.Facts
	lang     report.Lang
	explain  bool
	run      *expr.Run
	otherWay map[*pack.Reading]*expr.Run
	files    map[string]string // nil unless it attests
	lines    map[*value.Object][]string
	ownNames map[string]bool // that the dossier gives
	outcomes []outcome       // kept from rule to rule for its memory
}

// New makes a judge. Findings that pass get their formula only if explainPasses is set.
func New(ctx context.Context, p *pack.Pack, facts pack.Facts, lang report.Lang, explainPasses bool) *Judge {
	return &Judge{
		pack: p, facts: facts, lang: lang, explain: explainPasses, run: p.NewRun(ctx, facts),
		otherWay: map[*pack.Reading]*expr.Run{}, lines: map[*value.Object][]string{},
	}
}

// Rule gives a rule's findings, of which there is always at least one, unless the context ends.
func (j *Judge) Rule(ctx context.Context, rule *pack.Rule) []report.Finding {
	outcomes := j.outcomes[:0]
	evaluate(ctx, j.run, rule, func(subject) bool { return true }, func(o outcome) { outcomes = append(outcomes, o) })
	j.outcomes = outcomes
	findings := make([]report.Finding, len(outcomes))
	var read expr.Marks
	for i, o := range outcomes {
		findings[i], read = j.word(rule, o, j.explain), read|o.marks
	}
	for _, reading := range j.pack.Readings {
		if reading.HasAlternative() && read&reading.Mark != 0 {
			j.tryOtherWay(ctx, rule, reading, findings, outcomes)
		}
	}
	for i := range findings {
		if j.referToReview(rule, &findings[i], outcomes[i]); findings[i].Status == report.Review && j.files != nil {
			findings[i].Evidence = j.evidence(rule, outcomes[i], &findings[i])
		}
	}
	return findings
}

// Skip gives the one finding of a rule that the user chose to leave out.
func (j *Judge) Skip(rule *pack.Rule) []report.Finding {
	f := j.word(rule, outcome{status: report.NotApplicable}, false)
	f.Message = j.lang.Pick("Se omitió el barrido", "The sweep was skipped")
	return []report.Finding{f}
}

// Eval gives the value of an expression with no local names.
func (j *Judge) Eval(program *expr.Program) value.Value { return program.Eval(j.run.Scope(nil)) }

// tryOtherWay judges again, by a reading's alternative, the findings that rest on that reading.
func (j *Judge) tryOtherWay(ctx context.Context, rule *pack.Rule, reading *pack.Reading, findings []report.Finding, outcomes []outcome) {
	resting := map[int]*report.Finding{}
	for i, s := range outcomes {
		if s.marks&reading.Mark != 0 && (s.status != report.Pass || !reading.Milder) {
			resting[s.ordinal] = &findings[i]
		}
	}
	if len(resting) == 0 {
		return
	}
	if j.otherWay[reading] == nil {
		j.otherWay[reading] = reading.OtherWay(j.run)
	}
	evaluate(ctx, j.otherWay[reading], rule, func(s subject) bool { return resting[s.ordinal] != nil }, func(o outcome) {
		original := resting[o.ordinal]
		if original == nil || statusAt(rule.Level, o) == original.Status || o.name() != original.Subject {
			return
		}
		other := j.word(rule, o, false)
		original.Alternatives = append(original.Alternatives,
			report.Alternative{Reading: reading.ID, Status: other.Status, Message: other.Message, Value: other.Value})
	})
}

// referToReview keeps a finding from passing where another defensible reading would fail it, unless the user has settled that reading.
func (j *Judge) referToReview(rule *pack.Rule, f *report.Finding, o outcome) {
	fails := func(a report.Alternative) bool {
		return (a.Status == report.Fail || a.Status == report.Error) && j.pack.Reading(a.Reading).Choice == ""
	}
	if i := slices.IndexFunc(f.Alternatives, fails); i >= 0 && (f.Status == report.Pass || f.Status == report.Warn) {
		f.Status, f.Formula = report.Review, j.word(rule, o, true).Formula
		f.Message += j.lang.Pick("; no cumpliría con la alternativa de ", "; it would fail by the alternative of ") + f.Alternatives[i].Reading
	}
}

// statusAt makes a warning of a "should" that cannot be judged.
func statusAt(level pack.Level, o outcome) report.Status {
	if o.status == report.Missing && level == pack.Should {
		return report.Warn
	}
	return o.status
}
