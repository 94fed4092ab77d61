// Package practice makes questions about single steps from a seed, and marks the answers.
//
// A question depends only on the seed, the student and its number. So a link holds a
// student's work, and marking is a replay. This makes the questions part of the format:
// what the golden test pins must never change.
package practice

import (
	"evenout/internal/runs"
	"evenout/sim"
)

// Kind names what a question asks for.
type Kind = runs.QuestionKind

// The kinds of question.
const (
	Loads  Kind = "loads"
	Move   Kind = "move"
	Mode   Kind = "mode"
	Height Kind = "height"
	Chance Kind = "chance"
	Drop   Kind = "drop"
	Best   Kind = "best"
	Goals  Kind = "goals"
	Fewest Kind = "fewest"
)

// Kinds lists every kind, in the order in which "all" asks them.
func Kinds() []Kind { return []Kind{Loads, Move, Mode, Height, Chance, Drop, Best, Goals, Fewest} }

// kind is a row of the table of kinds.
type kind struct {
	// draw proposes a question, and tells whether it is worth asking.
	draw func(*dice) (Question, bool)
	// key works out the right answer.
	key func(Question) any
	// read brings an answer into the form of the key, or refuses it.
	read func(Question, []byte) (any, error)
	// mistakes lists what the usual mistakes would answer; it may be nil.
	mistakes func(Question) []mistake
}

var kinds = map[Kind]kind{
	Loads:  {drawLoads, loadsKey, readLoads, loadsMistakes},
	Move:   {drawMove, moveKey, readPiles, moveMistakes},
	Mode:   {drawMode, modeKey, readModes, modeMistakes},
	Height: {drawHeight, heightKey, readNumber, heightMistakes},
	Chance: {drawChance, chanceKey, readFraction, chanceMistakes},
	Drop:   {drawDrop, dropKey, readNumber, dropMistakes},
	Best:   {drawBest, bestKey, readPairs, nil},
	Goals:  {drawGoals, goalsKey, readGoals, goalsMistakes},
	Fewest: {drawFewest, fewestKey, readNumber, nil},
}

// Piles holds the tokens of u and those of v, bottom first.
type Piles = [2][]int32

// Question is a small state at step 0, with what its kind needs besides. Its JSON gives no answer away.
type Question struct {
	runs.PracticeQuestion

	// madeBy is the mode that made After, and seed is that of its shuffle.
	madeBy sim.Mode
	seed   uint64
}

// Scenario returns the state that is asked about.
func (q Question) Scenario() sim.Scenario { return sim.Scenario{Loads: q.Loads, C: q.C, Seed: q.seed} }

// Solution returns the pairs, and their mode, that show the answer when they are played from the scenario.
func (q Question) Solution() (pairs [][2]int, mode sim.Mode) {
	switch q.Kind {
	case Best:
		return bestPairs(q.Loads)[:1], sim.Stack
	case Goals:
		return nil, sim.Stack
	case Fewest:
		return shortestWay(q.Loads), sim.Stack
	case Mode:
		mode = q.madeBy
	case Chance:
		mode = sim.Shuffle
	case Move, Height:
		mode = q.Mode
	default:
		mode = sim.Stack
	}
	return [][2]int{{*q.U, *q.V}}, mode
}

// run returns the engine at step 0. It cannot fail, as every question is far inside the limits.
func (q Question) run(modes ...sim.Mode) *sim.Run {
	run, err := sim.New(q.Scenario(), modes...)
	if err != nil {
		panic(err)
	}
	return run
}

func (q Question) pilesOf(run *sim.Run, mode sim.Mode) Piles {
	return Piles{append([]int32{}, run.Tokens(mode, *q.U)...), append([]int32{}, run.Tokens(mode, *q.V)...)}
}

// Before returns the piles of the pair before the step.
func (q Question) Before() Piles { return q.pilesOf(q.run(sim.Stack), sim.Stack) }

// stepped returns the piles of the pair after the engine has taken the step.
func (q Question) stepped(mode sim.Mode) Piles {
	run := q.run(mode)
	if _, err := run.Balance(*q.U, *q.V); err != nil {
		panic(err)
	}
	return q.pilesOf(run, mode)
}

func (q Question) rounded() int { return int(q.run().Rounded()) }

// band returns the heights from…to−1 that shuffle mixes in a pile of some load.
func (q Question) band(load int) (from, to int) {
	r := q.rounded()
	return min(r+2, load), min(r+2*q.C+1, load)
}
