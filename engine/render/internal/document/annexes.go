package document

import (
	"cmp"
	"fmt"
	"strings"

	"mcf/engine/report"
	"mcf/internal/digest"
)

func (b *builder) sweep() Section {
	if b.r.Sweep == nil || b.r.Sweep.Skipped {
		return Section{}
	}
	const mostRows = 5
	account := digest.Sweep(b.r.Sweep, b.Lang)
	section := Section{ID: "sweep", Title: account.Title}
	add := func(block Block) { section.Blocks = append(section.Blocks, block) }
	for _, part := range account.Parts {
		if part.Heading != "" {
			add(Block{Heading: part.Heading})
		}
		for _, remark := range part.Remarks {
			add(Block{Paragraph: remark})
		}
		for _, table := range part.Tables {
			add(Block{Table: figuresTable(table, mostRows)})
			if len(table.Rows) > mostRows {
				add(Block{Note: fmt.Sprintf(b.Pick("Las %d más cargadas de %d.", "The %d most loaded of %d."), mostRows, len(table.Rows))})
			}
		}
	}
	return section
}

func figuresTable(from digest.Table, mostRows int) *Table {
	t, share := &Table{}, 100/float64(len(from.Header)+1)
	for i, title := range from.Header {
		words := i == 0 || (from.Ranked && i == len(from.Header)-1)
		t.Columns = append(t.Columns, Column{Title: capital(title), Width: share, Right: !words})
	}
	if last := &t.Columns[len(t.Columns)-1]; from.Ranked {
		last.Width += share
	} else {
		t.Columns[0].Width += share
	}
	for _, row := range from.Rows[:min(len(from.Rows), mostRows)] {
		t.Rows = append(t.Rows, cells(row...))
	}
	return t
}

func capital(s string) string {
	for i := range s {
		if i > 0 {
			return strings.ToUpper(s[:i]) + s[i:]
		}
	}
	return s
}

func (b *builder) decisions() []Block {
	if b.r.Review == nil {
		return nil
	}
	t := b.table("Hallazgo|Decisión|Estado", "Finding|Decision|Status", 35, 52, 13)
	for _, f := range b.r.Findings {
		if f.Decision != nil {
			t.Rows = append(t.Rows, []Cell{
				{Text: f.Title, Detail: cmp.Or(f.Label, f.Subject), Rule: f.Rule}, {Text: capital(digest.Decision(*f.Decision, b.Lang))}, {Badge: b.badge(f.Status)},
			})
		}
	}
	for _, d := range b.r.Review.Unused {
		t.Rows = append(t.Rows, []Cell{
			{Text: d.Rule, Detail: d.Subject},
			{Text: capital(digest.Decision(d, b.Lang)), Detail: b.Pick("Sin efecto, pues no está a revisión.", "Of no effect, as it is not for review.")}, {},
		})
	}
	return filled(t)
}

func (b *builder) readings() []Block {
	t := b.table("|Qué no es claro|Cómo se interpretó", "|What is unclear|How it was read", 6, 42, 52)
	for _, r := range b.r.Readings {
		applied := Cell{Text: digest.Sentences(r.Reading)}
		if r.Alternative != "" {
			applied.Detail = b.Pick("Alternativa: ", "Alternative: ") + digest.Sentences(r.Alternative)
		}
		t.Rows = append(t.Rows, []Cell{{Text: r.ID, Strong: true}, {Text: digest.Sentences(r.Trouble)}, applied})
	}
	return filled(t)
}

func (b *builder) basis() []Block {
	declared := b.Pick("Solo declarado", "Only declared")
	figures := b.table("Cifras|Base|Alcance", "Figures|Basis|Scope", 30, 15, 55)
	for _, basis := range b.annex.Basis {
		how := declared
		if basis.Recomputed {
			how = b.Pick("Recalculado", "Recomputed")
		}
		figures.Rows = append(figures.Rows, []Cell{{Text: basis.Figure}, {Text: how, Strong: true}, {Text: basis.Note}})
	}
	studies := b.table("Registro|Base|Datos", "Record|Basis|Facts", 30, 15, 55)
	for _, r := range b.r.Records {
		measured, stated := digest.Facts(r, b.Lang)
		name := Cell{Text: b.recordName(r.Path), Detail: Place(b.r, report.Position{File: r.File})}
		if measured != "" {
			studies.Rows = append(studies.Rows, []Cell{name, {Text: b.Pick("Medido", "Measured"), Strong: true}, {Text: capital(measured), Detail: digest.Sentences(r.Notes...)}})
			name = Cell{}
		}
		if stated != "" {
			studies.Rows = append(studies.Rows, []Cell{name, {Text: declared, Strong: true}, {Text: capital(stated)}})
		}
	}
	blocks := append(filled(figures), filled(studies, Block{Heading: b.Pick("Estudios ambientales", "Environmental studies")})...)
	if b.r.Stage != "design" {
		return []Block{{Paragraph: b.Pick("Las observaciones del registro se toman como se declaran. Plazos, desgastes y diferencias con el diseño se recalculan.",
			"The record's observations are taken as declared. Periods, wear and differences from the design are recomputed.")}}
	}
	return append(blocks, Block{Note: b.Pick("Todo lo demás de los estudios se toma como se declara.", "All else in the studies is taken as declared.")})
}

func (b *builder) hashes() []Block {
	t := b.table("Archivo|SHA-256", "File|SHA-256", 40, 60)
	t.Columns[1].Mono = true
	for _, input := range b.r.Inputs {
		t.Rows = append(t.Rows, cells(input.File, input.SHA256))
	}
	if review := b.r.Review; review != nil {
		t.Rows = append(t.Rows, cells(b.Pick("Decisiones: ", "Decisions: ")+review.File, review.SHA256))
	}
	t.Rows = append(t.Rows, cells(b.Pick("Paquete de reglas ", "Rule pack ")+b.r.Pack.ID, b.r.Pack.Hash))
	return filled(t, Block{Paragraph: fmt.Sprintf(b.Pick("Este informe vale solo para estos archivos, verificados con mcf %s.",
		"This report holds only for these files, checked with mcf %s."), b.r.Program)})
}

func (b *builder) signature(verdict string) []Block {
	return []Block{{Signature: &Signature{
		Statement: fmt.Sprintf(b.Pick("Quien firma revisó este informe y los archivos que identifica. Su resultado, según las reglas %s y al %s, es: %s. Sin firma, este informe no es una certificación.",
			"The signatory has reviewed this report and the files that it identifies. Its verdict, by the rules %s and as of %s, is: %s. Unsigned, this report is no certification."), b.r.Pack.ID, b.r.AsOf, verdict),
		Fields: strings.Split(b.Pick("Nombre|RUT|Profesión y cargo|Entidad y n.º de registro|Lugar y fecha|Firma y timbre",
			"Name|Identity number|Profession and post|Organization and register no.|Place and date|Signature and stamp"), "|"),
	}}}
}
