package settings

import (
	"strconv"
	"strings"

	"evenout/internal/text"
	"evenout/sim"
)

// Until says where play and "evenout run" stop.
type Until struct {
	// Goal is AtT3, AtPerfect or AtDiscrepancy, or 0 for never.
	Goal sim.Goal
	// Most is the discrepancy that AtDiscrepancy waits for.
	Most int64
}

var plainGoals = map[string]sim.Goal{"t3": sim.AtT3, "perfect": sim.AtPerfect, "never": 0}

// ReadUntil reads t3, perfect, never or discrepancy:K.
func ReadUntil(value string) (Until, error) {
	word, number, hasNumber := strings.Cut(folded(value), ":")
	if goal, known := plainGoals[word]; known && !hasNumber {
		return Until{Goal: goal}, nil
	}
	if folded(word) != "discrepancy" || !hasNumber {
		return Until{}, text.Error("rule.until", "value", text.Excerpt(value))
	}
	most, err := Whole("discrepancy", number, 0, sim.MaxTokens)
	return Until{sim.AtDiscrepancy, most}, err
}

func (u Until) String() string {
	for word, goal := range plainGoals {
		if goal == u.Goal {
			return word
		}
	}
	return "discrepancy:" + strconv.FormatInt(u.Most, 10)
}

// Words is the goal as a clause, such as “all loads are equal”.
func (u Until) Words() string {
	switch {
	case u.Goal == sim.AtT3:
		return text.Get("meeting.goal.t3")
	case u.Goal == sim.AtPerfect:
		return text.Get("meeting.goal.discrepancy", "most", 1)
	case u.Most == 0:
		return text.Get("meeting.goal.equal")
	default:
		return text.Get("meeting.goal.discrepancy", "most", u.Most)
	}
}

// CheckReachable refuses equal loads as the goal of a run that would wait for them for ever.
func (u Until) CheckReachable(s sim.Scenario) error {
	traits := s.Process.Traits()
	keepsGoing := traits.HasTokens && !traits.SumMayChange && !traits.CanGetStuck
	if u == (Until{Goal: sim.AtDiscrepancy}) && keepsGoing && s.M%int64(s.N) != 0 {
		return text.Error("rule.neverEqual", "m", s.M, "n", s.N)
	}
	return nil
}

// Await makes a run at t = 0 watch for the goal, unless every run does.
func (u Until) Await(run *sim.Run) {
	if u.Goal == sim.AtDiscrepancy {
		run.AwaitDiscrepancy(u.Most)
	}
}

func until() Param {
	return Param{
		Name: "until",
		read: func(s *Settings, value string) (err error) {
			s.Until, err = ReadUntil(value)
			return err
		},
		write: func(s *Settings) string { return s.Until.String() },
	}
}
