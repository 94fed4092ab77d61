package cli

import (
	"cmp"
	"context"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/rule"
	"evenout/internal/runs"
	"evenout/internal/text"
	"evenout/sim"
)

// readRuleFile puts the text of --rule-file in the place of --rule.
func (a arguments) readRuleFile() error {
	err := a.exclusive("rule", "rule-file")
	if err != nil || !a.has("rule-file") {
		return err
	}
	program, err := readFile(a["rule-file"], rule.Compile)
	if err == nil {
		a["rule"] = program.Text
	}
	return err
}

// checkProcess refuses a --process that --rule would overrule.
func (a arguments) checkProcess() error {
	if a.has("rule") && a.has("process") && !a.namesByRule() {
		return text.Error("rule.otherProcess", "process", text.Excerpt(a["process"]))
	}
	return nil
}

func (a arguments) namesByRule() bool {
	return strings.Contains(strings.ToLower(a["process"]), string(sim.ByRule))
}

// failedStep is the error of a command that came to a step that cannot be taken.
type failedStep struct{ *rule.Failed }

func (f failedStep) Error() string { return f.Message }

// thenFailed makes an action end with a failed step, if there is one once its output is complete.
func thenFailed(work action, failed func() *rule.Failed) action {
	return func(ctx context.Context) error {
		err := work(ctx)
		if err == nil && failed() != nil {
			return failedStep{failed()}
		}
		return err
	}
}

// drawnStep finds the step that draw shows: that of --until, or the last before one that cannot be taken.
func (a arguments) drawnStep(s settings.Settings) (step int64, failed *rule.Failed, err error) {
	if s.Program == nil && !a.has("until") {
		return s.T, nil, nil
	}
	goal, lastStep := sim.Goal(0), s.T
	if a.has("until") {
		goal, lastStep, err = a.end(s)
	}
	simulation, runErr := runs.New(s)
	err = cmp.Or(err, runErr)
	if err != nil {
		return 0, nil, err
	}
	run := nodesRun{simulation.Run, simulation}
	for finished := false; !finished; {
		finished = run.Work(min(lastStep, settings.Stage.MaxT), goal)
	}
	return run.T(), s.Program.Explain(run.Failure()), nil
}

// stepLimit is the step at which a run gives up without --max-steps.
func stepLimit(s settings.Settings) int64 {
	if s.Program != nil {
		return lab.RuleSteps(s.N)
	}
	return lab.Forever
}
