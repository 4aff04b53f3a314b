package records

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"mcf/engine/internal/quantity"
	"mcf/engine/internal/text"
)

// column reads the numbers of one column.
type column struct {
	name            string
	place           int
	si              float64
	least, greatest float64 // that can occur, as written
	compass         bool
	marks           []string  // stated to mean missing
	markValues      []float64 // the same, as numbers
	discarded       int       // readings that those took
	decimals        *decimalMarks
	taken           map[string]int // how often each number was taken as missing, unasked
}

func (p *plan) column(h *heading, si, least, greatest float64) *column {
	c := &column{name: h.name, place: h.place, si: si, least: least / si, greatest: greatest / si, decimals: &decimalMarks{}, taken: map[string]int{}}
	if p.kind == Level { // -999 cm
		c.least = max(c.least, -998)
	}
	if len(p.columns) > 0 {
		c.decimals = p.columns[0].decimals
	}
	p.columns = append(p.columns, c)
	return c
}

// applyMissing takes marks stated as "-1" for the values, or as "dd=0" for any column.
func (p *plan) applyMissing() error {
	for _, stated := range p.stated.Missing {
		name, mark, named := strings.Cut(stated, "=")
		place := -1
		if !named {
			mark = stated
		} else if h, err := p.find(strings.TrimSpace(name)); err != nil {
			return err
		} else {
			place = h.place
		}
		for _, c := range p.columns {
			if c.place != place && (named || c.compass) {
				continue
			}
			if x, _, ok := number([]byte(strings.TrimSpace(mark))); ok {
				c.markValues = append(c.markValues, x)
			}
			c.marks = append(c.marks, text.Fold(mark))
		}
	}
	return nil
}

var (
	missingWords   = strings.Fields(". * ** *** ? / // /// — – na n/a #n/a #n/d nan null none mm m s/d sd s/i nd n/d sindato sindatos missing")
	noDirectionFor = strings.Fields("vrb var variable calma calm")
)

// read gives a cell in SI, or NaN if it is missing.
func (c *column) read(cells [][]byte) (float64, error) {
	cell := cellAt(cells, c.place)
	x, mark, ok := number(cell)
	if !ok {
		return c.readWord(cell)
	}
	if mark != 0 && mark != c.decimals.only {
		if err := c.decimals.meet(mark, cell); err != nil {
			return 0, err
		}
	}
	if c.markValues != nil && slices.Contains(c.markValues, x) {
		if !c.compass && x >= c.least && x <= c.greatest {
			c.discarded++
		}
		return math.NaN(), nil
	}
	// A row of nines is a mark only where it cannot be a reading: 99° and 99 cm/s are real.
	if (x < c.least || x > c.greatest) && (c.compass || isMark(x)) {
		if c.compass && x >= -180 && x < 0 && !isMark(x) && x != -1 {
			return x + 360, nil
		}
		if written := strconv.FormatFloat(x, 'g', -1, 64); len(c.taken) < 5 || c.taken[written] > 0 {
			c.taken[written]++
		} else {
			c.taken["…"]++
		}
		return math.NaN(), nil
	}
	return x * c.si, nil
}

func isMark(x float64) bool {
	size := math.Abs(x)
	digits := strings.Replace(strconv.FormatFloat(size, 'f', -1, 64), ".", "", 1)
	return (size >= 9 && len(digits) >= 2 && strings.Trim(digits, "9") == "") || size == 32767 || size == 32768 || size >= 1e20
}

func (c *column) readWord(cell []byte) (float64, error) {
	if len(cell) == 0 {
		return math.NaN(), nil
	}
	written := label(cell)
	word := text.Fold(written)
	if word == "" || slices.Contains(missingWords, word) || slices.Contains(c.marks, word) || (c.compass && slices.Contains(noDirectionFor, word)) {
		return math.NaN(), nil
	}
	if c.compass {
		angle, err := quantity.ParseDirection(written, quantity.Notation{Mark: quantity.Point})
		return angle.Canonical(), err
	}
	return 0, ask(text.Format("%s, en la columna %s, no es un número; si marca un dato faltante", "%s, in the column %s, is not a number; if it marks a missing value",
		text.Quote(written), text.Quote(c.name)), "missing")
}

// decimalMarks watches for a file that uses both marks, where one of them may be marking thousands.
type decimalMarks struct {
	only     byte // the one mark met so far, once some number has shown that it marks decimals
	examples [2]string
	certain  [2]bool
}

func (d *decimalMarks) meet(mark byte, cell []byte) error {
	i := strings.IndexByte(".,", mark)
	if quantity.MarkIn(string(cell)) != quantity.Unknown {
		d.certain[i] = true
	} else if d.examples[i] == "" {
		d.examples[i] = string(cell)
	}
	if d.only = 0; !d.certain[1-i] && d.examples[1-i] == "" {
		if d.certain[i] {
			d.only = mark
		}
		return nil
	}
	for side, example := range d.examples {
		if example != "" && !d.certain[side] {
			d.certain[side] = true // it is said once
			return text.Format("el archivo mezcla puntos y comas, y %s puede ser un decimal o un número con miles; use una sola marca decimal, sin separar los miles",
				"the file mixes points and commas, and %s may be a decimal or have its thousands marked; use one decimal mark, and none for thousands", text.Quote(example))
		}
	}
	return nil
}

// checkThousands refuses a file in which every mark may be of thousands, if its unit is small enough for readings to have them.
func (p *plan) checkThousands() error {
	for _, c := range p.columns {
		if d := c.decimals; c.greatest >= 1000 && d.certain == [2]bool{} && d.examples != [2]string{} {
			return text.Format("%s puede ser un decimal o un número con miles, y ningún otro dato lo aclara; escriba los datos sin separar los miles, o con otra cantidad de decimales",
				"%s may be a decimal or have its thousands marked, and no other value tells which; write the values with no mark for thousands, or with another number of decimals",
				text.Quote(d.examples[0]+d.examples[1]))
		}
	}
	return nil
}

// takenAsMissing words the marks that were found.
func takenAsMissing(columns []*column) []text.Text {
	var notes []text.Text
	var marks []string
	names, counts := map[string][]string{}, map[string]int{}
	for _, c := range columns {
		for mark, count := range c.taken {
			if names[mark] == nil {
				marks = append(marks, mark)
			}
			names[mark], counts[mark] = append(names[mark], c.name), counts[mark]+count
		}
	}
	slices.Sort(marks)
	for _, mark := range marks {
		where := strings.Join(names[mark][:min(4, len(names[mark]))], ", ")
		if len(names[mark]) > 4 {
			where += ", …"
		}
		notes = append(notes, text.Format("El valor %s no puede ser una medición en %s, y se tomó como dato faltante (celdas: %d)",
			"The value %s cannot be a reading in %s, and was taken as missing (cells: %d)", mark, where, counts[mark]))
	}
	return notes
}
