package load

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"mcf/engine/internal/text"
)

// DecodeText turns UTF-8, UTF-16 or Windows-1252 into UTF-8 with Unix line ends.
func DecodeText(data []byte) (_ []byte, err error) {
	if FileBytes.Passed(len(data)) {
		return nil, FileBytes.Refusal()
	}
	if from := encodingOf(data); from == charmap.Windows1252 && mixesEncodings(data) {
		return nil, text.New("mezcla UTF-8 con otra codificación; guárdelo de nuevo como UTF-8", "it mixes UTF-8 with another encoding; save it again as UTF-8")
	} else if from != nil {
		data, err = from.NewDecoder().Bytes(data)
	}
	if err != nil || bytes.IndexByte(data, 0) >= 0 {
		return nil, text.New("no es un archivo de texto", "it is not a text file")
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	if bytes.IndexByte(data, '\r') >= 0 {
		data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	return bytes.TrimSuffix(data, []byte("\x1a")), nil
}

// Narrowed turns a stream of UTF-16 into UTF-8, and leaves any other as it is.
func Narrowed(reader *bufio.Reader) io.Reader {
	start, _ := reader.Peek(2) // an error comes again with the first read
	if from := encodingOf(start); from != nil && from != charmap.Windows1252 {
		return from.NewDecoder().Reader(reader)
	}
	return reader
}

func encodingOf(data []byte) encoding.Encoding {
	switch {
	case len(data) < 2 && utf8.Valid(data):
		return nil
	case len(data) < 2:
		return charmap.Windows1252
	case (data[0] == 0xff && data[1] == 0xfe) || (data[0] != 0 && data[1] == 0):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case (data[0] == 0xfe && data[1] == 0xff) || (data[0] == 0 && data[1] != 0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case !utf8.Valid(data):
		return charmap.Windows1252
	}
	return nil
}

// mixesEncodings tells whether a file that is not UTF-8 has letters that are.
func mixesEncodings(data []byte) bool {
	return bytes.ContainsFunc(data, func(r rune) bool { return (r >= 0xa0 && r <= 0xff) || r == '\ufeff' })
}
