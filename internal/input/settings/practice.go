package settings

import (
	"slices"
	"strings"
	"unicode"

	"evenout/internal/text"
)

// The number of questions in an assignment, and the bytes of what a student's link carries.
const (
	DefaultQuestions = 10
	MaxQuestions     = 50
	maxStudent       = 200
	maxAnswers       = 4000
)

// QuestionKinds names the kinds of question, in the order in which "all" asks them.
var QuestionKinds = []string{"loads", "move", "mode", "height", "chance", "drop", "best", "goals", "fewest"}

// PracticeLevels is the value of "practice" that lets the reader choose a level.
const PracticeLevels = "levels"

// askStudent is the value of "student" when it is given and empty.
const askStudent = " "

// Practice says which questions are asked of whom, with the seed. Only internal/practice reads the answers.
type Practice struct {
	// Kinds is "all", a list with commas between, PracticeLevels, or empty.
	Kinds     string
	Questions int
	Student   string
	Answers   string
}

// IsOpen reports whether practice is on show.
func (p Practice) IsOpen() bool { return p.Kinds != "" }

// AsksStudent reports whether the reader must first say who she is.
func (p Practice) AsksStudent() bool { return p.Student == askStudent }

// PracticeFields returns the values that fix a student's work, or nil if practice is closed.
func (s Settings) PracticeFields() []Field {
	if !s.Practice.IsOpen() {
		return nil
	}
	return s.fieldsWhere(func(p Param) bool { return p.ofPractice || p.Name == "seed" })
}

// WithoutPractice returns the settings with practice closed.
func (s Settings) WithoutPractice() Settings {
	s.Practice = Default().Practice
	return s
}

// ReadQuestionKinds reads a list with commas between, or "all". Each kind comes once.
func ReadQuestionKinds(list string) (read []string, _ error) {
	parts := func(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) }
	for word := range strings.FieldsFuncSeq(list, parts) {
		kind, err := Choice("practice", word, append(slices.Clip(QuestionKinds), "all"))
		if err != nil {
			return nil, err
		}
		for _, named := range QuestionKinds {
			if (kind == "all" || kind == named) && !slices.Contains(read, named) {
				read = append(read, named)
			}
		}
	}
	return read, nil
}

func practiceParams() []Param {
	student := verbatim("student", maxStudent, func(s *Settings) *string { return &s.Practice.Student })
	student.blank = askStudent
	params := []Param{
		{Name: "practice", read: readPractice, write: func(s *Settings) string { return s.Practice.Kinds }},
		whole("questions", 1, MaxQuestions, func(s *Settings) *int { return &s.Practice.Questions }),
		student,
		verbatim("answers", maxAnswers, func(s *Settings) *string { return &s.Practice.Answers }),
	}
	for i := range params {
		params[i].ofPractice = true
	}
	return params
}

func readPractice(s *Settings, value string) error {
	switch word := folded(value); word {
	case "none":
		s.Practice.Kinds = ""
	case PracticeLevels:
		s.Practice.Kinds = word
	default:
		kinds, err := ReadQuestionKinds(value)
		s.Practice.Kinds = strings.Join(kinds, ",")
		if slices.Equal(kinds, QuestionKinds) {
			s.Practice.Kinds = "all"
		}
		return err
	}
	return nil
}

func verbatim(name string, most int, field func(*Settings) *string) Param {
	return Param{
		Name: name, Verbatim: true,
		read: func(s *Settings, value string) error {
			if len(value) > most {
				return text.Error("input.tooLongText", "name", name, "value", text.Excerpt(value), "max", most)
			}
			*field(s) = value
			return nil
		},
		write: func(s *Settings) string { return *field(s) },
	}
}

// dropOtherAnswers forgets the answers when the questions have changed.
func (s *Settings) dropOtherAnswers(before Settings) {
	asked := s.Practice
	asked.Answers = before.Practice.Answers
	if asked != before.Practice || s.Seed != before.Seed {
		s.Practice.Answers = ""
	}
}
