package illustration

import (
	"math"
	"sync"

	"evenout/sim"
)

const (
	// doneHeight is the highest ĥ on a node with load r + 1. The paper stops one higher.
	doneHeight = 0
	// lowestMixed is the ĥ at which the band of shuffle begins.
	lowestMixed = 2
)

// Chain is the top token of the band in skip: its node at the start and after each meeting.
type Chain struct {
	Length int      `json:"length"`
	Reach  int      `json:"reach"`
	Done   int      `json:"done"`
	Steps  []Stacks `json:"steps"`
}

const chainLength = 5

func chain(in values) (any, Numbers) {
	const nodes = chainLength + 1
	run := runAbove(append([]int{reach}, make([]int, chainLength)...), reach-1, 0, sim.Skip)
	data := Chain{chainLength, reach, doneHeight, []Stacks{stacksOf(run, sim.Skip, nodes)}}
	for followedIn(run, sim.Skip).Now > doneHeight {
		must(run.Balance(len(data.Steps), followedIn(run, sim.Skip).Node))
		data.Steps = append(data.Steps, stacksOf(run, sim.Skip, nodes))
	}
	needed := len(data.Steps) - 1
	data.Steps = data.Steps[:in["step"]+1]
	return data, Numbers{"reach": reach, "needed": float64(needed), "now": float64(data.Steps[in["step"]].Followed.Now)}
}

// Tries is one meeting of a full band with a level node, tried again and again in
// each mode. Until the input "moved" is 1, the latest try stops after its shuffle.
type Tries struct {
	Most  int `json:"most"`
	Reach int `json:"reach"`
	Done  int `json:"done"`
	Mixed int `json:"mixed"`
	// Latest has the nodes after the latest try, and Tallies the outcome of every try, by mode.
	Latest  []Stacks `json:"latest"`
	Tallies [][]bool `json:"tallies"`
	Wins    []int    `json:"wins"`
}

const (
	mostTries = 100
	// firstTrySeed makes the two tries that the reader has time to look at, the first and the last, lucky ones.
	firstTrySeed = 3461
)

func tries(in values) (any, Numbers) {
	modes := []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle}
	data := Tries{Most: mostTries, Reach: reach, Done: doneHeight, Mixed: lowestMixed, Tallies: [][]bool{
		{}, {}, {},
	}, Wins: make([]int, len(modes))}
	start := func(try int) *sim.Run {
		return runAbove([]int{reach, 0}, in["height"], uint64(firstTrySeed+try), modes...)
	}
	run := start(0)
	for try := range in["tries"] {
		run = start(try)
		must(run.Balance(0, 1))
		if try == in["tries"]-1 && in["moved"] == 0 {
			break
		}
		for i, mode := range modes {
			done := followedIn(run, mode).Now <= doneHeight
			data.Tallies[i] = append(data.Tallies[i], done)
			if done {
				data.Wins[i]++
			}
		}
	}
	numbers := Numbers{"reach": reach}
	for i, mode := range modes {
		stacks := stacksOf(run, mode, 2)
		if in["moved"] == 0 {
			stacks = onlyShuffled(stacksOf(start(0), mode, 2), run.Moves(mode))
		}
		data.Latest = append(data.Latest, stacks)
		numbers[string(mode)] = float64(data.Wins[i])
	}
	return data, numbers
}

// onlyShuffled applies the shuffle of a step's moves, and not their transfer.
func onlyShuffled(before Stacks, moves []sim.Move) Stacks {
	for _, move := range moves {
		before.Nodes[move.From.Node][move.Shuffled] = move.Token
		if followed := before.Followed; move.Token == followed.Token {
			followed.Shuffled = int(move.Shuffled) - before.Rounded
			followed.Now = followed.Shuffled
		}
	}
	return before
}

// Low is the way to have the fewest nodes at r or below: one as low as phase 2
// leaves any, and the others of its group as low as a node above r can be.
type Low struct {
	// Loads, Average and Limit count from r. An average above Limit rounds to more than r.
	Loads   []float64 `json:"loads"`
	Average float64   `json:"average"`
	Limit   float64   `json:"limit"`
}

func lowNodes(in values) (any, Numbers) {
	const r = reach
	loads := make([]int64, in["group"])
	for node := 1; node < len(loads); node++ {
		loads[node] = r + 1
	}
	run := must(sim.New(sim.Scenario{Loads: loads}))
	data := Low{run.Loads(), run.Average() - r, 0.5}
	for node := range data.Loads {
		data.Loads[node] -= r
	}
	return data, Numbers{"average": data.Average}
}

// Dwindle counts the tokens that phase 3 has yet to bring down, after every n steps.
type Dwindle struct {
	Rounds int          `json:"rounds"`
	Runs   []DwindleRun `json:"runs"`
}

// DwindleRun ends with the round on show, or with the first that leaves no token.
type DwindleRun struct {
	N    int   `json:"n"`
	Left []int `json:"left"`
	// Kept is the percentage of its tokens that each round left.
	Kept []float64 `json:"kept"`
}

const (
	dwindleRounds = 6
	dwindleSeed   = 1
)

// dwindling plays a start with so many high tokens, one on every tenth node.
func dwindling(tokens int, seed uint64) DwindleRun {
	loads := make([]int64, 10*tokens)
	for node := range tokens {
		loads[node] = 2
	}
	run := must(sim.New(sim.Scenario{Loads: loads, Seed: seed}))
	data := DwindleRun{N: len(loads), Left: []int{tokensFrom(run, doneHeight+1)}}
	for before := data.Left[0]; before > 0; {
		run.Advance(int64(data.N))
		left := tokensFrom(run, doneHeight+1)
		data.Left, before = append(data.Left, left), left
	}
	data.Kept = sharesKept(data.Left)
	return data
}

// sharesKept returns each count after the first as a percentage of the one before.
func sharesKept(counts []int) []float64 {
	shares := make([]float64, len(counts)-1)
	for i := range shares {
		shares[i] = math.Round(100 * float64(counts[i+1]) / float64(counts[i]))
	}
	return shares
}

var wholeDwindle = sync.OnceValue(func() (runs []DwindleRun) {
	for _, tokens := range []int{100, 1000, 10_000} {
		runs = append(runs, dwindling(tokens, dwindleSeed))
	}
	return runs
})

func dwindle(in values) (any, Numbers) {
	data, runs := Dwindle{Rounds: dwindleRounds}, wholeDwindle()
	for _, run := range runs {
		rounds := min(in["round"], len(run.Kept))
		data.Runs = append(data.Runs, DwindleRun{run.N, run.Left[:rounds+1], run.Kept[:rounds]})
	}
	few, many := runs[0], runs[len(runs)-1]
	return data, Numbers{
		"few": float64(few.Left[0]), "few.rounds": float64(len(few.Kept)),
		"many": float64(many.Left[0]), "many.rounds": knownIf(in["round"] >= len(many.Kept), float64(len(many.Kept))),
	}
}
