package derive

import (
	"mcf/calc/mooring"
	"mcf/engine/internal/value"
)

// Catenary gives a derived line as the mooring solver takes it, if the dossier says enough of it.
func Catenary(line *value.Object, waterDensity float64) (mooring.Line, bool) {
	var n needs
	c := catenaryOf(&n, line, waterDensity)
	return c.Line, n.unmet() == nil
}

// LongAxis is a structure's bearing, or else the way that one of its heads faces. It may be nil.
func LongAxis(structure *value.Object) *value.Number {
	bearing, _ := longAxis(structure).(*value.Number)
	return bearing
}
