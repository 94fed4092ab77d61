package experiment

import (
	"maps"
	"slices"
	"strings"

	"evenout/internal/input/edgelist"
	"evenout/internal/input/graphfile"
	"evenout/internal/input/loadlist"
	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/lab/lemmas"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
	"evenout/sim"
)

// request is an experiment with the reader's values, read.
type request struct {
	design design
	sweep  lab.Sweep
	own    *edgelist.Graph
	// values are those that the sweep was read from.
	values map[string]string
	// unused names the given values that do not apply with the others.
	unused []string
}

// read lays the given values over the defaults.
func (e Experiment) read(given map[string]string) (request, lab.Problems) {
	r := request{design: e.design}
	asked, problems := r.takeValues(e, given)
	if e.Name == freeName {
		r.design = takeDesign(r.values)
	}
	if r.design.vary == byRacer {
		r.values["process"] = string(sim.ByRule) + "," + string(sim.Pairs)
		asked.Lists = append(asked.Lists, "process")
	}
	until, err := settings.ReadUntil(r.values["until"])
	if err == nil && until.Goal == 0 {
		problems = append(problems, lab.Problem{Name: "until", Err: text.Error("versus.needsGoal")})
	}
	if problem := r.takeOwn(&asked); problem.Err != nil {
		return r, append(problems, problem)
	}
	sweep, ofSweep := e.sweep(asked)
	problems = append(ofSweep, problems...)
	if problems != nil {
		return r, problems
	}
	// The CSV has the columns of the command that repeats it, and that leaves out defaults.
	sweep.Columns.Graph = slices.ContainsFunc(sweep.Settings, func(s lab.Setting) bool { return !s.OnCompleteGraph() })
	sweep.Columns.Degree = slices.ContainsFunc(sweep.Settings, func(s lab.Setting) bool {
		return s.Degree != sim.DefaultDegree
	})
	r.sweep, r.design.step = sweep, sweep.Ends.At
	if r.design.quantity == reached && until.Goal != sim.AtDiscrepancy {
		r.design.quantity = quantity(until.String())
	}
	if count := len(spelled(r.design.colour, sweep.Settings)); !e.Preset && count > chart.SeriesCount {
		err = text.Error("free.tooManyColours", "name", string(r.design.colour), "values", count, "most", chart.SeriesCount)
		return r, lab.Problems{{Name: string(r.design.colour), Err: err}}
	}
	return r, nil
}

func (e Experiment) sweep(asked lab.Request) (lab.Sweep, lab.Problems) {
	if e.Name == lemmasName {
		return lemmas.Read(asked.Values)
	}
	return asked.Read(lab.Page)
}

// takeValues keeps the value of each field that applies. It refuses names and choices that the experiment lacks.
func (r *request) takeValues(e Experiment, given map[string]string) (asked lab.Request, problems lab.Problems) {
	r.values = map[string]string{}
	var names []string
	for _, field := range e.form(given) {
		if field.List {
			asked.Lists = append(asked.Lists, field.Name)
		} else if field.Choices != nil {
			choice, err := settings.Choice(field.Name, field.Value, field.Choices)
			field.Value = choice
			if err != nil {
				problems, field.Value = append(problems, lab.Problem{Name: field.Name, Err: err}), field.Default
			}
		}
		names = append(names, field.Name)
		if field.Default != "" || strings.TrimSpace(field.Value) != "" {
			r.values[field.Name] = field.Value
		}
	}
	known := names
	if e.Name == freeName {
		known = freeNames
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if !slices.Contains(known, name) {
			err := text.Error("input.unknownName", "name", text.Excerpt(name), "names", strings.Join(known, ", "))
			problems = append(problems, lab.Problem{Name: name, Err: err})
		} else if !slices.Contains(names, name) {
			r.unused = append(r.unused, name)
		}
	}
	asked.Values = r.values
	return asked, problems
}

// takeOwn reads the user's own loads and graph, and drops the values that they replace.
func (r *request) takeOwn(asked *lab.Request) lab.Problem {
	var replaced []string
	if loads, isGiven := r.values["loads"]; isGiven {
		var err error
		asked.Loads, err = loadlist.ParseFor(loads, settings.Stage.MaxNodes, nil)
		if err != nil {
			return lab.Problem{Name: "loads", Err: err}
		}
		replaced = append(replaced, "n", "m", "start")
	}
	if edges, isGiven := r.values["edges"]; isGiven {
		read, err := graphfile.Read([]byte(edges), graphfile.Options{Limits: edgelist.Page})
		if err != nil {
			return lab.Problem{Name: "edges", Err: err}
		}
		asked.Own, r.own = read.Graph, read.Graph
		replaced = append(replaced, "n", "graph", "degree")
	}
	for _, name := range replaced {
		delete(r.values, name)
	}
	return lab.Problem{}
}
