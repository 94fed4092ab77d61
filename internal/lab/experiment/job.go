package experiment

import (
	"evenout/internal/input/edgelist"
	"evenout/internal/lab"
	"evenout/sim"
)

// Job is a batch for a runner, which is a worker that runs trials.
type Job struct {
	Index int
	// Edges spells the user's own graph, which cannot pass between workers as it is.
	Edges string
	lab.Batch
}

// JobResult is what a runner has done on a job since its last result.
type JobResult struct {
	Index  int
	Trials []lab.Trial
	// Unless the job is Finished, the trial with Seed is under way, and Share of it is done.
	Finished bool
	Seed     uint64
	Share    float64
}

// Work goes on with the job until it is finished, or enough says so.
func (j *Job) Work(enough func() bool) (JobResult, error) {
	result := JobResult{Index: j.Index}
	if j.Edges != "" && j.Setting.Graph == nil {
		own := edgelist.Parse(j.Edges, edgelist.Page)
		graph, err := sim.NewGraph(own.N, own.Edges)
		if err != nil {
			return result, err
		}
		j.Setting.Graph = graph
	}
	for j.Count > 0 {
		trial, finished, err := j.Batch.Work()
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
	result.Finished, result.Seed, result.Share = j.Count == 0, j.Seed, j.Share()
	return result, nil
}
