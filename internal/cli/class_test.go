package cli

import (
	"encoding/json"
	"strings"
	"testing"

	"evenout/internal/practice"
)

func TestTheKeyOfQuestionsGetsFullMarks(t *testing.T) {
	var solved []struct {
		Kind    string
		Answer  json.RawMessage
		Columns map[string]string
	}
	questions := evenout(t, "questions --practice all --seed 7 --students-file -")
	questions.Stdin = strings.NewReader("Name,ID\nAnn,AB 12\n")
	must(t, json.Unmarshal([]byte(succeed(t, questions)), &solved))
	work := practice.Work{
		Assignment: practice.Assignment{Kinds: practice.Kinds(), Questions: 10, Seed: 7}, Student: "ab12",
	}
	for _, question := range solved {
		_, err := work.Answer(question.Answer)
		must(t, err)
	}
	mark := evenout(t, "mark --practice all - --seed 7")
	mark.Stdin = strings.NewReader("ID,Link\nab12,?v=1&practice=all&seed=7&student=ab12&answers=" + work.Answers())
	if got := succeed(t, mark); !strings.Contains(got, ",10,10,ok,,ab12,") || solved[9].Columns["Name"] != "Ann" {
		t.Errorf("got %s for %+v", got, solved)
	}
}

func TestBadAssignmentsAreRefusedWithTheirCause(t *testing.T) {
	for line, cause := range map[string]string{
		"questions":                                "--practice",
		"questions --practice lod":                 "“lod”",
		"questions --practice all --questions 51":  "“51”",
		"questions --practice all --format pdf":    "tex",
		"questions --practice all --students-file": "FILE",
		"mark":            "needs a file",
		"mark -":          "no handed-in link",
		"mark - --seed 3": "--practice",
	} {
		if got := finish(evenout(t, line)); got.status != exitBadInput || !strings.Contains(got.stderr, cause) {
			t.Errorf("%s: got %+v, want %s", line, got, cause)
		}
	}
}
