package site

import (
	"maps"
	"slices"

	"mcf/engine/internal/load"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
)

// link refuses a row that names something which the design lacks, or that another row already covers.
// No rule would look at the first, and the second could hide a worse one.
func link(record, design *value.Object, problems *text.Problems) {
	if record == nil || design == nil || design.Node == nil { // one that was past a limit has no node
		return
	}
	tables := map[string]map[string]*value.Object{"structure": byID(design, "structures"), "line": byID(design, "lines"), "group": byID(design, "groups")}
	for _, table := range record.Schema.Fields {
		if !table.Table || table.Type.Elem.Field("id") != nil {
			continue
		}
		seen := map[string]*value.Object{}
		for _, row := range record.Objects(table.Name) {
			if load.Mistakes.Passed(len(*problems)) {
				problems.Add(row.Origin.At, load.Mistakes.Refusal())
				return
			}
			if first := seen[row.ID()]; first != nil {
				problems.Add(row.Origin.At, text.Format("%s ya tiene una fila, en la línea %d", "%s already has a row, on line %d", text.Quote(row.ID()), first.Origin.At.Line))
			}
			seen[row.ID()] = row
			linkRow(row, tables, problems)
		}
	}
}

func linkRow(row *value.Object, tables map[string]map[string]*value.Object, problems *text.Problems) {
	find := func(f *schema.Field, among map[string]*value.Object) *value.Object {
		if f == nil || row.Text(f.Name) == "" {
			return nil
		}
		name := row.Text(f.Name)
		if among[name] == nil {
			problems.AddAt(row.FieldOrigin(f.Name).At, f.Name, text.Format("no hay nada llamado %s en el diseño", "there is nothing named %s in the design",
				text.Quote(name)).Then(text.Suggest(name, slices.Sorted(maps.Keys(among)))))
		}
		return among[name]
	}
	find(row.Schema.Field("structure"), tables["structure"])
	group := find(row.Schema.Field("group"), tables["group"])
	if line := find(row.Schema.Field("line"), tables["line"]); line != nil {
		group = line.Object("group")
	}
	if group != nil {
		find(row.Schema.Field("part"), byID(group, "parts"))
	}
}

func byID(owner *value.Object, list string) map[string]*value.Object {
	objects := map[string]*value.Object{}
	for _, o := range owner.Objects(list) {
		objects[o.ID()] = o
	}
	return objects
}
