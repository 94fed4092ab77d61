package practice

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"evenout/internal/runs"
	"evenout/internal/text"
)

func TestGoldenQuestions(t *testing.T) {
	a := Assignment{Kinds(), MaxQuestions, 2026}
	var all strings.Builder
	for _, student := range []string{"", "7204311", "Zoë 李"} {
		for index := range a.Questions {
			q := a.Question(student, index, 0)
			fmt.Fprintf(&all, "%s %s\n", encoded(q), q.Key())
		}
	}
	first, _, _ := strings.Cut(all.String(), "\n")
	if first != `{"kind":"loads","loads":[3,4,4],"c":10,"u":1,"v":0} [4,3]` || hashOf(all.String()) != 0x12a71c737c73058e {
		t.Errorf("the questions have changed: %#x, and the first is %s", hashOf(all.String()), first)
	}
	work := Work{Assignment: a, Student: "7204311"}
	_, _ = work.Answer([]byte("[5, 4]"))
	if work.Answers() != "W1s1LDRdXQ.5hyf19" {
		t.Errorf("the form of answers has changed: %s", work.Answers())
	}
}

func TestStudentsGetDifferentKeys(t *testing.T) {
	for seed := range uint64(3) {
		seen := map[string]bool{}
		for student := range 120 {
			keys := ""
			for index := range 5 {
				keys += string(Assignment{Kinds(), 5, seed}.Question(strconv.Itoa(7204300+student), index, 0).Key())
			}
			seen[keys] = true
		}
		if len(seen) < 118 {
			t.Errorf("seed %d: only %d different keys", seed, len(seen))
		}
	}
}

func TestSpacesAndCaseInAnIDDoNotMatter(t *testing.T) {
	question := func(student string, attempt int) string {
		return string(encoded(Assignment{Kinds(), 5, 1}.Question(student, 1, attempt)))
	}
	if question(" AB\u00a012\u200b3 ", 0) != question("ab123", 0) || question("ab124", 0) == question("ab123", 0) {
		t.Error("the questions do not follow the ID")
	}
	if question("ab123", 1) == question("ab123", 0) {
		t.Error("another attempt has the same question")
	}
}

func TestAnswersAreJudgedAndUsualMistakesNamed(t *testing.T) {
	// u has tokens 0 and 1, v has 2 to 10, and r is 4.
	q := Question{PracticeQuestion: runs.PracticeQuestion{
		Loads: []int64{2, 9, 1}, C: 10, U: new(0), V: new(1), Token: new(10),
	}}
	for _, c := range []struct{ question, answer, want string }{
		{"loads", "[6,5]", "right"}, {"loads", "[5,6]", "oddToken"}, {"loads", "[9,2]", ""},
		{"loads", "[6]", "refused"}, {"loads", "null", "refused"},
		{"move stack", "[[0,1,10,9,8,7],[2,3,4,5,6]]", "right"},
		{"move stack", "[[0,1,7,8,9,10],[2,3,4,5,6]]", "block"},
		{"move stack", "[[0,1,10,9,8],[2,3,4,5,6,7]]", "oddToken"},
		{"move stack", "[[0,1],[2,3]]", "refused"},
		{"move skip", "[[0,1,4,6,8,10],[2,3,5,7,9]]", "right"},
		{"move skip", "[[0,1,3,5,7,9],[2,4,6,8,10]]", "secondToken"},
		{"move skip", "[[0,1,10,8,6,4],[2,3,5,7,9]]", "skipReversed"},
		{"height stack", "-2", "right"}, {"height stack", `"−2"`, "right"}, {"height stack", "-1", "fromOne"},
		{"height stack", "2", "notNormalized"}, {"height stack", "1", "block"}, {"height stack", "1.5", "refused"},
		{"chance", `"3 / 3"`, "right"}, {"chance", `"1/3"`, "onlyTop"}, {"chance", `"1/0"`, "refused"},
		{"drop", "24", "right"}, {"drop", "49", "wholeSquare"}, {"drop", "25", "roundedUp"},
		{"best", "[2,1]", "right"}, {"best", "[[1,2]]", "right"}, {"best", "[[1,2],[0,1]]", ""},
		{"best", "[]", "refused"}, {"best", "[1,3]", "refused"},
		{"goals", `["T2"]`, "right"}, {"goals", "[]", ""}, {"goals", `["t4"]`, "refused"},
	} {
		_, _ = fmt.Sscan(c.question, &q.Kind, &q.Mode)
		verdict, err := q.Judge([]byte(c.answer))
		mistake := text.Catalogue()["practice.mistake."+c.want]
		if (err != nil) != (c.want == "refused") || verdict.Right != (c.want == "right") || verdict.Mistake != mistake {
			t.Errorf("%s, %s: got %+v, %v; want %q", c.question, c.answer, verdict, err, c.want)
		}
	}
}

func TestRefusalQuotesWhatWasTyped(t *testing.T) {
	_, err := Question{PracticeQuestion: runs.PracticeQuestion{Kind: Chance}}.Judge([]byte(`"0.25"`))
	want := "“0.25” is no answer to this question. Allowed: a fraction from 0 to 1, such as 1/3."
	if fmt.Sprint(err) != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

// solved answers every question, the first one wrongly.
func solved(a Assignment, student string) *Work {
	w := &Work{Assignment: a, Student: student}
	_, _ = w.Answer([]byte("[99,0]"))
	for !w.Finished() {
		_, _ = w.Answer(a.Question(student, len(w.Verdicts), 0).Key())
	}
	return w
}

func TestWorkIsReplayedOnlyFromItsOwnWholeAnswers(t *testing.T) {
	a := Assignment{Kinds(), 10, 7}
	answers := solved(a, "A 1").Answers()
	w, err := a.Replay("a1", answers+".")
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(w.Score("")) + ", " + fmt.Sprint(w.Score(Loads)); got != "9 10, 1 2" {
		t.Errorf("the scores are %s", got)
	}
	for length := 1; length < len(answers); length++ {
		if _, err := a.Replay("a1", answers[:length]); err == nil || !strings.Contains(err.Error(), "cut short") {
			t.Fatalf("%s: %v", answers[:length], err)
		}
	}
	for student, other := range map[string]Assignment{"a2": a, "a1": {Kinds(), 10, 8}, "A1": {Kinds(), 11, 7}} {
		if _, err := other.Replay(student, answers); err == nil || !strings.Contains(err.Error(), "another") {
			t.Errorf("%s, %v: %v", student, other, err)
		}
	}
}

func BenchmarkClassOf1000(b *testing.B) {
	a := Assignment{Kinds(), DefaultQuestions, 1}
	for b.Loop() {
		for student := range 1000 {
			id := strconv.Itoa(student)
			if _, err := a.Replay(id, solved(a, id).Answers()); err != nil {
				b.Fatal(err)
			}
		}
	}
}

func TestStackAndSkipTakeTurns(t *testing.T) {
	a := Assignment{[]Kind{Move, Height}, 10, 1}
	for index := range a.Questions - 2 {
		if mode := a.Question("", index, 0).Mode; mode == a.Question("", index+2, 0).Mode {
			t.Errorf("questions %d and %d both ask for %s", index, index+2, mode)
		}
	}
}
