package cli

import (
	"context"
	"os"
	"os/signal"
	"syscall"
)

// sigpipe has no name in package syscall on some platforms.
const sigpipe = syscall.Signal(13)

// interruption is the cause of a context that a signal ended.
type interruption struct{ signal syscall.Signal }

func (i interruption) Error() string { return i.signal.String() }
func (i interruption) status() int   { return 128 + int(i.signal) }

// untilSignal returns a context that Ctrl-C ends. A second one ends the program at once.
func untilSignal() (ctx context.Context, stop func()) {
	ctx, cancel := context.WithCancelCause(context.Background())
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	// A closed pipe then shows as a write error, and the progress bar gets wiped.
	signal.Ignore(sigpipe)
	go func() {
		defer signal.Stop(signals)
		select {
		case received := <-signals:
			cancel(interruption{received.(syscall.Signal)})
		case <-ctx.Done():
		}
	}()
	return ctx, func() { cancel(nil) }
}
