package main

import (
	"errors"
	"slices"

	"evenout/internal/input/settings"
	"evenout/sim"
)

const (
	diagramTokens = 6
	// With this many nodes the average rounds to 0, so that most of the tower is in shuffle's band.
	diagramNodes = 2*diagramTokens + 1
	diagramSeeds = 1000
)

// diagrams is what the page needs to draw each mode.
type diagrams struct {
	Steps map[sim.Mode]diagram `json:"steps"`
	// Modes names the modes whose diagrams explain a value of the setting, in each phase from 1 on.
	Modes map[string][][]sim.Mode `json:"modes"`
}

// diagram is one step in which a tower meets an empty node. Tokens are numbered
// by their height before it, and listed bottom first.
type diagram struct {
	// Shuffled is the tower just before tokens leave it.
	Shuffled []int32 `json:"shuffled"`
	Landed   []int32 `json:"landed"`
}

func modeDiagrams(choices []string) (diagrams, error) {
	all := diagrams{map[sim.Mode]diagram{}, map[string][][]sim.Mode{}}
	for _, choice := range choices {
		shown := settings.Default()
		shown.Mode = sim.Mode(choice)
		for phase := sim.Phase(1); phase <= sim.Done; phase++ {
			var modes []sim.Mode
			for _, mode := range shown.Modes() {
				inForce := mode.In(phase)
				step, err := clearestStep(inForce)
				if err != nil {
					return all, err
				}
				all.Steps[inForce], modes = step, append(modes, inForce)
			}
			all.Modes[choice] = append(all.Modes[choice], modes)
		}
	}
	return all, nil
}

// clearestStep takes the first seed whose shuffle, if the mode has one, looks like no other mode.
func clearestStep(mode sim.Mode) (diagram, error) {
	loads := make([]int64, diagramNodes)
	loads[0] = diagramTokens
	for seed := range uint64(diagramSeeds) {
		run, err := sim.New(sim.Scenario{Loads: loads, Seed: seed}, mode)
		if err != nil {
			return diagram{}, err
		}
		tower := slices.Clone(run.Tokens(mode, 0))
		if _, err := run.Balance(0, 1); err != nil {
			return diagram{}, err
		}
		var band []int32
		for _, move := range run.Moves(mode) {
			tower[move.Shuffled] = move.Token
			if move.InBand {
				band = append(band, move.Token)
			}
		}
		if band == nil || scrambled(tower, slices.Min(band)) {
			return diagram{tower, slices.Clone(run.Tokens(mode, 1))}, nil
		}
	}
	return diagram{}, errors.New("no seed gives a clear diagram of " + string(mode))
}

// scrambled tells that from a height on, no token has kept its place or a neighbour.
func scrambled(tower []int32, from int32) bool {
	for height := from; int(height) < len(tower); height++ {
		token := tower[height]
		if token == height || height > from && max(token-tower[height-1], tower[height-1]-token) == 1 {
			return false
		}
	}
	return true
}
