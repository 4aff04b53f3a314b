// Package terminal lays results out as text. Whatever came from a user's file is shown as plain text, never obeyed.
package terminal

import (
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"

	"mcf/engine/report"
	"mcf/internal/digest"
)

// Writer writes lines in one language, wrapped and, on a terminal, coloured.
// It leaves write errors to the caller, who finds them on flushing its buffer.
type Writer struct {
	out      io.Writer
	lang     report.Lang
	width    int
	colour   bool
	terminal bool
	live     bool // whether a line can be drawn over
}

// New makes a writer to out, which ends up at the device.
func New(out, device io.Writer, lang report.Lang) *Writer {
	const narrowest, widest = 60, 120
	w := &Writer{out: out, lang: lang, width: widest}
	if file, ok := device.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		w.terminal, w.live = true, os.Getenv("TERM") != "dumb"
		w.colour = w.live && os.Getenv("NO_COLOR") == ""
		if width, _, err := term.GetSize(int(file.Fd())); err == nil {
			w.width = min(max(width, narrowest), widest)
		}
	}
	return w
}

// IsTerminal tells whether someone is looking at what is written.
func (w *Writer) IsTerminal() bool { return w.terminal }

// ClearScreen starts afresh on a terminal.
func (w *Writer) ClearScreen() {
	if w.live {
		_, _ = io.WriteString(w.out, "\x1b[H\x1b[2J\x1b[3J")
	}
}

// style is an SGR parameter.
type style string

const (
	plain   style = ""
	bold    style = "1"
	dim     style = "2"
	red     style = "1;31"
	green   style = "1;32"
	yellow  style = "1;33"
	magenta style = "1;35"
	cyan    style = "1;36"
)

type wording struct {
	style  style
	es, en string
}

func (w *Writer) raw(s style, line string) {
	if line = digest.Plain(line); w.colour && s != plain {
		line = "\x1b[" + string(s) + "m" + line + "\x1b[0m"
	}
	_, _ = io.WriteString(w.out, line+"\n")
}

// Line writes one line, unwrapped.
func (w *Writer) Line(line string) { w.raw(plain, line) }

// para writes a paragraph. Its later lines stand two columns further in.
func (w *Writer) para(s style, indent int, paragraph string) {
	line, empty := strings.Repeat(" ", indent), true
	for word := range strings.SplitSeq(paragraph, " ") {
		switch {
		case empty:
			line, empty = line+word, false
		case utf8.RuneCountInString(line)+1+utf8.RuneCountInString(word) > w.width:
			w.raw(s, strings.TrimRight(line, " "))
			line = strings.Repeat(" ", indent+2) + word
		default:
			line += " " + word
		}
	}
	w.raw(s, line)
}

func (w *Writer) heading(s style, title string) {
	w.Line("")
	w.raw(s, title)
}

// Error writes a message of the program's own.
func (w *Writer) Error(message string) {
	lead := "mcf: "
	for line := range strings.Lines(strings.TrimSpace(message)) {
		w.Line(lead + strings.ReplaceAll(strings.TrimSuffix(line, "\n"), "\t", "  "))
		lead = ""
	}
}

// Problems writes the mistakes of an input, a line each.
func (w *Writer) Problems(problems []report.Problem) {
	for _, p := range problems {
		if p.Position.File == "" {
			w.Line("mcf: " + p.Message)
		} else {
			w.Line(p.String())
		}
	}
	if len(problems) > 1 {
		w.raw(red, fmt.Sprintf(w.lang.Pick("%d errores en la entrada", "%d mistakes in the input"), len(problems)))
	}
}
