package session

import (
	"time"

	"evenout/internal/input/settings"
	"evenout/internal/stage/export"
)

// A clip's frames a second, and the frames for which its first and its last state stay on show.
const frameRate, openingFrames, closingFrames = 30, 24, 36

// Frame is the next frame of a clip.
type Frame struct {
	// Seconds is how long it lasts. It is 0 while the run is on its way to the clip's first step.
	Seconds float64 `json:"seconds"`
	// SVG is empty if the frame looks like the one before.
	SVG      string  `json:"svg"`
	Progress float64 `json:"progress"`
	// Name is given with the last frame. It says what the clip shows, and has no ending.
	Name string `json:"name"`
}

// clip plays a stretch of the run in a session of its own, whose clock moves by
// exactly one frame at a time. So the result does not depend on the machine's speed.
type clip struct {
	*Session
	stretch export.Stretch
	options export.Options
	layout  export.Frames
	clock   time.Time
	// shown counts the frames so far, and resting those since the last motion.
	shown, resting int
}

// AskFrame asks for the next frame of a clip.
type AskFrame struct{ Export }

func (c AskFrame) answer(s *Session) (any, error) {
	recording, err := underWay(&s.exports.clips, c.Export, s.startClip)
	if err != nil {
		return nil, err
	}
	if !recording.player.Arrive(s.frames.budget(exportSlice)) {
		return Frame{}, nil
	}
	frame := recording.next()
	if frame.Name != "" {
		delete(s.exports.clips, c.Name)
	}
	return frame, nil
}

func (s *Session) startClip(c Export) (*clip, error) {
	stretch, others, err := export.ReadStretch(c.Options, s.scene.Run.Stride())
	if err != nil {
		return nil, err
	}
	k := &clip{stretch: stretch, clock: s.frames.now()}
	k.options, err = export.ReadOptions(others, s.scene.Viewport.Dark)
	if err != nil {
		return nil, err
	}
	k.Session = New(func([]byte) {}, func() time.Time { return k.clock })
	k.player, k.scene.Viewport.Dark = s.player.Fork(watcher{k.Session}), k.options.Viewport.Dark
	first := s.player.Settings()
	first.T, first.Speed, first.Loop, first.Tour = stretch.From, stretch.Speed, false, settings.TourPlace{}
	return k, k.player.Go(first)
}

func (k *clip) next() Frame {
	switch k.shown {
	case 0:
		watcher{k.Session}.Jumped()
		k.layout = export.NewFrames(k.scene, k.options)
	case openingFrames:
		k.player.PlayUntil(k.stretch.To)
	}
	k.shown++
	k.clock = k.clock.Add(time.Second / frameRate)
	frame, size := Frame{Seconds: 1.0 / frameRate}, k.layout.Viewport()
	if drawn := k.Frame(size.Width, size.Height, size.Density); drawn != nil {
		frame.SVG = k.layout.SVG(k.scene, drawn)
	}
	if k.shown > openingFrames && !k.player.Playing() && !k.scene.Motion.Flying() {
		k.resting++
	}
	turns := float64(k.stretch.To-k.stretch.From) / float64(k.scene.Run.Stride())
	frame.Progress = min(1, float64(k.shown)/(openingFrames+turns/k.stretch.Speed*frameRate+closingFrames))
	if k.resting == closingFrames {
		frame.Name = export.Name(k.player.Settings(), export.Steps(k.stretch.From, k.stretch.To))
	}
	return frame
}
