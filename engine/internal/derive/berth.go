package derive

import (
	"cmp"
	"math"
	"slices"

	"mcf/calc/ranking"
	"mcf/calc/series"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/registry"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
)

func (d *deriver) berth() value.Value {
	terminal := d.dossier.Object("terminal")
	if terminal == nil {
		return d.dossier.Field("terminal")
	}
	d.checkKinds(terminal)
	out := newObject("Berth", terminal.Origin)
	inner := func(field string) *value.Object {
		return value.NewObject(out.Schema.Field(field).Type, terminal.Origin)
	}
	return out.
		Set("availability", inner("availability").Set("waves", availability(terminal, "waves", "berthing_wave")).
			Set("wind", availability(terminal, "wind", "wind")).Set("current", availability(terminal, "current", "current"))).
		Set("prevailing", inner("prevailing").Set("waves", prevailing(terminal, "waves")).Set("wind", prevailing(terminal, "wind"))).
		Set("points", mooringPoints(terminal)).Set("zones", pipeZones(terminal)).Set("ranking", d.ranking(terminal))
}

// checkKinds refuses a component that cannot serve where it is named.
func (d *deriver) checkKinds(terminal *value.Object) {
	expect := func(owner *value.Object, field string, kinds ...string) {
		if kind := owner.Text(field, "kind"); kind != "" && !slices.Contains(kinds, kind) {
			d.problems.Add(owner.FieldOrigin(field).At, text.Format("%s es de tipo %s, y aquí se espera uno de %v", "%s is of the kind %s, and one of %v is expected here",
				text.Quote(owner.Object(field).ID()), kind, kinds))
		}
	}
	for _, buoy := range terminal.Objects("buoys") {
		expect(buoy, "buoy", "buoy")
		expect(buoy.Object("hawser"), "rope", "rope", "wire")
		expect(buoy.Object("riser"), "chain", "chain")
		for _, leg := range append(buoy.Objects("legs"), buoy.Object("back_stay")) {
			expect(leg, "chain", "chain")
			expect(leg, "sinker", "deadweight")
		}
	}
	for _, anchor := range terminal.Objects("bow_anchors") {
		expect(anchor, "anchor", "drag-anchor")
		expect(anchor, "chain", "chain")
	}
	for _, pipe := range terminal.Objects("pipelines") {
		expect(pipe.Object("weights"), "block", "deadweight", "weight")
		expect(pipe.Object("end_weights"), "block", "deadweight", "weight")
		expect(pipe.Object("pickup"), "float", "buoy")
	}
}

func classesOf(n *needs, terminal *value.Object, agent string) []series.Class {
	var table []series.Class
	total := 0.0
	for _, row := range terminal.Objects("climate", agent) {
		class := series.Class{From: math.NaN(), UpTo: n.of(row.Field("up_to")), Share: n.of(row.Field("share"))}
		if from := row.Number("from"); from != nil {
			class.From = from.Canonical()
		}
		table, total = append(table, class), total+class.Share
	}
	if total == 0 {
		n.of(noEntry(terminal, "climate", agent))
	}
	return table
}

func availability(terminal *value.Object, agent, limit string) value.Value {
	var n needs
	var limits []series.Limit
	for _, row := range terminal.Objects("operating_limits", "by_direction") {
		if agent == "waves" {
			limits = append(limits, series.Limit{From: n.of(row.Field("from")) * 180 / math.Pi, Value: n.of(row.Field("height"))})
		}
	}
	most := n.of(terminal.Field("operating_limits", limit))
	if moored := terminal.Number("operating_limits", "moored_wave"); moored != nil && agent == "waves" {
		most = min(most, moored.SI) // a ship must both berth and stay
	}
	share := n.result(1-series.Downtime(classesOf(&n, terminal, agent), most, limits), quantity.None)
	if number, ok := share.(*value.Number); ok {
		number.Unit, number.Origin = quantity.KindNamed("number").Unit("%"), value.OriginOf(terminal.Field("climate", agent))
	}
	return share
}

func prevailing(terminal *value.Object, agent string) value.Value {
	var n needs
	shares, best := map[float64]float64{}, math.NaN()
	for _, class := range classesOf(&n, terminal, agent) {
		if shares[class.From] += class.Share; shares[class.From] > shares[best] {
			best = class.From
		}
	}
	if math.IsNaN(best) {
		return noEntryFor("from", terminal, "climate", agent)
	}
	return n.result(best*math.Pi/180, quantity.Angle)
}

func mooringPoints(terminal *value.Object) value.Value {
	var points []*value.Object
	for _, source := range slices.Concat(terminal.Objects("buoys"), terminal.Objects("bow_anchors")) {
		var n needs
		tension := math.Hypot(n.of(source.Field("force", "along")), n.of(source.Field("force", "across")))
		points = append(points, newObject("MooringPoint", source.Origin).SetText("id", source.ID()).Set("angle", source.Field("angle")).
			Set("tension", at(n.result(tension, quantity.Force), cmp.Or(source.Object("force"), source))))
	}
	return listOr(points, terminal, "buoys")
}

func pipeZones(terminal *value.Object) value.Value {
	var zones []*value.Object
	for _, pipe := range terminal.Objects("pipelines") {
		rows := pipe.Objects("weights", "zones")
		if rows == nil {
			none := pipe.Field("weights", "zones")
			zones = append(zones, newObject("PipeZone", pipe.Origin).SetText("id", pipe.ID()).Set("pipeline", pipe).Set("spacing", none).Set("depths", none))
		}
		for _, row := range rows {
			zones = append(zones, newObject("PipeZone", row.Origin).SetText("id", pipe.ID()+"/"+row.ID()).Set("pipeline", pipe).
				Set("spacing", row.Field("spacing")).Set("depths", zoneDepths(pipe, row)))
		}
	}
	return listOr(zones, terminal, "pipelines")
}

func zoneDepths(pipe, zone *value.Object) value.Value {
	const step, mostSteps = 0.25, 400
	var n needs
	top, bottom := n.of(zone.Field("min_depth")), n.of(zone.Field("max_depth"))
	least, greatest := n.of(pipe.Field("depth", "min")), n.of(pipe.Field("depth", "max"))
	from, to := least, greatest
	for _, other := range pipe.Objects("weights", "zones") {
		if end := n.of(other.Field("max_depth")); end <= top {
			from = max(from, end)
		}
		if start := n.of(other.Field("min_depth")); start >= bottom {
			to = min(to, start)
		}
	}
	if unmet := n.unmet(); unmet != nil {
		return unmet
	}
	from = min(from, greatest)
	to = max(to, from)
	var depths []float64
	for i := 0; len(depths) == 0 || depths[i-1] < to; i++ {
		depths = append(depths, min(to, from+float64(i)*max(step, (to-from)/mostSteps)))
	}
	return numbers(depths, length)
}

func plainNumbers(list value.Value) []float64 {
	var all []float64
	for _, item := range value.Items(list) {
		all = append(all, new(needs).of(item))
	}
	return all
}

func (d *deriver) ranking(terminal *value.Object) value.Value {
	source := terminal.Object("ranking")
	if lacking := value.Lacking(terminal.Field("ranking", "criteria"), terminal.Field("ranking", "alternatives")); lacking != nil || len(*d.problems) > 0 {
		return lacking
	}
	var criteria [][]float64
	var matrices [][][]float64
	for _, criterion := range source.Objects("criteria") {
		var matrix [][]float64
		for _, row := range value.Items(criterion.Given("matrix")) {
			matrix = append(matrix, plainNumbers(row))
		}
		criteria, matrices = append(criteria, plainNumbers(criterion.Given("row"))), append(matrices, matrix)
	}
	r, err := ranking.Rank(criteria, matrices)
	if err == nil && len(r.Priorities) != len(source.Objects("alternatives")) {
		err = text.New("cada matriz debe tener una fila por alternativa", "each matrix must have a row for each alternative")
	}
	if err != nil {
		d.problems.AddAt(source.Origin.At, source.Origin.Path(), text.Of(registry.Translate(err)))
		return nil
	}
	ranked := func(list, field string, ours, consistencies []float64) *value.List {
		var all []*value.Object
		for i, item := range source.Objects(list) {
			all = append(all, newObject("Ranked", item.Origin).SetText("id", item.ID()).Set("declared", item.Field(field)).Set("ours", value.Computed(ours[i], quantity.None)))
			if consistencies != nil {
				all[i].Set("consistency", at(value.Computed(consistencies[i], quantity.None), item))
			}
		}
		return value.NewList(all, nil)
	}
	return newObject("RankingResult", source.Origin).Set("consistency", at(value.Computed(r.Consistency, quantity.None), source)).
		Set("criteria", ranked("criteria", "weight", r.Weights, r.Consistencies)).Set("alternatives", ranked("alternatives", "priority", r.Priorities, nil))
}
