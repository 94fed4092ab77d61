package scene

import (
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/motion"
	"evenout/sim"
)

// Viewport is the surface to fill.
type Viewport struct {
	// Width and Height are CSS pixels; Density is device pixels for each.
	Width, Height, Density float64
	Dark                   bool
}

// zoom enlarges everything on a large surface, for the back row.
func (v Viewport) zoom() float64 { return clamp(smaller(v.Width/1180, v.Height/420), 1, 2.4) }

// NoNode is a Node that names none.
const NoNode = -1

// Spot is a place on the stage.
type Spot struct {
	Panel, Node int
	// Height is on the load axis, and may lie above the node's load.
	Height float64
}

// Attention is what the reader is pointing at or doing.
type Attention struct {
	// Cursor is under the pointer or the keyboard; Picked is a chosen u.
	Cursor Spot
	Picked int
	// OnTokens makes the cursor mark a token rather than a whole node.
	OnTokens bool
	// Editing leaves room above the bars; Dragging keeps the scale still.
	Editing, Dragging bool
	// Rate is the turns a second that are being played.
	Rate float64
}

// Scene remembers what must not jump from one frame to the next.
type Scene struct {
	Attention
	Motion motion.Animator

	simulation *runs.Simulation
	run        *sim.Run
	settings   settings.Settings
	tints      []uint8
	// firstPicked is the first step that picks each node, for that overlay.
	firstPicked []int64

	camera   camera
	palettes map[bool]*palette
	colors   *palette
	ramp     [256]Color // the palette's, faded towards plain bars
	texels   [256]uint32
	picture  Picture
	view     Viewport
	panels   []panel
	columns  []column
	floors   map[int]float64
	lag      map[int]float64
	numbers  map[int]string
	followed followedAt
}

// New returns a scene that has nothing to show yet.
func New() *Scene {
	return &Scene{
		Attention: Attention{Cursor: Spot{Node: NoNode}, Picked: NoNode},
		palettes:  map[bool]*palette{false: loadPalette("light"), true: loadPalette("dark")},
		floors:    map[int]float64{}, lag: map[int]float64{}, numbers: map[int]string{},
	}
}

// Show sets the simulation to draw, which must have been made from the settings.
func (s *Scene) Show(simulation *runs.Simulation, shown settings.Settings) {
	if simulation != s.simulation || shown.Color != s.settings.Color {
		s.tints = tints(shown)
	}
	if shown.ShownOverlay() != settings.Unpicked {
		s.firstPicked = nil
	} else if s.firstPicked == nil || !samePairs(s.settings, shown) {
		s.firstPicked = firstPicked(simulation)
	}
	s.simulation, s.run, s.settings = simulation, simulation.Run, shown
	if s.Cursor.Node >= shown.N {
		s.Cursor.Node = NoNode
	}
}

// Jump makes the next frame show the present state with no transition.
func (s *Scene) Jump() {
	s.Motion.Clear()
	s.camera.placed = s.camera.placed && s.Dragging
}

// Advance lets time pass, and reports whether the picture changed with it.
func (s *Scene) Advance(seconds float64, view Viewport) (moved bool) {
	s.view = view
	moved = s.Motion.Advance(seconds)
	s.layOut()
	return s.aim(seconds) || moved
}

// Draw returns the picture for a viewport. It is valid until the next call.
func (s *Scene) Draw(view Viewport) *Picture {
	s.view, s.colors = view, s.palettes[view.Dark]
	s.picture.reset(view.Density*view.zoom(), s.colors.card)
	s.layOut()
	if !s.camera.placed {
		s.aim(0)
		s.layOut()
	}
	s.mixRamp()
	for i := range s.panels {
		p := &s.panels[i]
		s.gatherFlights(p)
		s.picture.use(barLayer)
		s.drawBackdrop(p)
		s.drawBars(p)
		s.picture.use(guideLayer)
		s.drawGuides(p)
		s.drawOverlay(p)
		s.drawNodeAxis(p)
		s.drawFlights(p)
		s.drawAttention(p)
		s.drawCloseUp(p)
	}
	return &s.picture
}

func (s *Scene) mixRamp() {
	for i := range s.ramp {
		s.ramp[i] = s.colors.ramp[i].towards(s.colors.bar, s.plainness())
		if s.settings.ShownOverlay() == settings.Squares {
			s.ramp[i] = s.ramp[i].towards(s.colors.card, 0.6)
		}
		s.texels[i] = s.ramp[i].texel()
	}
}

// number returns a token's or node's number without allocating it every frame.
func (s *Scene) number(id int) string {
	const mostKept = 1 << 13
	written, known := s.numbers[id]
	if !known {
		if len(s.numbers) == mostKept {
			clear(s.numbers)
		}
		written = strconv.Itoa(id)
		s.numbers[id] = written
	}
	return written
}
