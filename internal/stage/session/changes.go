package session

import (
	"cmp"
	"errors"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// Changes is the part of a command that names settings.
type Changes struct {
	waiting
	Fields []settings.Field `json:"fields"`
	// refused holds the problem with a graph that a worker could not read.
	refused []error
	// largestPart tells that of a graph in several parts the largest is wanted.
	largestPart bool
	// lessonPages is Set.LessonPages.
	lessonPages int
}

func (c *Changes) changes() *Changes { return c }

// Open starts from the defaults and keeps what is good of the fields.
type Open struct {
	Changes
	Appearance Appearance `json:"appearance"`
	// Saved takes the place of the fields, with the Problems that an earlier stage showed.
	Saved    *Saved   `json:"saved,omitempty"`
	Problems []string `json:"problems,omitempty"`
	// Wording is the language in which to open; without it the present one stays.
	Wording *text.Wording `json:"wording,omitempty"`
	// Previewed is how far a poster has played the run of the fields.
	Previewed Previewed `json:"previewed,omitzero"`
}

func (*Open) keepsHistory() {}

func (c *Open) do(s *Session, _ bool) error {
	fields, link := repair(c.Fields)
	fields, s.repairedLink = settings.KnownFields(fields), link
	if c.Saved != nil {
		fields = c.Saved.allFields()
	}
	wanted, problems := settings.Default().With(fields, settings.Stage)
	s.noteProblems("input.fallback", append(c.refused, problems...))
	s.setAppearance(c.Appearance)
	s.player.Pause()
	if c.Saved == nil && (wanted.Tour.IsOpen() || wanted.Lesson.IsOpen()) {
		own := wanted.WithoutLesson()
		own.Tour = settings.TourPlace{}
		if wanted.Lesson.IsOpen() {
			own = own.WithoutPractice()
		}
		s.remember(moment{settings: own, position: Position{T: own.T, Tool: ToolFollow}})
		wanted = s.withPage(wanted, fields)
	}
	start := wanted
	start.T = 0
	if err := errors.Join(s.goAtOnce(start), s.goTo(wanted)); err != nil {
		return err
	}
	s.scene.Jump() // a link to step 1 opens there, like one to any other step
	s.out.staleHistory = true
	switch {
	case c.Saved != nil:
		s.problems, s.history = append(s.problems, c.Problems...), *c.Saved.History
		s.resume(c.Saved.Snapshot)
	case borrows(wanted): // a chapter asks before it plays
	case wanted.Autoplay == "1", wanted.Autoplay == "auto" && !c.Appearance.Still && !opensAtStep(fields):
		s.player.Autoplay()
	}
	if c.Saved == nil {
		s.catchUp(c.Previewed)
	}
	return nil
}

// repair also returns what the shell has to know of a mangled link, or nil.
func repair(fields []settings.Field) ([]settings.Field, *RepairedLink) {
	repaired := settings.Repaired(fields)
	if slices.Equal(repaired, fields) {
		return fields, nil
	}
	link := &RepairedLink{Lab: []settings.Field{}, Foreign: []settings.Field{}}
	for _, field := range repaired {
		if field.IsForLab() {
			link.Lab = append(link.Lab, field)
		} else if !field.IsOurs() || field.IsOfPlatform() {
			link.Foreign = append(link.Foreign, field)
		}
	}
	return repaired, link
}

func (s *Session) noteProblems(key string, problems []error) {
	s.problems = []string{}
	for _, problem := range problems {
		s.problems = append(s.problems, text.Get(key, "problem", problem.Error()))
	}
}

// opensAtStep reports whether a good t is given; a bad one counts as absent.
func opensAtStep(fields []settings.Field) bool {
	_, setsStep, _ := apply(settings.Default(), settings.Only(fields, "t"))
	return setsStep
}

// apply is Settings.With that also tells whether the fields give a t or restart the run.
func apply(from settings.Settings, fields []settings.Field) (next settings.Settings, setsStep bool, problems []error) {
	next = from
	next.T = -1
	next, problems = next.With(fields, settings.Stage)
	setsStep = next.T >= 0
	if !setsStep {
		next.T = from.T
	}
	return next, setsStep, problems
}

// Set applies all of its fields or none.
type Set struct {
	Changes
	// Typed marks fields that a reader has typed, whose numbers are in the page's language.
	Typed bool `json:"typed,omitempty"`
	// OfLink marks the fields of an address, which may be mangled or belong to others.
	OfLink bool `json:"ofLink,omitempty"`
	// Continues marks the later moves of a slider that is held, which one Undo takes back with the first.
	Continues bool `json:"continues,omitempty"`
	// LessonPages counts the pages of the lesson that the fields open, if that has been read already.
	LessonPages int `json:"lessonPages,omitempty"`
}

func (c *Set) do(s *Session, byHand bool) error {
	if c.OfLink {
		fields, link := repair(c.Fields)
		c.Fields, s.repairedLink = settings.KnownFields(fields), cmp.Or(link, s.repairedLink)
	}
	if c.Typed {
		if err := respellTyped(c.Fields); err != nil {
			return err
		}
	}
	c.lessonPages = c.LessonPages
	return s.set(c.Changes, byHand, errors.Join)
}

// SetAttributes has nobody to reject to, so its good fields count and the others are shown as problems.
type SetAttributes struct{ Changes }

func (c *SetAttributes) do(s *Session, byHand bool) error {
	return s.set(c.Changes, byHand, func(problems ...error) error {
		s.noteProblems("input.kept", problems)
		return nil
	})
}

// set applies the fields, unless refusal makes an error of their problems.
func (s *Session) set(c Changes, byHand bool, refusal func(problems ...error) error) error {
	before := s.player.Wanted()
	if byHand {
		c.Fields = withFittingSize(before, c.Fields)
	}
	wanted, setsStep, problems := apply(before, c.Fields)
	pages := c.lessonPages
	if wanted.Lesson.Source == s.lesson.told.Of {
		pages = len(s.lesson.told.Pages)
	}
	missing := checkPage(wanted.Lesson, pages)
	if missing != nil {
		problems, wanted.Lesson = append(problems, missing), before.Lesson
	}
	if err := refusal(append(c.refused, problems...)...); err != nil {
		return err
	}
	opensTour := wanted.Tour.IsOpen() && wanted.Tour != before.Tour && wanted.Lesson == before.Lesson
	if before.Lesson.IsOpen() && (!wanted.Lesson.IsOpen() || opensTour) {
		return s.setAfterLesson(c, byHand, refusal)
	}
	wanted = s.withPage(wanted, c.Fields)
	if len(settings.Only(c.Fields, "closeup")) > 0 {
		s.example = nil
	}
	// A run that only paused for its summary plays on when a control restarts it.
	resumes := byHand && s.player.AutoPaused() && wanted.T == 0
	head := s.player.Adjust
	if wanted.Tour != before.Tour || wanted.Lesson != before.Lesson || setsStep {
		head = s.player.Go
	}
	s.out.staleSettings = true
	if err := head(wanted); err != nil {
		return err
	}
	switch chosen := len(settings.Only(c.Fields, "autoplay")) > 0; {
	case resumes:
		s.player.Autoplay()
	case chosen && wanted.Autoplay == "1":
		s.player.Play(false)
	case chosen && wanted.Autoplay == "0":
		s.player.Pause()
	}
	return nil
}

// setAfterLesson applies fields that close a lesson to the reader's own run.
func (s *Session) setAfterLesson(c Changes, byHand bool, refusal func(problems ...error) error) error {
	if err := (Leave{}).do(s, byHand); err != nil {
		return err
	}
	own := s.moment()
	err := s.set(c, byHand, refusal)
	if borrows(s.player.Wanted()) {
		s.borrowStage(own)
	}
	return err
}

// withPage sets the scene of the page, of a lesson or of the tour, that the wanted settings newly open.
func (s *Session) withPage(wanted settings.Settings, fields []settings.Field) settings.Settings {
	if wanted.Lesson.IsOpen() && wanted.Lesson != s.player.Wanted().Lesson {
		return s.withLessonPage(wanted, fields)
	}
	return s.withChapter(wanted)
}
