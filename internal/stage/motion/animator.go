package motion

import (
	"math"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

// mostPairsShown is the most pairs of a matching that fly at one time.
const mostPairsShown = 300

// Animator holds the flights under way, oldest first.
type Animator struct {
	Flights []*Flight
	// Still keeps the latest flight, finished, for a picture of before and after.
	Still bool

	spare   []*Flight
	serial  int
	cutter  cutter
	arrival map[sim.Place]handover
	closeUp closeUp
}

// Add starts the flight of the simulation's latest step.
func (a *Animator) Add(w *runs.Simulation, s settings.Settings, seconds float64) {
	exchanges, overlap := w.Run.Last().Exchanges, 1
	if seconds < readableSeconds {
		overlap = max(1, int(seconds*s.Speed))
	}
	crowded := len(exchanges)*overlap > mostPairsShown
	if a.Still || crowded {
		a.Rush()
	}
	if crowded {
		return
	}
	f := &Flight{}
	if last := len(a.spare) - 1; last >= 0 {
		f, a.spare = a.spare[last], a.spare[:last]
	}
	a.begin(f, w, s, exchanges, seconds)
	modes := s.Modes()
	for i := range f.Lanes {
		if len(modes) == 0 {
			blocks(&f.Lanes[i], f.Exchanges)
		} else {
			a.cutter.tokens(&f.Lanes[i], w.Run, modes[i], overlap*len(modes))
		}
		a.takeOver(f, i)
	}
	f.noteShuffles()
	for _, older := range a.Flights {
		// An older flight must not outlast one that rests on it.
		older.Seconds = min(older.Seconds, 0.999*seconds/(1-older.Progress))
	}
	a.Flights = append(a.Flights, f)
	a.closeUp.fast = true
}

// begin empties a flight for exchanges of the latest step, and keeps its memory.
func (a *Animator) begin(f *Flight, w *runs.Simulation, s settings.Settings, exchanges []sim.Exchange, seconds float64) {
	a.serial++
	report, modes := w.Run.Last(), s.Modes()
	f.T, f.Progress, f.Seconds, f.serial = w.Run.T(), 0, seconds, a.serial
	if a.Still {
		f.Progress = 1
	}
	f.Exchanges, f.OverlayExchanges = append(f.Exchanges[:0], exchanges...), f.OverlayExchanges[:0]
	if w.OverlayRun != nil {
		f.OverlayExchanges = append(f.OverlayExchanges, w.OverlayRun.Last().Exchanges...)
	}
	f.Lanes = slices.Grow(f.Lanes[:0], 3)[:max(len(modes), 1)]
	for i := range f.Lanes {
		lane := &f.Lanes[i]
		lane.Rule, lane.Pieces, lane.Floors = "", lane.Pieces[:0], lane.Floors[:0]
		if s.HasModes() {
			lane.Rule = modes[i].In(report.Phase)
		}
	}
}

// noteShuffles queues the shuffled pieces, bottom first.
func (f *Flight) noteShuffles() {
	f.shuffles = false
	for _, lane := range f.Lanes {
		low, high := math.Inf(1), math.Inf(-1)
		for i := range lane.Pieces {
			if p := &lane.Pieces[i]; p.InBand {
				low, high = min(low, p.Shuffled), max(high, p.Shuffled)
			}
		}
		for i := 0; i < len(lane.Pieces) && high > low; i++ {
			lane.Pieces[i].dealt = (lane.Pieces[i].Shuffled - low) / (high - low)
			f.shuffles = true
		}
	}
}

// takeOver hands the pieces that older flights are still carrying to a node to
// the new flight which disturbs them, so that they turn in mid-air.
func (a *Animator) takeOver(f *Flight, index int) {
	if len(a.Flights) == 0 {
		return
	}
	if a.arrival == nil {
		a.arrival = map[sim.Place]handover{}
	}
	clear(a.arrival)
	lane, floors := &f.Lanes[index], a.cutter.floorsOf(&f.Lanes[index])
	for _, older := range a.Flights {
		for i := range older.Lanes[index].Pieces {
			p := &older.Lanes[index].Pieces[i]
			floor, disturbed := floors[p.ToNode]
			switch {
			case p.Gone || !disturbed || p.To+p.Span <= floor:
			case p.To < floor:
				p.Span = floor - p.To
			default:
				p.Gone = true
				if p.Token != NoToken && p.Span == 1 {
					a.arrival[sim.Place{Node: int32(p.ToNode), Height: int32(p.To)}] = handover{p, older, older.serial, older.Lanes[index].Rule}
				}
			}
		}
	}
	for i := range lane.Pieces {
		p := &lane.Pieces[i]
		p.earlier = a.arrival[sim.Place{Node: int32(p.FromNode), Height: int32(p.From)}]
	}
}

// Rush drops the flights, for steps that come too fast to show.
func (a *Animator) Rush() {
	a.spare, a.Flights = append(a.spare, a.Flights...), a.Flights[:0]
	a.closeUp.fast = true
}

// Clear drops everything, for a state that does not follow on from the last.
func (a *Animator) Clear() {
	a.Rush()
	a.closeUp.T, a.closeUp.Progress, a.closeUp.fast = 0, 1, false
}

// Advance lets time pass, and reports whether anything moved.
func (a *Animator) Advance(seconds float64) (moved bool) {
	if a.Still {
		return false
	}
	moved = len(a.Flights) > 0 || a.closeUp.T > 0 && a.closeUp.Progress < 1
	a.closeUp.Progress = min(1, a.closeUp.Progress+seconds/max(a.closeUp.Seconds, readableSeconds))
	a.Flights = slices.DeleteFunc(a.Flights, func(f *Flight) bool {
		if f.Progress += seconds / f.Seconds; f.Progress >= 1 {
			a.spare = append(a.spare, f)
		}
		return f.Progress >= 1
	})
	return moved
}
