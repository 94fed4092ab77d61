// Package experiment is the page's lab without the page: the ready experiments,
// the hand-out of trials to workers, and the figures and tables of the results.
package experiment

import (
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/text"
	"evenout/sim"
)

// Experiment is a ready sweep with a way to show it. Its name is the link
// parameter "lab", and each field is a parameter "lab-NAME". Links leave out
// defaults, so a default never changes.
type Experiment struct {
	Name   string
	Fields []Field

	// fixed holds the lists that the reader cannot change.
	fixed map[string]string
	// traced is the number of seeds whose Φ is kept.
	traced int64
	show   func(results) Report
}

// Field is a value that the reader can change.
type Field struct {
	Name    string
	Default string
	List    bool
	Choices []string
}

// All lists the experiments.
func All() []Experiment {
	processes := settings.Words(slices.DeleteFunc(sim.Processes(), func(p sim.Process) bool { return p.Traits().CanGetStuck }))
	one := func(name, value string) Field { return Field{Name: name, Default: value} }
	list := func(name, value string) Field { return Field{Name: name, Default: value, List: true} }
	process := Field{Name: "process", Default: string(sim.Pairs), Choices: processes}
	fields := func(n, average Field, trials string, more ...Field) []Field {
		start := Field{Name: "start", Default: string(sim.One), Choices: settings.Words(sim.Starts())}
		return slices.Concat([]Field{n, average, start}, more, []Field{one("trials", trials), one("seed", "1"), one("c", "10")})
	}
	return []Experiment{
		{Name: "n", show: againstN, Fields: fields(list("n", "10,30,100,300,1e3,3e3,1e4,3e4,1e5"), one("avg", "10"), "50", process)},
		{Name: "delta", show: againstDelta, Fields: fields(one("n", "1000"), list("avg", "1,10,100,1e3,1e4,1e5,1e6,1e7"), "100", process)},
		{Name: "distribution", show: distribution, Fields: fields(one("n", "1000"), one("avg", "10"), "5000", process)},
		{
			Name: "race", show: race, Fields: fields(one("n", "1000"), one("avg", "5"), "100"),
			fixed: map[string]string{"process": "pairs,continuous,matching,local"}, traced: 8,
		},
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

// read lays the given values over the defaults.
func (e Experiment) read(given map[string]string) (lab.Sweep, lab.Problems) {
	request := lab.Request{Values: map[string]string{}}
	var names []string
	for _, field := range e.Fields {
		names = append(names, field.Name)
		request.Values[field.Name] = field.Default
		if field.List {
			request.Lists = append(request.Lists, field.Name)
		}
	}
	var unknown lab.Problems
	for name, value := range given {
		if slices.Contains(names, name) {
			request.Values[name] = value
		} else {
			unknown = append(unknown, lab.Problem{Name: name, Err: text.Error("input.unknownName", "name", text.Excerpt(name), "names", strings.Join(names, ", "))})
		}
	}
	for name, list := range e.fixed {
		request.Values[name], request.Lists = list, append(request.Lists, name)
	}
	sweep, problems := request.Read(lab.Page)
	return sweep, append(problems, unknown...)
}
