package runs

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/sim"
)

// Kept is where the tokens lay at the step of the setting "since". A simulation fills it in as it passes that step.
type Kept struct {
	step  int64
	modes []sim.Mode
	// places is by mode and token. It never changes once it is filled, so checkpoints share it.
	places [][]sim.Place
}

// stepToKeep is 0 where the places can be told without keeping them.
func stepToKeep(s settings.Settings) int64 {
	if !s.HasIdentities() {
		return 0
	}
	return max(s.Since, 0)
}

func (k *Kept) fillIfDue(run *sim.Run) {
	if k.places != nil || k.step == 0 || run.T() != k.step {
		return
	}
	for _, mode := range k.modes {
		k.places = append(k.places, presentPlaces(run, mode, nil))
	}
}

// ComparedStep is the step that "since" stands for. One that is still ahead stands for the present step.
func (w *Simulation) ComparedStep(since int64) int64 {
	t, stride := w.Run.T(), w.Run.Stride()
	if since == settings.SinceLast {
		return max(t-stride, 0)
	}
	return min(since-since%stride, t)
}

// PlacesSince returns where each token lay at the ComparedStep of the settings that made the simulation.
// A token that was not there has the node sim.Outside, or lies past the end. The memory of room is reused.
func (w *Simulation) PlacesSince(s settings.Settings, mode sim.Mode, room []sim.Place) []sim.Place {
	switch step := w.ComparedStep(s.Since); {
	case step == w.Run.T():
		return presentPlaces(w.Run, mode, room)
	case s.Since == settings.SinceLast:
		places := presentPlaces(w.Run, mode, room)
		for _, move := range w.Run.Moves(mode) {
			places[move.Token] = move.From
		}
		return places
	case step == 0:
		places := room[:0]
		for node, load := range s.StartLoads() {
			for height := range load {
				places = append(places, sim.Place{Node: int32(node), Height: int32(height)})
			}
		}
		return places
	default:
		return append(room[:0], w.Kept.places[slices.Index(w.Kept.modes, mode)]...)
	}
}

func presentPlaces(run *sim.Run, mode sim.Mode, room []sim.Place) []sim.Place {
	count := int(run.Numbered())
	places := slices.Grow(room[:0], count)[:count]
	if run.Sum() < run.Numbered() {
		for token := range places {
			places[token] = sim.Place{Node: sim.Outside}
		}
	}
	for node := range run.Scenario().N {
		for height, token := range run.Tokens(mode, node) {
			places[token] = sim.Place{Node: int32(node), Height: int32(height)}
		}
	}
	return places
}
