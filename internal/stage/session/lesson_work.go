package session

import (
	"hash/fnv"
	"maps"

	"evenout/internal/input/settings"
)

// LessonWork is what a student has answered in one lesson. It is there again when she returns to a page.
type LessonWork struct {
	// Of is a hash of the setting "lesson", which may be a long text.
	Of      uint32 `json:"of"`
	Student string `json:"student"`
	// Answers goes by the number of the page.
	Answers map[int]string `json:"answers"`
}

func hashOf(lesson settings.Lesson) uint32 {
	hash := fnv.New32a()
	_, _ = hash.Write([]byte(lesson.Source)) // a hash never fails
	return hash.Sum32()
}

// answersTo returns nil for any other lesson.
func (w *LessonWork) answersTo(lesson settings.Lesson) map[int]string {
	if w == nil || w.Of != hashOf(lesson) {
		return nil
	}
	return w.Answers
}

// keepOpenAnswers notes the answers of the page on show, before something else takes its place.
func (s *Session) keepOpenAnswers() {
	if open := s.moment().settings; open.Lesson.IsOpen() && !s.lesson.pending {
		s.keepAnswers(open)
	}
}

func (s *Session) keepAnswers(of settings.Settings) {
	kept := s.history.Lesson.answersTo(of.Lesson)
	if kept == nil && of.Practice.Answers == "" {
		return
	}
	page := of.Lesson.Page
	if of.Lesson.Source == s.lesson.told.Of && page <= len(s.lesson.told.Pages) {
		page = s.lesson.told.runPage(page)
	}
	answers := map[int]string{}
	maps.Copy(answers, kept)
	answers[page] = of.Practice.Answers
	s.history.Lesson, s.out.staleHistory = &LessonWork{hashOf(of.Lesson), of.Practice.Student, answers}, true
}

// takeUpWork returns the student with whom a lesson opens. Another student gets other questions, and starts anew.
func (s *Session) takeUpWork(wanted settings.Settings) string {
	work, student := s.history.Lesson, wanted.Practice.Student
	switch {
	case work.answersTo(wanted.Lesson) == nil:
		return student
	case student == "" || wanted.Practice.AsksStudent() || student == work.Student:
		return work.Student
	default:
		s.history.Lesson, s.out.staleHistory = nil, true
		return student
	}
}
