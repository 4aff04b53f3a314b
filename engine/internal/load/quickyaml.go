package load

import (
	"strings"
	"unicode/utf8"

	"mcf/engine/report"
)

// quickYAML reads the plainest YAML, ten times as fast as the library, whose parsing would be a fifth of a check. It
// returns nil for all else, and for any mistake or limit, which the library then deals with. Tests hold the two equal.
func quickYAML(data []byte, file string) *Node {
	q := quickReader{text: string(data), file: file, line: 1, anchors: map[string]*Node{}}
	if strings.ContainsFunc(q.text, isUnusual) {
		return nil
	}
	if q.skipBlanks(); q.column() != 1 {
		return nil
	}
	root := q.block(0)
	// Its count of what aliases repeat is rough, so the library decides wherever a limit is near.
	if q.failed || q.peek() != 0 || DocumentValues.Passed(2*q.tally.values) || TextBytes.Passed(2*q.tally.bytes) {
		return nil
	}
	return root
}

func isUnusual(r rune) bool {
	return (r < ' ' && r != '\n') || (r >= 0x7f && r <= 0xa0) || r == '\u2028' || r == '\u2029' || r >= '\ufeff'
}

type quickReader struct {
	text, file string
	at, line   int
	// Columns count letters, and are worked out from the last place whose column is known.
	known, knownColumn int
	anchors            map[string]*Node
	repeated           int
	tally              tally
	failed             bool
}

// peek gives 0 at the end, and once it has given up.
func (q *quickReader) peek() byte {
	if q.failed || q.at == len(q.text) {
		return 0
	}
	return q.text[q.at]
}

func (q *quickReader) giveUpIf(unusual bool) { q.failed = q.failed || unusual }

func (q *quickReader) column() int {
	q.known, q.knownColumn = q.at, q.knownColumn+utf8.RuneCountInString(q.text[q.known:q.at])
	return q.knownColumn + 1
}

func (q *quickReader) position() report.Position {
	return report.Position{File: q.file, Line: q.line, Column: q.column()}
}

func (q *quickReader) skipSpaces() {
	for q.peek() == ' ' {
		q.at++
	}
}

func (q *quickReader) restOfLine() string {
	rest, _, _ := strings.Cut(q.text[q.at:], "\n")
	return rest
}

func (q *quickReader) nextLine() {
	if q.at += len(q.restOfLine()); q.at < len(q.text) {
		q.at++
		q.line, q.known, q.knownColumn = q.line+1, q.at, 0
	}
}

// skipBlanks goes past spaces, comments and the ends of lines.
func (q *quickReader) skipBlanks() {
	for q.skipSpaces(); q.peek() == '\n' || (q.peek() == '#' && (q.at == 0 || q.text[q.at-1] <= ' ')); q.skipSpaces() {
		q.nextLine()
	}
}

// isMark tells whether a sign stands here with a space or nothing after it.
func (q *quickReader) isMark(sign byte) bool {
	return q.peek() == sign && (q.at+1 == len(q.text) || q.text[q.at+1] <= ' ')
}

func (q *quickReader) node(at report.Position, kind Kind, text string, depth int) *Node {
	q.giveUpIf(q.tally.add(text, depth) != nil)
	if kind == Scalar && strings.TrimSpace(text) == "" {
		return &Node{At: at}
	}
	return &Node{At: at, Kind: kind, Text: text}
}

// block reads the list or the fields that start here.
func (q *quickReader) block(depth int) *Node {
	node := q.node(q.position(), Mapping, "", depth)
	isList := q.isMark('-')
	if isList {
		node.Kind = Sequence
	}
	for q.peek() != 0 && q.column() == node.At.Column && q.isMark('-') == isList {
		if isList {
			q.at++
			q.skipSpaces()
			node.Items = append(node.Items, q.item(node.At.Column, depth+1))
		} else {
			key, at := q.key(false, len(node.Entries))
			node.Entries = append(node.Entries, newEntry(key, at, q.fieldValue(node.At.Column, depth+1)))
		}
	}
	q.giveUpIf(len(node.Items)+len(node.Entries) == 0 || (q.peek() != 0 && q.column() > node.At.Column))
	return node
}

func (q *quickReader) item(indent, depth int) *Node {
	ahead := *q
	if ahead.key(false, 0); !ahead.failed {
		return q.block(depth)
	}
	return q.lineValue(indent, depth)
}

func (q *quickReader) fieldValue(indent, depth int) *Node {
	afterColon := q.position()
	switch q.skipBlanks(); {
	case q.peek() == '&' && q.line == afterColon.Line:
		at, name := q.position(), q.name()
		q.skipSpaces()
		q.giveUpIf(q.peek() == '&' || q.peek() == '*')
		q.anchors[name] = nil // an alias within it would be circular
		node := q.fieldValue(indent, depth)
		if node.At = at; q.anchors[name] == nil {
			q.anchors[name] = node
		}
		return node
	case q.peek() != 0 && q.line == afterColon.Line:
		return q.lineValue(indent, depth)
	case q.peek() != 0 && (q.column() > indent || (q.column() == indent && q.isMark('-'))):
		return q.block(depth)
	}
	return q.node(afterColon, Empty, "", depth)
}

// lineValue reads a value that nothing may follow on its line.
func (q *quickReader) lineValue(indent, depth int) *Node {
	if q.restOfLine() == ">-" {
		return q.folded(indent, depth)
	}
	node := q.value(false, indent, depth)
	last := q.line
	q.skipBlanks()
	q.giveUpIf(q.peek() != 0 && q.line == last)
	return node
}

// folded takes only lines of one indentation, with no empty one among them.
func (q *quickReader) folded(indent, depth int) *Node {
	at, margin := q.position(), 0
	var lines []string
	for q.nextLine(); q.peek() != 0; q.nextLine() {
		line := q.restOfLine()
		words := strings.TrimLeft(line, " ")
		if lines == nil {
			margin = len(line) - len(words)
		}
		if q.giveUpIf(words == "" && line != ""); len(line)-len(words) != margin || margin < indent {
			q.giveUpIf(len(line)-len(words) >= indent || (line == "" && strings.HasPrefix(strings.TrimLeft(q.text[q.at:], "\n"), strings.Repeat(" ", indent))))
			break
		}
		lines = append(lines, words)
	}
	q.giveUpIf(lines == nil)
	q.skipBlanks()
	return q.node(at, Scalar, strings.Join(lines, " "), depth)
}

func (q *quickReader) value(inFlow bool, indent, depth int) *Node {
	at := q.position()
	if q.peek() == '{' || q.peek() == '[' {
		return q.flow(indent, depth)
	}
	if q.peek() == '*' {
		return q.repeat(q.anchors[q.name()], depth+1)
	}
	text, quoted := q.scalar(inFlow)
	if !quoted && (text == "~" || text == "null" || text == "Null" || text == "NULL") {
		return q.node(at, Empty, "", depth)
	}
	return q.node(at, Scalar, text, depth)
}

// name reads that of an anchor or alias.
func (q *quickReader) name() string {
	rest := q.restOfLine()[1:]
	name := rest[:len(rest)-len(strings.TrimLeft(rest, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"))]
	q.at += 1 + len(name)
	q.giveUpIf(name == "" || len(name) > 100 || (q.peek() > ' ' && q.peek() != ',' && q.peek() != '}' && q.peek() != ']'))
	return name
}

// repeat copies what an alias stands for. Each of its levels may have been an alias too, which counts as one more.
func (q *quickReader) repeat(of *Node, depth int) *Node {
	const mostRepeated = 10_000
	q.repeated++
	if q.giveUpIf(of == nil || q.repeated > mostRepeated); q.failed {
		return &Node{}
	}
	node := q.node(of.At, of.Kind, of.Text, depth)
	for _, item := range of.Items {
		node.Items = append(node.Items, q.repeat(item, depth+2))
	}
	for _, entry := range of.Entries {
		q.giveUpIf(q.tally.addText(entry.Key) != nil)
		entry.Value = q.repeat(entry.Value, depth+2)
		node.Entries = append(node.Entries, entry)
	}
	return node
}

// flow reads what stands in brackets or braces. A line may end only after a comma or an opening.
func (q *quickReader) flow(indent, depth int) *Node {
	node, closing := q.node(q.position(), Mapping, "", depth), byte('}')
	if q.peek() == '[' {
		node.Kind, closing = Sequence, ']'
	}
	for !q.failed {
		q.at++
		q.skipBlanks()
		if q.giveUpIf(q.column() <= indent); closing == ']' {
			node.Items = append(node.Items, q.value(true, indent, depth+1))
		} else {
			key, at := q.key(true, len(node.Entries))
			q.skipSpaces()
			node.Entries = append(node.Entries, newEntry(key, at, q.value(true, indent, depth+1)))
		}
		if q.skipSpaces(); q.peek() == closing {
			q.at++
			break
		}
		q.giveUpIf(q.peek() != ',')
	}
	return node
}

func (q *quickReader) key(inFlow bool, before int) (string, report.Position) {
	const longest = 500 // the library seeks a key's colon only so far
	at, start := q.position(), q.at
	key, _ := q.scalar(inFlow)
	if q.giveUpIf(!q.isMark(':') || key == "<<" || q.at-start > longest || q.tally.addKey(key, before) != nil); !q.failed {
		q.at++
	}
	return key, at
}

// scalar reads one that ends on its line and has no escapes.
func (q *quickReader) scalar(inFlow bool) (text string, quoted bool) {
	first, start := q.peek(), q.at
	if first == '"' || first == '\'' {
		text, _, closed := strings.Cut(q.text[start+1:], string(first))
		if q.giveUpIf(!closed || strings.ContainsAny(text, "\\\n")); !q.failed {
			q.at += len(text) + 2
		}
		return text, true
	}
	isNumber := first == '-' && start+1 < len(q.text) && isDigit(q.text[start+1])
	q.giveUpIf(first <= ' ' || (strings.IndexByte("-.?:,[]{}#&*!|>%@`", first) >= 0 && !isNumber))
	for c := q.peek(); c >= ' ' && !q.isMark(':') && (c != '#' || q.text[q.at-1] != ' '); c = q.peek() {
		if inFlow && (c == ',' || c == ':' || c == '?' || c|0x20 == '{' || c|0x20 == '}') { // or a bracket
			break
		}
		q.at++
	}
	return strings.TrimRight(q.text[start:q.at], " "), false
}
