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
