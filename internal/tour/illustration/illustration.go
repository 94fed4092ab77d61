// Package illustration computes the drawings that the tour shows in place of the
// stage. Each is a function of a few whole numbers, its inputs, and takes its
// loads and tokens from the engine. web/tour/illustrations draws them.
package illustration

import (
	"maps"
	"math"
	"slices"
	"strings"

	"evenout/internal/text"
	"evenout/sim"
)

// Numbers are the values that a page can quote, by name. NaN is not known yet.
type Numbers map[string]float64

// input is a whole number that a page or its reader sets.
type input struct {
	name               string
	min, max, fallback int
}

// values has a value for every input of an illustration.
type values map[string]int

type definition struct {
	inputs  []input
	compute func(values) (data any, numbers Numbers)
}

// Inputs that several illustrations take.
var (
	oneStep = input{"step", 0, 1, 0}
	// percent is how much of a run has been played.
	percent = input{"percent", 0, 100, 0}
)

var definitions = map[string]definition{
	"order":    {[]input{oneStep}, order},
	"goals":    {[]input{{"goal", 0, 3, 0}}, goals},
	"squares":  {[]input{{"partner", 1, exampleNodes - 1, 3}, oneStep}, squares},
	"pairs":    {[]input{example, {"added", 0, pairCount, 0}}, allPairs},
	"mean":     {[]input{example, oneStep}, allPairs},
	"halvings": {[]input{percent}, halvings},
	"tower":    {[]input{{"height", 1, 60, 10}}, tower},
	"budget":   {[]input{{"tall", 1, budgetNodes / c / c, 1}}, budget},
	"split":    {[]input{{"round", 0, splitRounds, 0}}, split},
	"fall":     {[]input{{"height", reach, tallTower - 1, 22}, oneStep}, fall},
	"worst":    {[]input{{"partner", 0, c, 0}}, worst},
	"descent":  {[]input{percent}, descent},
	"chain":    {[]input{{"step", 0, chainLength, 0}}, chain},
	"tries":    {[]input{{"height", 2, reach - 1, 14}, {"tries", 0, mostTries, 0}, {"moved", 0, 1, 1}}, tries},
	"low":      {[]input{{"group", reach + 1, 60, reach + 1}}, lowNodes},
	"dwindle":  {[]input{{"round", 0, dwindleRounds, 0}}, dwindle},
	"mirror":   {[]input{{"angle", 0, 180, 0}, oneStep}, mirror},
	"gaps":     {[]input{{"runs", 1, gapRuns, 1}}, gaps},
	"vote":     {[]input{yesVotes, tokensPerVote, percent}, vote},
	"count":    {[]input{yesVotes, tokensPerVote}, count},
}

// Data gives the type of each illustration's data under its name, for TypeScript.
type Data struct {
	Order    Order    `json:"order"`
	Goals    Goals    `json:"goals"`
	Squares  Squares  `json:"squares"`
	Pairs    Pairs    `json:"pairs"`
	Mean     Pairs    `json:"mean"`
	Halvings Halvings `json:"halvings"`
	Tower    Budget   `json:"tower"`
	Budget   Budget   `json:"budget"`
	Split    Split    `json:"split"`
	Fall     Fall     `json:"fall"`
	Worst    Worst    `json:"worst"`
	Descent  Descent  `json:"descent"`
	Chain    Chain    `json:"chain"`
	Tries    Tries    `json:"tries"`
	Low      Low      `json:"low"`
	Dwindle  Dwindle  `json:"dwindle"`
	Mirror   Mirror   `json:"mirror"`
	Gaps     Gaps     `json:"gaps"`
	Vote     Vote     `json:"vote"`
	Count    Count    `json:"count"`
}

// The proof's constant, and the distance from the average that ends phase 2.
const (
	c     = sim.DefaultC
	reach = 2 * c
)

// Compute returns what the illustration of that name draws, and its numbers,
// which include its inputs. An input that is not given takes its default.
func Compute(name string, given map[string]float64) (data any, numbers Numbers, err error) {
	chosen, ok := definitions[name]
	if !ok {
		return nil, nil, text.Error("script.unknownIllustration", "value", text.Excerpt(name), "names", listOf(definitions))
	}
	in, err := chosen.read(given)
	if err != nil {
		return nil, nil, err
	}
	data, numbers = chosen.compute(in)
	for name, value := range in {
		numbers[name] = float64(value)
	}
	return data, numbers, nil
}

func (d definition) read(given map[string]float64) (values, error) {
	in := values{}
	for _, input := range d.inputs {
		value, ok := given[input.name]
		if !ok {
			value = float64(input.fallback)
		}
		if value != math.Trunc(value) || value < float64(input.min) || value > float64(input.max) {
			return nil, text.Error("script.inputRange", "name", input.name, "value", value, "min", input.min, "max", input.max)
		}
		in[input.name] = int(value)
	}
	for name := range given {
		if _, ok := in[name]; !ok {
			return nil, text.Error("script.unknownInput", "value", text.Excerpt(name), "names", listOf(in))
		}
	}
	return in, nil
}

func listOf[V any](named map[string]V) string {
	return strings.Join(slices.Sorted(maps.Keys(named)), ", ")
}

// knownIf hides a result until the reader has brought it about.
func knownIf(known bool, value float64) float64 {
	if !known {
		return math.NaN()
	}
	return value
}

// must is for calls of the engine whose arguments the inputs' limits keep valid.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
