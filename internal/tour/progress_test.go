package tour

import "testing"

func TestNextLeadsToTheConclusionAndNeverWaitsForAnotherRun(t *testing.T) {
	script := Script{Actions: 2, Answers: []Answer{{When: "t > 0", Quotes: []string{"t3"}}}}
	unknown, known := Facts{"t": {5, "5"}, "t3": {}}, Facts{"t": {5, "5"}, "t3": {5, "5"}}
	for name, c := range map[string]struct {
		work           Work
		now            Activity
		facts          Facts
		next           string
		done, canHurry bool
	}{
		"an action is left":             {Work{ActionsEnded: 1}, Activity{}, known, "press", false, true},
		"all is done":                   {Work{ActionsEnded: 2}, Activity{}, known, "turn", true, false},
		"an answer lacks a fact":        {Work{ActionsEnded: 2}, Activity{}, unknown, "replay", false, true},
		"off the scene":                 {Work{}, Activity{Acting: true}, nil, "replay", false, false},
		"off the scene, after a replay": {Work{Replayed: true}, Activity{}, nil, "turn", false, true},
	} {
		progress := Progress{Work: c.work}
		if j := progress.Judge(script, c.now, c.facts); j.Next != c.next || j.Done != c.done || j.CanHurry != c.canHurry {
			t.Errorf("%s: %+v", name, j)
		}
	}
}

func TestAnAnswerWaitsUntilItsStepHasBeenSeen(t *testing.T) {
	script, facts := Script{Actions: 1, Done: "t > 0"}, Facts{"t": {1, "1"}}
	var progress Progress
	if progress.Judge(script, Activity{Acting: true, Waiting: true}, facts).Done {
		t.Error("done during the wait")
	}
	if !progress.Judge(script, Activity{Acting: true}, facts).Done {
		t.Error("not done after it")
	}
}

func TestAWrongGuessIsToldOnlyOfTheOutcomeOnShow(t *testing.T) {
	script := Script{Options: []string{"h = 1", "h = 2"}, Done: "h > 0"}
	progress := Progress{Work: Work{Guess: 2}}
	// At 0 the question is open again.
	for _, c := range []struct {
		h       float64
		verdict string
	}{{1, "wrong"}, {2, ""}, {1, "wrong"}, {0, ""}, {2, "right"}, {1, "right"}} {
		if got := progress.Judge(script, Activity{}, Facts{"h": {c.h, "known"}}).Verdict; got != c.verdict {
			t.Errorf("at %v the verdict is %q, want %q", c.h, got, c.verdict)
		}
	}
}
