package session

import "testing"

func TestFullscreenEnlargesThePictureBesideALesson(t *testing.T) {
	r := newRig(t, "t=0")
	usual := r.Frame(1100, 780, 1).Zoom
	r.do(SetAppearance{Appearance{Visible: true, Fullscreen: true}})
	if full := r.Frame(1100, 780, 1).Zoom; usual != 1 || full < 1.7 {
		t.Errorf("the zoom goes from %v to %v", usual, full)
	}
}
