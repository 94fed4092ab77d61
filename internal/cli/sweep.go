package cli

import (
	"cmp"
	"context"
	"io"
	"runtime"
	"slices"
	"strconv"

	"evenout/internal/lab"
	"evenout/internal/lab/pool"
	"evenout/internal/rule"
	"evenout/internal/text"
)

const maxWorkers = 1024

var sweepCommand = command{
	name: "sweep",
	flags: slices.Concat([]flag{
		{"n", "LIST"}, {"m", "LIST"}, {"avg", "LIST"}, {"start", "LIST"}, {"loads", "LIST"},
		{"loads-file", "FILE"}, {"graph", "LIST"}, {"degree", "LIST"},
	}, graphFlags, []flag{
		{"trials", "K"}, {"seed", "S"}, {"seeds", "LIST"}, {"seeds-file", "FILE"},
		{"seeds-column", "COL"}, {"keep-columns", ""}, {"process", "LIST"}, {"rule", "LIST"}, {"rule-file", "FILE"},
		{"c", "LIST"}, {"until", "GOAL"}, {"steps", "K"}, {"sum", ""}, {"max-steps", "K"},
		{"engine", "NAME"}, {"workers", "W"}, {"out", "FILE"},
	}),
	prepare: prepareSweep,
}

func prepareSweep(given arguments) (action, error) {
	seeds, class, err := given.seeds()
	if err != nil {
		return nil, err
	}
	request, err := given.sweepRequest()
	if err != nil {
		return nil, err
	}
	request.Seeds = seeds
	sweep, problems := request.Read(lab.Terminal)
	if problems != nil {
		return nil, problems
	}
	if !given.has("trials") && request.Seeds == nil {
		return nil, text.Error("cli.sweep.needsTrials")
	}
	workers, err := given.whole("workers", 1, maxWorkers, int64(runtime.GOMAXPROCS(0)))
	if err != nil {
		return nil, err
	}
	return given.writing(func(ctx context.Context, out io.Writer, bar *progressBar) error {
		given.adviseOnEngine(sweep.Settings...)
		tellCost(sweep.Steps(), sweep.Seconds()/float64(min(workers, sweep.Size(), int64(runtime.GOMAXPROCS(0)))))
		trials := pool.New(sweep, int(workers))
		bar.follow(func() (float64, string) {
			share, done := trials.Progress()
			return share, text.Get("lab.progress", "done", done, "count", sweep.Size())
		})
		if given.has("keep-columns") {
			out = withColumnsOf(class, out)
		}
		err := trials.WriteCSV(ctx, out)
		if count, example := trials.Failed(); count > 0 {
			bar.close()
			seed := strconv.FormatUint(example.Seed, 10)
			tell(text.Get("rule.trialsFailed", "count", count, "seed", seed, "problem", example.Failed.Message))
		}
		return err
	})
}

// sweepRequest reads the files that the flags name.
func (a arguments) sweepRequest() (request lab.Request, err error) {
	request = lab.Request{Values: a, Lists: lab.Lists}
	err = cmp.Or(a.exclusive("steps", "max-steps"), a.readRuleFile())
	if err != nil {
		return request, err
	}
	if a.namesByRule() && !a.has("rule") {
		a["rule"] = rule.Names()[0]
	}
	request.GuessLambda2 = true
	request.Own, err = a.ownGraph(runLimits)
	if err != nil {
		return request, err
	}
	request.Loads, err = a.loads(request.Own.NodeNames())
	if err != nil {
		return request, err
	}
	switch {
	case request.Loads != nil:
	case !a.has("n") && request.Own == nil:
		err = text.Error("cli.sweep.needsNodes")
	case !a.has("m") && !a.has("avg"):
		err = text.Error("cli.sweep.needsTokens")
	}
	return request, err
}
