package illustration

import (
	"math"
	"slices"
	"sync"

	"evenout/sim"
)

// Every example has six nodes with a whole average, and loads of one parity, so
// that no odd token blurs the halves.
const (
	exampleNodes = 6
	pairCount    = exampleNodes * (exampleNodes - 1) / 2
)

var example = input{"example", 1, 6, 1}

func exampleRun(number int) *sim.Run {
	loads := []int64{11, 3, 7, 5, 9, 1}
	if number > 1 {
		halves := must(sim.New(sim.Scenario{N: exampleNodes, M: 3 * exampleNodes, Start: sim.Random, Seed: uint64(number)}))
		for node := range loads {
			loads[node] = 2 * int64(halves.Load(node))
		}
	}
	return must(sim.New(sim.Scenario{Loads: loads}))
}

// Pair is what one step would do. Square is Gap², and Drop the fall of Φ.
type Pair struct {
	U      int     `json:"u"`
	V      int     `json:"v"`
	Gap    float64 `json:"gap"`
	Square float64 `json:"square"`
	Drop   float64 `json:"drop"`
}

// balanced takes the step and measures it.
func balanced(run *sim.Run, u, v int) Pair {
	gap, before := math.Abs(run.Load(u)-run.Load(v)), run.Phi()
	must(run.Balance(u, v))
	return Pair{u, v, gap, gap * gap, before - run.Phi()}
}

// Squares is Φ as an area, around a step of the highest node.
type Squares struct {
	Average float64 `json:"average"`
	Before  Areas   `json:"before"`
	After   Areas   `json:"after"`
	Pair    Pair    `json:"pair"`
	Stepped bool    `json:"stepped"`
}

// Areas has each node's square, and their sum.
type Areas struct {
	Loads []float64 `json:"loads"`
	Areas []float64 `json:"areas"`
	Phi   float64   `json:"phi"`
}

func areasOf(run *sim.Run) Areas {
	areas := run.Loads()
	for node, load := range areas {
		areas[node] = (load - run.Average()) * (load - run.Average())
	}
	return Areas{run.Loads(), areas, run.Phi()}
}

func squares(in values) (any, Numbers) {
	run := exampleRun(1)
	data := Squares{Average: run.Average(), Before: areasOf(run), Stepped: in["step"] > 0}
	data.Pair = balanced(run, 0, in["partner"])
	data.After = areasOf(run)
	return data, Numbers{"gap": data.Pair.Gap, "drop": knownIf(data.Stepped, data.Pair.Drop)}
}

// Pairs is every step that could come next.
type Pairs struct {
	Loads []float64 `json:"loads"`
	Phi   float64   `json:"phi"`
	Pairs []Pair    `json:"pairs"`
	// Sum is that of the first Added squares.
	Added int     `json:"added"`
	Sum   float64 `json:"sum"`
	// Mean is that of all drops, and Parts how often it goes into Φ.
	Mean     float64 `json:"mean"`
	Parts    float64 `json:"parts"`
	Averaged bool    `json:"averaged"`
}

func allPairs(in values) (any, Numbers) {
	start := exampleRun(in["example"])
	data := Pairs{Loads: start.Loads(), Phi: start.Phi(), Added: in["added"], Averaged: in["step"] > 0}
	var squares, drops float64
	for v := range exampleNodes {
		for u := range v {
			pair := balanced(exampleRun(in["example"]), u, v)
			squares, drops = squares+pair.Square, drops+pair.Drop
			data.Pairs = append(data.Pairs, pair)
			if len(data.Pairs) <= data.Added {
				data.Sum = squares
			}
		}
	}
	data.Mean, data.Parts = drops/pairCount, data.Phi*pairCount/drops
	return data, Numbers{
		"n": exampleNodes, "pairs": pairCount, "phi": data.Phi, "sum": squares, "times": squares / data.Phi,
		"drops": drops, "mean": data.Mean, "parts": data.Parts,
	}
}

// Point is a value at a step.
type Point struct {
	T     int64   `json:"t"`
	Value float64 `json:"value"`
}

// upTo returns the points that are not after step t.
func upTo(points []Point, t int64) []Point {
	if later := slices.IndexFunc(points, func(p Point) bool { return p.T > t }); later >= 0 {
		return points[:later]
	}
	return points
}

// Halvings is Φ in phase 1, up to the step on show.
type Halvings struct {
	N     int     `json:"n"`
	Delta float64 `json:"delta"`
	// Ceiling is nΔ², and Levels are its halves from there down to n.
	Ceiling float64   `json:"ceiling"`
	Levels  []float64 `json:"levels"`
	End     int64     `json:"end"`
	Curve   []Point   `json:"curve"`
	// Marks has the start, and each step that took Φ below half of the mark before.
	Marks []Point `json:"marks"`
}

var halvingScenario = sim.Scenario{N: 1000, M: 16_000, Start: sim.Half, Seed: 1}

var wholeHalvings = sync.OnceValue(func() Halvings {
	const stride = 25
	run := must(sim.New(halvingScenario))
	start, n := Point{0, run.Phi()}, float64(halvingScenario.N)
	data := Halvings{N: halvingScenario.N, Delta: run.Delta(), Ceiling: n * run.Delta() * run.Delta(), Curve: []Point{
		start,
	}, Marks: []Point{start}}
	for level := data.Ceiling; level >= n; level /= 2 {
		data.Levels = append(data.Levels, level)
	}
	for next := start.Value / 2; run.Phase() == 1; {
		run.Step()
		halved := run.Phi() < next
		if halved {
			data.Marks, next = append(data.Marks, Point{run.T(), next}), next/2
		}
		if halved || run.T()%stride == 0 {
			data.Curve = append(data.Curve, Point{run.T(), run.Phi()})
		}
	}
	data.End = run.T()
	return data
})

func halvings(in values) (any, Numbers) {
	data := wholeHalvings()
	t, all := data.End*int64(in["percent"])/100, float64(len(data.Marks)-1)
	data.Curve, data.Marks = upTo(data.Curve, t), upTo(data.Marks, t)

	return data, Numbers{
		"n": float64(data.N), "delta": data.Delta, "most": float64(len(data.Levels) - 1),
		"halvings": float64(len(data.Marks) - 1),
		"t1":       knownIf(t == data.End, float64(t)), "wait": math.Round(float64(data.End) / all),
	}
}
