package session

import (
	"evenout/internal/stage/caption"
	"evenout/internal/stage/picture/svg"
)

// svg writes the present picture, for the command's viewport or else for the stage's own.
func (s *Session) svg(c Command) (any, error) {
	viewport := s.scene.Viewport
	if c.Viewport != nil {
		viewport = *c.Viewport
	}
	return svg.Write(s.scene.DrawFor(viewport), caption.Spoken(s.scene.Run)), nil
}
