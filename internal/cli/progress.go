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
	// A log or a notebook gets a line after firstReport, and then ever more rarely.
	firstReport, rarestReport = 15 * time.Second, 10 * time.Minute
)

// progressBar keeps one line of a terminal up to date. Elsewhere it reports long work line by line.
type progressBar struct {
	terminal *os.File
	// firstLook is the time until the first bar or report.
	firstLook time.Duration
	report    func(line string)
	began     time.Time

	mu     sync.Mutex
	timer  *time.Timer
	shown  int // characters on the line
	closed bool
}

// progress tells the share that is done, and what that is in words.
type progress func() (share float64, done string)

func newProgressBar(file *os.File) *progressBar {
	bar := &progressBar{began: time.Now(), firstLook: firstReport, report: tell}
	if term.IsTerminal(int(file.Fd())) {
		bar.terminal, bar.firstLook = file, redrawEvery
	}
	return bar
}

// follow asks now, from another goroutine, until the bar is closed.
func (b *progressBar) follow(now progress) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.timer = time.AfterFunc(b.firstLook, func() {
		b.mu.Lock()
		defer b.mu.Unlock()
		switch {
		case b.closed:
		case b.terminal == nil:
			b.report(strings.TrimSpace(b.status(now())))
			b.timer.Reset(min(time.Since(b.began), rarestReport))
		default:
			b.draw(b.line(now()))
			b.timer.Reset(redrawEvery)
		}
	})
}

func (b *progressBar) status(share float64, done string) string {
	left := theory.TimeLeft(time.Since(b.began).Seconds(), share, 1-share)
	return fmt.Sprintf("%3d%%  %s  %s", int(share*100), done, left)
}

func (b *progressBar) line(share float64, done string) string {
	full := min(int(share*barCells), barCells)
	line := []rune(strings.Repeat("█", full) + strings.Repeat("░", barCells-full) + " " + b.status(share, done))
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
