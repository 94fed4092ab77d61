package illustration

import (
	"math"
	"slices"
	"sync"

	"evenout/sim"
)

// After phase 1 all squares together have less area than one square of this side.
const (
	budgetSide  = 50
	budgetNodes = budgetSide * budgetSide
)

// Budget is so many nodes of one height above the average, whose squares must fit in an area of n.
type Budget struct {
	N      int  `json:"n"`
	Side   int  `json:"side"`
	Reach  int  `json:"reach"`
	Nodes  int  `json:"nodes"`
	Height int  `json:"height"`
	Area   int  `json:"area"`
	Fits   bool `json:"fits"`
	// Full tells that one more node would not fit.
	Full bool `json:"full"`
}

func budgetFor(nodes, height int) (any, Numbers) {
	square := height * height
	area := nodes * square
	data := Budget{budgetNodes, budgetSide, reach, nodes, height, area, area < budgetNodes, area+square >= budgetNodes}
	return data, Numbers{
		"n": budgetNodes, "root": budgetSide, "c": c, "reach": reach, "square": float64(square), "area": float64(area),
		"most": float64((budgetNodes - 1) / square),
	}
}

func tower(in values) (any, Numbers)  { return budgetFor(1, in["height"]) }
func budget(in values) (any, Numbers) { return budgetFor(in["tall"], c) }

// tallTower is a height above r that Φ < budgetNodes allows.
const tallTower = 48

// Split is a tower at the start, and after each round in which every part of it meets a level node.
type Split struct {
	Rounds []Stacks `json:"rounds"`
	// High counts the tokens from ĥ = Reach up, for each round.
	High  []int `json:"high"`
	Top   int   `json:"top"`
	Reach int   `json:"reach"`
}

const splitRounds = 2

func split(in values) (any, Numbers) {
	run, data := runAbove([]int{tallTower, 0, 0, 0}, 0, 0, sim.Stack), Split{Top: tallTower, Reach: reach}
	for round := range in["round"] + 1 {
		towers := 1 << round
		for node := range towers / 2 {
			must(run.Balance(node, node+towers/2))
		}
		data.Rounds, data.High = append(data.Rounds, stacksOf(run, sim.Stack, towers)),
			append(data.High, tokensFrom(run, reach))
	}
	return data, Numbers{"reach": reach, "high": float64(tokensFrom(run, reach))}
}

// Fall is a tower and a level node, in stack and in skip.
type Fall struct {
	Modes   []Stacks `json:"modes"`
	Top     int      `json:"top"`
	Reach   int      `json:"reach"`
	Stepped bool     `json:"stepped"`
	// Stayed counts, for each mode, the high tokens that are no lower than they were.
	Stayed []int `json:"stayed"`
}

func fall(in values) (any, Numbers) {
	run := runAbove([]int{tallTower, 0}, in["height"], 0, sim.Stack, sim.Skip)
	data := Fall{Top: tallTower, Reach: reach, Stepped: in["step"] > 0}
	numbers := Numbers{}
	if data.Stepped {
		must(run.Balance(0, 1))
	}
	for _, mode := range []sim.Mode{sim.Stack, sim.Skip} {
		stacks, stayed := stacksOf(run, mode, 2), 0
		for _, tokens := range stacks.Nodes {
			for height, token := range tokens {
				// On node 0 a token's number is the height at which it began.
				if height >= smallRounded+reach && height >= int(token) {
					stayed++
				}
			}
		}
		data.Modes, data.Stayed = append(data.Modes, stacks), append(data.Stayed, stayed)
		numbers[string(mode)] = knownIf(data.Stepped, float64(stacks.Followed.Now))

	}
	return data, numbers
}

// Worst is the lowest high token against a low partner, with the proof's bound on its new ĥ.
type Worst struct {
	Before Stacks `json:"before"`
	// Landed is its ĥ after a step in skip.
	Landed int `json:"landed"`
	// Bound is the sum of the partner's height, half of the rest, and room for rounding.
	Partner  float64 `json:"partner"`
	Half     float64 `json:"half"`
	Rounding float64 `json:"rounding"`
	Bound    float64 `json:"bound"`
}

func worst(in values) (any, Numbers) {
	const rounding = 2
	partner := float64(in["partner"])
	run := runAbove([]int{reach + 1, in["partner"]}, reach, 0, sim.Skip)
	data := Worst{Before: stacksOf(run, sim.Skip, 2), Partner: partner, Half: (reach - partner) / 2, Rounding: rounding}
	must(run.Balance(0, 1))
	data.Landed, data.Bound = followedIn(run, sim.Skip).Now, data.Partner+data.Half+data.Rounding
	return data, Numbers{
		"c": c, "reach": reach, "half": data.Half, "rounding": rounding, "bound": data.Bound, "landed": float64(data.Landed),
		"exact": data.Partner + data.Half, "higher": 2 * reach, "higher.bound": partner + (2*reach-partner)/2 + rounding,
	}
}

// Descent is the ĥ of every high token of a tower through phase 2, up to step T.
type Descent struct {
	N     int   `json:"n"`
	Reach int   `json:"reach"`
	T     int64 `json:"t"`
	End   int64 `json:"end"`
	// Tokens has each one's changes of height, until it is below Reach. The highest comes last.
	Tokens [][]Point `json:"tokens"`
	High   int       `json:"high"`
	// Left counts the high tokens at the start and after every n steps. Kept is the percentage that each period left.
	Left []int     `json:"left"`
	Kept []float64 `json:"kept"`
}

// highAt counts the tokens that are still high at step t.
func (d Descent) highAt(t int64) (high int) {
	for _, heights := range d.Tokens {
		heights = upTo(heights, t)
		if heights[len(heights)-1].Value >= reach {
			high++
		}
	}
	return high
}

var descentScenario = sim.Scenario{N: 10_000, M: 10_090, Start: sim.Spike, Seed: 4}

var wholeDescent = sync.OnceValue(func() Descent {
	run := must(sim.New(descentScenario, sim.Skip))
	data, lowest := Descent{N: descentScenario.N, Reach: reach}, int32(run.Rounded())+reach
	for _, token := range run.Tokens(sim.Skip, 0)[lowest:] {
		data.Tokens = append(data.Tokens, []Point{{0, float64(token - lowest + reach)}})
	}
	for run.Phase() == 2 {
		run.Step()
		for _, move := range run.Moves(sim.Skip) {
			if move.From.Height >= lowest && move.To.Height != move.From.Height {
				i := move.Token - lowest
				data.Tokens[i] = append(data.Tokens[i], Point{run.T(), float64(move.To.Height - lowest + reach)})
			}
		}
	}
	data.End = run.T()
	return data
})

func descent(in values) (any, Numbers) {
	data := wholeDescent()
	t2, n := data.End, int64(data.N)
	// The picture ends with a whole period. No token rises in skip, so none is high after T2.
	data.End = (t2 + n - 1) / n * n
	data.T, data.Tokens = data.End*int64(in["percent"])/100, slices.Clone(data.Tokens)
	for i, heights := range data.Tokens {
		data.Tokens[i] = upTo(heights, data.T)
	}
	data.High = data.highAt(data.T)
	for t := int64(0); t <= data.T; t += n {
		data.Left = append(data.Left, data.highAt(t))
	}
	data.Kept = sharesKept(data.Left)
	highest := data.Tokens[len(data.Tokens)-1]
	return data, Numbers{
		"n": float64(data.N), "reach": reach, "tokens": float64(len(data.Tokens)), "high": float64(data.High),
		"cuts":      float64(len(highest) - 1),
		"t2.rounds": knownIf(data.T == data.End, math.Round(10*float64(t2)/float64(data.N))/10),
	}
}
