package pack

_filed: {source: "filed"}
_press: {source: "press"}
_assumed: {source: "assumed"}
_own: {source: "own"}
_criterion: [{clause: "7.2"}, _filed]
_table8: [{table: "8"}, _filed]
_table9: [{table: "9"}, _filed]

changes: {
	"factors.load.capacity.environmental": cite: _criterion
	"factors.load.damage.environmental": cite: [_assumed]
	"factors.analysis": cite:              _table9
	"factors.material.rope": cite:         _table8
	"factors.material.knotted_rope": cite: _table8
	"factors.material.chain": cite:        _table8
	"factors.material.used_chain": cite:   _table8
	"factors.material.connector": cite:    _table8
	"factors.material.shackle": cite:      _table8
	"factors.material.rock_bolt": cite:    _table8
	"factors.accidental_material": cite: [_assumed]
	"factors.current.by_return_period": cite: [_press, _filed]

	"limits.studies.campaign_duration": cite: [_press]
	"limits.current.interval": cite: [_press]
	"limits.design.scenarios": cite: [_filed]
	"limits.inspection.verification_period": cite: [_press]
	"limits.inspection.certificate_period": cite: [_press]

	"readings.R2": cite: [_assumed]
	"readings.R10": cite: [_assumed, _own]
	"readings.R11": cite: [_assumed]
	"readings.A3": cite: [_assumed, _own]
	"readings.A4": cite: [_own]

	"terms.tension": cite:         _criterion
	"terms.tension_is_sure": cite: _criterion
	"terms.material_class": cite: [_own]
	"terms.tabled_factor": cite: [{table: "8"}, _filed, _assumed]
	"terms.material_factor": cite: [_assumed]
	"terms.least_check_factor": cite: _criterion
	"terms.anchor_factor": cite: [_assumed]
	"terms.usable_grip": cite: [_own]
	"terms.deadweight_holding": cite: [_own]
	"terms.tide_factor": cite: [_press, _filed]
	"terms.base_current": cite: [_assumed]
}
