package session

import "testing"

func TestATrialCanOpenAsTheCloseUpOfOneStep(t *testing.T) {
	r := newRig(t, "n=7&t=3")
	r.do(OpenTrial{Fields: fields("n=100&m=4200&start=half&mode=skip&t=205&follow=9&closeup=1"), Play: true})
	for range 10 {
		r.frame(1)
	}
	if s := r.player.Settings(); s.T != 205 || s.Follow != 9 || !r.scene.CloseUp || r.player.Playing() {
		t.Errorf("step %d, token %d, close-up %v, playing %v", s.T, s.Follow, r.scene.CloseUp, r.player.Playing())
	}
}

func TestATrialsNoteLastsUntilTheNextTrial(t *testing.T) {
	r := newRig(t, "n=7&t=3")
	for _, c := range [][2]string{{"Look at ĥ.", "Look at ĥ."}, {"", "A trial from the lab."}} {
		r.do(OpenTrial{Fields: fields("n=16"), Note: c[0]})
		if info := r.historyInfo(); info.Notice != c[1] || !info.Trial {
			t.Errorf("the note %q gives %+v", c[0], info)
		}
	}
}
