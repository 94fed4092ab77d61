// Package tally watches every token of a run in stack, skip and shuffle, and counts what the paper's lemmas speak of.
// Heights are normalized here: ĥ is a token's height minus the rounded average r, and the band is ĥ = 2…2c.
package tally

import (
	"cmp"

	"evenout/internal/theory"
	"evenout/sim"
)

// Modes lists the modes in the order of Tally.Modes.
var Modes = []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle}

// Readings is how often a run is read, at even gaps from t = 0 on.
const Readings = 41

// Tally is what one run has shown.
type Tally struct {
	// Phi and High have a value for each reading. High counts the tokens at ĥ > 2c, in each mode.
	Phi  []float64
	High [][]int64
	Lucky
}

// Lucky is what the lucky steps of one or more runs have done.
type Lucky struct {
	// Factors has, for each mode, ĥ after a step divided by ĥ before it. It counts every token at ĥ > 2c
	// whose node met one with load r + c or less.
	Factors []Spread
	// Chances has, for each mode, the chance to end at ĥ ≤ 1, once the pair is drawn. It counts every token
	// in the band whose node had none above the band, and met one with load r or less.
	Chances []Spread
	// Hardest is the kind of those steps in which shuffle gives the least chance. It is nil if there was none.
	Hardest *Meeting
}

// Parts is the number of equal parts into which a Spread divides 0…1.
const Parts = 20

// Spread tells how a value of at most 1 is spread over tokens. A token counts once for each lucky step.
type Spread struct {
	// Bins[i] counts the values above (i−1)/Parts, up to i/Parts. Bins[0] has all up to 0.
	Bins          []int64
	Steps, Tokens int64
	// Beyond counts the tokens on the wrong side of the paper's bound.
	Beyond int64
	// Worst is the first token with the worst value. It is nil while there are no Tokens.
	Worst *TokenStep
}

// TokenStep is one token in one step.
type TokenStep struct {
	Value theory.Fraction
	Seed  uint64
	// T is the time after the step.
	T     int64
	Token int32
	// Before and After are the token's ĥ. Load is that of its node before the step, and Partner that of the other.
	Before, After, Load, Partner int64
}

// Meeting is all steps in which two given loads met. They are chosen by their loads, which no shuffle can
// change, so the shares in Down are not biased by the choice.
type Meeting struct {
	Load, Partner int64
	// Chance is that of each token in the band, in shuffle.
	Chance theory.Fraction
	Steps  int64
	// Down counts, for each mode and from ĥ = 2 up, the steps that left the token of this height at ĥ ≤ 1.
	Down [][]int64
}

// The sign that Compare gives for a worse value.
const greater, less = 1, -1

// NewLucky has counted nothing.
func NewLucky() Lucky {
	var l Lucky
	for range Modes {
		l.Factors = append(l.Factors, Spread{Bins: make([]int64, Parts+1)})
		l.Chances = append(l.Chances, Spread{Bins: make([]int64, Parts+1)})
	}
	return l
}

// Add counts the steps of later runs as well.
func (l *Lucky) Add(later Lucky) {
	for mode := range Modes {
		l.Factors[mode].add(later.Factors[mode], greater)
		l.Chances[mode].add(later.Chances[mode], less)
	}
	if other := later.Hardest; other != nil && l.admits(*other) {
		l.Hardest.Steps += other.Steps
		for mode, down := range other.Down {
			addTo(l.Hardest.Down[mode], down)
		}
	}
}

// admits reports whether steps of this kind count among the hardest. A harder kind begins the count anew.
func (l *Lucky) admits(m Meeting) bool {
	order := less
	if h := l.Hardest; h != nil {
		order = cmp.Or(m.Chance.Compare(h.Chance), cmp.Compare(h.Load, m.Load), cmp.Compare(h.Partner, m.Partner))
	}
	if order == less {
		l.Hardest = &Meeting{Load: m.Load, Partner: m.Partner, Chance: m.Chance}
		for range Modes {
			l.Hardest.Down = append(l.Hardest.Down, make([]int64, m.Chance.Below))
		}
	}
	return order != greater
}

func (s *Spread) add(later Spread, worse int) {
	addTo(s.Bins, later.Bins)
	s.Steps += later.Steps
	s.Tokens += later.Tokens
	s.Beyond += later.Beyond
	if later.Worst != nil && s.isWorst(later.Worst.Value, worse) {
		s.Worst = later.Worst
	}
}

func (s *Spread) count(value, bound theory.Fraction, worse int) {
	s.Bins[(max(0, value.Above)*Parts+value.Below-1)/value.Below]++
	s.Tokens++
	if value.Compare(bound) == worse {
		s.Beyond++
	}
}

func (s *Spread) isWorst(value theory.Fraction, worse int) bool {
	return s.Worst == nil || value.Compare(s.Worst.Value) == worse
}

func addTo(sums, more []int64) {
	for i, count := range more {
		sums[i] += count
	}
}
