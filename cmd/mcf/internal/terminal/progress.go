package terminal

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"

	"mcf/internal/digest"
)

// Progress is a bar that shows on a terminal, and only once the work has taken a moment.
type Progress struct {
	w     *Writer
	next  time.Time
	shown bool
}

// Progress starts the wait for a bar.
func (w *Writer) Progress() *Progress {
	return &Progress{w: w, next: time.Now().Add(300 * time.Millisecond)}
}

// Show draws the bar, at most ten times a second.
func (p *Progress) Show(name string, done, total int64) {
	if !p.w.live || total <= 0 || time.Now().Before(p.next) {
		return
	}
	const cells = 20
	share := min(1, float64(done)/float64(total))
	filled := int(share * cells)
	p.next, p.shown = time.Now().Add(100*time.Millisecond), true
	_, _ = fmt.Fprintf(p.w.out, "\r[%s%s] %3.0f %% %.30s\x1b[K",
		strings.Repeat("#", filled), strings.Repeat("-", cells-filled), 100*share, digest.Plain(filepath.Base(name)))
}

// Clear takes the bar away.
func (p *Progress) Clear() {
	if p.shown {
		_, _ = io.WriteString(p.w.out, "\r\x1b[K")
	}
	p.shown = false
}
