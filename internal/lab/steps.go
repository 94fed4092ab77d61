package lab

import (
	"math"
	"strconv"
	"strings"

	"evenout/internal/input/numeral"
	"evenout/internal/text"
)

// StepCount is a number of steps, such as 5000, or a multiple of n, such as 100n.
type StepCount struct {
	Number  float64
	PerNode bool
}

func (c StepCount) String() string {
	number := strconv.FormatFloat(c.Number, 'f', -1, 64)
	if c.PerNode {
		return number + "n"
	}
	return number
}

func readStepCount(name, value string, least int64) (StepCount, error) {
	number, perNode := strings.CutSuffix(strings.ToLower(strings.TrimSpace(numeral.Plain(value))), "n")
	count := StepCount{Number: 1, PerNode: perNode}
	var err error
	if !perNode {
		var whole int64
		whole, err = numeral.Whole(value)
		count.Number = float64(whole)
	} else if number != "" {
		count.Number, err = numeral.Real(strings.TrimRight(number, " *·×"))
	}
	lowest := float64(least)
	if perNode && least > 0 {
		lowest = math.SmallestNonzeroFloat64
	}
	if err == nil {
		err = numeral.Within(count.Number, lowest, MaxSteps)
	}
	if err != nil {
		problem := numeral.Explain(err, name, value)
		return count, text.Error("lab.stepCount", "problem", problem, "low", least, "high", int64(MaxSteps))
	}
	return count, nil
}

// on returns the steps on n nodes, to the nearest whole one.
func (c StepCount) on(name string, n int) (int64, error) {
	if !c.PerNode {
		return int64(c.Number), nil
	}
	steps := math.Round(c.Number * float64(n))
	if steps > MaxSteps {
		return 0, text.Error("lab.tooManySteps", "name", name, "value", c.String(), "n", n, "most", int64(MaxSteps))
	}
	return int64(steps), nil
}

// Ends holds the steps at which the trials of a sweep end. Each is nil unless it was asked for.
type Ends struct {
	// At is the step to which every trial goes, and GiveUp the one beyond which none does.
	At, GiveUp *StepCount
}

// apply works the steps out for the setting's n.
func (e Ends) apply(s *Setting) Problems {
	if e.GiveUp != nil {
		steps, err := e.GiveUp.on("max-steps", s.N)
		if err != nil {
			return Problems{{"max-steps", err}}
		}
		s.MaxSteps = max(1, steps)
	}
	if e.At != nil {
		steps, err := e.At.on("steps", s.N)
		if err != nil {
			return Problems{{"steps", err}}
		}
		s.Steps = &steps
	}
	return nil
}
