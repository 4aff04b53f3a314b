package judge

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"mcf/engine/internal/schema"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

var period = regexp.MustCompile(`^[0-9.]+ years?$`)

// label translates the program's own words in a subject, and leaves the dossier's names as they are.
func (j *Judge) label(subject string) string {
	if j.lang != report.Spanish {
		return ""
	}
	if j.ownNames == nil {
		j.ownNames = map[string]bool{}
		j.noteNames(j.facts.Dossier)
	}
	pieces := strings.Split(subject, "/")
	for i, piece := range pieces {
		if word := cmp.Or(j.pack.Spanish["/"+piece], j.pack.Spanish[piece]); word != "" && !j.ownNames[piece] {
			pieces[i] = word
		} else if !j.ownNames[piece] && period.MatchString(piece) {
			pieces[i] = strings.Replace(piece, "year", "año", 1)
		}
	}
	if label := strings.Join(pieces, "/"); label != subject {
		return label
	}
	return ""
}

func (j *Judge) noteNames(o *value.Object) {
	for _, f := range o.Schema.Fields {
		switch {
		case !o.Holds(f):
		case f.Name == "id":
			j.ownNames[o.Text("id")] = true
		case f.Type.Kind == schema.Object && o.Object(f.Name) != nil:
			j.noteNames(o.Object(f.Name))
		case f.Type.Kind == schema.List && f.Type.Elem.Kind == schema.Object && f.Type.Elem.Field("id") != nil:
			for _, item := range o.Objects(f.Name) {
				j.noteNames(item)
			}
		}
	}
}

// linesOf goes by the innermost item that belongs to any line.
func (j *Judge) linesOf(items []value.Value) []string {
	for _, item := range slices.Backward(items) {
		if o, ok := item.(*value.Object); ok {
			if lines := j.linesOfObject(o); lines != nil {
				return lines
			}
		}
	}
	return nil
}

func (j *Judge) linesOfObject(o *value.Object) []string {
	lines, known := j.lines[o]
	if !known {
		lines = slices.Clip(j.findLines(o))
		j.lines[o] = lines
	}
	return lines
}

func (j *Judge) findLines(o *value.Object) (lines []string) {
	switch o.Schema.Name {
	case "Line", "MooredLine", "MooringBuoy", "BowAnchor", "MooringPoint":
		return []string{o.ID()}
	case "Group":
		for _, l := range j.facts.Derived.Objects("lines") {
			if l.Object("group") == o {
				lines = append(lines, l.ID())
			}
		}
		return lines
	case "MooredStructure", "SweptScenario", "Dossier": // these only hold lines
		return nil
	}
	for _, field := range []string{"line", "lines", "buoy", "check", "group"} {
		if o.Schema.Field(field) == nil {
			continue
		}
		for _, inner := range append(o.Objects(field), o.Object(field)) {
			if inner != nil {
				lines = append(lines, j.linesOfObject(inner)...)
			}
		}
		if name := o.Text(field); field == "line" && name != "" {
			return []string{name}
		} else if lines != nil {
			return lines
		}
	}
	return nil
}
