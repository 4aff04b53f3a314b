package load

import (
	"fmt"
	"time"

	"mcf/engine/internal/text"
)

// Limit is the most of something that is read.
type Limit struct {
	Most   int64
	of     text.Text
	remedy text.Text
}

// Limits on one file. Each of these, and of those below, is well above real use; docs/files.md lists them.
var (
	FileBytes       = size(64<<20, "por archivo", "in one file")
	AttachmentBytes = size(32<<30, "por adjunto", "in one attachment")
	DocumentValues  = count(1_000_000, "valores por documento, contando sus alias", "values in one document, counting its aliases").mend(useTables)
	Levels          = count(64, "niveles de anidación, contando sus alias", "levels of nesting, counting its aliases")
	Keys            = count(5_000, "campos en un mismo nivel", "fields side by side")
	ValueLength     = count(10_000, "caracteres por valor", "characters in one value").mend(attach)
	NameLength      = count(200, "caracteres por nombre", "characters in one name")
	Columns         = count(2_000, "columnas", "columns").mend(clearStrays)
	// TextBytes bounds what aliases and a workbook's shared strings repeat.
	TextBytes = size(64<<20, "de texto, contando el que se repite", "of text, counting what is repeated")
)

// Limits on archives. The reader refuses an entry that is larger than it declares.
var (
	WorkbookBytes = size(256<<20, "por libro descomprimido", "in one workbook, unpacked").mend(saveAsCSV)
	WorkbookItems = count(2_000_000, "textos y estilos por libro", "strings and styles in one workbook").mend(saveAsCSV)
	Sheets        = count(1_000, "hojas por libro", "sheets in one workbook").mend(saveAsCSV)
	ArchiveBytes  = size(8<<30, "por ZIP descomprimido", "in one ZIP, unpacked").mend(unpack)
	// These keep a small file from costing as much as a large one. One that unpacks to no more than FileBytes is exempt.
	WorkbookExpansion = count(100, "veces el tamaño del libro, al descomprimirlo", "times the workbook's own size, unpacked").mend(saveAsCSV)
	ArchiveExpansion  = count(100, "veces el tamaño del ZIP, al descomprimirlo", "times the ZIP's own size, unpacked").mend(unpack)
	ArchiveEntries    = count(50_000, "archivos y carpetas por ZIP", "files and folders in one ZIP").mend(unpack)
	ArchiveIndex      = size(16<<20, "en el índice de un ZIP", "in the index of a ZIP").mend(unpack)
)

// Limits on all that a metered folder reads, so that naming one file many times gains nothing.
var (
	Values       = count(2_000_000, "valores y celdas en total", "values and cells in all").mend(clearStrays)
	Bytes        = size(512<<20, "de documentos y tablas en total", "of documents and tables in all")
	Restatements = count(10_000, "cifras repetidas con «|» en total", `figures restated with "|" in all`)
	Samples      = count(40_000_000, "datos medidos en total", "samples in all").mend(thin)
	SeriesLines  = count(100_000_000, "líneas de series leídas en total", "lines of series read in all").mend(thin)
	SeriesBytes  = size(4<<30, "de series leídas en total", "of series read in all").mend(thin)
)

// Limits on one file of measurements.
var (
	LineBytes   = size(1<<20, "por línea", "in one line")
	Series      = count(1_000, "series por archivo", "series in one file").mend(split)
	HeaderLines = count(1_000, "líneas antes del encabezado", "lines above the header")
)

// Limits on counts, where work grows faster than they do.
var (
	Records  = count(1_000, "registros por carpeta", "records in one folder")
	Mistakes = count(1_000, "errores", "mistakes").mend(text.New("corríjalos para ver los demás", "mend them to see the rest"))
	// Items and Rows are of any list, and any that may be a table, which ListLimits does not name.
	Items = count(1_000, "elementos por lista", "items in one list")
	Rows  = count(20_000, "filas por tabla", "rows in one table")
	// LineParts counts a group's parts once for each of its lines.
	LineParts = count(40_000, "piezas entre todas las líneas", "parts over all lines").mend(split)
	// SweptLines and SweepWork count the lines that have a fairlead. Each is cut in turn, and all parts are then solved.
	SweptLines = count(500, "líneas con fairlead por estructura", "lines with a fairlead on one structure")
	SweepWork  = count(2_500_000, "líneas × piezas en las estructuras que se barren", "lines × parts in the structures that are swept").mend(split)

	// ListLimits goes by the definition and its field.
	ListLimits = map[string]*Limit{
		"Dossier.structures":   count(100, "estructuras", "structures").mend(split),
		"Dossier.conditions":   count(500, "condiciones", "conditions"),
		"Dossier.lines":        count(2_000, "líneas de fondeo", "mooring lines").mend(split),
		"Dossier.groups":       count(2_000, "grupos", "groups").mend(split),
		"Dossier.components":   count(20_000, "componentes", "components"),
		"Dossier.shared_parts": count(5_000, "piezas compartidas", "shared parts"),
		"Group.parts":          count(100, "piezas por línea", "parts in one line"),
		"Results.tensions":     count(300_000, "tensiones", "tensions"),
		"Results.checks":       count(50_000, "verificaciones", "checks"),
		"Installation.parts":   count(40_000, "piezas instaladas", "installed parts"),
		"Review.decisions":     count(20_000, "decisiones", "decisions"),
	}
)

// Limits on the input of a calculation.
var (
	Cases   = count(100_000, "casos por cálculo", "cases in one calculation")
	Numbers = count(100_000, "números por lista", "numbers in one list")
)

// Bounds that their users word for themselves.
const (
	// Counted is the most panels, cages or lines that a calculation is asked for.
	Counted = 10_000
	// CUETime and CUEMemory are for evaluating a pack's CUE files.
	CUETime   = 5 * time.Second
	CUEMemory = 256 << 20
	// RuleSteps bounds the turns of loops and calls of terms in one rule. Counting, unlike a clock, gives one result on every machine.
	RuleSteps = 20_000_000
	// JoinedLength is of a list or text that an expression joins to another.
	JoinedLength = 1 << 20
)

var (
	useTables   = text.New("lleve las listas largas a tablas CSV", "move long lists into CSV tables")
	attach      = text.New("ponga un texto largo en un adjunto", "put a long text in an attachment")
	clearStrays = text.New("borre las celdas sueltas lejos de la tabla, si las hay", "clear any stray cells far from the table")
	saveAsCSV   = text.New("guarde la hoja como CSV", "save the sheet as CSV")
	unpack      = text.New("descomprímalo e indique su carpeta", "unpack it and name its folder")
	thin        = text.New("deje solo las estaciones y los años que se usan", "keep only the stations and years that are used")
	split       = text.New("divídalo en varios", "split it into several")
)

func count(most int64, es, en string) *Limit {
	return &Limit{Most: most, of: text.Format("%d "+es, "%d "+en, most)}
}

func size(most int64, es, en string) *Limit {
	amount := fmt.Sprintf("%d MiB ", most>>20)
	if most >= 1<<30 {
		amount = fmt.Sprintf("%d GiB ", most>>30)
	}
	return &Limit{Most: most, of: text.New(amount+es, amount+en)}
}

func (l *Limit) mend(remedy text.Text) *Limit {
	l.remedy = text.Same("; ").Then(remedy)
	return l
}

// Passed tells whether an amount is over the limit.
func (l *Limit) Passed(amount int) bool { return int64(amount) > l.Most }

// Refusal words the limit for whoever went past it.
func (l *Limit) Refusal() text.Text {
	return text.Format("se supera el límite de %s", "this is over the limit of %s", l.of).Then(l.remedy)
}
