package tally

import (
	"slices"

	"evenout/internal/theory"
	"evenout/sim"
)

// Watch runs a scenario of the paper's process with a reading every gap steps. It goes on to the last
// reading and to T3, after which no step is lucky.
func Watch(scenario sim.Scenario, gap int64) (*Tally, error) {
	run, err := sim.New(scenario, Modes...)
	if err != nil {
		return nil, err
	}
	w := newWatcher(run)
	for len(w.Phi) < Readings || run.Times().T3 == sim.NotYet {
		if run.T()%gap == 0 && len(w.Phi) < Readings {
			w.read()
		}
		w.count(run.Step().Exchanges[0])
	}
	return &w.Tally, nil
}

type watcher struct {
	Tally
	run *sim.Run
	r   int64
	c   int
	// high counts the tokens now at ĥ > 2c. Each mode has its own count, which only its own moves change.
	high []int64

	// The latest step. ends has, for each mode, where the giver's tokens from ĥ = 2 up have ended.
	giver         int32
	load, partner int64
	ends          [][]sim.Place
}

// BandLow is the least ĥ in the band.
const BandLow = 2

func newWatcher(run *sim.Run) *watcher {
	w := &watcher{run: run, r: run.Rounded(), c: run.Scenario().C, ends: make([][]sim.Place, len(Modes))}
	w.Lucky, w.High = NewLucky(), make([][]int64, len(Modes))
	var high int64
	for _, load := range run.Loads() {
		high += max(0, int64(load)-w.r-w.aboveBand())
	}
	w.high = slices.Repeat([]int64{high}, len(Modes))
	return w
}

// aboveBand is the least ĥ above the band.
func (w *watcher) aboveBand() int64 { return 2*int64(w.c) + 1 }

func (w *watcher) read() {
	w.Phi = append(w.Phi, w.run.Phi())
	for mode, count := range w.high {
		w.High[mode] = append(w.High[mode], count)
	}
}

func (w *watcher) count(e sim.Exchange) {
	w.giver, w.load, w.partner = int32(e.U), int64(e.LoadU), int64(e.LoadV)
	if e.LoadV > e.LoadU {
		w.giver, w.load, w.partner = int32(e.V), w.partner, w.load
	}
	top := w.load - 1 - w.r
	if top < BandLow {
		return
	}
	for mode := range Modes {
		w.followMoves(mode)
	}
	switch {
	case top >= w.aboveBand() && w.partner <= w.r+int64(w.c):
		w.countFactors(top)
	case top < w.aboveBand() && w.partner <= w.r:
		w.countChances(top)
	}
}

// followMoves brings ends and high up to date. A token without a move has stayed where it was.
func (w *watcher) followMoves(mode int) {
	lowest, high := int32(w.r+BandLow), int32(w.r+w.aboveBand())
	ends := w.ends[mode][:0]
	for height := lowest; int64(height) < w.load; height++ {
		ends = append(ends, sim.Place{Node: w.giver, Height: height})
	}
	for _, move := range w.run.Moves(Modes[mode]) {
		if move.From.Node == w.giver && move.From.Height >= lowest {
			ends[move.From.Height-lowest] = move.To
		}
		if move.From.Height >= high {
			w.high[mode]--
		}
		if move.To.Height >= high {
			w.high[mode]++
		}
	}
	w.ends[mode] = ends
}

// after is the ĥ at which the giver's token of some ĥ has ended.
func (w *watcher) after(mode int, before int64) int64 {
	return int64(w.ends[mode][before-BandLow].Height) - w.r
}

func (w *watcher) tokenStep(mode int, before int64, value theory.Fraction) *TokenStep {
	end := w.ends[mode][before-BandLow]
	return &TokenStep{
		Value: value, Seed: w.run.Scenario().Seed, T: w.run.T(), Token: w.run.Tokens(Modes[mode], int(end.Node))[end.Height],
		Before: before, After: w.after(mode, before), Load: w.load, Partner: w.partner,
	}
}

func (w *watcher) countFactors(top int64) {
	for mode := range Modes {
		spread := &w.Factors[mode]
		spread.Steps++
		for before := w.aboveBand(); before <= top; before++ {
			factor := theory.Fraction{Above: w.after(mode, before), Below: before}
			spread.count(factor, theory.LuckyFactor(w.c), greater)
			if spread.isWorst(factor, greater) {
				spread.Worst = w.tokenStep(mode, before, factor)
			}
		}
	}
}

// countChances finds a token's chance from the step itself. Without a shuffle the pair decides, so the chance
// is 0 or 1. A shuffle gives every token of the band the same one: the share of them that got down.
func (w *watcher) countChances(top int64) {
	meeting := Meeting{Load: w.load, Partner: w.partner}
	for mode, name := range Modes {
		shared := theory.Fraction{Below: top + 1 - BandLow}
		for before := int64(BandLow); before <= top; before++ {
			shared.Above += w.gotDown(mode, before)
		}
		spread := &w.Chances[mode]
		spread.Steps++
		for before := int64(BandLow); before <= top; before++ {
			down := w.gotDown(mode, before)
			chance := theory.Fraction{Above: down, Below: 1}
			if name.Traits().Shuffles {
				chance, meeting.Chance = shared, shared
			}
			spread.count(chance, theory.LuckyChance(w.c), less)
			// Of tokens that share a chance, the one to show is one that took it.
			if (down == 1 || chance.Above == 0) && spread.isWorst(chance, less) {
				spread.Worst = w.tokenStep(mode, before, chance)
			}
		}
	}
	if !w.admits(meeting) {
		return
	}
	w.Hardest.Steps++
	for mode, down := range w.Hardest.Down {
		for i := range down {
			down[i] += w.gotDown(mode, int64(i)+BandLow)
		}
	}
}

// gotDown is 1 if the giver's token of some ĥ has ended below the band, and else 0.
func (w *watcher) gotDown(mode int, before int64) int64 {
	if w.after(mode, before) < BandLow {
		return 1
	}
	return 0
}
