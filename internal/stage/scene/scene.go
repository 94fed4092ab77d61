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
	// CloseUp shows the pair, whatever the setting "view" says.
	CloseUp bool

	prefersStill bool
	viewName     string
	view         view.View
	picture      picture.Picture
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
	s.Settings.IdentitiesEnded = was.IdentitiesEnded
	s.followTokens()
	if s.Cursor.Node >= shown.N || s.Cursor.Lane >= len(s.Lanes()) {
		s.Cursor = view.NoSpot
	}
	if s.Picked >= shown.N {
		s.Picked = view.NoNode
	}
	if replaced {
		s.Jump()
	}
	s.PreferStill(s.prefersStill)
}

// followTokens keeps up with a rule that makes new tokens, until there are too many to tell apart.
func (s *Scene) followTokens() {
	ended := s.Settings.IdentitiesEnded
	s.Settings = runs.Drawn(s.Settings, s.Run)
	s.Tints = withNewTints(s.Tints, s.Run)
	if s.Settings.IdentitiesEnded != ended {
		s.Cursor = view.NoSpot
		s.Jump()
	}
}

// PreferStill tells whether the reader prefers reduced motion.
func (s *Scene) PreferStill(prefers bool) {
	s.prefersStill = prefers
	if s.Settings.IsStill(prefers) != s.Motion.Still {
		s.Jump()
		s.Motion.Still = !s.Motion.Still
	}
}

// Jump makes the next frame show the present state with no transition.
func (s *Scene) Jump() {
	s.Motion.Clear()
	s.Jumps++
}

// Advance lets time pass, and reports whether the picture changed with it.
func (s *Scene) Advance(seconds float64) (moved bool) {
	s.followTokens()
	s.Colors = s.Viewport.Colors()
	if name := s.chooseView(); name != s.viewName {
		s.viewName, s.view, moved = name, views[name].open(&s.Input), true
	}
	return s.advanceView(seconds) || moved
}

func (s *Scene) advanceView(seconds float64) (moved bool) {
	s.Colors = s.Viewport.Colors()
	moved = s.Motion.Advance(seconds)
	if (s.Rate == 0 || s.Motion.Still) && !s.Unmarked {
		s.Motion.ShowLanded(s.Simulation, s.Settings)
	}
	return s.view.Advance(seconds) || moved
}

// laidOut returns the view, up to date with any change since the last frame.
func (s *Scene) laidOut() view.View {
	s.Advance(0)
	return s.view
}

// Draw returns the picture. It is valid until the next call.
func (s *Scene) Draw() *picture.Picture {
	s.Advance(0)
	return s.drawInto(&s.picture)
}

func (s *Scene) drawInto(pic *picture.Picture) *picture.Picture {
	pic.Reset(s.Viewport, s.Colors.Card)
	s.view.Draw(pic)
	return pic
}

// DrawFor returns a new picture of the same view for another viewport, without the cursor.
func (s *Scene) DrawFor(viewport picture.Viewport) *picture.Picture {
	s.Advance(0)
	own, cursor := s.Viewport, s.Cursor
	defer func() { s.Viewport, s.Cursor = own, cursor }()
	s.Viewport, s.Cursor = viewport, view.NoSpot
	s.advanceView(0)
	return s.drawInto(&picture.Picture{})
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

// ViewName returns the name of the view on show.
func (s *Scene) ViewName() string {
	s.Advance(0)
	return s.viewName
}

// CanFit reports whether Fit would enlarge the picture by much.
func (s *Scene) CanFit() bool {
	scaled, ok := s.laidOut().(view.Scaled)
	return ok && scaled.CanFit()
}

// Fit changes the scale to suit the present loads.
func (s *Scene) Fit() {
	if scaled, ok := s.laidOut().(view.Scaled); ok {
		scaled.Fit()
	}
}

// Rescaling reports whether the next step should wait for the scale. It is as of the last Advance.
func (s *Scene) Rescaling() bool {
	scaled, ok := s.view.(view.Scaled)
	return ok && scaled.Rescaling()
}

// Beside returns the node that stands so many places to the right of another, or the last one on the way.
func (s *Scene) Beside(node, places int) int {
	if ordered, ok := s.laidOut().(view.Ordered); ok {
		return ordered.Beside(node, places)
	}
	return min(max(node+places, 0), s.Settings.N-1)
}

// EdgeAt returns the ends of the edge under a point in CSS pixels, if the view draws one there.
func (s *Scene) EdgeAt(x, y float64) (u, v int, ok bool) {
	if network, ok := s.laidOut().(view.Network); ok {
		return network.EdgeAt(picture.Point{X: x / s.Viewport.Zoom(), Y: y / s.Viewport.Zoom()})
	}
	return 0, 0, false
}

// Positions returns where the view has the nodes, or nil if it draws no graph.
func (s *Scene) Positions() [][2]int32 {
	if network, ok := s.laidOut().(view.Network); ok {
		return network.Positions()
	}
	return nil
}
