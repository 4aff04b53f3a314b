package schemas

// What users read, in both languages. {expression} puts a value in; {up: …} and
// {down: …} round it that way.
#Text: {
	es!: string
	en!: string
}

// The package of CUE files in a pack's folder.
#Pack: {
	// Version of the pack format.
	format!: 1
	id!:     =~"^[a-z0-9]+(-[a-z0-9]+)*$"
	title!:  #Text
	// Tells this state of the pack from earlier ones.
	edition!: string
	// When the norm binds. A dossier dated outside it gets review at best.
	in_force?: #InForce
	// What the pack was written from.
	evidence!: #Text
	// True where that is not the norm's own text. The best verdict is then review.
	provisional?: bool
	// What every report must say of the pack's standing.
	notice?: #Text
	// True of a pack that is only there to be extended, and gives no verdict by itself.
	partial?: bool
	// Built-in packs whose rules, terms, tables and readings this one includes.
	extends?: [...string]
	// Built-in packs of other norms. Their terms, tables, readings and samples are at hand, but a rule
	// comes only through a file that amends it, and a figure only with an entry in changes.
	borrows?: [...string]
	// The ground for each thing inherited that is replaced, withdrawn or borrowed, by its path: factors.…,
	// limits.…, readings.ID, terms.NAME, or the id of a withdrawn rule. A path covers all beneath it.
	changes?: [string]: #Change
	// Publications cited, by key.
	sources?: [string]: #Source
	// Key of the source of any rule that names none.
	source?: string
	// Topics, or single rules, in the order that reports list them: the gravest first.
	topics?: [...string]
	// Sample that `mcf init --example` writes, and that examples change unless they name another.
	example?: string
	// Paths of the fields that `mcf init` leaves out of its template.
	template_omits?: [...string]
	// Expression that gives the result of sweep() for the report.
	sweep?: string
	// Expressions that a terminal's pictures need.
	pictures?: {
		// For each of derived.berth.zones, the greatest spacing of weights at each depth, or 0 where it needs none.
		allowed_spacing?: string
		// Length of the record behind the storm peaks.
		record_length?: string
	}
	// How far the rules check each kind of figure, as reports state it.
	basis?: [...#Basis]
	// What reports call each topic.
	topic_titles?: [string]: #Text
	// Spanish for the names and choices that findings show. A key such as "/sliding" is for the word within a subject.
	spanish?: [string]: string
	// Safety factors and coefficients.
	factors?: _
	// Thresholds, bands and required lists.
	limits?: _
	// How the pack reads the unclear places of its source.
	readings?: [string]: #Reading
}

#Basis: {
	figure!: #Text
	is!:     "recomputed" | "declared"
	// Whether that holds of this dossier.
	"if"?: string
	note!: #Text
}

#InForce: {
	from?:  number @is(date)
	until?: number @is(date) @least(from)
}

#Change: {
	cite!: [...#Citation] @single()
	withdraw?: bool
}

// clauses.yaml holds these by source, and then by "4.1", "table 4", "annex E" or "item 7".
#Clause: {
	es!: string
	en!: string
	// False of a clause that only describes or explains.
	obligation?: bool
}

#Source: {
	// As cited on a finding.
	short!: #Text
	// The whole reference.
	full?: string
}

#Reading: {
	trouble!: #Text
	reading!: #Text
	// Figures and switches, which rules read as readings.ID.name.
	values?: _
	// Another defensible reading. A pass that it would fail goes to review.
	alternative?: {
		reading!: #Text
		// True if it can only ease a finding, so that passes need not be judged again.
		milder?: bool
		// The values that differ.
		values!: _
	}
}

// A named expression that rules share. A file under terms/ holds several, by name.
#Term: {
	// Parameters and their types: number, string, bool, a definition's name, or list(…).
	args?: [string]: string
	value!: string
	// Makes a term of two arguments read as a comparison with this sign.
	symbol?: string
}

// Something that falls due. due.yaml holds several, by name.
#Deadline: {
	title!: #Text
	cite!: [...#Citation] @single()
	// "name in list"
	each?: string
	// Whether it concerns the site, or that item.
	"if"?: string
	// Expression for the last day.
	date!: string
}

#Rule: {
	id!: =~"^[a-z0-9]+(-[a-z0-9]+)*/[a-z0-9]+(-[a-z0-9]+)*$"
	// How the file changes the inherited rule of this id. An amendment gives id, cite and the fields that differ.
	change?: "amend" | "replace"
	level!:  "shall" | "should" | "review"
	stage?:  "design" | "installation" | "inspection"
	// True of a rule that rests on the sweep and not on the norm's method. Reports keep it apart, and --no-sweep skips it.
	independent?: bool
	cite!: [...#Citation] @single()
	title!: #Text
	// The requirement in a sentence or two.
	summary!: #Text
	// Readings that the rule rests on, besides those whose values it reads.
	readings?: [...string]
	// Whether the rule concerns this dossier at all.
	applies?: #Guard
	_section

	// Further subjects under the same requirement.
	also?: [...#Section]
	// Sample dossier that the examples change.
	sample?: string
	examples?: [...#Example]
}

_section: {
	// "name in list"; several nest.
	each?: [...string] @single()
	// Which of those subjects it concerns.
	where?: #Guard
	// Named values, each of which may use the earlier ones.
	let?: [string]: string
	// Expression for the place in the dossier that a finding points at.
	at?: string
	// Demand over capacity, where that is what the rule judges: 1 at the limit. It is shown, and decides nothing.
	utilization?: string
	require!: [...#Requirement] @single()
	// What else a certifier relies on to decide a finding for review. Each goes whole into its evidence, if it is there.
	evidence?: [...string] @single()
	// How to mend the dossier, for requirements with no advice of their own.
	remedy?: #Text
}

#Section: {_section}

#Citation: {
	source?: string
	// Publications that the source takes it from.
	origin?: [...string] @single()
	clause?: string
	annex?:  string
	table?:  string
	item?:   string
}

#Guard: {
	"if"!: string
	// Why the rule does not apply. Only a further section may leave it out.
	otherwise?: #Text
}

// An expression alone stands for its `that`.
#Requirement: {
	// Skips the requirement where false.
	when?: string
	// What must hold.
	that?: string @either(judge)
	// Evidence to put before a certifier: review if it is there, missing if not.
	judge?: string
	// Status where it does not hold, if not that of the rule's level.
	"else"?: "warn" | "review"
	// Softens an unmet requirement to a warning.
	warn_if?: string
	// What is wrong, where the comparison alone does not tell.
	says?:   #Text
	remedy?: #Text
}

#Example: {
	// What the example shows.
	name!: string
	// Worst status among the rule's findings. A warning for want of data counts as missing.
	expect!: "pass" | "fail" | "warn" | "missing" | "review" | "n/a"
	// Value of that finding, to the last digit written.
	value?: string
	// Sample dossier, if not the rule's.
	sample?: string
	// Values to put in, by path. An empty value takes the field out. For a later stage, a path may
	// start with installation, inspection (the sample's latest) or earlier (the others, oldest first).
	set?: _
}
