package settings

import (
	"errors"

	"evenout/internal/rule"
	"evenout/internal/text"
	"evenout/sim"
)

// process also takes ByRule, which has the paper's rule until another is set.
func process() Param {
	p := choice("process", append(sim.Processes(), sim.ByRule), func(s *Settings) *sim.Process { return &s.Process })
	read := p.read
	p.read = func(s *Settings, value string) error {
		err := read(s, value)
		if s.Process != sim.ByRule {
			s.Program, s.Rule = nil, nil
		} else if s.Program == nil {
			return s.readRule(rule.Names()[0])
		}
		return err
	}
	return p
}

func ruleParam() Param {
	return Param{
		Name: "rule", Verbatim: true, restarts: true, read: (*Settings).readRule,
		write: func(s *Settings) string {
			if s.Program == nil {
				return ""
			}
			return s.Program.Value()
		},
	}
}

func (s *Settings) readRule(value string) error {
	if folded(value) == "" {
		if s.Program != nil {
			s.Process, s.Program, s.Rule = sim.Pairs, nil, nil
		}
		return nil
	}
	program, err := ReadRule(value)
	if err == nil {
		s.Process, s.Program, s.Rule = sim.ByRule, program, program.Rule
	}
	return err
}

// OutlinesOverlay reports whether the overlay is a second run on the same nodes.
func (s Settings) OutlinesOverlay() bool {
	return s.ShownOverlay() == Continuous || s.ShownOverlay() == Paper
}

// ReadRule is rule.Read with an error that is a sentence of its own.
func ReadRule(value string) (*rule.Program, error) {
	program, err := rule.Read(value)
	var problem *rule.Problem
	if errors.As(err, &problem) {
		err = text.Error("rule.refused", "problem", problem.Error())
	}
	return program, err
}
