package session

import (
	"math"
	"slices"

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

// period is a kind of stretch, with the step at which it ends.
type period struct {
	kind string
	ends int64
}

// periods lists what a run goes through, in order. Only the complete graph has the proof's phases.
func periods(times sim.Times, stuck int64, hasPhases bool) []period {
	t1, t2, t3 := stepOrNever(times.T1), stepOrNever(times.T2), stepOrNever(times.T3)
	list := []period{{"levelling", t3}}
	if hasPhases {
		list = []period{{"1", min(t1, t3)}, {"2", min(max(t1, t2), t3)}, {"3", t3}}
	}
	if stuck == sim.NotYet || stuck >= t3 {
		return append(list, period{"done", never})
	}
	if stuck == 0 {
		return []period{{"stuck", never}}
	}
	unfinished := slices.IndexFunc(list, func(p period) bool { return p.ends >= stuck })
	return append(list[:unfinished], period{list[unfinished].kind, stuck}, period{"stuck", never})
}

// rulePeriods is periods for a rule, which has only its goal, and perhaps a step that it cannot take.
func rulePeriods(goal, failsAfter int64) (list []period) {
	fails := stepOrNever(failsAfter)
	if goal > 0 && goal < fails {
		list = []period{{"levelling", goal}, {"done", fails}}
	} else if fails > 0 {
		list = []period{{"levelling", fails}}
	}
	return append(list, period{"stuck", never})
}

func (s *Session) timeline() Timeline {
	shown := s.player.Settings()
	marks, end := s.player.Timeline()
	list := periods(marks, s.player.StuckAt(), shown.OnCompleteGraph())
	if shown.Program != nil {
		list = rulePeriods(s.player.GoalAt(), s.player.FailsAfter())
	}
	return Timeline{s.player.BeforeNextStep().T, end, s.scene.Run.Stride(), stretches(list, end, shown.Scenario)}
}

// stretches divides the steps 0…end. A period whose start is not known yet is left out.
func stretches(periods []period, end int64, scenario sim.Scenario) []Stretch {
	var list []Stretch
	from := int64(0)
	for _, p := range periods {
		if from == never {
			break
		}
		s := Stretch{Kind: p.kind, From: from, To: min(p.ends, end), Empty: p.ends == from}
		values := []any{"from", s.From, "to", s.To, "n", scenario.N, "reach", 2 * scenario.C}
		key := "timeline." + s.Kind
		if scenario.Rule != nil {
			key = "timeline.rule." + s.Kind
		}
		s.Meaning = text.Get(key+".meaning", values...)
		switch {
		case s.Empty:
			key += ".empty"
			s.Meaning += " " + text.Get("timeline.noSteps", values...)
		case p.ends != never:
			s.Meaning += " " + text.Get("timeline.span", values...)
		}
		s.Name, s.ShortName = text.Get(key), text.Get(key+".short")
		list, from = append(list, s), p.ends
	}
	return list
}
