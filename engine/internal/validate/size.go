package validate

import (
	"strings"
	"sync"

	"mcf/engine/internal/load"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// halted tells whether the document has gone past a limit, after which the rest of it is not read.
func (v *validator) halted() bool {
	if !v.stopped && load.Mistakes.Passed(len(*v.problems)-v.before) {
		v.problems.Add(report.Position{File: (*v.problems)[len(*v.problems)-1].At.File}, load.Mistakes.Refusal())
		v.stopped = true
	}
	return v.stopped || (len(*v.problems) > v.before && v.folder.Overspent())
}

func (v *validator) stop(origin *value.Origin, limit *load.Limit) {
	v.refuse(origin, limit.Refusal())
	v.stopped = true
}

var listLimits = sync.OnceValue(func() map[*schema.Field]*load.Limit {
	limits := map[*schema.Field]*load.Limit{}
	for path, limit := range load.ListLimits {
		definition, field, _ := strings.Cut(path, ".")
		limits[schema.Embedded().Object(definition).Field(field)] = limit
	}
	return limits
})

// within refuses a list that is too long.
func (v *validator) within(f *schema.Field, items int, origin *value.Origin) bool {
	limit := listLimits()[f]
	if limit == nil && f.Table {
		limit = load.Rows
	} else if limit == nil {
		limit = load.Items
	}
	if limit.Passed(items) {
		v.stop(origin, limit)
	}
	return !v.stopped
}

// checkSize bounds what a dossier's groups multiply into: the parts of its lines, and the sweep of its structures.
func (v *validator) checkSize(dossier *value.Object) {
	if dossier == nil || dossier.Schema.Name != "Dossier" || v.halted() {
		return
	}
	type swept struct{ lines, parts int }
	structures, parts, work := map[*value.Object]swept{}, 0, 0
	for _, line := range dossier.Objects("lines") {
		group := line.Object("group")
		own := len(group.Objects("parts"))
		if parts += own; line.Given("fairlead") == nil {
			continue
		}
		structure := group.Object("structure")
		before := structures[structure]
		now := swept{before.lines + 1, before.parts + own}
		structures[structure], work = now, work+now.lines*now.parts-before.lines*before.parts
		if load.SweptLines.Passed(now.lines) {
			v.stop(line.Origin, load.SweptLines)
			return
		}
	}
	if load.LineParts.Passed(parts) {
		v.stop(dossier.FieldOrigin("lines"), load.LineParts)
	} else if load.SweepWork.Passed(work) {
		v.stop(dossier.FieldOrigin("lines"), load.SweepWork)
	}
}
