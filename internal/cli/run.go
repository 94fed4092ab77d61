package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"strconv"
	"sync/atomic"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/text"
	"evenout/sim"
)

// runLimits keeps every step exact as a JSON number.
var runLimits = settings.Limits{MaxNodes: lab.MaxNodes, MaxEdges: sim.MaxEdges, MaxT: 1_000_000_000_000_000}

var runCommand = command{
	name: "run",
	flags: []flag{
		{"n", "N"}, {"m", "M"}, {"avg", "A"}, {"start", "NAME"}, {"loads", "LIST"}, {"loads-file", "FILE"},
		{"seed", "S"}, {"process", "NAME"}, {"c", "C"}, {"mode", "NAME"}, {"picks", "LIST"}, {"follow", "TOKEN"},
		{"scenario", "FILE"}, {"steps", "K"}, {"t", "K"}, {"engine", "NAME"}, {"out", "FILE"},
	},
	prepare: prepareRun,
}

// singleRun is a scenario that goes to the step T of its settings, or else to T3.
type singleRun struct {
	settings.Settings
	engine lab.Engine
	toT3   bool
}

func prepareRun(given arguments) (job, error) {
	s, err := given.settings(runLimits)
	if err != nil {
		return nil, err
	}
	if s.T, err = given.whole("steps", 0, runLimits.MaxT, s.T); err != nil {
		return nil, err
	}
	run := singleRun{Settings: s, toT3: s.T == 0 && !given.has("steps") && !given.has("t")}
	if run.engine, err = given.engineFor(s); err != nil {
		return nil, err
	}
	return given.writing(run.write)
}

// settings lays the flags over the scenario file, or over the defaults.
func (a arguments) settings(limits settings.Limits) (settings.Settings, error) {
	s := settings.Default()
	loads, err := a.loads()
	if err = cmp.Or(err, a.exclusive("steps", "t")); err == nil && a.has("scenario") {
		s, err = readFile(a["scenario"], func(content string) (settings.Settings, error) { return s.WithFile(content, limits) })
	}
	if err != nil {
		return s, err
	}
	if loads != nil {
		s = s.WithLoads(loads)
	}
	var fields []settings.Field
	for _, param := range settings.Params(limits) {
		if value, ok := a[param.Name]; ok && param.Name != "loads" {
			fields = append(fields, settings.Field{Name: param.Name, Value: value})
		}
	}
	if a.has("avg") {
		m, err := a.tokensByAverage(s.N)
		if err != nil {
			return s, err
		}
		fields = append(fields, settings.Field{Name: "m", Value: strconv.FormatInt(m, 10)})
	}
	s, problems := s.With(fields, limits)
	return s, errors.Join(problems...)
}

func (a arguments) tokensByAverage(defaultN int) (int64, error) {
	n, nErr := a.whole("n", sim.MinNodes, lab.MaxNodes, int64(defaultN))
	average, averageErr := lab.ReadAverage(a["avg"])
	if err := errors.Join(nErr, averageErr); err != nil {
		return 0, err
	}
	return lab.Tokens(int(n), average)
}

func (a arguments) engineFor(s settings.Settings) (engine lab.Engine, err error) {
	if engine = lab.Auto; a.has("engine") {
		if engine, err = lab.ReadEngine(a["engine"]); err != nil {
			return "", err
		}
	}
	if len(s.Picks) > 0 || s.Follow != settings.NoToken {
		if engine == lab.Counts {
			return "", text.Error("cli.run.countsHasNoNodes")
		}
		engine = lab.Nodes
	}
	return engine.For(s.Scenario, lab.Terminal)
}

func (r singleRun) write(ctx context.Context, out io.Writer, bar *progressBar) error {
	bar.adviseOn(lab.Setting{Scenario: r.Scenario, Engine: r.engine})
	run, err := r.begin()
	if err != nil {
		return err
	}
	var t atomic.Int64
	until, expected := int64(lab.Forever), lab.ExpectedT3(r.Scenario, run.Phi())
	if !r.toT3 {
		until = r.T
	}
	bar.follow(func() (float64, string) {
		now := t.Load()
		share := lab.ShareOf(now, expected)
		if !r.toT3 {
			share = float64(now) / float64(max(until, 1))
		}
		return share, text.Get("cli.run.progress", "t", now)
	})
	for !run.Work(until, r.toT3) {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		t.Store(run.T())
	}
	return json.NewEncoder(out).Encode(runOutput{run.state(r.Settings), r.engine, run.Delta(), histogram(run.Histogram())})
}
