// Package contrast finds a step in which a mode moves tokens otherwise than the
// other modes do, and in which that is easy to see.
package contrast

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

const (
	// The search ends after so many steps that are easy to see, or so many in all.
	enoughSteps, mostSteps = 40, 3_000_000
	// stepsAtOnce are taken between two looks at the clock.
	stepsAtOnce = 64
	// Up to mostDisplaced tokens can be followed one by one.
	mostDisplaced = 24
)

// Search goes through a run from its start, in every mode at once.
type Search struct {
	mode       sim.Mode
	modes      []sim.Mode
	simulation *runs.Simulation
	best       score
	bestStep   int64
	easySteps  int
	// places is where the chosen mode has put the token from each place.
	places map[sim.Place]sim.Place
}

// score ranks a step. Its fields count in their order.
type score struct {
	// fromAll tells that the mode differs from each other mode, and easy that few tokens take part.
	fromAll, easy bool
	// least and total are over the other modes, of the tokens that end elsewhere.
	least, total int
}

func (s score) beats(other score) bool {
	switch {
	case s.total == 0 || other.total == 0:
		return s.total > 0
	case s.easy != other.easy:
		return s.easy
	case s.fromAll != other.fromAll:
		return s.fromAll
	case !s.easy:
		return s.total < other.total
	case s.least != other.least:
		return s.least > other.least
	default:
		return s.total > other.total
	}
}

// NewSearch begins a search for the mode of some settings, which must have modes.
func NewSearch(s settings.Settings) (*Search, error) {
	search := &Search{mode: s.Mode, places: map[sim.Place]sim.Place{}}
	s.Mode, s.Follow, s.Overlay = settings.All, settings.NoToken, settings.NoOverlay
	simulation, err := runs.New(s)
	search.modes, search.simulation = s.Modes(), simulation
	return search, err
}

// Work goes on while there is time, and reports whether the search is over.
func (s *Search) Work(inTime func() bool) (done bool) {
	run := s.simulation.Run
	for more := true; more; more = inTime() {
		for range max(1, stepsAtOnce/run.Stride()) {
			from := run.T()
			s.simulation.Advance(run.Stride(), 0)
			s.judge()
			// From T3 on, at most one token moves, and no band holds any.
			settled := run.Phase() == sim.Done && !run.Scenario().Process.Traits().MaySpread
			if run.T() == from || run.T() >= mostSteps || settled || s.easySteps >= enoughSteps {
				return true
			}
		}
	}
	return false
}

// Step returns the best step found; ok is false if the modes agree in every step.
func (s *Search) Step() (t int64, ok bool) { return s.bestStep, s.best.total > 0 }

func (s *Search) judge() {
	run := s.simulation.Run
	own := s.mode.In(run.Last().Phase)
	if own == settings.All {
		own = s.modes[len(s.modes)-1]
	}
	displaced := 0
	for _, mode := range s.modes {
		displaced = max(displaced, len(run.Moves(mode)))
	}
	if displaced < 2 {
		return
	}
	now := score{fromAll: true, easy: displaced <= mostDisplaced*len(run.Last().Exchanges), least: math.MaxInt}
	if !now.easy && s.best.easy {
		return
	}
	for _, other := range s.modes {
		if other != own {
			apart := s.apart(run.Moves(own), run.Moves(other))
			now.fromAll, now.least, now.total = now.fromAll && apart > 0, min(now.least, apart), now.total+apart
		}
	}
	if now.fromAll && now.easy {
		s.easySteps++
	}
	if now.beats(s.best) {
		s.best, s.bestStep = now, run.T()
	}
}

// apart counts the places whose token two modes put in different places. Tokens
// that change their node count twice, as they catch the eye.
func (s *Search) apart(own, other []sim.Move) (count int) {
	clear(s.places)
	for _, move := range own {
		s.places[move.From] = move.To
	}
	differ := func(from, a, b sim.Place) {
		if a != b {
			count++
			if a.Node != from.Node {
				count++
			}
		}
	}
	for _, move := range other {
		to, moved := s.places[move.From]
		if !moved {
			to = move.From
		}
		differ(move.From, to, move.To)
		delete(s.places, move.From)
	}
	for from, to := range s.places {
		differ(from, to, from)
	}
	return count
}
