package illustration

import (
	"math"

	"evenout/sim"
)

const (
	sensors = 40
	// loadError is the most by which a load differs from the average at T3.
	loadError = 1.5
)

var (
	yesVotes      = input{"yes", 0, sensors, 26}
	tokensPerVote = input{"k", 2, 150, 30}
)

// voteRun gives the first sensors, which vote yes, k tokens each.
func voteRun(yes, k int) *sim.Run {
	loads := make([]int64, sensors)
	for node := range yes {
		loads[node] = int64(k)
	}
	return must(sim.New(sim.Scenario{Loads: loads, Seed: 1}))
}

func finishedVote(yes, k int) *sim.Run {
	run := voteRun(yes, k)
	if run.Phase() != sim.Done {
		run.AdvanceUntil(farAway, sim.AtT3)
	}
	return run
}

// Vote is each sensor's estimate ℓ/K of the share of yes, in percent, up to step T.
type Vote struct {
	Yes       int       `json:"yes"`
	Share     float64   `json:"share"`
	Margin    float64   `json:"margin"`
	T         int64     `json:"t"`
	End       int64     `json:"end"`
	Finished  bool      `json:"finished"`
	Estimates [][]Point `json:"estimates"`
}

func vote(in values) (any, Numbers) {
	yes, k := in["yes"], float64(in["k"])
	run, end := voteRun(yes, in["k"]), finishedVote(yes, in["k"]).T()
	data := Vote{
		Yes: yes, Share: 100 * float64(yes) / sensors, Margin: 100 * loadError / k,
		T: end * int64(in["percent"]) / 100, End: end, Finished: in["percent"] == 100, Estimates: make([][]Point, sensors),
	}
	note := func(node int) {
		data.Estimates[node] = append(data.Estimates[node], Point{run.T(), 100 * run.Load(node) / k})
	}
	for node := range sensors {
		note(node)
	}
	for run.T() < data.T {
		pair := run.Step().Exchanges[0]
		note(pair.U)
		note(pair.V)
	}
	return data, Numbers{"n": sensors, "t3": knownIf(data.Finished, float64(end))}
}

// Count is each sensor's estimate ℓ·n/K of the number of yes votes, at T3.
type Count struct {
	Yes       int       `json:"yes"`
	Margin    float64   `json:"margin"`
	Estimates []float64 `json:"estimates"`
	// Right tells of each estimate whether it rounds to Yes.
	Right []bool `json:"right"`
	Wrong int    `json:"wrong"`
}

func count(in values) (any, Numbers) {
	k := float64(in["k"])
	data := Count{Yes: in["yes"], Margin: loadError * sensors / k}
	for _, load := range finishedVote(data.Yes, in["k"]).Loads() {
		estimate := load * sensors / k
		right := int(math.Round(estimate)) == data.Yes
		data.Estimates, data.Right = append(data.Estimates, estimate), append(data.Right, right)
		if !right {
			data.Wrong++
		}
	}
	return data, Numbers{"n": sensors, "wrong": float64(data.Wrong)}
}
