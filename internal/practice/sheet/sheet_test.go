package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"evenout/internal/practice"
	"evenout/internal/stage/picture"
)

func TestTheDrawingAfterAStepHasItsPilesAndHidesItsMode(t *testing.T) {
	a := practice.Assignment{Kinds: []practice.Kind{practice.Mode}, Questions: 40}
	for index := range a.Questions {
		q := a.Question("s", index, 0)
		drawn, err := boardOf(q).DrawAfter()
		if err != nil {
			t.Fatal(err)
		}
		// Read each column from its foot: the node's number, and then its tokens.
		labels := slices.DeleteFunc(drawn.Shapes(), func(s picture.Shape) bool { return s.Kind != picture.Label })
		slices.SortFunc(labels, func(a, b picture.Shape) int { return cmp.Or(int(a.X/4)-int(b.X/4), cmp.Compare(b.Y, a.Y)) })
		read := " "
		for _, label := range labels {
			read += label.Text + " "
		}
		for pile, node := range []int{*q.U, *q.V} {
			want := fmt.Sprintf(" %d %s ", node, strings.Trim(fmt.Sprint(q.After[pile]), "[]"))
			if !strings.Contains(read, want) || strings.Contains(read, "shuffle") {
				t.Errorf("question %d: %q lacks %q", index, read, want)
			}
		}
	}
}

func TestTokensHaveTheirNumbersWhereAQuestionNeedsThem(t *testing.T) {
	kinds := []practice.Kind{practice.Move, practice.Mode, practice.Height, practice.Chance}
	for index := range 200 {
		q := practice.Assignment{Kinds: kinds}.Question("s", index, 0)
		drawing, err := draw(q, "")
		for _, token := range slices.Concat(q.Before()[0], q.Before()[1]) {
			if err != nil || !strings.Contains(drawing, fmt.Sprintf(`\boldmath %d}`, token)) {
				t.Fatalf("%v lacks the number of token %d: %v", q.Loads, token, err)
			}
		}
	}
}

func TestSolutionsFollowAllSheetsAndAnIDStaysText(t *testing.T) {
	var out strings.Builder
	a := practice.Assignment{Kinds: practice.Kinds(), Questions: 9}
	if err := Write(&out, a, []string{`a_b\x`, "c"}, func(float64) error { return nil }); err != nil {
		t.Fatal(err)
	}
	sheets, solutions, _ := strings.Cut(out.String(), `\sheet{Solutions}`)
	if strings.Count(sheets, `\begin{task}`) != 18 || strings.Count(solutions, `\begin{task}`) != 18 ||
		!strings.Contains(sheets, `ID: a\_b$\backslash$x`) || strings.Contains(sheets, "Together they have") {
		t.Errorf("got %.2000s", out.String())
	}
}
