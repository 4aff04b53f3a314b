// Package report holds the results of a check. Its JSON form is that of
// `mcf check --format json`.
package report

import "mcf/engine/internal/annex"

// Lang is a language of messages. Anything but Spanish reads as English.
type Lang string

// The languages.
const (
	Spanish Lang = "es"
	English Lang = "en"
)

// Pick returns the one of two wordings that is in this language.
func (l Lang) Pick(es, en string) string {
	if l == Spanish {
		return es
	}
	return en
}

// Report is the outcome of checking one dossier against one pack.
type Report struct {
	Verdict  Verdict        `json:"verdict"`
	Dossier  Dossier        `json:"dossier"`
	Pack     Pack           `json:"pack"`
	Stage    string         `json:"stage"`
	AsOf     string         `json:"as_of"` // the date that ages are counted to, as YYYY-MM-DD
	Counts   map[Status]int `json:"counts"`
	Program  string         `json:"program"` // the version of mcf
	Lang     Lang           `json:"lang"`
	Inputs   []Input        `json:"inputs"`
	Unread   []string       `json:"unread,omitempty"` // records in the folder that are later than what was judged
	Review   *SignOff       `json:"review,omitempty"` // nil where no review file was named
	Findings []Finding      `json:"findings"`
	Readings []Reading      `json:"readings"`        // those that some finding rests on, or the user settled
	Records  []Record       `json:"records"`         // of the studies: what was measured, and what only declared
	Sweep    *Sweep         `json:"sweep,omitempty"` // nil where the pack asks for none
	// Annex is for package render alone, and is nil unless the check was asked for it. Its contents may change.
	Annex *annex.Annex `json:"-"`
}

// Dossier identifies what was checked.
type Dossier struct {
	File   string `json:"file"`
	Title  string `json:"title,omitempty"`
	MadeUp bool   `json:"made_up,omitempty"`
}

// Pack identifies the rules that were applied.
type Pack struct {
	ID       string `json:"id"`
	Title    string `json:"title"`
	Notice   string `json:"notice,omitempty"`
	Edition  string `json:"edition"`
	Evidence string `json:"evidence"`
	Hash     string `json:"hash"` // SHA-256 of its files and of those that it builds on
	// From and Until are its dates in force, as YYYY-MM-DD; empty where open.
	From  string `json:"from,omitempty"`
	Until string `json:"until,omitempty"`
	// With either of these, the best verdict is review.
	Provisional bool `json:"provisional,omitempty"`
	OutOfForce  bool `json:"out_of_force,omitempty"` // on the report's date
}

// Finding is the judgement of one rule on one subject.
type Finding struct {
	Rule    string `json:"rule"`
	Title   string `json:"title"`
	Subject string `json:"subject"` // empty for the dossier as a whole
	// Label is the subject with the program's own words in the report's language; empty where that is the subject.
	Label    string   `json:"label,omitempty"`
	Status   Status   `json:"status"`
	Message  string   `json:"message"`
	Citation string   `json:"citation"`
	Position Position `json:"position"`
	// Value and Limit are the two sides of the deciding comparison, unrounded,
	// in Unit: SI, but for angles in degrees. They are nil where nothing was compared.
	Value *float64 `json:"value"`
	Limit *float64 `json:"limit"`
	Unit  string   `json:"unit"`
	// Utilization is demand over capacity, 1 at the limit. It is nil unless the rule gives one.
	Utilization *float64 `json:"utilization,omitempty"`
	// Lines names the mooring lines, or a terminal's mooring points, that the subject belongs to.
	Lines []string `json:"lines,omitempty"`
	// Formula shows each step in symbols, then in numbers.
	Formula      []string      `json:"formula,omitempty"`
	Remedy       string        `json:"remedy,omitempty"`
	Missing      []string      `json:"missing,omitempty"` // paths of the absent fields
	Readings     []string      `json:"readings,omitempty"`
	Alternatives []Alternative `json:"alternatives,omitempty"`
	// Independent marks a finding that rests on the sweep, and not on the norm's own method.
	Independent bool `json:"independent,omitempty"`
	// Evidence is the hash of what a finding for review rests on.
	Evidence string `json:"evidence,omitempty"`
	// Decision is the certifier's. Unless it has lapsed, it is what made the status pass or fail.
	Decision *Decision `json:"decision,omitempty"`
}

// Alternative tells what a finding would be if a reading were taken the other way.
type Alternative struct {
	Reading string   `json:"reading"`
	Status  Status   `json:"status"`
	Message string   `json:"message"`
	Value   *float64 `json:"value"`
}

// Reading is how a pack interprets an unclear place in its source.
type Reading struct {
	ID          string `json:"id"`
	Trouble     string `json:"trouble"`
	Reading     string `json:"reading"`
	Alternative string `json:"alternative,omitempty"`
	// Choice is "pack" or "alternative" where the user settled it. Reading is always the one applied.
	Choice string `json:"choice,omitempty"`
}
