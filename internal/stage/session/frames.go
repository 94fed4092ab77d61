package session

import (
	"time"

	"evenout/internal/stage/picture"
)

const (
	// A slice of work takes between these, so that controls answer in between.
	shortestSlice, longestSlice = 8 * time.Millisecond, 12 * time.Millisecond
	// longestFrame, in seconds, keeps a slow frame from skipping a whole flight.
	longestFrame = 0.25
	// Below this many turns a second, the shell hears of every step at once.
	reportedRate = 10
)

// frames is the session's clock, and what it knows of the need to draw.
type frames struct {
	now  func() time.Time
	last time.Time
	// stalePicture tells that a command has changed what is drawn; moving, that time does.
	visible, stalePicture, moving bool
}

// tick returns the time since the last frame. Time out of sight does not count.
func (f *frames) tick() (elapsed time.Duration) {
	now := f.now()
	if f.visible && !f.last.IsZero() {
		elapsed = now.Sub(f.last)
	}
	f.last = now
	return elapsed
}

func (f *frames) budget(slice time.Duration) (inTime func() bool) {
	deadline := f.now().Add(slice)
	return func() bool { return f.now().Before(deadline) }
}

// Busy reports whether Work should be called, whether or not frames are drawn.
func (s *Session) Busy() bool { return s.player.Busy() || s.searchingExample() }

// Work does one slice of a seek or a search.
func (s *Session) Work() {
	inTime := s.frames.budget(shortestSlice)
	if s.searchingExample() {
		s.searchExample(inTime)
	}
	s.player.Work(inTime)
	_, seeking := s.player.Seeking()
	s.out.staleRun = true
	s.flush(!s.Busy() || !seeking && len(s.out.waiting) > 0)
}

// WantsFrames reports whether Frame has anything to do.
func (s *Session) WantsFrames() bool {
	return s.frames.visible && (s.frames.stalePicture || s.frames.moving || s.player.Ticking())
}

// Frame moves on to the present time. It returns nil if the picture is as it was.
func (s *Session) Frame(width, height, density float64) (drawn *picture.Picture) {
	f := &s.frames
	if v := &s.scene.Viewport; v.Width != width || v.Height != height || v.Density != density {
		v.Width, v.Height, v.Density = width, height, density
		f.stalePicture, s.out.staleRun = true, true
	}
	elapsed, wasPlaying := f.tick(), s.player.Playing()
	s.scene.Rate = s.player.Rate()
	wasMoving := f.moving
	f.moving = s.scene.Advance(min(elapsed.Seconds(), longestFrame))
	if wasMoving && !f.moving {
		s.out.staleRun = true // the scale may have changed, and with it the use of Fit
	}
	if !s.scene.Rescaling() {
		s.player.Tick(elapsed.Seconds(), f.budget(min(max(elapsed/2, shortestSlice), longestSlice)))
	}
	f.moving = f.moving || f.stalePicture
	s.scene.Rate = s.player.Rate()
	s.flush(wasPlaying != s.player.Playing() || s.player.Rate() < reportedRate)
	if f.moving {
		drawn, f.stalePicture = s.scene.Draw(), false
	}
	if !s.WantsFrames() {
		f.last = time.Time{}
	}
	return drawn
}

func (s *Session) setAppearance(a Appearance) {
	s.scene.PreferStill(a.Still)
	s.scene.Viewport.Dark, s.frames.visible = a.Dark, a.Visible
	s.scene.Viewport.Fullscreen = a.Fullscreen
	if !a.Visible {
		s.frames.last = time.Time{}
	}
}
