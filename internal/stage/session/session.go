// Package session is all that the stage does short of touching the browser: it
// takes commands as JSON, drives playback and the scene, and answers in JSON.
package session

import (
	"time"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/playback"
	"evenout/internal/stage/scene"
	"evenout/internal/tour"
)

// Session joins the parts of one figure.
type Session struct {
	player  *playback.Player
	scene   *scene.Scene
	out     outbox
	frames  frames
	exports exports

	reading  reading
	analysis analysis

	tool     Tool
	gesture  gesture
	example  *example
	history  History
	practice practice
	lesson   openLesson
	// page is the reader's progress on the latest page of the tour.
	page tour.Progress
	// problems are the bad parameters and attributes that the reader has not dismissed.
	problems     []string
	repairedLink *RepairedLink
	// revision is that of the player when the scene last heard from it.
	revision int
}

// New returns a session of the default settings, which answers through post.
func New(post func(message []byte), now func() time.Time) *Session {
	s := &Session{out: outbox{post: post}, frames: frames{now: now, visible: true}, tool: ToolFollow, problems: []string{}}
	s.player = playback.NewPlayer(watcher{s})
	s.scene = scene.New(s.player.Simulation(), s.player.Settings(), picture.Viewport{Width: 800, Height: 400, Density: 1})
	s.scene.LayoutOf = s.layoutOf
	return s
}

// watcher tells the scene how playback has changed the run.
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
	if w.showsExample() {
		w.Stepped(exampleSeconds)
	}
}

// syncScene follows every change, so it is where input that no longer fits the state is dropped.
func (s *Session) syncScene() {
	s.out.staleRun, s.frames.stalePicture = true, true
	if s.revision != s.player.Revision() {
		s.revision = s.player.Revision()
		s.scene.Show(s.player.Simulation(), s.player.Settings())
	}
	s.dropStaleInput()
	s.dropStaleExample()
	s.analyseGraph()
}
