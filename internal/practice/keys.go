package practice

// The right answer to each kind of question. Where the engine can give it, it does.

import (
	"slices"
	"strconv"

	"evenout/internal/runs"
	"evenout/sim"
)

func loadsKey(q Question) any {
	after := q.stepped(sim.Stack)
	return []int{len(after[0]), len(after[1])}
}

func moveKey(q Question) any { return q.stepped(q.Mode) }

func samePiles(a, b Piles) bool { return slices.Equal(a[0], b[0]) && slices.Equal(a[1], b[1]) }

// giverOf returns the index of the higher pile.
func giverOf(before Piles) int {
	if len(before[1]) > len(before[0]) {
		return 1
	}
	return 0
}

func modeKey(q Question) any { return q.possibleModes() }

func (q Question) possibleModes() []sim.Mode {
	modes := []sim.Mode{}
	for _, mode := range []sim.Mode{sim.Stack, sim.Skip} {
		if samePiles(q.stepped(mode), *q.After) {
			modes = append(modes, mode)
		}
	}
	if q.shuffleCanGive(*q.After) {
		modes = append(modes, sim.Shuffle)
	}
	return modes
}

// shuffleCanGive takes the step back as stack would have made it. The piles that
// this gives must be those of the start, but for the order within their bands.
func (q Question) shuffleCanGive(after Piles) bool {
	before := q.Before()
	giver := giverOf(before)
	kept := len(before[1-giver])
	var mixed Piles
	mixed[giver] = slices.Concat(after[giver], reversed(after[1-giver][kept:]))
	mixed[1-giver] = slices.Clone(after[1-giver][:kept])
	for _, pile := range mixed {
		// At step 0 the tokens of a pile rise with their height.
		from, to := q.band(len(pile))
		slices.Sort(pile[from:to])
	}
	return samePiles(mixed, before)
}

func reversed(tokens []int32) []int32 {
	tokens = slices.Clone(tokens)
	slices.Reverse(tokens)
	return tokens
}

func heightKey(q Question) any { return q.heightIn(q.stepped(q.Mode)) }

// heightIn returns the normalized height of the question's token.
func (q Question) heightIn(piles Piles) int {
	token := int32(*q.Token)
	return max(slices.Index(piles[0], token), slices.Index(piles[1], token)) - q.rounded()
}

func chanceKey(q Question) any { return fraction(q.placesEndingAtMost(1)) }

// placesEndingAtMost counts the places to which shuffle may put the token, all equally likely, and
// those from which stack then takes it to some normalized height or lower. Outside the band, it has none.
func (q Question) placesEndingAtMost(limit int) (good, all int) {
	before, after := q.Before(), q.stepped(sim.Stack)
	pile := before[giverOf(before)]
	from, to := q.band(len(pile))
	if !slices.Contains(pile[from:to], int32(*q.Token)) {
		return 0, 0
	}
	for _, token := range pile[from:to] {
		q.Token = new(int(token))
		if q.heightIn(after) <= limit {
			good++
		}
	}
	return good, to - from
}

// fraction writes p/q in lowest terms.
func fraction(p, q int) string {
	divisor, rest := p, q
	for rest != 0 {
		divisor, rest = rest, divisor%rest
	}
	return strconv.Itoa(p/divisor) + "/" + strconv.Itoa(q/divisor)
}

func dropKey(q Question) any { return dropOf(q.Loads[*q.U], q.Loads[*q.V]) }

// dropOf is by how much Φ falls when two loads meet.
func dropOf(a, b int64) int { return int((a - b) * (a - b) / 2) }

func bestKey(q Question) any { return bestPairs(q.Loads) }

func bestPairs(loads []int64) (pairs [][2]int) {
	greatest := dropOf(slices.Max(loads), slices.Min(loads))
	for i, a := range loads {
		for j := i + 1; j < len(loads); j++ {
			if dropOf(a, loads[j]) == greatest {
				pairs = append(pairs, [2]int{i, j})
			}
		}
	}
	return pairs
}

var goalNames = []string{"t1", "t2", "t3"}

func goalsKey(q Question) any { return q.goals() }

func (q Question) goals() []string {
	times, holding := q.run().Times(), []string{}
	for i, time := range []int64{times.T1, times.T2, times.T3} {
		if time == 0 {
			holding = append(holding, goalNames[i])
		}
	}
	return holding
}

func fewestKey(q Question) any { return len(shortestWay(q.Loads)) }

// shortestWay returns the fewest picks that lead to T3. It tries all ways of one pick, then of two, and so on.
func shortestWay(loads []int64) [][2]int {
	r := Question{PracticeQuestion: runs.PracticeQuestion{Loads: loads}}.rounded()
	for picks := 0; ; picks++ {
		way, found := wayWithin(slices.Clone(loads), int64(r), picks)
		if found {
			return way
		}
	}
}

func wayWithin(loads []int64, r int64, picks int) (way [][2]int, found bool) {
	outside := 0
	for _, load := range loads {
		if load < r-1 || load > r+1 {
			outside++
		}
	}
	if outside == 0 || outside > 2*picks {
		return nil, outside == 0
	}
	for u, a := range loads {
		for v, b := range loads {
			// Which of the two gets the odd token changes only the order of the loads.
			if a < b+2 {
				continue
			}
			loads[u], loads[v] = (a+b+1)/2, (a+b)/2
			way, found = wayWithin(loads, r, picks-1)
			loads[u], loads[v] = a, b
			if found {
				return append([][2]int{{u, v}}, way...), true
			}
		}
	}
	return nil, false
}
