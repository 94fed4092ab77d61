package session

import (
	"errors"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/rule"
	"evenout/internal/theory"
	"evenout/sim"
)

// The questions of the panel Rule.

// AskRules asks for the named rules.
type AskRules struct{}

// NamedRule is a rule to choose, with its words.
type NamedRule struct {
	rule.Named
	Title   string `json:"title"`
	LookFor string `json:"lookFor"`
}

func (AskRules) answer(*Session) (any, error) {
	var list []NamedRule
	for _, named := range rule.All() {
		list = append(list, NamedRule{named, named.Title(), named.LookFor()})
	}
	return list, nil
}

// TryRule asks what a text would do as a rule.
type TryRule struct {
	Text string `json:"text"`
}

// TriedRule has a sentence on a mistake in the text, or else on what the rule makes of some loads.
type TriedRule struct {
	Sentence string `json:"sentence"`
	// Works tells that the text has no mistake, and could take the step that it was tried on.
	Works bool `json:"works"`
	// Mistake is there if the text is no rule.
	Mistake *rule.Problem `json:"mistake"`
}

func (c TryRule) answer(s *Session) (any, error) {
	program, err := rule.Compile(c.Text)
	if mistake := (*rule.Problem)(nil); errors.As(err, &mistake) {
		return TriedRule{Sentence: mistake.Error(), Mistake: mistake}, nil
	}
	wanted, loads := s.player.Wanted(), [sim.MaxMeeting]int64{9, 4, 1, 6}
	// The sum must hold the loads that are tried, and leave room for new tokens.
	const leastSum = 20
	sentence, works := program.Try(loads, wanted.N, min(max(wanted.M, leastSum), sim.MaxTokens/2))
	return TriedRule{Sentence: sentence, Works: works}, nil
}

// AskRace asks for the lab's parameters that race the rule against the paper's, from the start on the stage.
type AskRace struct{}

func (AskRace) answer(s *Session) (any, error) {
	wanted := s.player.Wanted()
	if wanted.Until.Goal == 0 {
		wanted.Until = settings.Default().Until
	}
	if wanted.Program == nil {
		wanted.Program, _ = rule.Read(rule.Names()[0]) // a named rule has no mistake
	}
	values, params := wanted.Values(), map[string]string{"lab": "rule"}
	for _, name := range []string{"rule", "until", "n", "m", "start", "loads", "graph", "degree", "edges", "seed", "c"} {
		if values[name] != "" && (name != "graph" || wanted.Own == nil) {
			params["lab-"+name] = values[name]
		}
	}
	// A trial gives up long after the paper's rule would have finished.
	const patience, leastSteps, mostSteps = 30, 1e5, 1e9
	wanted.Process = sim.Pairs
	tower := float64(wanted.M)
	usual := theory.ExpectedEnd(wanted.Scenario, theory.Start{Phi: tower * tower, Delta: tower}, wanted.Lambda2())
	steps := leastSteps
	for steps < min(patience*usual, mostSteps) {
		steps *= 10
	}
	params["lab-max-steps"] = strconv.FormatInt(int64(steps), 10)
	return params, nil
}
