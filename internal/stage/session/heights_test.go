package session

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"evenout/internal/runs"
	"evenout/internal/stage/view"
)

func (r *rig) offered() string {
	var labels []string
	for _, offer := range r.info.Offers {
		labels = append(labels, offer.Label)
	}
	return strings.Join(labels, ", ")
}

func (r *rig) accept(label string) {
	at := slices.IndexFunc(r.info.Offers, func(offer view.Offer) bool { return offer.Label == label })
	r.do(byHand{Set{Changes: Changes{Fields: r.info.Offers[at].Fields}}})
}

func TestHeightsOffersATowerAndOtherStepsToCompareWith(t *testing.T) {
	if got := newRig(t, "t=5").offered(); got != "" {
		t.Errorf("the first screen offers %s", got)
	}
	for _, query := range []string{"t=5", "graph=ring&loads=3,4,5&c=2&follow=2", "m=1e6", "process=continuous"} {
		r := newRig(t, "view=heights&"+query)
		r.accept("Try a tall tower")
		if got := r.offered(); got != "One step, From here" || r.scene.Run.Discrepancy() != 36 || len(r.scene.Lanes()) != 3 {
			t.Fatalf("%s: the tower has the loads %v, and offers %s", query, r.scene.Run.Loads(), got)
		}
		r.set("t=3")
		r.accept("From here")
		r.set("t=6")
		if r.player.Settings().Since != 3 || len(r.labels("height at step 3")) != 3 {
			t.Errorf("%s: since is %d", query, r.player.Settings().Since)
		}
		r.set("t=2")
		if len(r.labels("height at step 2")) != 3 || !strings.Contains(r.info.Notes[0], "Step 3 is still ahead") {
			t.Errorf("%s: before since, the notes are %q", query, r.info.Notes)
		}
	}
}

func TestADotIsFollowedByAClickOrByKeys(t *testing.T) {
	r := newRig(t, "view=heights&loads=20,0&t=1")
	r.frame(0)
	x, y := r.scene.Locate(view.Spot{Node: 1, Height: 2})
	r.do(Point{"down", x + 2, y + 2})
	r.do(Point{"up", x + 2, y + 2})
	if len(r.labels("#17")) != 1 {
		t.Errorf("a click follows token %d", r.player.Settings().Follow)
	}
	r.do(PressKey{"Up"})
	r.do(PressKey{"Enter"})
	if got := r.player.Settings().Follow; got != 16 || r.info.Cursor.Y >= y {
		t.Errorf("the keys follow token %d, with the cursor %+v", got, r.info.Cursor)
	}
}

func TestTheMovesComeInPartsThatMakeOneFile(t *testing.T) {
	r, csv, parts := newRig(t, "n=40&mode=all&t=400"), "", 0
	for part := (MovesPart{}); part.Progress < 1; parts++ {
		if err := json.Unmarshal(r.do(AskMoves{Export{Name: "moves", Again: parts > 0}}), &part); err != nil {
			t.Fatal(err)
		}
		csv += part.CSV
	}
	shown, want := r.player.Settings(), []byte(runs.MovesHeader)
	simulation, _ := runs.New(shown)
	for range 400 {
		simulation.Advance(1, 0)
		want = new(runs.MoveWriter).Append(want, simulation.Run, shown.Modes())
	}
	if csv != string(want) || parts < 2 {
		t.Errorf("%d parts have %d bytes; want %d", parts, len(csv), len(want))
	}
}
