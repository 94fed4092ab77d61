package session

import (
	"encoding/json"

	"evenout/internal/lesson"
	"evenout/internal/stage/beamer"
)

// AskSlides asks how far the slides of the option "lesson" have come, and works on them.
// The option "supplies" is beamer.Supplies as JSON.
type AskSlides struct{ Export }

func (c AskSlides) answer(s *Session) (any, error) {
	deck, err := underWay(&s.exports.slides, c.Export, startSlides)
	if err != nil {
		return nil, err
	}
	file, err := deck.Work(s.frames.budget(exportSlice))
	if file != nil || err != nil {
		delete(s.exports.slides, c.Name)
	}
	return Drawing{deck.Progress(), file}, err
}

func startSlides(c Export) (*beamer.Deck, error) {
	given := map[string]string{}
	for _, field := range c.Options {
		given[field.Name] = field.Value
	}
	var supplies beamer.Supplies
	err := json.Unmarshal([]byte(given["supplies"]), &supplies)
	if err != nil {
		return nil, err
	}
	return beamer.NewDeck(lesson.Read(given["lesson"]), supplies)
}
