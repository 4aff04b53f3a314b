package load

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mcf/engine/internal/text"
)

// workbook is what the sheets of an XLSX file share. It is read here, as a stream, because a library that
// builds the whole grid cannot be bounded: one cell in a far corner costs as much as all those before it.
type workbook struct {
	parts    map[string]*zip.File // by name, in lower case
	names    []string             // of the sheets
	sheets   []*zip.File
	strings  []string
	formats  []numberFormat // by style
	from1904 bool
	items    int
}

// SplitWorkbook parts "book.xlsx#Sheet", and tells whether the name is of a workbook at all.
func SplitWorkbook(written string) (book, sheet string, is bool) {
	const extension = ".xlsx"
	for i := len(written) - 1; i >= len(extension); i-- {
		if written[i] == '#' && strings.EqualFold(written[i-len(extension):i], extension) {
			return written[:i], written[i+1:], true
		}
	}
	return written, "", strings.HasSuffix(strings.ToLower(strings.TrimSpace(written)), extension)
}

// withSheet opens a workbook of a metered folder, and gives the number of the sheet that is meant.
func (f Folder) withSheet(name, sheet, defaultSheet string, use func(book *workbook, sheet int) error) error {
	data, err := f.read(name)
	if err != nil {
		return err
	}
	book, chosen := &workbook{parts: map[string]*zip.File{}}, 0
	if err = book.open(f, data); err == nil {
		chosen, err = book.choose(sheet, defaultSheet)
	}
	if err == nil {
		err = use(book, chosen)
	}
	if _, worded := errors.AsType[text.Text](err); err != nil && !worded {
		return text.Format("%s no es un libro XLSX legible; guárdelo de nuevo como XLSX, sin contraseña, o como CSV",
			"%s is not a readable XLSX workbook; save it again as XLSX, with no password, or as CSV", text.Quote(name))
	}
	return err
}

func (b *workbook) open(f Folder, data []byte) error {
	archive, err := openZip(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errDamaged
	}
	var size uint64
	for _, part := range archive.File {
		name := partName(part.Name)
		if size += min(part.UncompressedSize64, uint64(WorkbookBytes.Most)+1); size > uint64(WorkbookBytes.Most) {
			return WorkbookBytes.Refusal()
		} else if WorkbookExpansion.swells(int64(len(data)), size) {
			return WorkbookExpansion.Refusal()
		} else if b.parts[name] != nil {
			return errDamaged // two programs might each read another
		}
		b.parts[name] = part
	}
	if err := f.Spend(Bytes, int64(size)); err != nil {
		return err
	}
	top, err := b.related("")
	if err != nil {
		return err
	}
	main := top["/officeDocument"]
	related, err := b.related(main)
	if err != nil {
		return err
	}
	return cmp.Or(b.readSheetList(b.parts[main], related), b.readStrings(b.parts[related["/sharedStrings"]]), b.readStyles(b.parts[related["/styles"]]))
}

func partName(name string) string {
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))
}

// count bounds what is kept of a workbook.
func (b *workbook) count() error {
	if b.items++; WorkbookItems.Passed(b.items) {
		return WorkbookItems.Refusal()
	}
	return nil
}

// related names the parts that one points at, by id and by the end of their type. None is outside the archive.
func (b *workbook) related(from string) (map[string]string, error) {
	folder, file := path.Split(from)
	targets := map[string]string{}
	return targets, eachElement(b.parts[partName(folder+"_rels/"+file+".rels")], func(e, _ *element) error {
		target := e.get("Target")
		if !strings.HasPrefix(target, "/") {
			target = folder + target
		}
		target = partName(target)
		if b.parts[target] != nil {
			targets[e.get("Id")], targets["/"+path.Base(e.get("Type"))] = target, target
		}
		return b.count()
	})
}

func (b *workbook) readSheetList(part *zip.File, related map[string]string) error {
	return eachElement(part, func(e, _ *element) error {
		switch e.name {
		case "workbookPr":
			b.from1904 = b.from1904 || e.get("date1904") == "1" || e.get("date1904") == "true"
		case "sheet":
			if b.names, b.sheets = append(b.names, e.get("name")), append(b.sheets, b.parts[related[e.get("id")]]); Sheets.Passed(len(b.names)) {
				return Sheets.Refusal()
			}
		}
		return nil
	})
}

func (b *workbook) readStrings(part *zip.File) error {
	if part == nil {
		return nil
	}
	var runs []byte
	return eachElement(part, func(e, parent *element) (err error) {
		if e.name != "si" {
			runs, err = addRun(runs, e, parent)
			return err
		}
		b.strings, runs = append(b.strings, unescaped(runs)), runs[:0]
		return b.count()
	})
}

// addRun joins the pieces of a text in several fonts, and leaves out its phonetic guide.
func addRun(runs []byte, e, parent *element) ([]byte, error) {
	if e.name == "t" && parent.name != "rPh" {
		if runs = append(runs, e.text...); LineBytes.Passed(len(runs)) {
			return nil, ValueLength.Refusal()
		}
	}
	return runs, nil
}

var escape = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescaped gives a cell's text, in which a workbook writes a carriage return as _x000D_.
func unescaped(written []byte) string {
	if bytes.Contains(written, []byte("_x")) {
		written = escape.ReplaceAllFunc(written, func(code []byte) []byte {
			r, _ := strconv.ParseUint(string(code[2:6]), 16, 16) // the pattern has checked it
			return []byte(string(rune(r)))
		})
	}
	return string(bytes.TrimSpace(Plain(written)))
}

func (b *workbook) readStyles(part *zip.File) error {
	if part == nil {
		return nil
	}
	own := map[string]numberFormat{}
	return eachElement(part, func(e, parent *element) error {
		switch id := e.get("numFmtId"); {
		case e.name == "numFmt" && parent.name == "numFmts":
			own[id] = formatOf(e.get("formatCode"))
		case e.name == "xf" && parent.name == "cellXfs":
			format, known := own[id]
			if !known {
				format = builtInFormat(id)
			}
			b.formats = append(b.formats, format)
		default:
			return nil
		}
		return b.count()
	})
}

// choose takes the sheet asked for; or else the one with the default name, or the only one with anything in it.
func (b *workbook) choose(asked, defaultSheet string) (int, error) {
	wanted := strings.TrimSpace(cmp.Or(asked, defaultSheet))
	for _, same := range []func(string) string{strings.TrimSpace, text.Fold} {
		fits := func(name string) bool { return same(name) == same(wanted) }
		if i := slices.IndexFunc(b.names, fits); i >= 0 && slices.ContainsFunc(b.names[i+1:], fits) {
			return 0, text.Format("varias hojas pueden ser %s; cambie el nombre de una", "several sheets may be %s; rename one of them", text.Quote(wanted))
		} else if i >= 0 {
			return i, nil
		}
	}
	if asked == "" {
		if only := b.onlyFilled(); only >= 0 {
			return only, nil
		}
	}
	return 0, text.Format("el libro no tiene una hoja %s (se elige con libro.xlsx#Hoja)",
		"the workbook has no sheet %s (choose one with book.xlsx#Sheet)", text.Quote(wanted)).Then(text.Suggest(wanted, b.names))
}

// onlyFilled passes over the blank sheets that a new workbook comes with. It gives -1 if there is no such one.
func (b *workbook) onlyFilled() int {
	const largestBlank = 1 << 16
	only := -1
	for i, part := range b.sheets {
		if len(b.sheets) > 1 && part != nil && part.UncompressedSize64 < largestBlank &&
			b.eachCell(i, func(sheetCell) error { return errDamaged }, nil) == nil {
			continue
		}
		if only >= 0 {
			return -1
		}
		only = i
	}
	return only
}
