package practice

import (
	"strings"
	"testing"

	"evenout/internal/runs"
)

func TestEveryQuestionIsWordedWithNoPlaceholderLeft(t *testing.T) {
	all := Assignment{Kinds: Kinds(), Questions: MaxQuestions, Seed: 1}
	for index := range 20 * len(Kinds()) {
		q := all.Question("", index, 0)
		for _, sentence := range []string{q.Prompt(), q.Explanation(), q.InWords(q.Key())} {
			if sentence == "" || strings.ContainsAny(sentence, "{}[]") {
				t.Errorf("%s: %q", q.Kind, sentence)
			}
		}
	}
}

func TestExplanationsQuoteTheNumbersOfAWorkedStep(t *testing.T) {
	// Node 0 has the tokens 0…8 and node 1 has 9 and 10; r = 4.
	step := Question{PracticeQuestion: runs.PracticeQuestion{
		Loads: []int64{9, 2, 1}, C: 10, U: new(1), V: new(0), Mode: "skip", Token: new(6),
	}}
	for kind, want := range map[Kind]string{
		Loads:  "u ends with 6 and v with 5",
		Move:   "4 in all. They keep their order: 2, 4, 6, 8,",
		Height: "ĥ = 4 − 4 = 0",
		Chance: "3 places from ĥ = 2 to 4. From these, stack takes it to ĥ = 0, −1, −2.",
		Drop:   "(7² − 1) / 2 = 24",
		Best:   "nodes 0 and 2. Their gap of 8 closes, so Φ falls by 8² / 2 = 32",
		Goals:  "Φ = 25 + 4 + 9 = 38, and the greatest distance from the average is 5",
		Fewest: "2 picks will do",
	} {
		step.Kind = kind
		if got := step.Explanation(); !strings.Contains(got, want) {
			t.Errorf("%s: %q lacks %q", kind, got, want)
		}
	}
}
