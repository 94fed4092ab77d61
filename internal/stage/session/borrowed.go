package session

// The tour, lessons, practice and the lab's trials borrow the stage.
// Meanwhile the reader's own run is the latest that Undo has.

import (
	"evenout/internal/input/settings"
)

const trialNotice = "history.trial"

func borrows(s settings.Settings) bool {
	return s.Tour.IsOpen() || s.Practice.IsOpen() || s.Lesson.IsOpen()
}

// borrowStage remembers the reader's own run, unless the stage was borrowed already.
func (s *Session) borrowStage(before moment) {
	if !borrows(before.settings) && s.history.Notice != trialNotice {
		s.remember(before)
	}
	s.setNotice("")
}

// rememberTour keeps the page of a tour that has just closed.
func (s *Session) rememberTour(before moment) {
	if before.settings.Tour.IsOpen() && !before.settings.Lesson.IsOpen() && !s.player.Wanted().Tour.IsOpen() {
		left := before.snapshot()
		s.history.Tour, s.out.staleHistory = &left, true
	}
}

// EnterTour opens the tour as the reader left it, or else at its start.
type EnterTour struct{ waiting }

func (EnterTour) do(s *Session, byHand bool) error {
	switch {
	case s.player.Wanted().Tour.IsOpen() && !s.player.Wanted().Lesson.IsOpen():
		return nil
	case s.history.Tour != nil:
		return s.restore(*s.history.Tour)
	default:
		first := Set{Changes: Changes{Fields: []settings.Field{{Name: "tour", Value: "1"}}}}
		return first.do(s, byHand)
	}
}

// Leave ends the tour, a lesson, practice or a trial, and returns to the reader's own run.
type Leave struct {
	waiting
	// Keep makes the run on the stage the reader's own instead. It also closes the notice of a change.
	Keep bool `json:"keep,omitempty"`
	// Finished tells that the tour has been read to its end, so that it starts anew the next time.
	Finished bool `json:"finished,omitempty"`
}

func (Leave) keepsHistory() {}

func (c Leave) do(s *Session, _ bool) (err error) {
	s.keepOpenAnswers()
	before := s.moment()
	borrowed := borrows(before.settings)
	switch {
	case !c.Keep && (borrowed || s.history.Notice == trialNotice) && len(s.history.Undo) > 0:
		err = s.restoreLatest(&s.history.Undo)
	case borrowed:
		kept := before.settings.WithoutPractice().WithoutLesson()
		kept.Tour = settings.TourPlace{}
		s.out.staleSettings = true
		err = s.player.Adjust(kept)
	}
	s.setNotice("")
	s.forgetLesson()
	s.rememberTour(before)
	if c.Finished {
		s.history.Tour, s.out.staleHistory = nil, true
	}
	return err
}

// OpenTrial plays a trial of the lab, from its step t. Settings that its fields leave out take their defaults.
type OpenTrial struct {
	waiting
	Fields []settings.Field `json:"fields"`
	Play   bool             `json:"play"`
	// Note, unless empty, tells what the trial shows, in place of the usual notice.
	Note string `json:"note,omitempty"`
}

func (OpenTrial) keepsHistory() {}

func (c OpenTrial) do(s *Session, _ bool) error {
	before := s.moment()
	from, _ := settings.Default().With(settings.Only(c.Fields, "t"), settings.Stage)
	trial := Snapshot{c.Fields, &Position{T: from.T, Playing: c.Play, Tool: ToolFollow}, &before.page}
	if before.settings.Lesson.IsOpen() { // the trial takes the place of the page's run, and the lesson goes on
		place := settings.Default()
		place.Lesson = before.settings.Lesson
		trial.Fields = append(trial.Fields, place.Fields()...)
		return s.restore(trial)
	}
	if err := s.restore(trial); err != nil {
		return err
	}
	s.borrowStage(before)
	s.rememberTour(before)
	s.setNotice(trialNotice)
	s.history.TrialNote, s.out.staleHistory = c.Note, true
	return nil
}
