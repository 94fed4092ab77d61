package experiment

import (
	"evenout/internal/input/edgelist"
	"evenout/internal/lab"
	"evenout/sim"
)

// Task is a batch for a runner, which is a worker that runs trials.
type Task struct {
	Index int
	// Edges spells the user's own graph, which cannot pass between workers as it is.
	Edges string
	lab.Batch
}

// TaskResult is what a runner has done on a task since its last result.
type TaskResult struct {
	Index  int
	Trials []lab.Trial
	// Unless the task is Finished, the trial with Seed is under way, and Share of it is done.
	Finished bool
	Seed     uint64
	Share    float64
}

// Work goes on with the task until it is finished, or enough says so.
func (t *Task) Work(enough func() bool) (TaskResult, error) {
	result := TaskResult{Index: t.Index}
	if t.Edges != "" && t.Setting.Graph == nil {
		own := edgelist.Parse(t.Edges, edgelist.Page)
		graph, err := sim.NewGraph(own.N, own.Edges)
		if err != nil {
			return result, err
		}
		t.Setting.Graph = graph
	}
	for t.Count > 0 {
		trial, finished, err := t.Batch.Work()
		if err != nil {
			return result, err
		}
		if finished {
			result.Trials = append(result.Trials, trial)
		}
		if enough() {
			break
		}
	}
	result.Finished, result.Seed, result.Share = t.Count == 0, t.Seed, t.Share()
	return result, nil
}
