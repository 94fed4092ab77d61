// Package session is all that the stage does short of touching the browser: it
// takes commands as JSON, drives playback and the scene, and answers in JSON.
package session

import (
	"encoding/json"
	"time"

	"evenout/internal/stage/playback"
	"evenout/internal/stage/scene"
)

const (
	// A slice of work takes between these, so that controls answer in between.
	shortestSlice, longestSlice = 8 * time.Millisecond, 12 * time.Millisecond
	// infoInterval paces the readouts, which nobody can read at the frame rate.
	infoInterval = 80 * time.Millisecond
)

// Session is one figure.
type Session struct {
	player *playback.Player
	scene  *scene.Scene
	post   func(message []byte)
	now    func() time.Time

	viewport scene.Viewport
	visible  bool
	problems []string
	tool     Tool
	drag     drag
	// waiting holds the commands that are answered when the seek is over.
	waiting  []Command
	pictures []Command

	revision, seen      int
	lastFrame, lastInfo time.Time
	// What has changed since the page or the canvas last saw it.
	staleInfo, staleSettings, stalePicture bool
	moving                                 bool
}

// New returns a session of the default settings, which answers through post.
func New(post func(message []byte), now func() time.Time) *Session {
	s := &Session{
		scene: scene.New(), post: post, now: now, visible: true, tool: following,
		viewport: scene.Viewport{Width: 800, Height: 400, Density: 1}, problems: []string{},
	}
	s.player = playback.NewPlayer(watcher{s})
	s.scene.Show(s.player.Simulation(), s.player.Settings())
	s.scene.Advance(0, s.viewport)
	return s
}

// watcher passes playback's news on to the scene.
type watcher struct{ *Session }

func (w watcher) Stepped(seconds float64) {
	w.syncScene()
	w.scene.Motion.Add(w.player.Simulation(), w.player.Settings(), seconds)
}

func (w watcher) Rushed() {
	w.syncScene()
	w.scene.Motion.Rush()
}

func (w watcher) Jumped() {
	w.syncScene()
	w.scene.Jump()
}

func (s *Session) syncScene() {
	s.staleInfo, s.stalePicture = true, true
	if s.revision != s.player.Revision() {
		s.revision = s.player.Revision()
		s.scene.Show(s.player.Simulation(), s.player.Settings())
	}
}

// Busy reports whether Work should be called, whether or not frames are drawn.
func (s *Session) Busy() bool { return s.player.Busy() }

// Work does one slice of a seek.
func (s *Session) Work() {
	s.player.Work(s.budget(shortestSlice))
	_, seeking := s.player.Seeking()
	s.staleInfo = true
	s.flush(!s.player.Busy() || !seeking && len(s.waiting) > 0)
}

// WantsFrames reports whether Frame has anything to do.
func (s *Session) WantsFrames() bool {
	return len(s.pictures) > 0 || s.visible && (s.stalePicture || s.moving || s.player.Ticking())
}

// Frame moves on to the present time. It returns nil if the picture is as it was.
func (s *Session) Frame(width, height, density float64) *scene.Picture {
	if v := &s.viewport; v.Width != width || v.Height != height || v.Density != density {
		v.Width, v.Height, v.Density = width, height, density
		s.stalePicture, s.staleInfo = true, true
	}
	var elapsed time.Duration
	if !s.lastFrame.IsZero() {
		elapsed = s.now().Sub(s.lastFrame)
	}
	s.lastFrame = s.now()
	if !s.visible {
		elapsed = 0
	}
	was := s.player.Playing()
	s.scene.Rate = s.rate()
	s.moving = s.scene.Advance(min(elapsed.Seconds(), 0.25), s.viewport)
	s.player.Tick(elapsed.Seconds(), s.budget(min(max(elapsed/2, shortestSlice), longestSlice)))
	s.moving = s.moving || s.stalePicture
	s.flush(was != s.player.Playing() || s.rate() < 10)
	var picture *scene.Picture
	if s.moving {
		picture, s.stalePicture = s.scene.Draw(s.viewport), false
	}
	if !s.WantsFrames() {
		s.lastFrame = time.Time{}
	}
	return picture
}

// rate is the turns a second that are being played.
func (s *Session) rate() float64 {
	if !s.player.Playing() {
		return 0
	}
	return s.player.Settings().Speed
}

func (s *Session) budget(slice time.Duration) (inTime func() bool) {
	deadline := s.now().Add(slice)
	return func() bool { return s.now().Before(deadline) }
}

func (s *Session) send(m Message) {
	encoded, err := json.Marshal(m)
	if err != nil {
		panic(err)
	}
	s.post(encoded)
}

// flush tells the shell what has changed, then answers the commands that have
// taken effect. Unless it is urgent, news may wait for the next call.
func (s *Session) flush(urgent bool) {
	if s.staleInfo && (urgent || s.now().Sub(s.lastInfo) >= infoInterval) {
		news := Message{Run: s.runInfo(), Seen: s.seen}
		if s.staleSettings {
			news.Settings = s.settingsInfo()
		}
		s.send(news)
		s.staleInfo, s.staleSettings, s.lastInfo = false, false, s.now()
	}
	if _, seeking := s.player.Seeking(); !seeking {
		for _, c := range s.waiting {
			s.answerWithState(c)
		}
		s.waiting = nil
	}
}

func (s *Session) answerWithState(c Command) {
	if c.Quiet {
		s.send(Message{ID: c.ID})
		return
	}
	state := s.player.Simulation().State(s.player.Settings())
	state.Playing, state.Problems = s.player.Playing(), s.problems
	s.send(Message{ID: c.ID, Result: state})
}
