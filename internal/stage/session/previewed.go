package session

// Previewed is what the reader has seen of a run before its stage opens.
type Previewed struct {
	// Steps counts those that have begun.
	Steps int `json:"steps"`
	// Seconds have passed since the last of them began, or else since the start came on show.
	Seconds float64 `json:"seconds"`
}

// catchUp puts the tokens where the poster has them, in the air too. A poster marks nothing, so the marks fade in.
func (s *Session) catchUp(seen Previewed) {
	s.player.ShortenWait(seen.Seconds)
	if seen.Steps == 0 {
		return
	}
	s.scene.Advance(0) // The scale is that of the start.
	for range seen.Steps {
		s.scene.Motion.Rush()
		s.player.JoinStep(seen.Seconds)
	}
	s.scene.Motion.Advance(seen.Seconds)
	if f := s.scene.Motion.Latest(); f != nil && !s.scene.Motion.Still {
		f.Marks = 0
	}
}
