// Package scene turns a simulation into a picture: it keeps the views' input,
// chooses the view, and converts between CSS pixels and the view's points.
package scene

import (
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
)

// Scene is the picture of one figure as it changes.
type Scene struct {
	view.Input
	viewName string
	view     view.View
	picture  picture.Picture
}

// New returns a scene of a simulation, which must have been made from the settings.
func New(simulation *runs.Simulation, shown settings.Settings, viewport picture.Viewport) *Scene {
	s := &Scene{}
	s.Cursor, s.Picked, s.Viewport = view.NoSpot, view.NoNode, viewport
	s.Show(simulation, shown)
	return s
}

// Of returns the scene of settings at their step. It needs no browser and no clock.
func Of(shown settings.Settings, viewport picture.Viewport) (*Scene, error) {
	simulation, err := runs.New(shown)
	if err != nil {
		return nil, err
	}
	simulation.Advance(shown.T, 0)
	return New(simulation, shown, viewport), nil
}

// Show changes the simulation or the settings on show.
func (s *Scene) Show(simulation *runs.Simulation, shown settings.Settings) {
	was, replaced := s.Settings, simulation != s.Simulation
	s.Simulation, s.Run, s.Settings = simulation, simulation.Run, shown
	if replaced || shown.Color != was.Color {
		s.Tints = tints(shown)
	}
	if s.Cursor.Node >= shown.N || s.Cursor.Lane >= len(s.Lanes()) {
		s.Cursor = view.NoSpot
	}
	if s.Picked >= shown.N {
		s.Picked = view.NoNode
	}
	if replaced {
		s.Jump()
	}
}

// Jump makes the next frame show the present state with no transition.
func (s *Scene) Jump() {
	s.Motion.Clear()
	s.Jumps++
}

// Advance lets time pass, and reports whether the picture changed with it.
func (s *Scene) Advance(seconds float64) (moved bool) {
	s.Colors = s.Viewport.Colors()
	if name := s.chooseView(); name != s.viewName {
		s.viewName, s.view, moved = name, views[name](&s.Input), true
	}
	moved = s.Motion.Advance(seconds) || moved
	return s.view.Advance(seconds) || moved
}

// laidOut returns the view, up to date with any change since the last frame.
func (s *Scene) laidOut() view.View {
	s.Advance(0)
	return s.view
}

// Draw returns the picture. It is valid until the next call.
func (s *Scene) Draw() *picture.Picture {
	shown := s.laidOut()
	s.picture.Reset(s.Viewport, s.Colors.Card)
	shown.Draw(&s.picture)
	return &s.picture
}

// DrawFor returns a new picture for another viewport, without the cursor.
func (s *Scene) DrawFor(viewport picture.Viewport) *picture.Picture {
	ownViewport, cursor, own := s.Viewport, s.Cursor, s.picture
	defer func() { s.Viewport, s.Cursor, s.picture = ownViewport, cursor, own }()
	s.Viewport, s.Cursor, s.picture = viewport, view.NoSpot, picture.Picture{}
	drawn := *s.Draw()
	return &drawn
}

// SpotAt returns what lies under a point in CSS pixels.
func (s *Scene) SpotAt(x, y float64) view.Spot {
	return s.laidOut().SpotAt(picture.Point{X: x / s.Viewport.Zoom(), Y: y / s.Viewport.Zoom()})
}

// Locate returns where a spot is drawn, in CSS pixels.
func (s *Scene) Locate(spot view.Spot) (x, y float64) {
	at := s.laidOut().Locate(spot)
	return at.X * s.Viewport.Zoom(), at.Y * s.Viewport.Zoom()
}

// HeightAt returns the load at y in CSS pixels; ok is false if the view has no such axis.
func (s *Scene) HeightAt(lane int, y float64) (height float64, ok bool) {
	if draggable, ok := s.laidOut().(view.Draggable); ok {
		return draggable.HeightAt(lane, y/s.Viewport.Zoom()), true
	}
	return 0, false
}

// Rows returns how many lanes lie one below another.
func (s *Scene) Rows() int {
	if stacking, ok := s.laidOut().(view.Stacking); ok {
		return stacking.Rows()
	}
	return 1
}
