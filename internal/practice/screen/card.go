package screen

import (
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/practice"
	"evenout/internal/runs"
	"evenout/internal/stage/picture"
	"evenout/sim"
)

// Card is a question as it is asked. Nothing on it gives the answer away.
type Card struct {
	Place
	Question runs.PracticeQuestion `json:"question"`
	Prompt   string                `json:"prompt"`
	// Piles has the tokens of each node, bottom first, after the call's picks.
	Piles [][]int32 `json:"piles"`
	// Solved tells that the picks have led to T3.
	Solved  bool  `json:"solved"`
	Rounded int64 `json:"rounded"`
	// Band has the heights from…to−1 that the question is about, if any.
	Band *[2]int64 `json:"band"`
	// Colors has, for the light and the dark theme, the fill and the ink of each token, as texels.
	Colors [2][][2]uint32 `json:"colors"`
}

// Review tells what an answer was worth, and why.
type Review struct {
	Right       bool   `json:"right"`
	Mistake     string `json:"mistake"`
	Given       string `json:"given"`
	Key         string `json:"key"`
	Explanation string `json:"explanation"`
	// Scene has the settings in which the stage shows the solution in Steps steps.
	Scene []settings.Field `json:"scene"`
	Steps int              `json:"steps"`
}

func cardOf(q practice.Question, place Place, picks [][2]int) (*Card, error) {
	run, err := sim.New(q.Scenario(), sim.Stack)
	if err != nil {
		return nil, err
	}
	for _, pick := range picks {
		if _, err := run.Balance(pick[0], pick[1]); err != nil {
			return nil, err
		}
	}
	card := &Card{Place: place, Question: q.PracticeQuestion, Prompt: q.Prompt(), Rounded: run.Rounded()}
	switch r := card.Rounded; q.Kind {
	case practice.Fewest:
		card.Solved, card.Band = run.Times().T3 != sim.NotYet, &[2]int64{max(r-1, 0), r + 1}
	case practice.Mode, practice.Chance:
		card.Band = &[2]int64{r + 2, r + int64(2*q.C) + 1}
	}
	for node := range q.Loads {
		card.Piles = append(card.Piles, append([]int32{}, run.Tokens(sim.Stack, node)...))
	}
	card.Colors = [2][][2]uint32{tokenColors(q.Loads, false), tokenColors(q.Loads, true)}
	return card, nil
}

// tokenColors goes by the height at the start, as the stage does.
func tokenColors(loads []int64, dark bool) (colors [][2]uint32) {
	ramp, top := &picture.Viewport{Dark: dark}.Colors().Ramp, max(slices.Max(loads)-1, 1)
	for _, load := range loads {
		for height := range load {
			fill := ramp[255*height/top]
			colors = append(colors, [2]uint32{fill.Texel(), fill.ReadableInk().Texel()})
		}
	}
	return colors
}

func reviewOf(q practice.Question, verdict practice.Verdict) *Review {
	scenario := q.Scenario()
	scene := settings.Default().WithLoads(scenario.Loads)
	scene.C, scene.Seed, scene.View = scenario.C, scenario.Seed, settings.BarsView
	pairs, mode := q.Solution()
	scene.Mode = mode
	for i, pair := range pairs {
		scene.Picks = append(scene.Picks, settings.Pick{Step: int64(i + 1), U: pair[0], V: pair[1]})
	}
	fields := scene.Fields()
	if q.Token != nil {
		fields = append(fields, settings.Field{Name: "follow", Value: strconv.Itoa(*q.Token)})
	}
	return &Review{
		Right: verdict.Right, Mistake: verdict.Mistake, Given: q.InWords(verdict.Given), Key: q.InWords(q.Key()),
		Explanation: q.Explanation(), Scene: fields, Steps: len(pairs),
	}
}
