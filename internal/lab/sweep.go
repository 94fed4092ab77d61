package lab

import (
	"errors"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/text"
	"evenout/sim"
)

// Sweep is a number of trials of each setting. Trial i of every setting has the seed Seed + i.
type Sweep struct {
	Settings []Setting
	Seed     uint64
	Trials   int64
	// Averages holds the list from which m was worked out, if it was.
	Averages []float64
}

// Size is the number of all trials.
func (s Sweep) Size() int64 { return s.Trials * int64(len(s.Settings)) }

// Seconds guesses the time that all trials take on one core.
func (s Sweep) Seconds() (total float64) {
	for _, setting := range s.Settings {
		total += setting.Seconds() * float64(s.Trials)
	}
	return total
}

// Request is a sweep as text.
type Request struct {
	// Values holds trials and either Loads or n with m or avg. It may hold
	// start, process, seed, c and engine.
	Values map[string]string
	// Lists names the values that may be lists.
	Lists []string
	Loads []int64
}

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
// changing slowest, then m, start and process.
func (r Request) Read(limits Limits) (Sweep, Problems) {
	in := reader{Request: r, limits: limits}
	defaults := settings.Default()
	g := grid{
		nodes:     in.wholes("n", sim.MinNodes, MaxNodes, int64(len(r.Loads))),
		tokens:    in.wholes("m", 0, sim.MaxTokens, defaults.WithLoads(r.Loads).M),
		averages:  values(&in, "avg", nil, ReadAverage),
		starts:    choices(&in, "start", sim.Starts(), defaults.Start),
		processes: choices(&in, "process", sim.Processes(), defaults.Process),
		c:         int(in.wholes("c", 1, sim.MaxC, int64(defaults.C))[0]),
		engine:    values(&in, "engine", []Engine{Auto}, ReadEngine)[0],
		loads:     r.Loads,
	}
	sweep := Sweep{
		Averages: g.averages,
		Trials:   in.wholes("trials", 1, limits.Trials, 1)[0],
		Seed:     uint64(in.wholes("seed", 0, settings.MaxSeed, int64(defaults.Seed))[0]),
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
	return values(r, name, []int64{fallback}, func(item string) (int64, error) { return settings.Whole(name, item, low, high) })
}

func choices[T ~string](r *reader, name string, allowed []T, fallback T) []T {
	return values(r, name, []T{fallback}, func(item string) (T, error) { return settings.Choice(name, item, allowed) })
}
