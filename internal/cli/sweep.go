package cli

import (
	"context"
	"io"
	"runtime"

	"evenout/internal/lab"
	"evenout/internal/lab/pool"
	"evenout/internal/text"
)

const maxWorkers = 1024

var sweepCommand = command{
	name: "sweep",
	flags: []flag{
		{"n", "LIST"}, {"m", "LIST"}, {"avg", "LIST"}, {"start", "LIST"}, {"loads", "LIST"}, {"loads-file", "FILE"},
		{"trials", "K"}, {"seed", "S"}, {"process", "LIST"}, {"c", "C"}, {"engine", "NAME"}, {"workers", "W"}, {"out", "FILE"},
	},
	prepare: prepareSweep,
}

func prepareSweep(given arguments) (job, error) {
	loads, err := given.loads()
	if err != nil {
		return nil, err
	}
	switch {
	case loads == nil && !given.has("n"):
		return nil, text.Error("cli.sweep.needsNodes")
	case loads == nil && !given.has("m") && !given.has("avg"):
		return nil, text.Error("cli.sweep.needsTokens")
	}
	request := lab.Request{Values: given, Lists: []string{"n", "m", "avg", "start", "process"}, Loads: loads}
	sweep, problems := request.Read(lab.Terminal)
	if problems != nil {
		return nil, problems
	}
	if !given.has("trials") {
		return nil, text.Error("cli.sweep.needsTrials")
	}
	workers, err := given.whole("workers", 1, maxWorkers, int64(runtime.GOMAXPROCS(0)))
	if err != nil {
		return nil, err
	}
	return given.writing(func(ctx context.Context, out io.Writer, bar *progressBar) error {
		bar.adviseOn(sweep.Settings...)
		trials := pool.New(sweep, int(workers))
		bar.follow(func() (float64, string) {
			share, done := trials.Progress()
			return share, text.Get("lab.progress", "done", done, "count", sweep.Size())
		})
		return trials.WriteCSV(ctx, out)
	})
}
