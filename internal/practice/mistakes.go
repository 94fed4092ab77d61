package practice

// What the usual mistakes would answer. The first that fits a wrong answer is named.

import (
	"slices"

	"evenout/sim"
)

// mistake is named as in the catalogue's practice.mistake.NAME.
type mistake struct {
	name   string
	answer any
}

func loadsMistakes(q Question) []mistake {
	after := q.stepped(sim.Stack)
	return []mistake{{"oddToken", []int{len(after[1]), len(after[0])}}}
}

// moveMistakes makes the step in each wrong way.
func moveMistakes(q Question) []mistake {
	before, right := q.Before(), q.stepped(q.Mode)
	giver := giverOf(before)
	pile := before[giver]
	count := len(pile) - len(right[giver])
	// moved takes some tokens from the giver, every one or every second, and leaves out some on top.
	moved := func(count, stride, leftOut int, keepsOrder bool) (after Piles) {
		leaving := []int32{}
		for at := len(pile) - 1 - leftOut; at >= 0 && len(leaving) < count; at -= stride {
			leaving = append(leaving, pile[at])
		}
		if keepsOrder {
			slices.Reverse(leaving)
		}
		after[giver] = slices.DeleteFunc(slices.Clone(pile), func(t int32) bool { return slices.Contains(leaving, t) })
		after[1-giver] = append(slices.Clone(before[1-giver]), leaving...)
		return after
	}
	// With the odd token on v, the giver keeps what the taker should have.
	oddCount := len(pile) - len(right[1-giver])
	if q.Mode == sim.Stack {
		return []mistake{
			{"block", moved(count, 1, 0, true)},
			{"oddToken", moved(oddCount, 1, 0, false)},
			{"asSkip", q.stepped(sim.Skip)},
		}
	}
	return []mistake{
		{"secondToken", moved(count, 2, 1, true)},
		{"skipReversed", moved(count, 2, 0, false)},
		{"oddToken", moved(oddCount, 2, 0, true)},
		{"asStack", q.stepped(sim.Stack)},
	}
}

func modeMistakes(q Question) []mistake {
	others := slices.DeleteFunc(q.possibleModes(), func(mode sim.Mode) bool { return mode == sim.Shuffle })
	if len(others) == 0 {
		return nil
	}
	return []mistake{{"forgotShuffle", others}}
}

func heightMistakes(q Question) []mistake {
	right := q.heightIn(q.stepped(q.Mode))
	mistakes := []mistake{{"fromOne", right + 1}, {"notNormalized", right + q.rounded()}}
	for _, wrong := range moveMistakes(q) {
		mistakes = append(mistakes, mistake{wrong.name, q.heightIn(wrong.answer.(Piles))})
	}
	return mistakes
}

func chanceMistakes(q Question) []mistake {
	_, all := q.placesEndingAtMost(1)
	return []mistake{{"onlyTop", fraction(1, all)}, {"fromOne", fraction(q.placesEndingAtMost(0))}}
}

func dropMistakes(q Question) []mistake {
	gap := int(q.Loads[*q.U] - q.Loads[*q.V])
	return []mistake{{"wholeSquare", gap * gap}, {"roundedUp", (gap*gap + 1) / 2}}
}

// goalsMistakes knows the one state in which T3 holds and T1 does not: Φ = n exactly.
func goalsMistakes(q Question) []mistake {
	if !slices.Equal(q.goals(), []string{"t2", "t3"}) {
		return nil
	}
	return []mistake{{"notBelow", goalNames}}
}
