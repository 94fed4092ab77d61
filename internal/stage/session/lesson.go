package session

// A lesson is read by the program that loads on demand. The stage is told its pages once, and turns them itself.

import (
	"cmp"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/text"
	"evenout/internal/tour"
)

type openLesson struct {
	told TellLesson
	// pending tells that the wanted page is still to be put on the stage.
	pending bool
}

// LessonPage is what the stage needs of a page.
type LessonPage struct {
	Title     string           `json:"title"`
	Fields    []settings.Field `json:"fields"`
	Inherited bool             `json:"inherited"`
}

// TellLesson hands over what the setting "lesson" amounts to.
type TellLesson struct {
	Of       string       `json:"of"`
	Pages    []LessonPage `json:"pages"`
	Problems []string     `json:"problems"`
	// Refusal says why there are no pages.
	Refusal string `json:"refusal"`
}

func (TellLesson) keepsHistory() {}

func (c TellLesson) do(s *Session, _ bool) error {
	wanted, before := s.player.Wanted(), s.lesson
	if c.Of != wanted.Lesson.Source || !wanted.Lesson.IsOpen() {
		return nil
	}
	s.forgetLesson()
	if len(c.Pages) == 0 {
		s.problems = append(s.problems, c.Refusal)
		return Leave{}.do(s, false)
	}
	s.lesson.told, s.out.staleSettings = c, true
	if before.pending { // a new stage has taken over the problems that were still on show
		s.problems = append(s.problems, c.Problems...)
	}
	missing := checkPage(wanted.Lesson, len(c.Pages))
	if missing != nil {
		s.problems = append(s.problems, text.Get("input.fallback", "problem", missing.Error()))
		wanted.Lesson.Page = 1
	}
	if !before.pending && missing == nil {
		return nil
	}
	return s.player.Go(s.prepared(wanted))
}

// forgetLesson takes away the pages with their problems, so that a file is read anew the next time.
func (s *Session) forgetLesson() {
	own := s.lesson.told.Problems
	s.problems = slices.DeleteFunc(s.problems, func(problem string) bool { return slices.Contains(own, problem) })
	s.lesson = openLesson{}
}

// checkPage takes 0 for a number of pages that is not known yet.
func checkPage(wanted settings.Lesson, pages int) error {
	if wanted.IsOpen() && pages > 0 && wanted.Page > pages {
		return text.Error("input.lessonPage", "value", wanted.Page, "pages", pages)
	}
	return nil
}

// runPage returns the page whose run a page has: itself, or the one that it inherits from.
func (c TellLesson) runPage(page int) int {
	for page > 1 && c.Pages[page-1].Inherited {
		page--
	}
	return page
}

func (s *Session) knowsLesson() bool {
	wanted := s.player.Wanted().Lesson
	return !wanted.IsOpen() || wanted.Source == s.lesson.told.Of
}

func (s *Session) lessonProgress() *runs.LessonProgress {
	wanted, pages := s.player.Wanted().Lesson, s.lesson.told.Pages
	if !wanted.IsOpen() || !s.knowsLesson() || wanted.Page > len(pages) {
		return nil
	}
	return &runs.LessonProgress{Page: wanted.Page, Pages: len(pages), Title: pages[wanted.Page-1].Title}
}

// withLessonPage puts in place the page that the wanted settings newly open, or waits to be told of it.
func (s *Session) withLessonPage(wanted settings.Settings, fields []settings.Field) settings.Settings {
	before, told := s.player.Wanted(), s.lesson.told
	s.keepOpenAnswers()
	if wanted.Lesson.Source != before.Lesson.Source {
		wanted.Practice.Student = s.takeUpWork(wanted)
	}
	if len(settings.Only(fields, "answers")) > 0 {
		s.keepAnswers(wanted)
	}
	s.lesson.pending = wanted.Lesson.Source != told.Of
	sameLesson := wanted.Lesson.Source == before.Lesson.Source
	switch {
	case s.lesson.pending:
		s.player.Pause()
		return wanted
	case sameLesson && told.runPage(wanted.Lesson.Page) == told.runPage(before.Lesson.Page):
		return wanted
	default:
		return s.prepared(wanted)
	}
}

// prepared returns the wanted page as its author left it. The reader keeps her page, her ID and her answers.
func (s *Session) prepared(wanted settings.Settings) settings.Settings {
	number := wanted.Lesson.Page
	own, _ := settings.Default().With(s.lesson.told.Pages[number-1].Fields, settings.Stage) // they have been checked
	page := own.OnPageOf(wanted)
	page.Lesson, page.Loop = wanted.Lesson, own.Loop
	if page.Tour.IsOpen() {
		page = tour.Opened(page.WithoutPractice())
	}
	if page.Practice.Student == "" || wanted.Practice.Student != "" && !wanted.Practice.AsksStudent() {
		page.Practice.Student = wanted.Practice.Student
	}
	if page.Practice.IsOpen() {
		kept := s.history.Lesson.answersTo(wanted.Lesson)
		page.Practice.Answers = cmp.Or(kept[s.lesson.told.runPage(number)], kept[number], page.Practice.Answers)
	}
	s.player.Pause()
	s.useTool(ToolFollow)
	s.page, s.example, s.out.staleSettings = tour.Progress{}, nil, true
	return page
}

// PreparePage returns to the open page of a lesson as it was prepared.
type PreparePage struct{ waiting }

func (PreparePage) do(s *Session, _ bool) error {
	wanted := s.player.Wanted()
	if s.lessonProgress() == nil {
		return nil
	}
	s.keepOpenAnswers()
	return s.player.Go(s.prepared(wanted))
}

// addressFields leaves out of a lesson's address what its page sets anew when it opens.
func addressFields(wanted settings.Settings) []settings.Field {
	if !wanted.Lesson.IsOpen() {
		return wanted.Fields()
	}
	place := settings.Default().OnPageOf(wanted)
	place.Lesson, place.Loop = wanted.Lesson, false
	place.Practice.Student, place.Practice.Answers = wanted.Practice.Student, wanted.Practice.Answers
	return place.Fields()
}
