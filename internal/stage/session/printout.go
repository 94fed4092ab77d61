package session

import (
	"strings"

	"evenout/internal/stage/caption"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/svg"
	"evenout/internal/stage/scene"
)

// Printout is a figure as it goes on paper. All of it is of one step.
type Printout struct {
	Picture string   `json:"picture"`
	Caption string   `json:"caption"`
	Footer  []string `json:"footer"`
}

// AskPrintout asks for the figure on paper. It is drawn from a new scene, in which no token is in flight.
type AskPrintout struct {
	Viewport *picture.Viewport `json:"viewport,omitempty"`
}

func (c AskPrintout) answer(s *Session) (any, error) {
	shown, run, viewport := s.player.Settings(), s.scene.Run, s.scene.Viewport
	if c.Viewport != nil {
		viewport = *c.Viewport
	}
	var words []string
	if shown.Shows("caption") {
		words = append(words, caption.Step(shown, run))
	}
	if summary := s.summary(); summary != nil && shown.Shows("caption") {
		words = append(words, summary.sentences())
	}
	atRest := scene.New(s.player.Simulation(), shown, viewport)
	atRest.CloseUp = s.scene.CloseUp
	return Printout{
		Picture: svg.Write(atRest.Draw(), caption.Spoken(shown, run)),
		Caption: strings.Join(words, " "),
		Footer:  caption.ShownFooter(shown, run),
	}, nil
}
