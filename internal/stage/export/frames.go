package export

import (
	"evenout/internal/stage/caption"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/svg"
	"evenout/internal/stage/scene"
)

// Frames puts the frames of a clip on one layout, so that the footer never moves the picture.
type Frames struct{ sheet *sheet }

// NewFrames lays out for a scene at its first step.
func NewFrames(first *scene.Scene, o Options) Frames {
	o.Format = SVG
	return Frames{newSheet(o, caption.Footer(first.Settings, first.Run))}
}

// Viewport is what the scene must be drawn for.
func (f Frames) Viewport() picture.Viewport { return f.sheet.viewportOf(f.sheet.body) }

// SVG writes a frame. drawn is the scene's present picture.
func (f Frames) SVG(shown *scene.Scene, drawn *picture.Picture) string {
	f.sheet.clear()
	f.sheet.place(drawn, f.sheet.body, 1)
	return svg.Write(f.sheet.finish(caption.Footer(shown.Settings, shown.Run)), "")
}
