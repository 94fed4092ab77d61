// Package experiment is the page's lab without the page: the free experiment and its presets,
// the hand-out of trials to workers, and the plots and tables of the results.
package experiment

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/sim"
)

// Experiment is a sweep with a way to show it. Its name is the link
// parameter "lab", and each field is a parameter "lab-NAME". Links leave out
// defaults, so a default never changes.
type Experiment struct {
	Name string
	// Fields are those that apply as long as no value is given.
	Fields   []Field
	Examples []Example
	// Preset tells that the experiment is the free one with a fixed design.
	Preset bool

	design design
	// amend, unless nil, changes the report of a preset.
	amend func(*study, *Report)
}

// Field is a value that the reader can change.
type Field struct {
	Name    string
	Default string
	// Value is the one in use.
	Value   string
	List    bool
	Choices []string
	// Labels has words for the choices, unless they stand for themselves.
	Labels []string
}

// with returns the field with the value that is given for it, if one is.
func (f Field) with(given map[string]string) Field {
	if value, isGiven := given[f.Name]; isGiven {
		f.Value = value
	} else if f.Value == "" {
		f.Value = f.Default
	}
	return f
}

// All lists the experiments.
func All() []Experiment {
	one := func(name, value string) Field { return Field{Name: name, Default: value} }
	list := func(name, value string) Field { return Field{Name: name, Default: value, List: true} }
	start := Field{Name: "start", Default: string(sim.One), Choices: settings.Words(sim.Starts())}
	fields := func(first, second Field, trials string, more ...Field) []Field {
		return slices.Concat([]Field{first, second, start}, more,
			[]Field{one("trials", trials), one("seed", "1"), one("c", "10")})
	}
	// These presets are about T3, which a process that gets stuck seldom reaches.
	reachingT3 := slices.DeleteFunc(sim.Processes(), func(p sim.Process) bool { return p.Traits().CanGetStuck })
	process := Field{Name: "process", Default: "pairs", Choices: settings.Words(reachingT3)}
	processes := Field{
		Name: "process", Default: "pairs,continuous,matching,local", List: true, Choices: settings.Words(sim.Processes()),
	}
	graph := Field{Name: "graph", Default: "complete", Choices: settings.Words(sim.Families())}
	graphs := Field{
		Name: "graph", Default: "complete,path,ring,torus,hypercube,barbell,regular", List: true, Choices: graph.Choices,
	}
	degree, edges := one("degree", "4"), one("edges", "")
	preset := func(name string, q quantity, vary, colour parameter, amend func(*study, *Report), f []Field) Experiment {
		d := design{quantity: q, vary: vary, colour: colour}
		return Experiment{Name: name, Fields: f, Preset: true, design: d, amend: amend}
	}
	return []Experiment{
		preset("n", t3, byN, none, nil,
			fields(list("n", "10,30,100,300,1e3,3e3,1e4,3e4,1e5"), one("avg", "10"), "50", process)),
		preset("delta", t3, byDelta, none, nil,
			fields(list("avg", "1,10,100,1e3,1e4,1e5,1e6,1e7"), one("n", "1000"), "100", process)),
		preset("distribution", t3, byN, none, histograms, fields(one("n", "1000"), one("avg", "10"), "5000", process)),
		preset("race", t3, byProcess, none, nil,
			fields(one("n", "1000"), one("avg", "5"), "100", graph, degree, edges, processes)),
		preset("graph", t3, byGraph, byN, nil,
			fields(list("n", "16,64,256"), one("avg", "10"), "20", process, degree, graphs, edges)),
		preset("rule", reached, byRacer, none, verdict, []Field{
			one("rule", "three"), one("until", "t3"), one("max-steps", "1e6"), one("n", "100"), one("m", "1000"), start,
			one("loads", ""), graph, degree, edges, one("trials", "200"), one("seed", "1"), one("c", "10"),
		}),
		{Name: freeName, Fields: freeFields(nil), Examples: freeExamples()},
		lemmasExperiment(),
	}
}

func named(name string) (Experiment, error) {
	all := All()
	names := make([]string, len(all))
	for i, e := range all {
		names[i] = e.Name
	}
	name, err := settings.Choice("lab", name, names)
	if err != nil {
		return Experiment{}, err
	}
	return all[slices.Index(names, name)], nil
}

// form returns the fields that apply with the given values, which they hold in place of their defaults.
func (e Experiment) form(given map[string]string) (fields []Field) {
	if e.Name == freeName {
		return freeFields(given)
	}
	for _, field := range e.Fields {
		fields = append(fields, field.with(given))
	}
	return fields
}
