package session

import (
	"evenout/internal/stage/caption"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/svg"
)

// slide is the size of a saved picture: 1920 pixels wide, with room below for
// its caption on a 16:9 slide.
var slide = picture.Viewport{Width: 1200, Height: 570, Density: 1.6}

// Slide answers the waiting requests for a picture, which render must turn into
// pixels and hand to the shell under the given id.
func (s *Session) Slide(render func(id int, pic *picture.Picture, width, height int)) {
	for _, c := range s.out.slides {
		viewport := slide
		viewport.Dark = s.scene.Viewport.Dark
		width, height := int(viewport.Width*viewport.Density), int(viewport.Height*viewport.Density)
		render(c.ID, s.scene.DrawFor(viewport), width, height)
		s.out.send(Message{ID: c.ID, Result: SlideAnswer{Width: width, Height: height, Lines: caption.Footer(s.player.Settings(), s.scene.Run)}})
	}
	s.out.slides = nil
}

// svg writes the present picture, for the command's viewport or else for the stage's own.
func (s *Session) svg(c Command) (any, error) {
	viewport := s.scene.Viewport
	if c.Viewport != nil {
		viewport = *c.Viewport
	}
	return svg.Write(s.scene.DrawFor(viewport), caption.Spoken(s.scene.Run)), nil
}
