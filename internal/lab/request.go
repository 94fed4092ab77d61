package lab

import (
	"errors"
	"slices"

	"evenout/internal/input/edgelist"
	"evenout/internal/input/settings"
	"evenout/internal/spectrum"
	"evenout/internal/text"
	"evenout/sim"
)

// Request is a sweep as text.
type Request struct {
	// Values holds what Loads, Own and Seeds leave open of n, m or avg, and trials. It
	// may hold start, graph, degree, process, rule, seed, c, until, steps, max-steps, sum and engine.
	Values map[string]string
	// Lists names the values that may be lists.
	Lists []string
	Loads []int64
	Own   *edgelist.Graph
	Seeds []uint64
	// GuessLambda2 saves the wait for λ₂ of Own, where it only serves to estimate the cost.
	GuessLambda2 bool
}

// Lists names all the values that can be lists.
var Lists = []string{"n", "m", "avg", "start", "graph", "degree", "process", "rule", "c"}

// Problem is what is wrong with one named value.
type Problem struct {
	Name string
	Err  error
}

// Problems is the error of a bad Request.
type Problems []Problem

func (p Problems) Error() string {
	all := make([]error, len(p))
	for i, problem := range p {
		all[i] = problem.Err
	}
	return errors.Join(all...).Error()
}

// Read checks the request. The settings come in the order of the lists, with n
// changing slowest, then m, start, graph, degree, process, rule and c.
func (r Request) Read(limits Limits) (Sweep, Problems) {
	in := reader{Request: r, limits: limits}
	defaults := settings.Default()
	n := len(r.Loads)
	if r.Own != nil {
		n = r.Own.N
	}
	g := grid{
		nodes:     in.wholes("n", sim.MinNodes, MaxNodes, int64(n)),
		tokens:    in.wholes("m", 0, sim.MaxTokens, defaults.WithLoads(r.Loads).M),
		averages:  values(&in, "avg", nil, ReadAverage),
		starts:    choices(&in, "start", sim.Starts(), defaults.Start),
		families:  choices(&in, "graph", sim.Families(), defaults.Family),
		processes: in.processes(),
		rules:     in.rules(),
		degrees:   in.wholes("degree", sim.MinDegree, sim.MaxDegree, sim.DefaultDegree),
		cs:        in.wholes("c", 1, sim.MaxC, sim.DefaultC),
		common:    in.common(),
	}
	g.ends = in.ends(&g.common)
	sweep := Sweep{
		Averages: g.averages,
		Ends:     g.ends,
		Trials:   in.wholes("trials", 1, limits.Trials, max(1, int64(len(r.Seeds))))[0],
		Seed:     uint64(in.wholes("seed", 0, settings.MaxSeed, int64(defaults.Seed))[0]),
		Seeds:    r.Seeds,
		Columns: Columns{
			Graph: r.Own != nil || in.has("graph"), Degree: in.has("degree"), Perfect: g.common.ToPerfect,
			Rule: in.has("rule"), Reached: g.common.ToDiscrepancy != nil, End: in.has("steps"), Sum: in.has("sum"),
			Stuck: slices.ContainsFunc(g.processes, func(p sim.Process) bool { return p.Traits().CanGetStuck }),
		},
	}
	if latest := settings.MaxSeed - sweep.Trials + 1; int64(sweep.Seed) > latest {
		in.note("seed", text.Error("lab.seedsRunOut", "seed", int64(sweep.Seed), "trials", sweep.Trials, "most", latest))
	}
	if in.problems != nil {
		return Sweep{}, in.problems
	}
	sweep.Settings, in.problems = g.settings(limits)
	return sweep, in.problems
}

// reader gathers problems, so that one answer can name them all.
type reader struct {
	Request
	limits   Limits
	problems Problems
}

func (r *reader) note(name string, err error) { r.problems = append(r.problems, Problem{name, err}) }

func (r *reader) has(name string) bool {
	_, given := r.Values[name]
	return given
}

// common reads what is the same in all settings.
func (r *reader) common() Setting {
	s := Setting{Scenario: sim.Scenario{Loads: r.Loads}, Engine: values(r, "engine", []Engine{Auto}, ReadEngine)[0]}
	var err error
	switch {
	case r.Own == nil:
		return s
	case r.Loads != nil && len(r.Loads) != r.Own.N:
		err = text.Error("input.loadsMisfit", "loads", len(r.Loads), "n", r.Own.N)
	default:
		s.Graph, err = sim.NewGraph(r.Own.N, r.Own.Edges)
	}
	switch {
	case err != nil:
		r.note("edges", err)
	case r.GuessLambda2:
		s.Lambda2 = spectrum.Guess(s.Graph)
	case r.problems == nil:
		s.Lambda2 = spectrum.Lambda2(s.Graph)
	}
	return s
}

// ends reads where the trials end. It puts their goal into s.
func (r *reader) ends(s *Setting) Ends {
	until := values(r, "until", []settings.Until{settings.Default().Until}, settings.ReadUntil)[0]
	s.ToPerfect = until.Goal == sim.AtPerfect
	if until.Goal == sim.AtDiscrepancy {
		s.ToDiscrepancy = &until.Most
	}
	ends := Ends{At: r.stepCount("steps", 0), GiveUp: r.stepCount("max-steps", 1)}
	if until.Goal == 0 && ends.At == nil {
		ends.At = ends.GiveUp
	}
	if r.has("sum") && !r.has("steps") {
		r.note("sum", text.Error("lab.sumNeedsSteps"))
	}
	if until.Goal == 0 && !r.has("steps") && !r.has("max-steps") {
		r.note("until", text.Error("rule.neverEnds"))
	}
	var err error
	s.Engine, err = s.Engine.Watching(until.Goal)
	if err != nil {
		r.note("engine", err)
	}
	return ends
}

// stepCount is nil for a name that is absent or bad.
func (r *reader) stepCount(name string, least int64) *StepCount {
	return values(r, name, []*StepCount{nil}, func(value string) (*StepCount, error) {
		count, err := readStepCount(name, value, least)
		return &count, err
	})[0]
}

// values returns the fallback for a name that is absent or bad.
func values[T comparable](r *reader, name string, fallback []T, read func(string) (T, error)) []T {
	value, given := r.Values[name]
	if !given {
		return fallback
	}
	list := make([]T, 1)
	var err error
	if slices.Contains(r.Lists, name) {
		list, err = readList(name, value, r.limits.Values, read)
	} else {
		list[0], err = read(value)
	}
	if err != nil {
		r.note(name, err)
		return fallback
	}
	return list
}

func (r *reader) wholes(name string, low, high, fallback int64) []int64 {
	return values(r, name, []int64{fallback}, func(item string) (int64, error) {
		return settings.Whole(name, item, low, high)
	})
}

func choices[T ~string](r *reader, name string, allowed []T, fallback T) []T {
	return values(r, name, []T{fallback}, func(item string) (T, error) { return settings.Choice(name, item, allowed) })
}
