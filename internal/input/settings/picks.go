package settings

import (
	"fmt"
	"slices"
	"strings"

	"evenout/internal/input/numeral"
	"evenout/internal/text"
	"evenout/sim"
)

// Pick is a pair chosen by hand. Step counts from 1: it leads to t = Step.
type Pick struct {
	Step int64
	U, V int
}

// PicksUpTo returns the picks that lie at or before step t.
func PicksUpTo(picks []Pick, t int64) []Pick {
	count, _ := slices.BinarySearchFunc(picks, t+1, func(p Pick, step int64) int { return int(p.Step - step) })
	return slices.Clip(picks[:count])
}

// WithPick returns the settings one step on, with (u, v) as that step's pair.
// Later picks belonged to the history that this one forks from, and are dropped.
func (s Settings) WithPick(u, v string, limits Limits) (Settings, error) {
	s.Picks = PicksUpTo(s.Picks, s.T)
	s.T++
	err := s.addPick(fmt.Sprint(s.T), u, v, limits)
	return s, err
}

func (s *Settings) addPick(step, u, v string, limits Limits) error {
	if !s.HasPairs() {
		return text.Error("input.noPairs", "process", string(s.Process))
	}
	if len(s.Picks) == MaxPicks {
		return text.Error("input.tooManyPicks", "max", MaxPicks)
	}
	earliest := int64(1)
	if len(s.Picks) > 0 {
		earliest = s.Picks[len(s.Picks)-1].Step + 1
	}
	at, stepErr := Whole("step", step, earliest, limits.MaxT)
	first, uErr := Whole("u", u, 0, int64(s.N-1))
	second, vErr := Whole("v", v, 0, int64(s.N-1))
	for _, err := range []error{stepErr, uErr, vErr} {
		if err != nil {
			return err
		}
	}
	if first == second {
		return text.Error("input.samePair", "node", first)
	}
	if !s.Graph.Adjacent(int(first), int(second)) {
		return text.Error("input.noEdge", "u", first, "v", second, "neighbours", neighboursOf(s.Graph, int(first)))
	}
	s.Picks = append(s.Picks, Pick{at, int(first), int(second)})
	return nil
}

// neighboursOf lists the first few neighbours of a node.
func neighboursOf(g *sim.Graph, node int) string {
	const most = 8
	all := g.Neighbours(node)
	list := joined(all[:min(len(all), most)], func(other int32) string { return fmt.Sprint(" ", other) })[1:]
	if len(all) > most {
		list += ", …"
	}
	return list
}

func picks(limits Limits) Param {
	return Param{
		Name:  "picks",
		equal: func(a, b *Settings) bool { return slices.Equal(a.Picks, b.Picks) },
		read: func(s *Settings, value string) error {
			s.Picks = nil
			for item := range strings.FieldsFuncSeq(numeral.Plain(value), func(r rune) bool { return r == ',' || r == ';' }) {
				if strings.TrimSpace(item) == "" {
					continue
				}
				step, pair, hasStep := strings.Cut(item, ":")
				u, v, hasPair := strings.Cut(pair, "-")
				if !hasStep || !hasPair {
					return text.Error("input.pickForm", "value", text.Excerpt(item))
				}
				if err := s.addPick(step, u, v, limits); err != nil {
					return text.Error("input.pick", "value", text.Excerpt(item), "problem", err.Error())
				}
			}
			return nil
		},
		write: func(s *Settings) string {
			return joined(s.Picks, func(p Pick) string { return fmt.Sprintf("%d:%d-%d", p.Step, p.U, p.V) })
		},
	}
}
