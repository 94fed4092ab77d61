package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"slices"
	"sync/atomic"
	"time"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/rule"
	"evenout/internal/runs"
	"evenout/internal/spectrum"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

// slowLambda2 is the time after which the wait for λ₂ is explained.
const slowLambda2 = 3 * time.Second

var runCommand = command{
	name: "run",
	flags: slices.Concat(scenarioFlags, []flag{
		{"max-steps", "K"}, {"series", ""}, {"moves", ""}, {"engine", "NAME"}, {"out", "FILE"},
	}),
	prepare: prepareRun,
}

// singleRun is a scenario that goes to a goal, or to lastStep if that comes first.
type singleRun struct {
	settings.Settings
	engine lab.Engine
	// goal is that of Until, or 0 for a run that goes to a given step.
	goal          sim.Goal
	lastStep      int64
	series, moves bool
	// limited tells that lastStep is the user's own limit.
	limited bool
	// failed is set by write.
	failed *rule.Failed
}

func prepareRun(given arguments) (action, error) {
	s, err := given.settings(runLimits)
	if err != nil {
		return nil, err
	}
	run := singleRun{Settings: s, series: given.has("series"), moves: given.has("moves"), limited: given.has("max-steps")}
	err = given.checkMoves(s)
	if err != nil {
		return nil, err
	}
	run.goal, run.lastStep, err = given.end(s)
	if err != nil {
		return nil, err
	}
	run.engine, err = given.engineFor(s)
	if err != nil {
		return nil, err
	}
	work, err := given.writing(func(ctx context.Context, out io.Writer, bar *progressBar) error {
		given.adviseOnEngine(run.setting())
		return run.write(ctx, out, bar)
	})
	return thenFailed(work, func() *rule.Failed { return run.failed }), err
}

// end reads where a run stops. The settings' step is that of --t or of the scenario file.
func (a arguments) end(s settings.Settings) (goal sim.Goal, lastStep int64, err error) {
	goal, err = s.Until.Goal, a.exclusive("max-steps", "steps", "t")
	if goal != 0 {
		err = cmp.Or(a.exclusive("until", "steps", "t"), err)
	}
	switch {
	case err != nil:
	case a.has("steps") || a.has("t") || s.T > 0 && !a.has("until") && !a.has("max-steps"):
		goal = 0
		lastStep, err = a.whole("steps", 0, lab.MaxSteps, s.T)
	case goal == 0 && !a.has("max-steps"):
		err = text.Error("rule.neverEnds")
	case !a.has("max-steps"):
		lastStep, err = stepLimit(s), s.Until.CheckReachable(s.Scenario)
	default:
		lastStep, err = a.whole("max-steps", 1, lab.MaxSteps, 0)
	}
	return goal, lastStep, err
}

func (a arguments) engine() (lab.Engine, error) {
	if !a.has("engine") {
		return lab.Auto, nil
	}
	return lab.ReadEngine(a["engine"])
}

func (a arguments) engineFor(s settings.Settings) (lab.Engine, error) {
	engine, err := a.engine()
	if err == nil {
		engine, err = engine.Watching(s.Until.Goal)
	}
	if err != nil {
		return "", err
	}
	if len(s.Picks) > 0 || s.Follow != settings.NoToken || a.has("moves") {
		if engine == lab.Counts {
			return "", text.Error("cli.run.countsHasNoNodes")
		}
		engine = lab.Nodes
	}
	return engine.For(s.Scenario, lab.Terminal)
}

func (r singleRun) setting() lab.Setting {
	return lab.Setting{
		Scenario: r.Scenario, Engine: r.engine, ToPerfect: r.goal == sim.AtPerfect,
		MaxSteps: r.lastStep, Lambda2: r.Lambda2(),
	}
}

// findLambda2 computes λ₂ where there is no formula. It returns at once on Ctrl-C.
func findLambda2(ctx context.Context, s settings.Settings) error {
	if s.Lambda2() > 0 {
		return nil
	}
	note := time.AfterFunc(slowLambda2, func() { tell(text.Get("cli.findingLambda2", "edges", s.Shape().Edges)) })
	defer note.Stop()
	found := make(chan float64, 1)
	go func() { found <- spectrum.Lambda2(s.Graph) }()
	select {
	case lambda2 := <-found:
		s.SetLambda2(lambda2)
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// expectedSteps guesses the steps that are not skipped, and says their cost if it is high.
func (r singleRun) expectedSteps(run engineRun) float64 {
	setting := r.setting()
	steps := setting.ExpectedSteps(theory.Start{Phi: run.Phi(), Delta: run.Delta()})
	switch {
	case run.reached(r.goal), r.lastStep == 0:
		return 1
	case r.goal == 0 && r.M%int64(r.N) == 0 && !r.Process.Traits().MayLeaveLevel:
		setting.ToPerfect = true // once all loads are equal, the other steps are skipped
		steps = setting.ExpectedSteps(theory.Start{Phi: run.Phi(), Delta: run.Delta()})
	case r.goal == 0 && !r.Process.Traits().CanGetStuck:
		steps = float64(r.lastStep)
	}
	tellCost(steps, setting.SecondsFor(steps))
	return steps
}

func (r *singleRun) write(ctx context.Context, out io.Writer, bar *progressBar) error {
	if err := findLambda2(ctx, r.Settings); err != nil {
		return err
	}
	run, err := r.begin()
	if err != nil {
		return err
	}
	var t atomic.Int64
	expected := r.expectedSteps(run)
	bar.follow(func() (float64, string) {
		now := t.Load()
		share := lab.ShareOf(now, expected)
		if expected == float64(r.lastStep) {
			share = float64(now) / expected
		}
		return share, text.Get("cli.run.progress", "t", now)
	})
	if r.moves {
		if err := r.writeMoves(ctx, out, run.(nodesRun), &t); err != nil {
			return err
		}
	}
	series := []runs.Sample{}
	for !run.reached(r.goal) && r.lastStep-run.T() >= run.Stride() {
		pause := r.lastStep
		if r.series {
			series = append(series, runs.SampleOf(run))
			pause = min(pause, run.T()+runs.StepsToSample(run.T(), run.Stride()))
		}
		for !run.Work(pause, r.goal) {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			t.Store(run.T())
		}
	}
	r.failed = r.Program.Explain(run.Failure())
	if r.goal != 0 && !run.reached(r.goal) && !r.limited {
		bar.close()
		tell(text.Get("rule.gaveUp", "goal", r.Until.String(), "steps", r.lastStep))
	}
	if r.series && r.failed != nil && series[len(series)-1].T == run.T() {
		series = series[:len(series)-1]
	}
	if r.series {
		_, err := io.WriteString(out, runs.CSV(append(series, runs.SampleOf(run))))
		return err
	}
	if r.moves {
		return nil
	}
	return json.NewEncoder(out).Encode(r.output(run))
}
