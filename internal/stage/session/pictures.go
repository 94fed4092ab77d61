package session

import (
	"evenout/internal/stage/caption"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/svg"
)

// AskSVG asks for the present picture, for a viewport or else for the stage's own.
type AskSVG struct {
	Viewport *picture.Viewport `json:"viewport,omitempty"`
}

func (c AskSVG) answer(s *Session) (any, error) {
	viewport := s.scene.Viewport
	if c.Viewport != nil {
		viewport = *c.Viewport
	}
	return svg.Write(s.scene.DrawFor(viewport), caption.Spoken(s.player.Settings(), s.scene.Run)), nil
}
