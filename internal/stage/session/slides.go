package session

import (
	"evenout/internal/input/settings"
	"evenout/internal/stage/beamer"
)

// AskSlides asks how far the slides of the option "lesson" have come, and works on them.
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
	var source string
	for _, field := range settings.Only(c.Options, "lesson") {
		source = field.Value
	}
	return beamer.NewDeck(source)
}
