package session

import (
	"math"

	"evenout/internal/text"
	"evenout/sim"
)

// Stretch is the part of the timeline that one phase covers: the steps from From
// up to, but not including, To. The last stretch includes To.
type Stretch struct {
	// Kind is "1", "2" or "3" for a phase, or else "levelling", "done" or "stuck".
	Kind string `json:"kind"`
	From int64  `json:"from"`
	To   int64  `json:"to"`
	// Empty tells that the run is in this phase at no step.
	Empty bool `json:"empty"`
	// ShortName stands in for Name where there is little room.
	Name      string `json:"name"`
	ShortName string `json:"shortName"`
	Meaning   string `json:"meaning"`
}

// never is the step of a milestone that is not known yet.
const never = math.MaxInt64

func stepOrNever(t int64) int64 {
	if t == sim.NotYet {
		return never
	}
	return t
}

// stretches divides the steps 0…end by phase. A phase whose start is not known yet is left out.
func stretches(times sim.Times, end int64, scenario sim.Scenario) []Stretch {
	t1, t2, t3 := stepOrNever(times.T1), stepOrNever(times.T2), stepOrNever(times.T3)
	phases := []struct {
		kind string
		ends int64
	}{{"1", min(t1, t3)}, {"2", min(max(t1, t2), t3)}, {"3", t3}, {"done", never}}

	var list []Stretch
	from := int64(0)
	for _, phase := range phases {
		if from == never {
			break
		}
		s := Stretch{Kind: phase.kind, From: from, To: min(phase.ends, end), Empty: phase.ends == from}
		values := []any{"from", s.From, "to", s.To, "n", scenario.N, "reach", 2 * scenario.C}
		key := "timeline." + s.Kind
		s.Name, s.ShortName, s.Meaning = text.Get(key), text.Get(key+".short"), text.Get(key+".meaning", values...)
		switch {
		case s.Empty:
			s.Name, s.ShortName = text.Get("timeline.empty", "phase", s.Kind), text.Get("timeline.empty.short", "phase", s.Kind)
			s.Meaning += " " + text.Get("timeline.empty.meaning", values...)
		case phase.ends != never:
			s.Meaning += " " + text.Get("timeline.span", values...)
		}
		list, from = append(list, s), phase.ends
	}
	return list
}
