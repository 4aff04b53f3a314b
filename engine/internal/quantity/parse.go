package quantity

import (
	"math"
	"slices"
	"strings"

	"mcf/engine/internal/text"
)

// Notation is what the surroundings of a figure say about how to read it.
type Notation struct {
	Mark DecimalMark
	Unit string // of a bare number, as a column's header gives it
}

// Parse reads a quantity of this kind, such as "35,8 t" or "1 1/4 in".
func (k *Kind) Parse(written string, notation Notation) (Quantity, error) {
	n, rest, err := cutNumeral(tidy(written), notation.Mark)
	if err != nil {
		return Quantity{}, k.refuse(written, text.Of(err))
	}
	spelling := strings.TrimSpace(rest)
	if spelling == "" {
		spelling = notation.Unit
	}
	u := k.Unit(spelling)
	if u == nil {
		return Quantity{}, k.refuse(written, k.WhyNot(spelling))
	}
	return Quantity{SI: n.value * u.SI, Dimension: k.Dimension, Unit: u, Step: n.step * u.SI}, nil
}

func (k *Kind) refuse(written string, cause text.Text) error {
	return text.Format("no se puede leer %s como %s: %s", "cannot read %s as %s: %s", text.Quote(written), k.Name, cause)
}

// WhyNot explains why a spelling is no unit of this kind.
func (k *Kind) WhyNot(spelling string) text.Text {
	if spelling == "" {
		return text.Format("falta la unidad, como en %s", "the unit is missing, as in %s", text.Quote(k.Example))
	}
	if k.Dimension == None {
		return text.New("este campo no lleva unidad", "this field takes no unit")
	}
	exact := func(other *Kind) bool { return slices.Contains(other.Spellings(), spelling) } // kN is a force, whatever kn is
	for _, other := range kinds {
		if other == k || other.Unit(spelling) == nil || (!exact(other) && slices.ContainsFunc(kinds, exact)) {
			continue
		}
		cause := text.Format("%s mide %s", "%s measures %s", text.Quote(spelling), other.Name)
		if k.Dimension == Force && other.Dimension == Mass {
			return cause.Then(text.New("; para su peso escriba kgf, lbf o t", "; for its weight write kgf, lbf or t"))
		}
		return cause.Then(text.Suggest("", k.Symbols()))
	}
	return text.Format("unidad desconocida %s", "unknown unit %s", text.Quote(spelling)).Then(text.Suggest(spelling, k.Symbols()))
}

// ParseAny reads a quantity whose unit alone tells its kind, as in a pack's
// tables. There "t" is a mass, and a force is written "tf".
func ParseAny(written string) (Quantity, error) {
	_, rest, err := cutNumeral(tidy(written), Point)
	if err != nil {
		return Quantity{}, text.Format("no se puede leer %s: %s", "cannot read %s: %s", text.Quote(written), text.Of(err))
	}
	spelling := strings.TrimSpace(rest)
	for _, kind := range kinds {
		if spelling == "" || kind.find(func(alias string) bool { return alias == spelling }) != nil {
			return kind.Parse(written, Notation{Mark: Point})
		}
	}
	return Quantity{}, text.Format("unidad desconocida en %s", "unknown unit in %s", text.Quote(written))
}

var compassPoints = strings.Fields("n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw")

// Longer words come first, so that "noreste" is not read as "nor" and "este".
var compassWords = strings.NewReplacer(
	"noroeste", "nw", "noreste", "ne", "nordeste", "ne", "norte", "n", "north", "n", "south", "s",
	"oeste", "w", "weste", "w", "west", "w", "este", "e", "east", "e", "nor", "n", "sur", "s", "sud", "s", "o", "w",
)

// ParseDirection reads a compass point, in Spanish or English, or an angle from north.
func ParseDirection(written string, notation Notation) (Quantity, error) {
	angle := kindOf(Angle)
	point := compassWords.Replace(text.Fold(written))
	for i, name := range compassPoints {
		if name == point {
			return Quantity{SI: 2 * math.Pi * float64(i) / float64(len(compassPoints)), Dimension: Angle}, nil
		}
	}
	if notation.Unit == "" {
		notation.Unit = "deg"
	}
	q, err := angle.Parse(written, notation)
	if err != nil || q.SI < 0 || q.SI > 2*math.Pi+1e-9 {
		return Quantity{}, text.Format(
			"no se puede leer %s como una dirección: escriba un rumbo, como SW, o de 0 a 360 grados",
			"cannot read %s as a direction: write a compass point, such as SW, or 0 to 360 degrees", text.Quote(written))
	}
	return q, nil
}
