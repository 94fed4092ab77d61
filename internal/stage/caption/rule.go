package caption

import (
	"strconv"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/text"
	"evenout/sim"
)

// These sentences tell what a rule has done. They promise nothing of what it will do.

// meetingSentences tells of the latest step of a rule.
func meetingSentences(shown settings.Settings, run *sim.Run) string {
	report := run.Last()
	if len(report.Changes) == 0 {
		return text.Get("meeting.tooFew", "t", run.T(), "node", NodeName(shown, report.Exchanges[0].U),
			"count", shown.Rule.Nodes)
	}
	list := func(item func(sim.Change) string) string {
		var values []any
		for i, change := range report.Changes {
			values = append(values, "abcd"[i:i+1], item(change))
		}
		return text.Get("rule.loads"+strconv.Itoa(len(report.Changes)), values...)
	}
	sentences := []string{text.Get("meeting.nodes", "t", run.T(), "count", len(report.Changes),
		"nodes", list(func(c sim.Change) string { return NodeName(shown, c.Node) }),
		"loads", list(func(c sim.Change) string { return text.Count(c.Before) }))}
	if shuffleKey(shown, run) == "caption.shuffled" && shown.Mode != settings.All {
		sentences = append(sentences, text.Get("caption.shuffled"))
	}
	var given, taken int64
	for _, change := range report.Changes {
		given, taken = given+max(change.Before-change.After, 0), taken+max(change.After-change.Before, 0)
	}
	if given+taken == 0 {
		return strings.Join(append(sentences, text.Get("meeting.unchanged")), " ")
	}
	if moved := min(given, taken); moved > 0 {
		sentences = append(sentences, text.Get("meeting.moved", "count", moved))
	}
	if taken > given {
		sentences = append(sentences, text.Get("meeting.appeared", "count", taken-given))
	} else if given > taken {
		sentences = append(sentences, text.Get("meeting.left", "count", given-taken))
	}
	after := list(func(c sim.Change) string { return text.Count(c.After) })
	return strings.Join(append(sentences, text.Get("meeting.result", "loads", after)), " ")
}

// ruleNotes take the place of the note on the phase.
func ruleNotes(shown settings.Settings, run *sim.Run) (notes []string) {
	if failed := shown.Program.Explain(run.Failure()); failed != nil {
		return []string{failed.Message}
	}
	values := []any{"goal", shown.Until.Words(), "t", run.TimeOf(shown.Until.Goal)}
	switch time := run.TimeOf(shown.Until.Goal); {
	case shown.Until.Goal == 0:
	case time == sim.NotYet:
		notes = append(notes, text.Get("meeting.awaited", values...))
	case time == 0:
		notes = append(notes, text.Get("meeting.metAtOnce", values...))
	default:
		notes = append(notes, text.Get("meeting.met", values...))
	}
	if run.Sum() != shown.M {
		notes = append(notes, text.Get("meeting.sum", "count", run.Sum(), "m", shown.M))
	}
	if run.Numbered() > shown.M {
		notes = append(notes, text.Get("meeting.newColours"))
	} else if shown.M <= sim.MaxIdentities && !run.HasIdentities() {
		notes = append(notes, text.Get("meeting.identitiesEnded", "max", sim.MaxIdentities))
	}
	return notes
}

// Ends reports whether a run stands where Summary has something to say.
func Ends(shown settings.Settings, run *sim.Run) bool {
	t, times := run.T(), run.Times()
	atGoal := t == run.TimeOf(shown.Until.Goal)
	if shown.Program != nil {
		return run.Failure() != nil || atGoal && t > 0
	}
	return atGoal || t == times.T3 || t == times.Perfect || t == run.Stuck()
}

// goalSummary is Summary for a run whose rule has failed, or that has come to a goal on which the paper is silent.
func goalSummary(shown settings.Settings, run *sim.Run) (title, body string) {
	if run.Failure() != nil {
		return text.Get("meeting.failed"), shown.Program.Explain(run.Failure()).Message
	}
	return text.Get("meeting.reached", "count", run.T(), "goal", shown.Until.Words()), loadsSentence(run)
}
