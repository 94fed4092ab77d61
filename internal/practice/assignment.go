package practice

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// The number of questions in an assignment.
const (
	DefaultQuestions = settings.DefaultQuestions
	MaxQuestions     = settings.MaxQuestions
)

// Assignment is what a lecturer sets for a class.
type Assignment struct {
	// Kinds are asked in turn.
	Kinds     []Kind
	Questions int
	Seed      uint64
}

// ReadKinds reads a list with commas between, or "all".
func ReadKinds(list string) ([]Kind, error) {
	words, err := settings.ReadQuestionKinds(list)
	if err != nil {
		return nil, err
	}
	var read []Kind
	for _, word := range words {
		read = append(read, Kind(word))
	}
	if read == nil {
		return nil, text.Error("practice.noKinds", "kinds", strings.Join(settings.Words(Kinds()), ", "))
	}
	return read, nil
}

// Practice returns the kinds as ReadKinds reads them.
func (a Assignment) Practice() string {
	if slices.Equal(a.Kinds, Kinds()) {
		return "all"
	}
	return strings.Join(settings.Words(a.Kinds), ",")
}

// PlainID returns a student's ID without what does not matter: spaces, invisible characters and letter case.
func PlainID(student string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
			return -1
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, student)
}

// Question returns one of a student's questions; index counts from 0. Attempt 0 is the one
// that counts, and later attempts give other questions of the same kind.
func (a Assignment) Question(student string, index, attempt int) Question {
	kind := a.Kinds[index%len(a.Kinds)]
	diceFor := func(index int) *dice {
		name := []string{PlainID(student), string(kind), strconv.Itoa(index), strconv.Itoa(attempt)}
		return newDice(a.Seed, strings.Join(name, " "))
	}
	d := diceFor(index)
	if kind == Move || kind == Height {
		// Stack and skip take turns, so that a few questions ask for both.
		d.variant = diceFor(index%len(a.Kinds)).variant + index/len(a.Kinds)
	}
	for {
		q, worthAsking := kinds[kind].draw(d)
		if worthAsking {
			q.Kind = kind
			return q
		}
	}
}
