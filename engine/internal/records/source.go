package records

import (
	"bufio"
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"mcf/engine/internal/load"
	"mcf/engine/internal/text"
)

const mostProblems = 10

// Source is a file of a folder. The name of a workbook may end in "#Sheet".
type Source struct {
	Folder   load.Folder
	Name     string
	Progress func(done, total int64) // in bytes; may be nil

	sheet []byte // a worksheet, once turned into text
}

// counted tells how much of a file has been read.
type counted struct {
	io.Reader
	done, total int64
	tell        func(done, total int64)
}

func (c *counted) Read(into []byte) (int, error) {
	n, err := c.Reader.Read(into)
	if c.done += int64(n); c.tell != nil {
		c.tell(c.done, c.total)
	}
	return n, err
}

// open gives the file as text, and its size if that is known.
func (s *Source) open() (_ io.Reader, size int64, done func() error, err error) {
	if book, sheet, is := load.SplitWorkbook(s.Name); is {
		if s.sheet == nil {
			s.sheet, err = s.Folder.SheetAsText(book, sheet)
		}
		return bytes.NewReader(s.sheet), int64(len(s.sheet)), func() error { return nil }, err
	}
	file, size, err := s.Folder.Open(s.Name)
	if err != nil {
		return nil, 0, nil, err
	}
	if size > load.SeriesBytes.Most {
		return nil, 0, nil, errors.Join(load.SeriesBytes.Refusal(), file.Close())
	}
	reader := bufio.NewReader(&counted{Reader: file, total: size, tell: s.Progress})
	if magic, _ := reader.Peek(2); string(magic) == "\x1f\x8b" {
		unpacked, err := gzip.NewReader(reader)
		if err != nil {
			return nil, 0, nil, errors.Join(damaged(err), file.Close())
		}
		reader, size = bufio.NewReader(unpacked), 0
	}
	return load.Narrowed(reader), size, file.Close, nil
}

func damaged(err error) error {
	return text.Format("el archivo está dañado o incompleto: %v", "the file is damaged or incomplete: %v", err)
}

// lines visits each line, without its end, until visit returns false. A line is only valid during the call.
func (s *Source) lines(ctx context.Context, visit func(number int, line []byte) bool) (size int64, err error) {
	reader, size, done, err := s.open()
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, done()) }()
	buffer, kept, number, ending := make([]byte, load.LineBytes.Most), 0, 0, byte('\n')
	for first := true; ; first = false {
		n, err := io.ReadFull(reader, buffer[kept:])
		last := err != nil
		if last && !endedWhole(reader, err) {
			return 0, damaged(err)
		}
		rest := buffer[:kept+n]
		if first {
			rest = bytes.TrimPrefix(rest, []byte("\ufeff"))
			if ending, err = lineEnd(rest); err != nil {
				return 0, err
			}
		}
		before, hard := number, hasHardSpace(rest)
		for len(rest) > 0 {
			end := bytes.IndexByte(rest, ending)
			if end < 0 && !last {
				break
			} else if end < 0 {
				end = len(rest)
			}
			line := trimEnd(rest[:end])
			if hard {
				line = softened(line)
			}
			if number, rest = number+1, rest[min(end+1, len(rest)):]; !visit(number, line) {
				return size, nil
			}
		}
		err = cmp.Or(ctx.Err(), s.Folder.Spend(load.SeriesBytes, int64(n)), s.Folder.Spend(load.SeriesLines, int64(number-before)))
		if kept = copy(buffer, rest); last || err != nil {
			return size, err
		} else if kept > len(buffer)-4 {
			return 0, text.Format("línea %d: %s", "line %d: %s", number+1, load.LineBytes.Refusal())
		}
	}
}

// hasHardSpace looks for the last byte of a no-break space, wide or narrow, in UTF-8 or Windows-1252.
func hasHardSpace(data []byte) bool {
	return bytes.IndexByte(data, 0xa0) >= 0 || bytes.Contains(data, []byte("\u202f"))
}

func softened(line []byte) []byte {
	if !hasHardSpace(line) {
		return line
	} else if utf8.Valid(line) {
		return load.Plain(line)
	}
	return bytes.ReplaceAll(line, []byte{0xa0}, []byte{' '})
}

func lineEnd(start []byte) (byte, error) {
	if bytes.IndexByte(start[:min(len(start), 4096)], 0) >= 0 {
		return 0, text.New("no es un archivo de texto ni un libro XLSX; expórtelo como CSV", "it is neither a text file nor an XLSX workbook; export it as CSV")
	}
	if bytes.Count(start, []byte("\n")) <= 1 && bytes.Count(start, []byte("\r")) > 1 {
		return '\r', nil
	}
	return '\n', nil
}

func trimEnd(line []byte) []byte {
	for n := len(line); n > 0 && (line[n-1] == '\r' || line[n-1] == '\n' || line[n-1] == '\x1a'); n-- {
		line = line[:n-1]
	}
	return line
}

// endedWhole tells the end of a file from that of a truncated archive, for which ReadFull gives the same error.
func endedWhole(reader io.Reader, err error) bool {
	if errors.Is(err, io.ErrUnexpectedEOF) {
		_, err = reader.Read(make([]byte, 1))
	}
	return errors.Is(err, io.EOF)
}

// label is a cell as text, with single spaces.
func label(cell []byte) string {
	decoded, err := load.DecodeText(cell)
	if err != nil {
		decoded = bytes.ToValidUTF8(cell, []byte("\ufffd"))
	}
	return strings.Join(strings.Fields(string(load.Plain(decoded))), " ")
}
