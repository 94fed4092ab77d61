package session

import (
	"encoding/json"
	"strings"
	"testing"

	"evenout/internal/runs"
)

var week = TellLesson{Of: "week.md", Pages: []LessonPage{
	{Title: "Tower", Fields: fields("n=8&m=80&start=one")},
	{Title: "Same", Fields: fields("n=8&m=80&start=one"), Inherited: true},
	{Title: "Proof", Fields: fields("tour=4.2")},
	{Title: "Yours", Fields: fields("practice=move")},
}}

func (r *rig) openWeek(query string) runs.State {
	id := r.start(setTo("lesson=week.md&" + query))
	r.finish()
	if r.answers[id].ID != 0 || !r.settings.UnreadLesson {
		r.t.Fatalf("a lesson was answered for before it was read")
	}
	r.do(week)
	return r.state()
}

func TestALessonTurnsItsPagesAndGivesTheOwnRunBack(t *testing.T) {
	r := newRig(t, "n=5&m=40&t=7")
	first := runs.LessonProgress{Page: 1, Pages: 4, Title: "Tower"}
	if state := r.openWeek("theme=dark"); state.N != 8 || *state.Lesson != first {
		t.Fatalf("opened as %+v", state.Brief)
	}
	r.do(Step{K: "3"})
	r.set("lesson-page=2")
	if state := r.state(); state.T != 3 || r.settings.Query != "theme=dark&lesson=week.md&lesson-page=2" {
		t.Errorf("a page that keeps the run is at t = %d, under %q", state.T, r.settings.Query)
	}
	r.set("n=20")
	r.do(PreparePage{})
	if state := r.state(); state.T != 0 || state.N != 8 {
		t.Errorf("as prepared: %+v", state.Brief)
	}
	if refusal := r.try(setTo("lesson-page=5")).Error; !strings.Contains(refusal, "1 to 4") {
		t.Errorf("page 5 of 4: %q", refusal)
	}
	r.set("lesson-page=3")
	if r.settings.Values["tour"] != "4.2" {
		t.Errorf("the tour is at %q", r.settings.Values["tour"])
	}
	r.set("lesson=")
	if state := r.state(); state.N != 5 || state.T != 7 || state.Lesson != nil || r.settings.Values["tour"] != "0" {
		t.Errorf("after leaving: %+v", state.Brief)
	}
}

func TestALessonKeepsTheStudentAndHerAnswers(t *testing.T) {
	r := newRig(t, "t=0")
	r.openWeek("student=ada")
	r.practise(setTo("lesson-page=4&answers=abc"), 2)
	r.set("lesson-page=1")
	r.start(setTo("lesson-page=4"))
	r.finish()
	if values := r.settings.Values; values["answers"] != "abc" || values["student"] != "ada" {
		t.Errorf("back on the page of practice: %v", values)
	}
}

func TestALessonThatIsOpenedAgainHasTheAnswersOfTheSameStudent(t *testing.T) {
	r := newRig(t, "t=0")
	r.openWeek("student=ada")
	r.practise(setTo("lesson-page=4&answers=abc"), 2)
	for _, c := range []struct{ given, student, answers string }{{"", "ada", "abc"}, {"&student=bob", "bob", ""}} {
		r.do(Leave{})
		r.start(setTo("lesson=week.md&lesson-page=4" + c.given))
		r.start(week)
		r.finish()
		if values := r.settings.Values; values["answers"] != c.answers || values["student"] != c.student {
			t.Errorf("opened with %q: %v", c.given, values)
		}
	}
}

func TestAMissingPageIsRefusedBeforeTheLessonOpens(t *testing.T) {
	r := newRig(t, "t=0")
	refusal := r.try(Set{Changes: Changes{Fields: fields("lesson=week.md&lesson-page=5")}, LessonPages: 4}).Error
	if !strings.Contains(refusal, "1 to 4") || r.settings.Values["lesson"] != "" {
		t.Errorf("page 5 of 4: %q", refusal)
	}
}

func TestALessonThatCannotBeReadLeavesTheRun(t *testing.T) {
	r := newRig(t, "n=5&t=2")
	r.start(setTo("lesson=gone.md"))
	r.do(TellLesson{Of: "gone.md", Refusal: "Gone."})
	if state := r.state(); state.Lesson != nil || state.T != 2 || strings.Join(state.Problems, "") != "Gone." {
		t.Errorf("%+v", state.Brief)
	}
}

func TestANewStageOpensTheLessonThatTheOldOneWaitedFor(t *testing.T) {
	r := newRig(t, "t=0")
	r.start(setTo("lesson=week.md"))
	r.finish()
	next := unopenedRig(t, false)
	saved, _ := json.Marshal(r.saved)
	next.start(named("open", "saved", json.RawMessage(saved)))
	next.do(week)
	if state := next.state(); state.N != 8 {
		t.Errorf("%+v", state.Brief)
	}
}
