package tour

import "slices"

// Script is what decides when a page is done. Conditions are those of Facts.Holds, and the build has checked them.
type Script struct {
	// Options has the condition under which each guess is right.
	Options []string `json:"options"`
	Answers []Answer `json:"answers"`
	Actions int      `json:"actions"`
	// Done is the condition under which the conclusion shows, if the script gives one.
	Done string `json:"done"`
	// Illustration names the page's illustration, if it has one.
	Illustration string `json:"illustration"`
}

// Answer shows while its condition holds and the facts that it quotes are known.
type Answer struct {
	When   string   `json:"when"`
	Quotes []string `json:"quotes"`
}

// Work is what the reader has done on a page.
type Work struct {
	// Place is the page, as the setting "tour" spells it.
	Place string `json:"place"`
	// Guess counts the options from 1, and is 0 for none.
	Guess        int                `json:"guess"`
	Inputs       map[string]float64 `json:"inputs"`
	ActionsEnded int                `json:"actionsEnded"`
	// Replayed tells that Next has done the whole page again.
	Replayed bool `json:"replayed"`
}

// Progress is the reader's work on a page, with what has come of it.
type Progress struct {
	Work
	// Outcome is the option that was right when the page first had an answer, counted like Guess.
	Outcome int `json:"outcome"`
	// Done tells that the conclusion shows, and WasDone that it has done so at some time.
	Done    bool `json:"done"`
	WasDone bool `json:"wasDone"`
}

// Activity is what a page's commands are doing just now.
type Activity struct {
	// Acting tells that an action is under way, and Waiting that it gives a step the time to be seen.
	Acting  bool `json:"acting"`
	Waiting bool `json:"waiting"`
}

// Judgement is what a page shows, and what Next does there.
type Judgement struct {
	// Answers tells which of the page's answers show.
	Answers []bool `json:"answers"`
	Done    bool   `json:"done"`
	// Outcome is the right option, counted from 1, or 0 while the question is open.
	Outcome int    `json:"outcome"`
	Verdict string `json:"verdict" ts:"'' | 'right' | 'wrong'"`
	// CanHurry tells that Next skips to the end of an action that is under way. Otherwise it does what Next says.
	CanHurry bool   `json:"canHurry"`
	Next     string `json:"next" ts:"'press' | 'replay' | 'turn'"`
}

// Judge decides what the facts mean for a page, and notes that in the progress. Off its scene, a page has no facts.
func (p *Progress) Judge(script Script, now Activity, facts Facts) (j Judgement) {
	onScene, allEnded := facts != nil, p.ActionsEnded >= script.Actions
	// Facts hold before shapes and tokens have arrived, and the reader should see before reading.
	arriving := now.Acting && !allEnded && (script.Illustration != "" || now.Waiting) && !p.Done
	holds := func(condition string) bool {
		held, _ := facts.Holds(condition)
		return held && onScene && !arriving
	}
	j.Answers = make([]bool, len(script.Answers))
	for i, answer := range script.Answers {
		quotesUnknown := slices.ContainsFunc(answer.Quotes, func(name string) bool { return facts[name].Text == "" })
		j.Answers[i] = holds(answer.When) && !quotesUnknown
	}
	answered := slices.Contains(j.Answers, true)
	switch {
	case script.Done != "":
		j.Done = holds(script.Done)
	case len(script.Answers) == 0:
		j.Done = onScene && allEnded
	default:
		j.Done = answered && (allEnded || script.Actions == 1)
	}
	if answered || j.Done {
		j.Outcome = slices.IndexFunc(script.Options, holds) + 1
	}
	if p.Outcome == 0 || j.Outcome == 0 {
		p.Outcome = j.Outcome
	}
	p.Done, p.WasDone = j.Done, p.WasDone || j.Done
	j.Verdict = p.verdict(j.Outcome)
	// A run that the reader has changed may never end, so Next waits only for the page's own.
	j.CanHurry = !p.WasDone && (onScene || p.Replayed)
	j.Next = p.next(onScene && !allEnded)
	return j
}

// verdict judges a guess by the outcome that it was about. A slider may lead on to other outcomes: a right guess
// then stays right, and a wrong one is not told of an outcome that is no longer on show.
func (p *Progress) verdict(shown int) string {
	switch {
	case p.Guess == 0 || p.Outcome == 0:
		return ""
	case p.Guess == p.Outcome:
		return "right"
	case shown == p.Outcome:
		return "wrong"
	default:
		return ""
	}
}

func (p *Progress) next(canAct bool) string {
	switch {
	case p.WasDone:
		return "turn"
	case canAct:
		return "press"
	case p.Replayed:
		return "turn"
	default: // The reader has paused, rewound or changed the run before its outcome. Next does it all again, once.
		return "replay"
	}
}
