package load

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"mcf/engine/internal/text"
)

// place is a cell's row and column, from 1.
type place struct{ row, column int }

// placeOf reads an address such as "B7".
func placeOf(address string) (at place, ok bool) {
	const lastRow, longestColumn = 1 << 20, 3
	digits := strings.TrimLeft(address, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	letters := address[:len(address)-len(digits)]
	for _, letter := range letters {
		at.column = at.column*26 + int(letter-'A') + 1
	}
	at.row, _ = strconv.Atoi(digits) // it is out of range if it is no number
	return at, letters != "" && len(letters) <= longestColumn && at.row >= 1 && at.row <= lastRow
}

func (p place) String() string {
	letters := ""
	for n := p.column; n > 0; n = (n - 1) / 26 {
		letters = string(rune('A'+(n-1)%26)) + letters
	}
	return letters + strconv.Itoa(p.row)
}

func (p place) refuse(cause text.Text) error {
	return text.Format("celda %s: %s", "cell %s: %s", p.String(), cause)
}

// sheetCell is a cell with something in it.
type sheetCell struct {
	place
	text            string
	numeric, failed bool // failed is for an error, such as #REF!
}

// sheetReader gathers each cell from its elements.
type sheetReader struct {
	*workbook
	last              place // the row is 0 until its first cell
	rowBefore         int
	stored            []byte
	hasValue, formula bool
	tally             tally
}

// eachCell visits a sheet's filled cells in order, and then its merged ranges if those are wanted.
func (b *workbook) eachCell(sheet int, visit func(sheetCell) error, merged func(from, to place) error) error {
	r := sheetReader{workbook: b}
	return eachElement(b.sheets[sheet], func(e, parent *element) (err error) {
		switch {
		case e.name == "v" && parent.name == "c":
			r.stored, r.hasValue = append(r.stored[:0], e.text...), true
		case e.name == "f" && parent.name == "c":
			r.formula = true
		case e.name == "t":
			r.stored, err = addRun(r.stored, e, parent)
			r.hasValue = true
		case e.name == "c" && parent.name == "row":
			var c sheetCell
			if c, err = r.cell(e, parent); err == nil && c.text != "" {
				err = visit(c)
			}
			r.stored, r.hasValue, r.formula = r.stored[:0], false, false
		case e.name == "row":
			r.rowBefore, r.last = cmp.Or(r.last.row, r.rowOf(e)), place{}
		case e.name == "mergeCell" && merged != nil:
			first, last, _ := strings.Cut(e.get("ref"), ":")
			from, fromOK := placeOf(first)
			if to, ok := placeOf(last); ok && fromOK {
				err = merged(from, to)
			}
		}
		return err
	})
}

func (r *sheetReader) rowOf(row *element) int {
	if at, ok := placeOf("A" + row.get("r")); ok {
		return at.row
	}
	return r.rowBefore + 1
}

// advance refuses a cell out of order, which would hide or replace another.
func (r *sheetReader) advance(c, row *element) error {
	at, ok := placeOf(c.get("r"))
	if !ok && c.get("r") == "" {
		at, ok = place{cmp.Or(r.last.row, r.rowOf(row)), r.last.column + 1}, true
	}
	if !ok || at.row <= r.rowBefore || at.column <= r.last.column || (r.last.row != 0 && at.row != r.last.row) {
		return errDamaged
	}
	r.last = at
	return nil
}

func (r *sheetReader) cell(e, row *element) (c sheetCell, err error) {
	if err := r.advance(e, row); err != nil {
		return c, err
	}
	c.place = r.last
	switch kind := e.get("t"); {
	case r.formula && len(r.stored) == 0 && (!r.hasValue || kind != "str"):
		return c, c.refuse(text.New("su fórmula no tiene un resultado guardado; abra el libro en una planilla de cálculo y guárdelo de nuevo",
			"its formula has no saved result; open the workbook in a spreadsheet and save it again"))
	case len(r.stored) == 0:
		return c, nil
	case kind == "s":
		i, err := strconv.Atoi(strings.TrimSpace(string(r.stored)))
		if err != nil || i < 0 || i >= len(r.strings) {
			return c, errDamaged
		}
		c.text = r.strings[i]
	case kind == "b":
		c.text = strconv.FormatBool(string(r.stored) == "1" || string(r.stored) == "true")
	case kind == "" || kind == "n":
		c.text, c.numeric = r.number(e.get("s"))
	default:
		c.text, c.failed = unescaped(r.stored), kind == "e"
	}
	if c.text != "" && Columns.Passed(c.column) {
		return c, c.refuse(Columns.Refusal())
	} else if limit := r.tally.addText(c.text); limit != nil {
		return c, c.refuse(limit.Refusal())
	}
	return c, nil
}

func (r *sheetReader) number(style string) (written string, numeric bool) {
	x, err := strconv.ParseFloat(strings.TrimSpace(string(r.stored)), 64)
	if err != nil || math.IsNaN(x) || math.Abs(x) > 1e300 {
		return unescaped(r.stored), false
	}
	var format numberFormat
	if i, _ := strconv.Atoi(style); i >= 0 && i < len(r.formats) {
		format = r.formats[i]
	}
	return format.spell(x, r.from1904)
}
