package settings

import (
	"slices"
	"strconv"

	"evenout/internal/text"
	"evenout/sim"
)

// The values of View.
const (
	AutoView    = "auto"
	BarsView    = "bars"
	SortedView  = "sorted"
	PairView    = "pair"
	GraphView   = "graph"
	HeightsView = "heights"
)

var views = []string{AutoView, BarsView, SortedView, PairView, GraphView, HeightsView}

// IsStill reports whether steps are shown without motion, to a reader who may prefer that.
func (s Settings) IsStill(preferred bool) bool {
	return s.Still == "1" || s.Still == "auto" && preferred
}

// Shows reports whether "show" has one of Parts.
func (s Settings) Shows(part string) bool { return slices.Contains(s.Show, part) }

func closeUp() Param { return onOrOff("closeup", func(s *Settings) *bool { return &s.CloseUp }) }

func axis() Param {
	return Param{
		Name: "axis", Min: 1, Max: sim.MaxTokens,
		read: func(s *Settings, value string) (err error) {
			if word := folded(value); word == "" || word == "auto" {
				s.Axis = 0
				return nil
			}
			s.Axis, err = Whole("axis", value, 1, sim.MaxTokens)
			if err != nil {
				return text.Error("input.axis", "problem", err.Error())
			}
			return nil
		},
		write: func(s *Settings) string {
			if s.Axis == 0 {
				return "auto"
			}
			return strconv.FormatInt(s.Axis, 10)
		},
	}
}
