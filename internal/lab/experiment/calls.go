package experiment

import (
	"cmp"
	"errors"

	"evenout/internal/lab"
	"evenout/internal/stage/picture"
)

// Worker answers the calls of the page. The page makes one worker its
// coordinator and the others runners.
type Worker struct {
	// Slice returns a function that tells when a runner should report again.
	Slice func() (enough func() bool)

	coordinator *Coordinator
	task        *Task
}

// Call holds the arguments of every method.
type Call struct {
	Method     string
	Experiment string
	Values     map[string]string
	Task       *Task
	Result     TaskResult
	Elapsed    float64
	Page       int
	Statement  int
	Viewport   picture.Viewport
	TikZ       bool
	Ref
}

// Plan answers the opening of an experiment: either its problems, or what will run.
type Plan struct {
	Problems []FieldProblem
	Settings []string
	Command  string
	// Cost is empty for a short experiment.
	Cost string
}

// FieldProblem is a sentence about the field with the name.
type FieldProblem struct {
	Name string
	Text string
}

// Answer carries out one call.
func (w *Worker) Answer(c Call) (any, error) {
	switch c.Method {
	case "experiments":
		return All(), nil
	case "form":
		experiment, _ := named(c.Experiment)
		return experiment.form(c.Values), nil
	case "asfree":
		coordinator, problems := Open(c.Experiment, c.Values)
		if problems != nil {
			return map[string]string(nil), nil
		}
		return coordinator.AsFree(), nil
	case "check":
		if problems := doubtTyped(c.Values); problems != nil {
			return planOf(nil, problems), nil
		}
		return planOf(Open(c.Experiment, c.Values)), nil
	case "open":
		coordinator, problems := Open(c.Experiment, c.Values)
		w.coordinator = cmp.Or(coordinator, w.coordinator)
		return planOf(coordinator, problems), nil
	case "work":
		if c.Task != nil {
			w.task = c.Task
		}
		return w.task.Work(w.Slice())
	case "next":
		return w.coordinator.Next(), nil
	case "record":
		w.coordinator.Record(c.Result)
		return nil, nil
	case "progress":
		return w.coordinator.Progress(c.Elapsed), nil
	case "report":
		return w.coordinator.Report(), nil
	case "draw":
		return w.coordinator.Draw(c.Viewport, c.Statement), nil
	case "plotfile":
		return w.coordinator.PlotFile(c.TikZ, c.Viewport.Dark), nil
	case "slowest":
		return w.coordinator.Slowest(c.Setting, c.Page), nil
	case "replay":
		return w.coordinator.Replay(c.Ref), nil
	case "csv":
		return w.coordinator.CSV(), nil
	}
	return nil, errors.New("experiment: no method " + c.Method)
}

func planOf(coordinator *Coordinator, problems lab.Problems) Plan {
	if problems != nil {
		return Plan{Problems: worded(problems)}
	}
	return Plan{Settings: coordinator.Settings(), Command: coordinator.Command(), Cost: coordinator.Cost()}
}

func worded(problems lab.Problems) (sentences []FieldProblem) {
	for _, problem := range problems {
		sentences = append(sentences, FieldProblem{problem.Name, problem.Err.Error()})
	}
	return sentences
}
