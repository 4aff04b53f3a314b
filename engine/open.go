package engine

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"mcf/engine/internal/derive"
	"mcf/engine/internal/load"
	"mcf/engine/internal/measure"
	"mcf/engine/internal/pack"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/validate"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// opened is a dossier that is ready to be judged.
type opened struct {
	folder   load.Folder
	design   string // its file
	file     string // of the design or record that is judged, as shown
	stage    string
	facts    pack.Facts
	rules    *pack.Pack
	measurer *measure.Measurer
}

// anyStage opens a design with whatever records it has.
const anyStage = "*"

func open(ctx context.Context, folder load.Folder, file string, options Options) (*opened, error) {
	var problems text.Problems
	folder = folder.Metered()
	folder.Used = map[string]bool{}
	o := &opened{folder: folder, measurer: &measure.Measurer{Folder: folder, Progress: options.Progress, Problems: &problems}}
	records := o.findFiles(file, options, &problems)
	if err := problems.Err(options.Lang); err != nil {
		return nil, err
	}
	o.facts = readFacts(ctx, folder.Document(o.design, &problems), o.measurer)
	if options.Stage != anyStage {
		options.Stage = o.stage
	}
	o.rules = choosePack(o.facts.Dossier, options, &problems)
	o.facts.Extra = readExtra(o.rules, o.facts.Dossier, folder, &problems)
	records.Read(&o.facts, folder, &problems)
	if asOf := quantity.OfTime(options.AsOf); !options.AsOf.IsZero() {
		// An earlier day would make every part younger than the record found it.
		if options.Stage != pack.DesignStage && options.Stage != anyStage && asOf.SI+quantity.Day <= o.facts.Today.SI {
			problems.Add(report.Position{File: o.file}, text.New("--as-of no puede ser anterior a la fecha del registro", "--as-of cannot be before the record's date"))
		}
		o.facts.Today = asOf
	}
	return o, cmp.Or(ctx.Err(), problems.Err(options.Lang))
}

func refusal(at report.Position, cause error, lang report.Lang) error {
	var problems text.Problems
	problems.AddError(at, cause)
	return problems.Err(lang)
}

// readFacts validates, measures and derives a loaded dossier, as far as it can.
func readFacts(ctx context.Context, root *load.Node, measurer *measure.Measurer) (facts pack.Facts) {
	folder, problems := measurer.Folder, measurer.Problems
	if root == nil || !isDossier(root, problems) {
		return facts
	}
	document := validate.Read(schema.Embedded().Object("Dossier"), root, folder, problems)
	facts.Measured = measurer.Apply(ctx, document.Root)
	facts.Dossier, facts.Derived = document.Root, derive.Derive(document, problems)
	if date := document.Root.Number("date"); date != nil {
		facts.Today = date.Quantity
	}
	return facts
}

// readExtra validates the fields that a pack declares. The others may be another pack's, so only a near miss is refused.
func readExtra(rules *pack.Pack, dossier *value.Object, folder load.Folder, problems *text.Problems) *value.Object {
	if rules == nil || dossier == nil {
		return nil
	}
	blank := value.NewObject(rules.Extra, &value.Origin{Parent: dossier.Origin, Key: "extra", At: dossier.FieldOrigin("extra").At})
	written, ok := dossier.Given("extra").(*value.Raw)
	if !ok {
		return blank
	}
	own := *written.Node
	own.Entries = slices.DeleteFunc(slices.Clone(own.Entries), func(e load.Entry) bool {
		_, near := text.Closest(e.Key, rules.Extra.FieldNames())
		return !near && rules.Extra.Field(e.Key) == nil
	})
	holder := schema.NewObject("", &schema.Field{Name: "extra", Type: rules.Extra})
	root := &load.Node{Kind: load.Mapping, At: own.At, Entries: []load.Entry{{Key: "extra", At: own.At, Value: &own}}}
	return cmp.Or(validate.Read(holder, root, folder, problems).Root.Object("extra"), blank)
}

// isDossier spares the user a list of every field of a file that is something else, or of a later format.
func isDossier(root *load.Node, problems *text.Problems) bool {
	known := schema.Embedded().Object("Dossier")
	switch format := root.Get("format"); {
	case !slices.ContainsFunc(known.Fields, func(f *schema.Field) bool { return root.Get(f.Name) != nil }):
		problems.Add(root.At, text.New("no es una memoria: debe empezar con format, pack y date; `mcf init` escribe una plantilla",
			"it is not a dossier: it must start with format, pack and date; `mcf init` writes a template"))
	case !format.Blank() && format.Text != "1":
		problems.Add(format.At, text.Format("esta versión de mcf lee el formato 1, y no %s", "this version of mcf reads format 1, not %s", text.Quote(format.Text)))
	default:
		return true
	}
	return false
}

// choosePack lets a dossier name only a built-in pack, so that it cannot bring its own rules.
func choosePack(dossier *value.Object, options Options, problems *text.Problems) *pack.Pack {
	var at report.Position
	chosen := options.Pack
	if chosen == nil {
		if dossier.Text("pack") == "" {
			return nil
		}
		at = dossier.FieldOrigin("pack").At
		depth := pack.Quick
		if options.Stage == pack.DesignStage && options.Readings == nil {
			depth = pack.QuickDesign
		}
		var err error
		if chosen, err = builtIn(dossier.Text("pack"), depth); err != nil {
			problems.AddError(at, err)
			return nil
		}
	}
	stages := chosen.Stages()
	if chosen.rules.Partial {
		problems.Add(at, text.Format("el paquete %s solo sirve de base a otros, y no da un veredicto",
			"the pack %s only serves as a base for others, and gives no verdict", text.Quote(chosen.rules.ID)))
	} else if stage := cmp.Or(options.Stage, pack.DesignStage); stage != anyStage && !slices.Contains(stages, stage) {
		problems.Add(report.Position{}, text.Format("el paquete no tiene reglas para la etapa %s", "the pack has no rules for the stage %s",
			text.Quote(stage)).Then(text.Suggest(stage, stages)))
	}
	rules := chosen.rules
	for _, reading := range options.Readings {
		id, choice, _ := strings.Cut(reading, "=")
		if settled, err := rules.Settling(id, cmp.Or(choice, pack.Other)); err != nil {
			problems.AddError(report.Position{}, err)
		} else {
			rules = settled
		}
	}
	return rules
}
