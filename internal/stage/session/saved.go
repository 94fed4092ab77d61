package session

import (
	"cmp"
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/tour"
	"evenout/sim"
)

// Saved is the reader's whole state. The shell keeps it without looking into it, and hands it back to a new stage,
// after a reload, and for the browser's Back. A message has only the parts that have changed.
type Saved struct {
	Snapshot
	History *History `json:"history,omitempty"`
}

// Snapshot is what the reader has on the stage at one time.
type Snapshot struct {
	// Fields restore the settings, all but those of Position.
	Fields   []settings.Field `json:"fields,omitzero"`
	Position *Position        `json:"position,omitempty"`
	Page     *tour.Progress   `json:"page,omitempty"`
}

// Position is the part of a snapshot that changes while a run plays.
type Position struct {
	T          int64 `json:"t"`
	Playing    bool  `json:"playing"`
	AutoPaused bool  `json:"autoPaused"`
	ToPerfect  bool  `json:"toPerfect"`
	CloseUp    bool  `json:"closeUp"`
	Tool       Tool  `json:"tool"`
	// AwaitsLesson tells that the page of a lesson is still to be put on the stage.
	AwaitsLesson bool `json:"awaitsLesson,omitempty"`
}

// moment is a snapshot whose settings are not written out yet, since long lists make that slow.
type moment struct {
	settings settings.Settings
	position Position
	page     tour.Progress
}

func (s *Session) moment() moment {
	if s.practice.covered != nil {
		return *s.practice.covered
	}
	return moment{s.player.Wanted(), s.position(), s.page}
}

func (s *Session) position() Position {
	return Position{
		T: s.player.Wanted().T, Playing: s.player.Playing(), AutoPaused: s.player.AutoPaused(),
		ToPerfect: s.player.ToPerfect(), CloseUp: s.foundExample(), Tool: s.tool, AwaitsLesson: s.lesson.pending,
	}
}

func (m moment) snapshot() Snapshot {
	m.settings.T = 0
	return Snapshot{m.settings.Fields(), &m.position, &m.page}
}

// unsaved returns the parts of the reader's state that an update must carry.
func (s *Session) unsaved() *Saved {
	now := s.moment()
	saved := &Saved{Snapshot: Snapshot{Position: &now.position}}
	if s.out.staleSettings {
		saved.Snapshot = now.snapshot()
	}
	if s.out.staleHistory {
		saved.History = &s.history
	}
	return saved
}

// allFields returns what must be applied to the defaults to get the snapshot's settings.
func (v Snapshot) allFields() []settings.Field {
	fields := append(slices.Clip(v.Fields), settings.Field{Name: "t", Value: strconv.FormatInt(v.Position.T, 10)})
	if v.Position.CloseUp {
		fields = append(fields, settings.Field{Name: "closeup", Value: "1"})
	}
	return fields
}

// resume takes up what the reader was doing, once the snapshot's settings are the wanted ones.
func (s *Session) resume(v Snapshot) {
	s.player.Resume(v.Position.Playing, v.Position.AutoPaused, v.Position.ToPerfect)
	s.useTool(v.Position.Tool)
	s.page, s.example, s.lesson.pending = *v.Page, nil, v.Position.AwaitsLesson
}

// restore puts a snapshot on the stage. The reader's page, with its theme and language, stays as it is.
func (s *Session) restore(v Snapshot) error {
	wanted, problems := settings.Default().With(v.allFields(), settings.Stage)
	if len(problems) > 0 {
		return problems[0]
	}
	wanted = wanted.OnPageOf(s.player.Wanted())
	if !settings.Same(wanted, s.player.Settings(), settings.OfRun) {
		// The run must be on show before its clock is set, and stays there if the seek is cancelled.
		start := wanted
		start.T = 0
		if err := s.goAtOnce(start); err != nil {
			return err
		}
	}
	if err := s.goTo(wanted); err != nil {
		return err
	}
	s.resume(v)
	return nil
}

// Revisit returns to an entry of the browser's history.
type Revisit struct {
	waiting
	Saved Saved `json:"saved"`
}

func (Revisit) keepsHistory() {}

func (c Revisit) do(s *Session, _ bool) error {
	s.keepOpenAnswers()
	before, latest := s.moment(), s.history
	if err := s.restore(c.Saved.Snapshot); err != nil {
		return err
	}
	s.history, s.out.staleHistory = *c.Saved.History, true
	s.history.Tour, s.history.Lesson = cmp.Or(latest.Tour, s.history.Tour), cmp.Or(latest.Lesson, s.history.Lesson)
	if latest.Work != nil {
		s.history.Work = latest.Work
	}
	s.rememberTour(before)
	return nil
}

// addressStep returns the step that the address bar must name, so that a bookmark opens what is on show.
// It names none for a run that plays, or has played to its usual end: that one plays again from its start.
func (s *Session) addressStep() (fields []settings.Field) {
	wanted := s.player.Wanted()
	goal := s.scene.Run.TimeOf(wanted.Until.Goal)
	playedOut := s.player.AutoPaused() && (goal == sim.NotYet || wanted.T <= goal)
	opensPaused := wanted.T == 0 && (wanted.Autoplay == "0" || wanted.Tour.IsOpen())
	if s.player.Playing() || playedOut || opensPaused || wanted.Practice.IsOpen() || wanted.Lesson.IsOpen() {
		return nil
	}
	return Snapshot{Position: &Position{T: wanted.T, CloseUp: s.foundExample()}}.allFields()
}
