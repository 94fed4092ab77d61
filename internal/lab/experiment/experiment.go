// Package experiment is the page's lab without the page: the ready experiments,
// the hand-out of trials to workers, and the plots and tables of the results.
package experiment

import (
	"slices"
	"strings"

	"evenout/internal/input/edgelist"
	"evenout/internal/input/graphfile"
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
	one := func(name, value string) Field { return Field{Name: name, Default: value} }
	list := func(name, value string) Field { return Field{Name: name, Default: value, List: true} }
	start := Field{Name: "start", Default: string(sim.One), Choices: settings.Words(sim.Starts())}
	fields := func(n, average Field, trials string, more ...Field) []Field {
		return slices.Concat([]Field{n, average, start}, more,
			[]Field{one("trials", trials), one("seed", "1"), one("c", "10")})
	}
	// Only the race can show a run that ends short of T3.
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
	return []Experiment{
		{
			Name: "n", show: againstN,
			Fields: fields(list("n", "10,30,100,300,1e3,3e3,1e4,3e4,1e5"), one("avg", "10"), "50", process),
		},
		{
			Name: "delta", show: againstDelta,
			Fields: fields(one("n", "1000"), list("avg", "1,10,100,1e3,1e4,1e5,1e6,1e7"), "100", process),
		},
		{Name: "distribution", show: distribution, Fields: fields(one("n", "1000"), one("avg", "10"), "5000", process)},
		{
			Name: "race", show: race, Fields: fields(one("n", "1000"), one("avg", "5"),
				"100", graph, degree, edges, processes), traced: 8,
		},
		{
			Name: "graph", show: againstGraph, Fields: fields(list("n", "16,64,256"),
				one("avg", "10"), "20", process, degree, graphs, edges),
		},
		{Name: "rule", show: versus, traced: 8, Fields: []Field{
			one("rule", "three"), one("until", "t3"), one("max-steps", "1e6"), one("n", "100"), one("m", "1000"), start,
			one("loads", ""), graph, degree, edges, one("trials", "200"), one("seed", "1"), one("c", "10"),
		}},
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

// read lays the given values over the defaults. It also returns the user's own graph, if there is one.
func (e Experiment) read(given map[string]string) (lab.Sweep, *edgelist.Graph, lab.Problems) {
	request := lab.Request{Values: map[string]string{}}
	var names []string
	var problems lab.Problems
	for _, field := range e.Fields {
		names = append(names, field.Name)
		value, isGiven := given[field.Name]
		if !isGiven {
			value = field.Default
		}
		if field.List {
			request.Lists = append(request.Lists, field.Name)
		} else if _, err := settings.Choice(field.Name, value, field.Choices); err != nil && field.Choices != nil {
			problems, value = append(problems, lab.Problem{Name: field.Name, Err: err}), field.Default
		}
		request.Values[field.Name] = value
	}
	for name := range given {
		if !slices.Contains(names, name) {
			problems = append(problems, lab.Problem{
				Name: name, Err: text.Error("input.unknownName", "name", text.Excerpt(name), "names", strings.Join(names, ", ")),
			})
		}
	}
	if _, races := request.Values["rule"]; races {
		problems = append(problems, prepareVersus(&request)...)
	}
	if edges := request.Values["edges"]; strings.TrimSpace(edges) != "" {
		read, err := graphfile.Read([]byte(edges), graphfile.Options{Limits: edgelist.Page})
		if err != nil {
			return lab.Sweep{}, nil, append(problems, lab.Problem{Name: "edges", Err: err})
		}
		request.Own = read.Graph
		for _, replaced := range []string{"n", "graph", "degree"} {
			delete(request.Values, replaced)
		}
	}
	sweep, ofSweep := request.Read(lab.Page)
	// The CSV has the columns of the command that repeats it, and that leaves out defaults.
	sweep.Columns.Graph = slices.ContainsFunc(sweep.Settings, func(s lab.Setting) bool { return !s.OnCompleteGraph() })
	sweep.Columns.Degree = slices.ContainsFunc(sweep.Settings, func(s lab.Setting) bool {
		return s.Degree != sim.DefaultDegree
	})
	return sweep, request.Own, append(ofSweep, problems...)
}
