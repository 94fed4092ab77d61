package cli

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"evenout/internal/theory"
)

const (
	barCells    = 24
	redrawEvery = 200 * time.Millisecond
)

// progressBar keeps one line of a terminal up to date. Elsewhere it does nothing.
type progressBar struct {
	terminal *os.File
	began    time.Time

	mu     sync.Mutex
	timer  *time.Timer
	shown  int // characters on the line
	closed bool
}

// progress tells the share that is done, and what that is in words.
type progress func() (share float64, done string)

func newProgressBar(file *os.File) *progressBar {
	bar := &progressBar{began: time.Now()}
	if term.IsTerminal(int(file.Fd())) {
		bar.terminal = file
	}
	return bar
}

// follow asks now, from another goroutine, until the bar is closed.
func (b *progressBar) follow(now progress) {
	if b.terminal == nil {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.timer = time.AfterFunc(redrawEvery, func() {
		b.mu.Lock()
		defer b.mu.Unlock()
		if !b.closed {
			b.draw(b.line(now()))
			b.timer.Reset(redrawEvery)
		}
	})
}

func (b *progressBar) line(share float64, done string) string {
	full := min(int(share*barCells), barCells)
	line := []rune(fmt.Sprintf("%s%s %3d%%  %s  %s", strings.Repeat("█", full), strings.Repeat("░", barCells-full),
		int(share*100), done, theory.TimeLeft(time.Since(b.began).Seconds(), share, 1-share)))
	if width, _, _ := term.GetSize(int(b.terminal.Fd())); width > 0 && len(line) >= width {
		line = line[:width-1]
	}
	return string(line)
}

// draw covers the old line with spaces, which needs no escape codes.
func (b *progressBar) draw(line string) {
	if b.shown > 0 || line != "" {
		fmt.Fprintf(b.terminal, "\r%-*s\r", b.shown, line)
		b.shown = len([]rune(line))
	}
}

func (b *progressBar) close() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.closed = true
	b.draw("")
}

// clearOf returns a writer to the file that first wipes the bar, if both are on a terminal.
func (b *progressBar) clearOf(file *os.File) io.Writer {
	if b.terminal == nil || !term.IsTerminal(int(file.Fd())) {
		return file
	}
	return wipingWriter{b, file}
}

type wipingWriter struct {
	bar  *progressBar
	file *os.File
}

func (w wipingWriter) Write(data []byte) (int, error) {
	w.bar.mu.Lock()
	defer w.bar.mu.Unlock()
	w.bar.draw("")
	return w.file.Write(data)
}
