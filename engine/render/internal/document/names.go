package document

import (
	"cmp"
	"strings"
)

var recordWords = map[string][2]string{
	"current": {"corriente", "current"}, "wind": {"viento", "wind"}, "waves": {"oleaje", "waves"},
	"campaigns": {"campaña", "campaign"}, "record": {"registro largo", "long record"}, "sea_level": {"nivel del mar", "sea level"},
	"hindcast": {"hindcast", "hindcast"}, "wind_record": {"registro de viento", "wind record"}, "tide": {"marea", "tide"},
	"deep_water": {"aguas profundas", "deep water"}, "terminal": {"terminal", "terminal"}, "climate": {"clima", "climate"},
}

// recordName words a path such as studies.current.campaigns[winter], and keeps whatever follows a comma after it.
func (b *builder) recordName(path string) string {
	fields, rest, named := strings.Cut(strings.TrimPrefix(path, "studies."), "[")
	if named {
		id, after, _ := strings.Cut(rest, "]")
		rest = " " + b.quoted(id) + after
	} else if before, series, found := strings.Cut(fields, ", "); found {
		fields, rest = before, ", "+series
	}
	words := strings.Split(fields, ".")
	for i, field := range words {
		words[i] = cmp.Or(b.Pick(recordWords[field][0], recordWords[field][1]), field)
	}
	return capital(strings.Join(words, ", ")) + rest
}

// quoted sets a name from the dossier apart from the report's own words.
func (b *builder) quoted(name string) string { return b.Pick("«"+name+"»", "“"+name+"”") }
