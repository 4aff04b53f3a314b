# Every inspection so far, oldest first; none where a site has only its design or its installation.
visits:
  value: "known(inspection.date) ? or_none(earlier) + [inspection] : or_none(earlier)"

# Rows of the inspection judged. One that is not there is absent.
inspected_line:
  args: {line: MooredLine}
  value: first(or_lacks(inspection.lines.filter(r, r.line == line.id), inspection.lines))

inspected_structure:
  args: {s: Structure}
  value: first(or_lacks(inspection.structures.filter(r, r.structure == s.id), inspection.structures))

inspected_kind:
  args: {kind: string}
  value: first(or_lacks(inspection.components.filter(r, r.kind == kind), inspection.components))

# The lines under which a part may be recorded: its own, or all those that share it.
lines_sharing:
  args: {line: MooredLine, part: string}
  value: >-
    first(or_none(dossier.shared_parts).filter(s, s.part == part && s.lines.exists(l, l.id == line.id))
    .map(s, s.lines.map(l, l.id)) + [[line.id]])

inspected_buoy:
  args: {line: MooredLine, part: Part}
  value: >-
    first(or_lacks(inspection.buoys.filter(r, r.part == part.id && r.line in lines_sharing(line, part.id)),
    inspection.buoys))

inspected_anchor:
  args: {line: MooredLine, part: Part}
  value: >-
    first(or_lacks(inspection.anchors.filter(r, r.part == part.id && r.line in lines_sharing(line, part.id)),
    inspection.anchors))

# A line's anchor, and then its back anchors.
anchoring_parts:
  args: {line: MooredLine}
  value: line.group.parts.filter(p, p.component.kind in ['drag-anchor', 'deadweight', 'rock-bolt'])

anchors_on:
  args: {line: MooredLine}
  value: sum(anchoring_parts(line).map(p, known_max(p.count, 1)))

line_surveyed:
  args: {row: InspectedAnchor}
  value: first(or_lacks(derived.lines.filter(l, l.id == row.line), dossier.lines))

is_main_anchor:
  args: {row: InspectedAnchor}
  value: first(anchoring_parts(line_surveyed(row)).map(p, p.id) + ['']) == row.part

# Where an anchor was put, the best evidence first: as installed, as designed, and as earlier visits found it.
former_positions:
  args: {row: InspectedAnchor}
  value: >-
    or_none(installation.lines)
    .filter(r, has(r.anchor_position) && r.line == row.line && is_main_anchor(row)).map(r, r.anchor_position)
    + [line_surveyed(row).line].filter(l, has(l.anchor_position) && is_main_anchor(row)).map(l, l.anchor_position)
    + earlier.map(v, or_none(v.anchors)
    .filter(r, has(r.position) && r.part == row.part && r.line in lines_sharing(line_surveyed(row), row.part)))
    .filter(rows, size(rows) > 0).map(rows, first(rows).position)

# Kinds of component.

part_of_kind:
  args: {kind: string}
  value: first(limits.inspection.kinds.filter(k, k.id == kind)).part

uses_of_kind:
  args: {kind: string}
  value: derived.components.filter(u, u.component.kind == part_of_kind(kind))

has_steel_cages:
  value: >-
    dossier.structures.exists(s, s.kind == 'cage-module' && known(s.material.kind) && s.material.kind == 'steel')

# The design does not list hinge pins, but steel cages have them (4.5.2).
design_has:
  args: {kind: string}
  value: >-
    size(uses_of_kind(kind)) > 0 || (kind == 'hinge-pins' && has_steel_cages) || dossier.structures.exists(s,
    (kind == 'walkways' && size(or_none(s.walkways)) > 0)
    || (kind == 'floats' && size(or_none(s.floats)) > 0)
    || (kind == 'padeyes' && size(or_none(s.padeyes)) > 0)
    || (kind == 'fish-nets' && or_none(s.nets).exists(n, n.kind == 'fish'))
    || (kind == 'predator-nets' && or_none(s.nets).exists(n, n.kind == 'predator')))

# Whether the design is meant to say how many there are.
design_counts:
  args: {kind: string}
  value: >-
    kind in ['walkways', 'floats', 'fish-nets'] ? design_has(kind) : !(part_of_kind(kind) in ['', 'padeye'])

designed_cages:
  value: sum(cage_modules.map(s, s.cages.count))

# A component that is in no line is counted from the bill of materials.
design_count:
  args: {kind: string}
  value: >-
    kind == 'walkways' ? sum(dossier.structures.map(s, sum(or_none(s.walkways).map(w, w.count))))
    : kind == 'floats' ? sum(dossier.structures.map(s, sum(or_none(s.floats).map(f, f.count))))
    : kind == 'fish-nets' ? designed_cages
    : sum(derived.parts.filter(p, p.component.kind == part_of_kind(kind)).map(p, known_max(p.count, 1)))
    + sum(uses_of_kind(kind).filter(u, u.parts == 0).map(u, sum(u.billed.map(b, b.count))))

# A count outweighs a box that says there are none.
found_on_site:
  args: {kind: string}
  value: inspected_kind(kind).present || (known(inspected_kind(kind).count) && inspected_kind(kind).count > 0)

site_has:
  args: {kind: string}
  value: design_has(kind) || found_on_site(kind)

site_is_known_to_have:
  args: {kind: string}
  value: design_has(kind) || (known(found_on_site(kind)) && found_on_site(kind))

form_kinds:
  value: >-
    limits.inspection.kinds.map(k, k.id).filter(kind, kind != 'wires' || site_is_known_to_have(kind)
    || found_earlier(kind))

# Service life.

site_is_sheltered:
  value: >-
    (!known(dossier.site.exposure.category) || dossier.site.exposure.category == 'sheltered')
    && limits.site.categories.exists(c, c.name == 'sheltered' && site_class(
    max(design_conditions.map(d, d.waves.height)), max(design_conditions.map(d, d.current.speed)),
    limits.site.wave_classes, limits.site.current_classes) in c.classes)

# Whether the form, the installation or the design names one of these materials for a kind.
is_made_of:
  args: {kind: string, ids: list(string)}
  value: >-
    (rows_of_kind(inspection, kind).filter(r, has(r.material)).map(r, r.material) + installed_materials(kind)
    + designed_materials(kind)).exists(text, ids.exists(id, same_material(id, text)))

# The row of Table 29. Where it is unsaid or disputed whether a kind is of metal, the shorter life applies.
life_row:
  args: {kind: string}
  value: >-
    !known(inspected_kind(kind).metal) ? kind
    : inspected_kind(kind).metal
    ? (kind == 'buoys' && !is_made_of(kind, ['hdpe', 'polyethylene']) ? 'metal-buoys' : kind)
    : kind in ['walkways', 'hinge-pins', 'handrails'] && !has_steel_cages && !is_made_of(kind, ['steel']) ? '' : kind

life_is_tabled:
  args: {kind: string}
  value: limits.inspection.lives.exists(r, r.id == life_row(kind))

life_is_unreadable:
  args: {kind: string}
  value: kind in limits.inspection.unreadable_lives || (kind == 'chains' && !site_is_sheltered)

has_life:
  args: {kind: string}
  value: >-
    life_is_tabled(kind) || kind == 'chains' || life_is_unreadable(kind) || known(makers_life(kind))

# No chain lasts longer than it would at a sheltered site.
life_of:
  args: {kind: string}
  value: >-
    life_is_tabled(kind)
    ? (site_is_sheltered
    ? known_min(first(limits.inspection.lives.filter(r, r.id == life_row(kind))).sheltered, makers_life(kind))
    : known_min(first(limits.inspection.lives.filter(r, r.id == life_row(kind))).exposed, makers_life(kind)))
    : kind == 'chains' ? known_min(limits.inspection.sheltered_chain_life, makers_life(kind)) : makers_life(kind)

visits_giving_life:
  args: {kind: string}
  value: >-
    visits.filter(v, rows_of_kind(v, kind).exists(r, has(r.makers_life))
    && (v.date == inspection.date || !known(in_service_from(kind)) || v.date >= in_service_from(kind)))

makers_life:
  args: {kind: string}
  value: >-
    size(designed_lives(kind)) > 0 ? known_min(min(designed_lives(kind)), recorded_life(kind)) : recorded_life(kind)

designed_lives:
  args: {kind: string}
  value: uses_of_kind(kind).filter(u, has(u.component.service_life)).map(u, u.component.service_life)

# The shortest that any record has given since entry into service.
recorded_life:
  args: {kind: string}
  value: >-
    size(visits_giving_life(kind)) == 0 ? inspected_kind(kind).makers_life
    : min(visits_giving_life(kind).map(v, min(rows_of_kind(v, kind).filter(r, has(r.makers_life))
    .map(r, r.makers_life))))

rows_of_kind:
  args: {visit: Inspection, kind: string}
  value: or_none(visit.components).filter(r, r.kind == kind)

visits_dating:
  args: {kind: string}
  value: visits.filter(v, rows_of_kind(v, kind).exists(r, has(r.in_service_since)))

# As the latest record to give it says.
stated_in_service:
  args: {kind: string}
  value: >-
    size(visits_dating(kind)) == 0 ? inspected_kind(kind).in_service_since
    : min(visits_dating(kind).filter(v, visits_dating(kind).all(w, w.date <= v.date))
    .map(v, first(rows_of_kind(v, kind)).in_service_since))

# The end of the installation, less the age of the oldest used lot.
installed_in_service:
  args: {kind: string}
  value: >-
    size(uses_of_kind(kind)) == 0 ? installation.end
    : min(or_lacks(installation.materials.filter(m, m.kind == part_of_kind(kind)), installation.materials)
    .map(m, has(m.age) || m.condition == 'used' ? after(installation.end, 0 - m.age) : installation.end))

# A date after the installation tells of a replacement. Any other cannot hide the age of a used lot.
in_service_from:
  args: {kind: string}
  value: >-
    known(installation.end) && known(stated_in_service(kind)) && stated_in_service(kind) > installation.end
    ? stated_in_service(kind) : known_min(stated_in_service(kind), installed_in_service(kind))

replacement_due:
  args: {kind: string}
  value: after(in_service_from(kind), life_of(kind))

# Measurements of wear. One dated after its own record does not count.

last_measurement:
  args: {kind: string}
  value: >-
    max([in_service_from(kind)] + visits.map(v, max([in_service_from(kind)]
    + rows_of_kind(v, kind).filter(r, has(r.last_measured) && r.last_measured <= v.date).map(r, r.last_measured))))

# Intervals shorten with age, so each band sets a last day, which is never before the band starts.
chain_measurement_due:
  args: {kind: string}
  value: >-
    min(limits.inspection.chain_bands.map(b, max(after(in_service_from(kind), b.over),
    after(last_measurement(kind), b.interval + limits.inspection.grace))))

rope_measurement_due:
  args: {kind: string}
  value: >-
    min(limits.inspection.rope_bands.map(b, max(after(in_service_from(kind), b.over),
    after(last_measurement(kind), b.interval + limits.inspection.grace))))

# Verifications and certificates.

previous_visit:
  value: "size(earlier) > 0 ? max(earlier.map(v, v.date)) : installation.end"

next_verification:
  value: "after(known(inspection.date) ? inspection.date : installation.end, limits.inspection.verification_period)"

certified_visits:
  value: visits.filter(v, known(v.certificate.date) && v.certificate.date <= v.date)

# The year runs from the last certificate or, until there is one, from the installation.
certificate_due:
  value: >-
    after(size(certified_visits) > 0 ? max(certified_visits.map(v, v.certificate.date)) : installation.end,
    limits.inspection.certificate_period)

# Corrective actions.

listed_on:
  args: {a: Action}
  value: max(visits.filter(v, a in or_none(v.actions)).map(v, v.date))

# An id used again for something else is another action.
same_action:
  args: {a: Action, b: Action}
  value: a.id == b.id && (!has(a.about) || !has(b.about) || folded(a.about) == folded(b.about))

# Closed by its own record or a later one, on a day that had come by then.
action_is_closed:
  args: {a: Action}
  value: >-
    visits.exists(v, v.date >= listed_on(a)
    && or_none(v.actions).exists(b, has(b.closed) && same_action(a, b) && b.closed <= v.date))

unclosed_actions:
  args: {visit: Inspection}
  value: or_none(visit.actions).filter(a, !action_is_closed(a))

# Each open action stands once, in the last record that lists it.
open_actions:
  args: {visit: Inspection}
  value: >-
    unclosed_actions(visit).filter(a,
    !visits.exists(v, v.date > visit.date && unclosed_actions(v).exists(b, same_action(a, b))))

# The earliest date that any record gave it, and no more than the period from when it was first listed.
action_deadline:
  args: {a: Action}
  value: >-
    min(visits.filter(v, unclosed_actions(v).exists(b, same_action(a, b))).map(v,
    min(unclosed_actions(v).filter(b, same_action(a, b))
    .map(b, known_min(b.due, after(v.date, limits.inspection.action_period))))))

# Actions that can answer a defect found now: done on the day, or open and due within the period.
timely_actions:
  value: >-
    or_none(inspection.actions).filter(a, has(a.about) && has(a.action) && stated(a.action) && (action_is_closed(a)
    ? has(a.closed) && a.closed >= inspection.date
    : has(a.due) && a.due <= after(inspection.date, limits.inspection.action_period)))

actions_about:
  args: {name: string}
  value: size(timely_actions.filter(a, is_about(a, name)))

damaged_buoys:
  value: or_none(inspection.buoys).filter(r, has(r.damage) && r.damage != 'none')

# A damaged buoy counts against its line, unless an action covers the buoys as a kind.
line_defects:
  args: {line: MooredLine}
  value: >-
    sum(or_none(inspection.lines).filter(r, r.line == line.id).map(r, size([
    has(r.chafe) && r.chafe, has(r.crossings) && r.crossings,
    has(r.joints) && r.joints == 'defective', has(r.knots) && r.knots == 'defective'].filter(found, found))))
    + sum(or_none(inspection.anchors).filter(r, r.line == line.id).map(r, size([
    has(r.connection) && r.connection == 'defective',
    has(r.working_position) && r.working_position == 'defective'].filter(found, found))))
    + size(damaged_buoys.filter(r, r.line == line.id && actions_about('buoys') == 0))

is_about:
  args: {a: Action, name: string}
  value: >-
    has(a.about) && (folded(a.about) == folded(name) || limits.inspection.kinds.exists(k, k.id == name &&
    folded(k.label) == folded(a.about)))

actions_on:
  args: {visit: Inspection, name: string}
  value: or_none(visit.actions).filter(a, is_about(a, name))

# What every record lists about a line or a kind.
action_history:
  args: {name: string}
  value: visits.map(v, actions_on(v, name))

# The rows in which a record gives an action as still open.
open_listings:
  args: {visit: Inspection, a: Action}
  value: or_none(visit.actions).filter(b, same_action(a, b) && (!has(b.closed) || b.closed > visit.date))

closed_while_open:
  args: {visit: Inspection, a: Action}
  value: >-
    has(a.closed) && earlier.exists(v, v.date < visit.date && a.closed < v.date && size(open_listings(v, a)) > 0)

defect_changed:
  args: {visit: Inspection, a: Action}
  value: >-
    has(a.defect) && earlier.exists(v, v.date < visit.date && open_listings(v, a).exists(b, has(b.defect) &&
    folded(b.defect) != folded(a.defect)))

closed_late:
  args: {a: Action}
  value: >-
    has(a.closed) && (has(a.due) && a.closed > a.due || earlier.exists(v, open_listings(v, a).exists(b, a.closed >
    known_min(b.due, after(v.date, limits.inspection.action_period)))))

closed_ahead:
  args: {visit: Inspection, a: Action}
  value: has(a.closed) && a.closed > visit.date

says_nothing:
  args: {a: Action}
  value: has(a.action) && !stated(a.action)

# Whether that record or a later one has an action for a defect found at a visit.
answered:
  args: {visit: Inspection, name: string}
  value: >-
    visits.exists(v, v.date >= visit.date && actions_on(v, name).exists(a, has(a.action) && stated(a.action) &&
    (!has(a.closed) || a.closed >= visit.date)))

# The kinds and lines in which a visit found a defect that no action has answered.
unanswered:
  args: {visit: Inspection}
  value: >-
    (or_none(visit.components).filter(r, has(r.damage) && r.damage != 'none').map(r, r.kind) +
    or_none(visit.lines).filter(r, has(r.chafe) && r.chafe || has(r.crossings) && r.crossings || has(r.joints) &&
    r.joints == 'defective' || has(r.knots) && r.knots == 'defective').map(r, r.line) +
    or_none(visit.anchors).filter(r, has(r.connection) && r.connection == 'defective' || has(r.working_position)
    && r.working_position == 'defective').map(r, r.line) + or_none(visit.buoys).filter(r, has(r.damage) &&
    r.damage != 'none' && !answered(visit, 'buoys')).map(r, r.line)).filter(name, !answered(visit, name))

unanswered_visits:
  args: {name: string}
  value: earlier.filter(v, name in unanswered(v))

# What earlier records, the installation and the design say of the same thing.

kind_history:
  args: {kind: string}
  value: visits.map(v, rows_of_kind(v, kind))

found_earlier:
  args: {kind: string}
  value: >-
    or_none(earlier).exists(v, rows_of_kind(v, kind).exists(r, has(r.present) && r.present || has(r.count) &&
    r.count > 0))

visits_counting:
  args: {kind: string}
  value: earlier.filter(v, rows_of_kind(v, kind).exists(r, has(r.count)))

previous_count:
  args: {kind: string}
  value: >-
    max(visits_counting(kind).filter(v, visits_counting(kind).all(w, w.date <= v.date)).map(v, max(rows_of_kind(v,
    kind).filter(r, has(r.count)).map(r, r.count))))

lots_of_kind:
  args: {kind: string}
  value: or_none(installation.materials).filter(m, has(m.kind) && m.kind == part_of_kind(kind))

installed_materials:
  args: {kind: string}
  value: lots_of_kind(kind).filter(m, has(m.material)).map(m, m.material)

designed_materials:
  args: {kind: string}
  value: >-
    uses_of_kind(kind).filter(u, has(u.component.material)).map(u, u.component.material) +
    limits.inspection.materials.map(m, m.id).filter(id, dossier.structures.exists(s, kind == 'walkways' &&
    size(or_none(s.walkways)) > 0 && known(s.material.kind) && s.material.kind == id || or_none(s.nets).exists(n,
    has(n.material) && n.material == id && (kind == 'fish-nets' && n.kind == 'fish' || kind == 'predator-nets' &&
    n.kind == 'predator'))))

same_material:
  args: {a: string, b: string}
  value: >-
    folded(a) == folded(b) || limits.inspection.materials.exists(m, m.names.exists(n, folded(n) == folded(a)) &&
    m.names.exists(n, folded(n) == folded(b)))

visits_dating_older:
  args: {kind: string}
  value: >-
    earlier.filter(v, rows_of_kind(v, kind).exists(r, has(r.in_service_since) && r.in_service_since <
    stated_in_service(kind)))

claims_replacement:
  args: {kind: string}
  value: >-
    known(stated_in_service(kind)) && (known(installation.end) && stated_in_service(kind) > installation.end ||
    size(visits_dating_older(kind)) > 0)

# In the same order as former_positions.
former_depths:
  args: {row: InspectedAnchor}
  value: >-
    or_none(installation.lines).filter(r, r.line == row.line && has(r.anchor_depth) && is_main_anchor(row)).map(r,
    r.anchor_depth) + [line_surveyed(row)].filter(l, known(l.depth) && is_main_anchor(row)).map(l, l.depth) +
    earlier.map(v, or_none(v.anchors).filter(r, r.part == row.part && has(r.depth) && r.line in
    lines_sharing(line_surveyed(row), row.part))).filter(rows, size(rows) > 0).map(rows, first(rows).depth)

anchor_place:
  args: {line: MooredLine}
  value: "known(as_laid(line).anchor_position) ? as_laid(line).anchor_position : line.line.anchor_position"

structure_place:
  args: {moored: MooredStructure}
  value: "known(as_placed(moored).position) ? as_placed(moored).position : moored.structure.position"

latest_certificate:
  value: max(certified_visits.map(v, v.certificate.date))

# When the latest certificate was itself due.
latest_certificate_due:
  value: >-
    after(certified_visits.exists(v, v.certificate.date < latest_certificate) ? max(certified_visits.map(v,
    v.certificate.date).filter(d, d < latest_certificate)) : installation.end,
    limits.inspection.certificate_period)
