package load

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"

	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// YAML reads one YAML document. Scalars stay text, so that 045 does not become
// 37. It returns nil after noting a problem.
func YAML(data []byte, file string, problems *text.Problems) *Node {
	data = Plain(data)
	if limit := passedBeforeParsing(data); limit != nil {
		problems.Add(report.Position{File: file}, limit.Refusal())
		return nil
	}
	if root := quickYAML(data, file); root != nil {
		return root
	}
	return libraryYAML(data, file, problems)
}

func libraryYAML(data []byte, file string, problems *text.Problems) *Node {
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	var document, next yaml.Node
	err := decoder.Decode(&document)
	if errors.Is(err, io.EOF) {
		return &Node{At: report.Position{File: file, Line: 1, Column: 1}}
	}
	c := converter{file: file}
	if err == nil {
		err = decoder.Decode(&next)
		if err == nil && next.Content[0].ShortTag() != "!!null" {
			problems.Add(c.position(&next), text.New(
				"aquí empieza un segundo documento YAML; quite la línea ---", "a second YAML document starts here; take out the --- line"))
			return nil
		}
	}
	if err != nil && !errors.Is(err, io.EOF) {
		problems.Add(syntaxError(err, data, file))
		return nil
	}
	root := c.convert(document.Content[0], 0)
	if c.passed != nil {
		problems.Add(c.passedAt, c.passed.Refusal())
		return nil
	}
	return root
}

// passedBeforeParsing goes by a document's marks, since the parser would build it whole before any count.
func passedBeforeParsing(data []byte) *Limit {
	switch {
	case Keys.Passed(len(data)) && Keys.Passed(bytes.Count(data, []byte("%TAG"))): // each is compared with all before it
		return Keys
	case DocumentValues.Passed(len(data)) && DocumentValues.Passed(max(marksOfValues(data), marksOfTokens(data))):
		return DocumentValues
	}
	return nil
}

// marksOfTokens counts what needs no comma to be a token. Within brackets the parser queues them all before it sees a mistake.
func marksOfTokens(data []byte) int {
	count := func(marks string) (n int) {
		for i := range len(marks) {
			n += bytes.Count(data, []byte{marks[i]})
		}
		return n
	}
	return count(`'"`)/2 + count("&*!#]}")
}

// marksOfValues is about the number of values in a document.
func marksOfValues(data []byte) (marks int) {
	counted := false // whether the next ":" is of an entry whose "," or "{" has been
	for i, c := range data {
		switch c {
		case ',', '{':
			marks, counted = marks+1, true
		case ':':
			if !counted {
				marks++
			}
			counted = false
		case '[':
			marks++
		case '-', '?':
			if i+1 < len(data) && (data[i+1] <= ' ' || data[i+1] >= utf8.RuneSelf || c == '?') {
				marks++
			}
		}
	}
	return marks
}

type converter struct {
	file     string
	tally    tally
	passed   *Limit
	passedAt report.Position
}

// within notes the first limit that is passed, and tells whether none has been.
func (c *converter) within(passed *Limit, n *yaml.Node) bool {
	if c.passed == nil && passed != nil {
		c.passed, c.passedAt = passed, c.position(n)
	}
	return c.passed == nil
}

func (c *converter) position(n *yaml.Node) report.Position {
	return report.Position{File: c.file, Line: n.Line, Column: n.Column}
}

func (c *converter) convert(n *yaml.Node, depth int) *Node {
	node := &Node{At: c.position(n)}
	if !c.within(c.tally.add(n.Value, depth), n) {
		return node
	}
	switch n.Kind {
	case yaml.AliasNode:
		return c.convert(n.Alias, depth+1)
	case yaml.MappingNode:
		node.Kind, node.Entries = Mapping, c.entries(n, depth)
	case yaml.SequenceNode:
		node.Kind, node.Items = Sequence, make([]*Node, len(n.Content))
		for i, item := range n.Content {
			node.Items[i] = c.convert(item, depth+1)
		}
	default:
		if n.ShortTag() != "!!null" && strings.TrimSpace(n.Value) != "" {
			node.Kind, node.Text = Scalar, n.Value
		}
	}
	return node
}

func (c *converter) entries(n *yaml.Node, depth int) []Entry {
	entries := make([]Entry, 0, len(n.Content)/2)
	var merged []Entry
	for i := 0; i+1 < len(n.Content); i += 2 {
		key, value := n.Content[i], c.convert(n.Content[i+1], depth+1)
		switch {
		case !c.within(c.tally.addKey(key.Value, len(entries)), key):
			return nil
		case key.Value == "<<" && value.Kind != Scalar:
			for _, source := range append([]*Node{value}, value.Items...) {
				merged = append(merged, source.Entries...)
			}
		case len(entries) > 0 && value.Kind == Empty && continuesNumber(entries[len(entries)-1].Value, key):
			before := entries[len(entries)-1].Value
			before.Text += "," + key.Value
			c.within(c.tally.addText(before.Text), key)
		default:
			entries = append(entries, newEntry(key.Value, c.position(key), value))
		}
	}
	if merged == nil {
		return entries
	}
	given := map[string]bool{}
	for _, entry := range entries {
		given[entry.Key] = true
	}
	for _, entry := range merged {
		if !given[entry.Key] && c.within(c.tally.addKey(entry.Key, len(entries)), n) {
			entries, given[entry.Key] = append(entries, entry), true
		}
	}
	return entries
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// continuesNumber recognises {load: 35,8 t}, which YAML splits at the decimal comma.
func continuesNumber(before *Node, key *yaml.Node) bool {
	return before.Kind == Scalar && key.Value != "" && isDigit(key.Value[0]) && isDigit(before.Text[len(before.Text)-1]) &&
		before.At.Line == key.Line && before.At.Column+utf8.RuneCountInString(before.Text)+1 == key.Column
}

// syntaxCauses puts the parser's commonest complaints in a user's terms.
var syntaxCauses = []struct {
	fragment string
	cause    text.Text
}{
	{"tab character", errTab},
	{"mapping values are not allowed", text.New(
		"revise la sangría, o ponga entre comillas un texto que contenga «: »", `check the indentation, or quote a text that contains ": "`)},
	{"expected ':'", text.New("falta «: » después del nombre de un campo", `a field's name lacks its ": "`)},
	{"expected key", errIndentation},
	{"'-' indicator", errIndentation},
	{"',' or ']'", text.New("falta una coma o el cierre «]»", `a comma or the closing "]" is missing`)},
	{"',' or '}'", text.New("falta una coma o el cierre «}»", `a comma or the closing "}" is missing`)},
	{"end of stream", text.New("hay comillas sin cerrar", "a quote is not closed")},
	{"escape character", errBackslash},
	{"hexadecimal number", errBackslash},
	{"hexdecimal number", errBackslash},
}

var (
	errTab         = text.New("hay un tabulador en la sangría; use espacios", "the indentation has a tab; use spaces")
	errBackslash   = text.New(`hay una barra \ entre comillas dobles; use comillas simples`, `there is a \ between double quotes; use single quotes`)
	errIndentation = text.New("la sangría no calza con las líneas anteriores", "the indentation does not match the lines before")
)

func syntaxError(err error, data []byte, file string) (report.Position, text.Text) {
	at, cause := report.Position{File: file, Line: 1}, text.Same(err.Error())
	if located, ok := errors.AsType[*yaml.LoadError](err); ok {
		at.Line, at.Column, cause = max(1, located.Mark.Line), located.Mark.Column, text.Same(located.Message)
		// The parser notices these only further on; the mistake is where the construct began.
		if began := located.ContextMark; began.Line > 0 && (strings.Contains(cause.EN, "expected ':'") || strings.Contains(cause.EN, "end of stream")) {
			at.Line, at.Column = began.Line, began.Column
		}
	}
	if strings.Contains(cause.EN, "max depth") {
		return at, Levels.Refusal()
	}
	for _, known := range syntaxCauses {
		if strings.Contains(cause.EN, known.fragment) {
			cause = known.cause
			break
		}
	}
	number := 0
	for line := range bytes.Lines(data) {
		if number++; number == at.Line && bytes.HasPrefix(bytes.TrimLeft(line, " "), []byte("\t")) {
			cause = errTab
		}
	}
	return at, text.Format("YAML mal formado: %s", "malformed YAML: %s", cause)
}
