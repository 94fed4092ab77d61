package practice

// How each kind of question is drawn. Every number and the order of the draws is part of the format.

import (
	"hash/fnv"
	"math/rand/v2"
	"slices"

	"evenout/internal/runs"
	"evenout/sim"
)

// dice is the random stream of one question. It uses only PCG's own output, which Go keeps fixed.
type dice struct {
	source *rand.PCG
	// variant is drawn once for a question, so that rejected proposals do not favour the easy variants.
	variant int
}

func newDice(seed uint64, name string) *dice {
	d := &dice{source: rand.NewPCG(seed, hashOf(name))}
	// Similar names give similar states, which a few outputs carry apart.
	for range 4 {
		d.variant = d.between(0, 59)
	}
	return d
}

func hashOf(text string) uint64 {
	hash := fnv.New64a()
	hash.Write([]byte(text))
	return hash.Sum64()
}

// between includes both ends.
func (d *dice) between(low, high int) int { return low + int(d.source.Uint64()%uint64(high-low+1)) }

// state draws n loads of at most some size.
func (d *dice) state(n, most int) Question {
	q := Question{PracticeQuestion: runs.PracticeQuestion{Loads: make([]int64, n), C: 10}, seed: 1}
	for i := range q.Loads {
		q.Loads[i] = int64(d.between(0, most))
	}
	return q
}

// meeting draws a state with a pair, and returns how many more tokens u has than v.
func (d *dice) meeting(n, most int) (q Question, gap int) {
	q = d.state(n, most)
	u := d.between(0, n-1)
	v := (u + d.between(1, n-1)) % n
	q.U, q.V = &u, &v
	return q, int(q.Loads[u] - q.Loads[v])
}

// tokenOfGiver draws a token of the higher node of the pair.
func (d *dice) tokenOfGiver(q Question) *int {
	before := q.Before()
	pile := before[giverOf(before)]
	token := int(pile[d.between(0, len(pile)-1)])
	return &token
}

func abs(x int) int { return max(x, -x) }

func sum(loads []int64) (total int64) {
	for _, load := range loads {
		total += load
	}
	return total
}

func hasWholeAverage(q Question) bool { return sum(q.Loads)%int64(len(q.Loads)) == 0 }

// drawLoads makes three sums in four odd, since the odd token is what there is to learn.
func drawLoads(d *dice) (Question, bool) {
	q, gap := d.meeting(d.between(3, 5), 15)
	return q, gap != 0 && (gap%2 == 0) == (d.variant%4 == 0)
}

func drawMove(d *dice) (Question, bool) {
	q, gap := d.meeting(d.between(3, 4), 9)
	q.Mode = []sim.Mode{sim.Stack, sim.Skip}[d.variant%2]
	return q, abs(gap) >= 4 && !samePiles(q.stepped(sim.Stack), q.stepped(sim.Skip))
}

func drawMode(d *dice) (Question, bool) {
	q, gap := d.meeting(d.between(4, 5), 10)
	q.C, q.seed = d.between(2, 3), uint64(d.between(1, 999_999))
	q.madeBy = []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle}[d.variant%3]
	after := q.stepped(q.madeBy)
	q.After = &after
	from, to := q.band(int(max(q.Loads[*q.U], q.Loads[*q.V])))
	hidden := q.madeBy == sim.Shuffle && samePiles(after, q.stepped(sim.Stack))
	return q, abs(gap) >= 4 && to-from >= 2 && !hidden
}

func drawHeight(d *dice) (Question, bool) {
	q, gap := d.meeting(d.between(3, 5), 12)
	if abs(gap) < 4 || !hasWholeAverage(q) {
		return q, false
	}
	q.Mode, q.Token = []sim.Mode{sim.Stack, sim.Skip}[d.variant%2], d.tokenOfGiver(q)
	return q, q.heightIn(q.stepped(sim.Stack)) != q.heightIn(q.stepped(sim.Skip))
}

func drawChance(d *dice) (Question, bool) {
	q, gap := d.meeting(d.between(4, 5), 14)
	if abs(gap) < 2 || !hasWholeAverage(q) {
		return q, false
	}
	q.Token = d.tokenOfGiver(q)
	good, all := q.placesEndingAtMost(1)
	return q, 0 < good && good < all
}

func drawDrop(d *dice) (Question, bool) {
	q, gap := d.meeting(d.between(3, 5), 15)
	return q, hasWholeAverage(q) && abs(gap) >= 2 && abs(gap) <= 12 && (gap%2 == 0) == (d.variant%2 == 0)
}

func drawBest(d *dice) (Question, bool) {
	q := d.state(d.between(5, 7), 12)
	return q, slices.Max(q.Loads)-slices.Min(q.Loads) >= 4
}

// drawGoals gives each answer that a small state can have the same chance.
func drawGoals(d *dice) (Question, bool) {
	wanted := [][]string{{}, {"t2"}, {"t1", "t2"}, {"t2", "t3"}, {"t1", "t2", "t3"}}[d.variant%5]
	q := d.state(d.between(4, 7), d.between(2, 6))
	base := int64(d.between(0, 6))
	for i := range q.Loads {
		q.Loads[i] += base
	}
	q.C = 1
	return q, hasWholeAverage(q) && slices.Max(q.Loads) > slices.Min(q.Loads) && slices.Equal(q.goals(), wanted)
}

func drawFewest(d *dice) (Question, bool) {
	q := d.state(d.between(4, 5), 14)
	return q, hasWholeAverage(q) && len(shortestWay(q.Loads)) == 2+d.variant%2
}
