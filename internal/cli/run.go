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
		{"until", "GOAL"}, {"max-steps", "K"}, {"series", ""}, {"engine", "NAME"}, {"out", "FILE"},
	}),
	prepare: prepareRun,
}

// singleRun is a scenario that goes to a goal, or to lastStep if that comes first.
type singleRun struct {
	settings.Settings
	engine lab.Engine
	// goal is AtT3, AtPerfect, or 0 for a run that goes to a given step.
	goal     sim.Goal
	lastStep int64
	series   bool
}

func prepareRun(given arguments) (job, error) {
	s, err := given.settings(runLimits)
	if err != nil {
		return nil, err
	}
	run := singleRun{Settings: s, series: given.has("series")}
	if run.goal, run.lastStep, err = given.end(s.T); err != nil {
		return nil, err
	}
	if run.engine, err = given.engineFor(s); err != nil {
		return nil, err
	}
	return given.writing(func(ctx context.Context, out io.Writer, bar *progressBar) error {
		given.adviseOnEngine(run.setting())
		return run.write(ctx, out, bar)
	})
}

// end reads where a run stops. step is that of --t or of the scenario file.
func (a arguments) end(step int64) (goal sim.Goal, lastStep int64, err error) {
	if err := cmp.Or(a.exclusive("until", "steps", "t"), a.exclusive("max-steps", "steps", "t")); err != nil {
		return 0, 0, err
	}
	if a.has("steps") || a.has("t") || step > 0 && !a.has("until") && !a.has("max-steps") {
		lastStep, err = a.whole("steps", 0, lab.MaxSteps, step)
		return 0, lastStep, err
	}
	if goal = sim.AtT3; a.has("until") {
		if goal, err = lab.ReadGoal(a["until"]); err != nil {
			return 0, 0, err
		}
	}
	lastStep, err = a.whole("max-steps", 1, lab.MaxSteps, lab.Forever)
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
	if err != nil {
		return "", err
	}
	if len(s.Picks) > 0 || s.Follow != settings.NoToken {
		if engine == lab.Counts {
			return "", text.Error("cli.run.countsHasNoNodes")
		}
		engine = lab.Nodes
	}
	return engine.For(s.Scenario, lab.Terminal)
}

func (r singleRun) setting() lab.Setting {
	return lab.Setting{Scenario: r.Scenario, Engine: r.engine, ToPerfect: r.goal == sim.AtPerfect, MaxSteps: r.lastStep, Lambda2: r.Lambda2()}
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
	case r.goal == 0 && !r.Process.Traits().CanGetStuck:
		steps = float64(r.lastStep)
	}
	tellCost(steps, setting.SecondsFor(steps))
	return steps
}

func (r singleRun) write(ctx context.Context, out io.Writer, bar *progressBar) error {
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
	if r.series {
		_, err := io.WriteString(out, runs.CSV(append(series, runs.SampleOf(run))))
		return err
	}
	return json.NewEncoder(out).Encode(r.output(run))
}
