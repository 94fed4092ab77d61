package screen

import (
	"encoding/json"
	"net/url"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/practice"
	"evenout/internal/runs"
)

func reply(t *testing.T, query string, call Call) (screen Screen) {
	t.Helper()
	values, _ := url.ParseQuery(query)
	for name := range values {
		call.Fields = append(call.Fields, settings.Field{Name: name, Value: values.Get(name)})
	}
	encoded, _ := json.Marshal(call)
	if err := json.Unmarshal([]byte(Reply(string(encoded))), &screen); err != nil {
		t.Fatal(err)
	}
	return screen
}

func TestRightAnswersLeadToAFullScoreAndEachSceneCanBeOpened(t *testing.T) {
	assignment := practice.Assignment{Kinds: practice.Kinds(), Questions: 10, Seed: 4}
	query := "practice=all&seed=4&student=A%26B"
	for index := range assignment.Questions {
		if asked := reply(t, query, Call{}); asked.Review != nil || asked.Progress.Number != index+1 {
			t.Fatalf("question %d: %+v", index, asked)
		}
		answered := reply(t, query, Call{Answer: string(assignment.Question("a&b", index, 0).Key())})
		scene, problems := settings.Default().With(answered.Review.Scene, settings.Stage)
		if !answered.Review.Right || problems != nil || len(scene.Picks) != answered.Review.Steps {
			t.Fatalf("question %d: %+v, %v", index, answered.Review, problems)
		}
		query = answered.HandIn
	}
	end := reply(t, query, Call{})
	if *end.Progress != (runs.PracticeProgress{Number: 10, Of: 10, Right: 10}) || end.Card != nil {
		t.Errorf("at the end: %+v", end.Progress)
	}
	if len(end.Scores) != 9 || end.Scores[0] != (Score{practice.Loads, 2, 2}) {
		t.Errorf("scores: %v", end.Scores)
	}
	if !strings.HasPrefix(query, "v=1&practice=all&questions=10&seed=4&student=A%26B&answers=") {
		t.Errorf("the link is %s", query)
	}
	if again := reply(t, query, Call{Again: &Place{Index: 5, Attempt: 1}, Answer: "-1"}); again.HandIn != query {
		t.Errorf("a second attempt changed the link to %s", again.HandIn)
	}
	if extra := reply(t, query, Call{Answer: "1"}); extra.Refusal != "All 10 questions are answered." {
		t.Errorf("one answer too many: %+v", extra)
	}
}

func TestWhatIsAskedBeforeTheFirstQuestion(t *testing.T) {
	if !reply(t, "practice=all&student=", Call{}).AsksStudent || reply(t, "practice=all", Call{}).Card == nil {
		t.Error("only an empty student is asked for")
	}
	for _, level := range reply(t, "practice=levels", Call{}).Levels {
		if reply(t, "practice="+level.Practice, Call{}).Card == nil {
			t.Errorf("%v asks nothing", level)
		}
	}
	if cut := reply(t, "practice=all&answers=W1s", Call{}); cut.Problem == "" || cut.Progress.Number != 1 {
		t.Errorf("answers that are cut short: %+v", cut)
	}
	for _, query := range []string{"", "practice=levels", "practice=drop&student=", "practice=move"} {
		if reply(t, query, Call{Answer: "3"}).Refusal == "" {
			t.Errorf("%q takes the answer 3", query)
		}
	}
}

func TestThePuzzleIsSolvedByItsLastPick(t *testing.T) {
	way, _ := practice.Assignment{Kinds: []practice.Kind{practice.Fewest}, Seed: 1}.Question("", 0, 0).Solution()
	for picks := range len(way) + 1 {
		if card := reply(t, "practice=fewest", Call{Picks: way[:picks]}).Card; card.Solved != (picks == len(way)) {
			t.Errorf("after %d of %d picks: %+v", picks, len(way), card)
		}
	}
}
