package lab

import (
	"cmp"
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/rule"
	"evenout/internal/text"
	"evenout/sim"
)

// RuleSteps is the step at which a rule on n nodes gives up, unless it is told another.
// Many rules never come to their goal.
func RuleSteps(n int) int64 { return max(10_000_000, 1000*int64(n)) }

// RuleName names the setting's rule without a user's text. It is empty for another process.
func (s Setting) RuleName() string {
	if s.Program == nil {
		return ""
	}
	return cmp.Or(s.Program.Name, "own")
}

// compileRule restores the rule of a setting that has been sent to a worker.
func (s *Setting) compileRule() (err error) {
	if s.RuleValue != "" && s.Rule == nil {
		s.Program, err = settings.ReadRule(s.RuleValue)
		if err == nil {
			s.Rule = s.Program.Rule
		}
	}
	return err
}

// processes reads the list of processes. With a rule it must hold ByRule, which is then the default.
func (r *reader) processes() []sim.Process {
	if !r.has("rule") {
		return choices(r, "process", sim.Processes(), sim.Pairs)
	}
	list := choices(r, "process", append(sim.Processes(), sim.ByRule), sim.ByRule)
	if !slices.Contains(list, sim.ByRule) {
		r.note("process", text.Error("rule.otherProcess", "process", text.Excerpt(r.Values["process"])))
	}
	return list
}

// rules reads the text of one function, or names.
func (r *reader) rules() (programs []*rule.Program) {
	list := []string{r.Values["rule"]}
	if !r.has("rule") || !strings.Contains(list[0], "(") {
		list = values(r, "rule", nil, func(name string) (string, error) { return name, nil })
	}
	for _, value := range list {
		program, err := settings.ReadRule(value)
		if err != nil {
			r.note("rule", err)
		}
		programs = append(programs, program)
	}
	return programs
}

// withRules repeats each setting of the process ByRule with every rule.
func withRules(all []Setting, programs []*rule.Program) (repeated []Setting) {
	for _, s := range all {
		if s.Process != sim.ByRule {
			repeated = append(repeated, s)
			continue
		}
		for _, program := range programs {
			s.Program, s.RuleValue, s.Rule = program, program.Value(), program.Rule
			repeated = append(repeated, s)
		}
	}
	return repeated
}
