package load

import (
	"archive/zip"
	"bufio"
	"encoding/xml"
	"errors"
	"io"
)

var errDamaged = errors.New("damaged workbook")

// element is an XML element that has just ended.
type element struct {
	name       string
	attributes []xml.Attr
	text       []byte // only valid during the visit
}

func (e *element) get(attribute string) string {
	for _, a := range e.attributes {
		if a.Name.Local == attribute && a.Name.Space != "xmlns" {
			return a.Value
		}
	}
	return ""
}

// tokenSource ends a token that outgrows its limit, which the decoder would keep whole.
type tokenSource struct {
	*bufio.Reader
	taken int
}

func (s *tokenSource) ReadByte() (byte, error) {
	if s.taken++; LineBytes.Passed(s.taken) {
		return 0, ValueLength.Refusal()
	}
	return s.Reader.ReadByte()
}

// eachElement streams a part of a workbook. It visits each element as it ends, with the one that holds it.
func eachElement(part *zip.File, visit func(e, parent *element) error) (err error) {
	if part == nil {
		return errDamaged
	}
	file, err := part.Open()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	source := &tokenSource{Reader: bufio.NewReader(file)}
	decoder := xml.NewDecoder(source)
	open, depth, whole := make([]element, Levels.Most+1), 0, false
	for {
		source.taken = 0
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) && depth == 0 && whole {
			return nil
		} else if err != nil {
			return err
		}
		switch e := &open[depth]; token := token.(type) {
		case xml.StartElement:
			if depth++; depth == len(open) {
				return Levels.Refusal()
			}
			open[depth] = element{token.Name.Local, token.Attr, open[depth].text[:0]}
		case xml.CharData:
			if e.name != "t" && e.name != "v" {
				continue
			}
			if e.text = append(e.text, token...); LineBytes.Passed(len(e.text)) {
				return ValueLength.Refusal()
			}
		case xml.EndElement:
			if depth == 0 || token.Name.Local != e.name {
				return errDamaged
			}
			depth, whole = depth-1, true
			if err := visit(e, &open[depth]); err != nil {
				return err
			}
		}
	}
}
