package schemas

// What the files of measurements hold. Rules read it as `measured`. The campaigns and records
// of `dossier` already have these figures in place of the declared ones. Lists are empty, not absent, where there is no file.
#Measured: {
	records?: [...] @of(MeasuredRecord)
	// Between the wind's station and its campaigns, where both have files.
	correlations?: [...] @of(Compared)
	wind?:  _ @of(Support)
	waves?: _ @of(Support)
}

#MeasuredRecord: {
	// Its path under studies.
	id?: string
	// current, wind, wave or level.
	kind?:     string
	declared?: _ @of(RecordFacts)
	measured?: _ @of(RecordFacts)
	// Counts of samples, over all its series.
	duplicates?: number
	spikes?:     number
	impossible?: number
	// Possible readings that the layout's marks made missing.
	discarded?: number
	// Time for which a series does not change, in the one where that is longest.
	stuck?: number
}

#RecordFacts: {
	start?:           number
	end?:             number
	interval?:        number
	valid_samples?:   number
	unbroken_period?: number
	max_speed?:       number
}

#Compared: {
	id?:       string
	declared?: number
	measured?: number
}

// What the files say of a study's return values.
#Support: {
	// One for each of them, where there is a long record of wind or a hindcast from one.
	levels?: [...] @of(SupportedLevel)
	// Greatest value that a campaign at the site measured.
	campaign_peak?: number
}

#SupportedLevel: {
	id?:            string
	return_period?: number
	declared?:      number
	// Whether it is for one direction.
	directed?: bool
	// Within 22.5° of that direction, and from all round.
	estimate?:         _ @of(Estimate)
	overall_estimate?: _ @of(Estimate)
}

// By the best fit to the annual maxima.
#Estimate: {
	// Where it is false, every fit was refused and the rest is absent.
	fitted?:       bool
	distribution?: string
	level?:        number
	// The 95 % confidence interval.
	lower?: number
	upper?: number
}
