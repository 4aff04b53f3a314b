package load

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// JSON reads one JSON value. It returns nil after noting a problem.
func JSON(data []byte, file string, problems *text.Problems) *Node {
	data = Plain(data)
	r := jsonReader{data: data, decoder: json.NewDecoder(bytes.NewReader(data)), at: report.Position{File: file, Line: 1, Column: 1}}
	// Only a whole parse locates a syntax error exactly.
	err := json.Unmarshal(data, new(json.RawMessage))
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset := max(0, int(syntax.Offset)-1)
		problems.Add(r.advanceTo(offset), jsonMistake(syntax, data, offset))
		return nil
	}
	r.decoder.UseNumber()
	root, err := r.value(0)
	if err != nil {
		problems.AddError(r.at, err)
		return nil
	}
	return root
}

func jsonMistake(err *json.SyntaxError, data []byte, offset int) text.Text {
	cause := text.Same(err.Error())
	before := bytes.TrimRight(data[:min(offset, len(data))], " \t\n")
	switch {
	case strings.Contains(cause.EN, "max depth"):
		return Levels.Refusal()
	case strings.Contains(cause.EN, "unexpected end"):
		cause = text.New("termina antes de tiempo; falta cerrar comillas, una llave o un corchete", "it ends too soon; a quote, brace or bracket is not closed")
	case strings.Contains(cause.EN, "escape"):
		cause = text.New(`una barra \ se escribe \\; en una ruta también sirve /`, `a \ is written \\; in a path, / will do too`)
	case offset >= len(data) || !bytes.HasSuffix(before, []byte(",")):
	case isDigit(data[offset]):
		cause = text.New("un número lleva punto decimal; con coma decimal va entre comillas", "a number takes a decimal point; with a decimal comma it goes in quotes")
	case data[offset] == '}' || data[offset] == ']':
		cause = text.New("sobra la coma después del último elemento", "the comma after the last item must go")
	}
	return text.Format("JSON mal formado: %s", "malformed JSON: %s", cause)
}

type jsonReader struct {
	data    []byte
	decoder *json.Decoder
	offset  int
	at      report.Position // of offset
	tally   tally
}

func (r *jsonReader) advanceTo(offset int) report.Position {
	for ; r.offset < min(offset, len(r.data)); r.offset++ {
		if c := r.data[r.offset]; c == '\n' {
			r.at.Line, r.at.Column = r.at.Line+1, 1
		} else if utf8.RuneStart(c) {
			r.at.Column++
		}
	}
	return r.at
}

func (r *jsonReader) token() (json.Token, report.Position, error) {
	start := int(r.decoder.InputOffset())
	for start < len(r.data) && strings.IndexByte(" \t\r\n,:", r.data[start]) >= 0 {
		start++
	}
	token, err := r.decoder.Token()
	return token, r.advanceTo(start), err
}

func (r *jsonReader) value(depth int) (*Node, error) {
	token, at, err := r.token()
	if err != nil {
		return nil, err
	}
	node := &Node{At: at}
	switch token := token.(type) {
	case json.Number:
		node.Kind, node.Text, node.Numeric = Scalar, token.String(), true
	case string, bool:
		if node.Text = plainString(token); strings.TrimSpace(node.Text) != "" {
			node.Kind = Scalar
		}
	}
	if limit := r.tally.add(node.Text, depth); limit != nil {
		return nil, limit.Refusal()
	}
	if opening, ok := token.(json.Delim); ok {
		return node, r.contents(node, opening, depth)
	}
	return node, nil
}

// plainString sees to what escapes have brought in.
func plainString(token json.Token) string { return string(Plain(fmt.Append(nil, token))) }

func (r *jsonReader) contents(node *Node, opening json.Delim, depth int) error {
	node.Kind = Sequence
	if opening == '{' {
		node.Kind = Mapping
	}
	for r.decoder.More() {
		var entry Entry
		if node.Kind == Mapping {
			key, at, err := r.token()
			if err != nil {
				return err
			}
			entry = newEntry(plainString(key), at, nil)
			if limit := r.tally.addKey(entry.Key, len(node.Entries)); limit != nil {
				return limit.Refusal()
			}
		}
		var err error
		if entry.Value, err = r.value(depth + 1); err != nil {
			return err
		}
		if node.Kind == Mapping {
			node.Entries = append(node.Entries, entry)
		} else {
			node.Items = append(node.Items, entry.Value)
		}
	}
	if _, _, err := r.token(); !errors.Is(err, io.EOF) {
		return err
	}
	return nil
}
