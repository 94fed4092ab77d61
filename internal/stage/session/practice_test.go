package session

import (
	"strings"
	"testing"

	"evenout/internal/runs"
)

// practise sets something, and plays the part of the program that works out the progress.
func (r *rig) practise(operation any, number int) {
	id := r.start(operation)
	r.finish()
	if r.answers[id].ID != 0 {
		r.t.Fatalf("%+v was answered before its progress was known", operation)
	}
	r.do(TellProgress{Of: r.settings.Practice, Progress: &runs.PracticeProgress{Number: number}})
	if answer := r.answers[id]; !strings.Contains(string(answer.Result), `"practice":{"number":`) {
		r.t.Fatalf("%+v was answered with %+v", operation, answer)
	}
}

func TestASolutionIsInNeitherAddressNorSavedStateAndTheOwnRunComesBack(t *testing.T) {
	r := newRig(t, "n=5&m=40&seed=3&t=7")
	r.practise(byHand{setTo("practice=move&seed=9&answers=abc")}, 2)
	address := r.settings.Query
	r.do(ShowSolution{Fields: fields("loads=9,1&picks=1:0-1&seed=77")})
	r.do(Step{K: "1"})
	if state := r.state(); !r.info.Solution || state.Loads[0] != 5 || state.Practice.Number != 2 {
		t.Errorf("the solution shows %+v", state)
	}
	if r.settings.Query != address || r.info.AddressStep != "" || r.info.Announcement != "" {
		t.Errorf("the address is %q and %q, and %q is said", r.settings.Query, r.info.AddressStep, r.info.Announcement)
	}
	if saved := string(r.saved["fields"]); strings.Contains(saved, "loads") || !strings.Contains(saved, "abc") {
		t.Errorf("saved: %s", saved)
	}
	r.do(Leave{})
	if state := r.state(); state.Practice != nil || state.T != 7 || state.Seed != 3 || state.N != 5 {
		t.Errorf("after leaving: %+v", state.Brief)
	}
	r.practise(byHand{setTo("practice=levels")}, 0)
	if work := r.settings.Work; len(work) != 3 || work[2].Value != "abc" {
		t.Errorf("the work to go on with is %v", work)
	}
}

func TestOtherQuestionsDropTheAnswersAndTheTourClosesPractice(t *testing.T) {
	r := newRig(t, "autoplay=1")
	for _, change := range []string{"seed=2", "student=", "questions=3", "practice=drop"} {
		r.practise(setTo("practice=all&seed=1&student=ann&questions=10&answers=abc"), 2)
		r.practise(setTo(change), 1)
		if r.settings.Values["answers"] != "" || r.state().Playing {
			t.Errorf("after %s: %v", change, r.settings.Values)
		}
	}
	r.set("tour=1")
	if r.settings.Practice != nil {
		t.Errorf("practice is still open: %v", r.settings.Practice)
	}
}
