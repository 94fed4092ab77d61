package cli

import (
	"context"
	"io"
	"runtime"

	"evenout/internal/lab/lemmas"
	"evenout/internal/lab/pool"
	"evenout/internal/text"
)

var lemmasCommand = command{
	name: "lemmas",
	flags: []flag{
		{"n", "N"}, {"avg", "A"}, {"start", "NAME"}, {"trials", "K"}, {"seed", "S"}, {"c", "C"}, {"out", "FILE"},
	},
	prepare: prepareLemmas,
}

func prepareLemmas(given arguments) (action, error) {
	sweep, problems := lemmas.Read(given)
	if problems != nil {
		return nil, problems
	}
	return given.writing(func(ctx context.Context, out io.Writer, bar *progressBar) error {
		workers := runtime.GOMAXPROCS(0)
		tellCost(sweep.Steps(), sweep.Seconds()/float64(workers))
		trials := pool.New(sweep, workers)
		bar.follow(func() (float64, string) {
			share, done := trials.Progress()
			return share, text.Get("lab.progress", "done", done, "count", sweep.Size())
		})
		samples, err := trials.Samples(ctx)
		if err != nil {
			return err
		}
		_, err = io.WriteString(out, lemmas.CSV(samples))
		return err
	})
}
