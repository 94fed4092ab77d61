package settings

import (
	"strings"

	"evenout/internal/text"
)

// The limits of a lesson.
const (
	MaxLessonBytes = 200_000
	MaxLessonPages = 200
)

// Lesson says which page of which lesson is on show. Only internal/lesson reads a lesson's text.
type Lesson struct {
	// Source is the text, the address of its file, or "intro". It is empty while no lesson is open.
	Source string
	// Page counts from 1.
	Page int
}

// IsOpen reports whether a lesson is on show.
func (l Lesson) IsOpen() bool { return l.Source != "" }

// WithoutLesson returns the settings with the lesson closed.
func (s Settings) WithoutLesson() Settings {
	s.Lesson = Default().Lesson
	return s
}

// CheckLessonSize refuses a lesson of too many bytes.
func CheckLessonSize(bytes int) error {
	if bytes > MaxLessonBytes {
		return text.Error("input.lessonSize", "size", bytes, "max", MaxLessonBytes)
	}
	return nil
}

func lessonParams() []Param {
	return []Param{
		{
			Name: "lesson", Verbatim: true, Max: MaxLessonBytes,
			read: readLesson, write: func(s *Settings) string { return s.Lesson.Source },
		},
		whole("lesson-page", 1, MaxLessonPages, func(s *Settings) *int { return &s.Lesson.Page }),
	}
}

func readLesson(s *Settings, value string) error {
	if strings.TrimSpace(value) == "" {
		value = ""
	}
	if value != s.Lesson.Source {
		s.Lesson = Lesson{Source: value, Page: 1}
	}
	return CheckLessonSize(len(value))
}
