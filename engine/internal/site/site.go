// Package site finds and reads the records that follow a design: its installation and its inspections.
// They are found by their names, so that a record cannot leave out those before it.
package site

import (
	"cmp"
	"io/fs"
	"path"
	"slices"
	"strings"

	"mcf/engine/internal/load"
	"mcf/engine/internal/pack"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/validate"
	"mcf/engine/internal/value"
)

// A form saved as another kind of workbook is still a record, and is refused: to pass over it would judge an older one.
var documents, workbooks = []string{".yaml", ".yml", ".json"}, []string{".xlsx", ".xls", ".xlsm", ".xlsb", ".ods", ".numbers"}

// extensionOf looks past the .txt that Notepad adds.
func extensionOf(name string) string {
	return path.Ext(strings.TrimSuffix(strings.ToLower(name), ".txt"))
}

// StageOf tells a record by the start of its file's name, in English or Spanish. Any other file is of the design.
func StageOf(name string) string {
	switch extension, name := extensionOf(name), text.Fold(name); {
	case !slices.Contains(documents, extension) && !slices.Contains(workbooks, extension):
	case strings.HasPrefix(name, pack.InspectionStage), strings.HasPrefix(name, "inspeccion"):
		return pack.InspectionStage
	case (strings.HasPrefix(name, pack.InstallationStage) || strings.HasPrefix(name, "instalacion")) && slices.Contains(documents, extension):
		return pack.InstallationStage
	}
	return pack.DesignStage
}

// Record is a record's file, loaded and not yet validated.
type Record struct {
	File string
	Root *load.Node
}

// Records is what a folder holds besides its design.
type Records struct {
	Installation *Record
	Inspections  []Record // by date
}

// Load reads the records of a folder up to a stage.
func Load(folder load.Folder, stage string, problems *text.Problems) (records Records) {
	if stage == pack.DesignStage {
		return records
	}
	folder.Used = nil // only the records that are judged count as inputs
	folder = folder.Metered()
	names := Names(folder)
	if load.Records.Passed(len(names)) {
		problems.Add(folder.Position("."), load.Records.Refusal())
		return records
	}
	for _, name := range names {
		of := StageOf(name)
		if folder.Overspent() || (of == pack.InspectionStage && stage == pack.InstallationStage) {
			continue
		}
		switch root := document(folder, name, problems); {
		case root == nil:
		case root.Blank():
			problems.Add(folder.Position(name), text.New("el registro está vacío", "the record is empty"))
		case root.Get("date").Blank():
			problems.Add(root.At, text.New("al registro le falta su fecha, date; si aún no está completo, guárdelo fuera de esta carpeta",
				"the record lacks its date; if it is not yet filled in, keep it out of this folder"))
		case of == pack.InspectionStage:
			records.Inspections = append(records.Inspections, Record{name, root})
		case records.Installation != nil:
			problems.Add(folder.Position(name), text.Format("la carpeta ya tiene un registro de instalación, %s", "the folder already has a record of installation, %s", records.Installation.File))
		default:
			records.Installation = &Record{name, root}
		}
	}
	slices.SortStableFunc(records.Inspections, func(a, b Record) int { return cmp.Compare(a.Date().SI, b.Date().SI) })
	return records
}

// Names lists the files of a folder's records. A folder that cannot be listed has none.
func Names(folder load.Folder) (names []string) {
	entries, _ := fs.ReadDir(folder.Files, ".")
	for _, entry := range entries {
		if !entry.IsDir() && StageOf(entry.Name()) != pack.DesignStage {
			names = append(names, entry.Name())
		}
	}
	return names
}

func document(folder load.Folder, name string, problems *text.Problems) *load.Node {
	if _, _, is := load.SplitWorkbook(name); is {
		return readForm(folder, name, problems)
	} else if slices.Contains(workbooks, extensionOf(name)) {
		problems.Add(folder.Position(name), text.New("guarde la ficha como XLSX y quite este archivo; si no es un registro, cámbiele el nombre",
			"save the form as XLSX and take this file away; if it is not a record, rename it"))
		return nil
	}
	return folder.Document(name, problems)
}

var dated = schema.NewObject("Dated", &schema.Field{Name: "date", Type: &schema.Type{Kind: schema.Date}})

// Date is zero where it is faulty, so that such a record comes first, is always read, and shows its fault.
func (r Record) Date() quantity.Quantity {
	written := r.Root.Get("date")
	if written == nil {
		return quantity.Quantity{}
	}
	only := &load.Node{Kind: load.Mapping, Entries: []load.Entry{{Key: "date", Value: written}}}
	if date := validate.Read(dated, only, load.Folder{}, &text.Problems{}).Root.Number("date"); date != nil {
		return date.Quantity
	}
	return quantity.Quantity{}
}

// UpTo leaves one inspection as the latest, with every other that is not of a later date before it.
func (r Records) UpTo(last Record) Records {
	r.Inspections = append(slices.DeleteFunc(slices.Clone(r.Inspections), func(other Record) bool {
		return other.File == last.File || other.Date().SI > last.Date().SI
	}), last)
	return r
}

// Read validates the records and adds them to the facts of their design. Today becomes the date of the last.
func (r Records) Read(facts *pack.Facts, folder load.Folder, problems *text.Problems) {
	folder = folder.Metered()
	read := func(record Record, definition, name string) *value.Object {
		if len(*problems) > 0 && (folder.Overspent() || load.Mistakes.Passed(len(*problems))) {
			return nil
		}
		if folder.Used != nil {
			folder.Used[record.File] = true
		}
		holder := schema.NewObject("", &schema.Field{Name: name, Type: schema.Embedded().Object(definition), Required: true})
		root := &load.Node{Kind: load.Mapping, At: record.Root.At, Entries: []load.Entry{{Key: name, At: record.Root.At, Value: record.Root}}}
		object := validate.Read(holder, root, folder, problems).Root.Object(name)
		if date := object.Number("date"); date != nil {
			facts.Today = date.Quantity
		}
		return object
	}
	if r.Installation != nil {
		facts.Installation = read(*r.Installation, "Installation", "installation")
		link(facts.Installation, facts.Dossier, problems)
	}
	for i, record := range r.Inspections {
		if i == len(r.Inspections)-1 {
			facts.Inspection = read(record, "Inspection", "inspection")
			link(facts.Inspection, facts.Dossier, problems)
		} else if earlier := read(record, "Inspection", "earlier"); earlier != nil {
			facts.Earlier = append(facts.Earlier, earlier) // not linked: the design may have changed since
		}
	}
}

// Changed applies a rule example's change, and tells whether its path was of a record at all.
func (r Records) Changed(change load.Entry) (_ Records, applies bool, err error) {
	name := change.Key[:strings.IndexAny(change.Key+".", ".[")]
	rest, last := strings.TrimPrefix(change.Key[len(name):], "."), len(r.Inspections)-1
	r.Inspections = slices.Clone(r.Inspections)
	switch {
	case name == "installation" && r.Installation != nil:
		changed := *r.Installation
		if changed.Root, err = changed.Root.With(rest, change.Value); changed.Root.Blank() {
			r.Installation = nil
		} else {
			r.Installation = &changed
		}
	case name == "inspection" && last >= 0:
		r.Inspections[last].Root, err = r.Inspections[last].Root.With(rest, change.Value)
	case name == "earlier" && last >= 0:
		list := &load.Node{Kind: load.Sequence}
		for _, record := range r.Inspections[:last] {
			list.Items = append(list.Items, record.Root)
		}
		list, err = list.With(rest, change.Value)
		var earlier []Record
		for _, root := range slices.DeleteFunc(list.Items, (*load.Node).Blank) {
			earlier = append(earlier, Record{Root: root})
		}
		r.Inspections = slices.Concat(earlier, r.Inspections[last:])
	default:
		return r, false, nil
	}
	return r, true, err
}
