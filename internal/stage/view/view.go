// Package view says what a way of drawing a run must do, and what it is given.
// Each view is a package below this one, and package scene lists them.
package view

import (
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/sim"
)

// View is one way to draw a run. It is made for one Input, which changes between calls.
//
// Advance is called after every change of the input and before the other
// methods, so they can rely on the layout that it made. Lengths are in points.
type View interface {
	// Advance lays the view out and lets time pass. It reports whether that moved anything.
	Advance(seconds float64) (moved bool)
	Draw(*picture.Picture)
	// SpotAt returns what lies at a point, or NoSpot.
	SpotAt(picture.Point) Spot
	// Locate returns where a spot is drawn.
	Locate(Spot) picture.Point
}

// Traits are what other code needs to know of a view. It asks these, never the view's name.
type Traits struct {
	// Editable tells that the start's loads can be dragged in it.
	Editable bool
	// OneStep tells that it shows only the nodes of the latest step, so that two steps cannot be compared in it.
	OneStep bool
	// NoOverlay tells that it draws none, and OwnOverlay that it labels the one that it draws.
	NoOverlay, OwnOverlay bool
	// NamesNodes tells that the nodes of a user's graph have their names, not their numbers.
	NamesNodes bool
	// Legend lists what the shell's key to the picture explains: "color", "number" and "width".
	Legend []string
}

// Draggable is a view in which a node's load can be dragged up and down.
type Draggable interface {
	// HeightAt returns the load at y in a lane, also beyond the ends of the axis.
	HeightAt(lane int, y float64) float64
}

// Stacking is a view that puts its lanes one below another on a narrow screen,
// and so needs a taller surface there.
type Stacking interface{ Rows() int }

// Scaled is a view with a scale of loads that it holds still.
type Scaled interface {
	// CanFit reports whether Fit would enlarge the picture by much.
	CanFit() bool
	Fit()
	// Rescaling asks that no step begin, as the scale is about to move or is moving.
	Rescaling() bool
}

// Ordered is a view in which nodes do not stand in the order of their numbers.
type Ordered interface {
	// Beside returns the node that stands so many places to the right, or the last one on the way.
	Beside(node, places int) int
}

// Network is a view that draws the edges, so that they can be edited.
type Network interface {
	// EdgeAt returns the ends of the edge at a point.
	EdgeAt(picture.Point) (u, v int, ok bool)
	// Positions returns where the nodes are, as a user's own graph keeps that.
	Positions() [][2]int32
}

// Keyed is a view that may colour by something other than tokens.
type Keyed interface {
	// HasKey reports whether it does so now, with a key of its own.
	HasKey() bool
}

// Advising is a view with words and buttons of its own under the picture.
type Advising interface {
	// Note is a sentence on the present picture, or empty.
	Note() string
	Offers() []Offer
}

// Offer is a change of settings that the shell shows as a button.
type Offer struct {
	Reason string           `json:"reason"`
	Label  string           `json:"label"`
	Fields []settings.Field `json:"fields"`
}

// NoNode is a Node that names none.
const NoNode = -1

// Spot is a place in a run.
type Spot struct {
	// Lane counts the modes on show.
	Lane, Node int
	// Height may lie above the node's load.
	Height float64
}

// NoSpot is what lies between and around the nodes.
var NoSpot = Spot{Node: NoNode}

// Attention is what the reader is pointing at or doing.
type Attention struct {
	// Cursor is under the pointer or the keyboard; Picked is a chosen u.
	Cursor Spot
	Picked int
	// OnTokens makes the cursor mark a token rather than a whole node.
	OnTokens bool
	// Editing leaves room above the bars; Dragging keeps the scale still.
	Editing, Dragging bool
	// Linking tells that a second node would add or remove the edge to Picked.
	Linking bool
}

// Input is all that a view draws from. Views only read it.
type Input struct {
	Simulation *runs.Simulation
	Run        *sim.Run
	Settings   settings.Settings
	Attention
	Motion   motion.Animator
	Viewport picture.Viewport
	Colors   *picture.Palette
	// Tints is each token's place on the palette's ramp; nil without identities.
	Tints []uint8
	// LayoutOf returns the layout that a worker has made of a large graph, or nil
	// until then. Without this function, the view makes the layout itself.
	LayoutOf func(*sim.Graph) [][2]int32
	// Analysing tells that the worker has not answered yet.
	Analysing bool
	// Rate is the turns a second that are being played.
	Rate float64
	// Unmarked shows the state alone, without the marks of the step that led to it.
	Unmarked bool
	// SharedLegend tells that the guides are named once, outside this picture. Only bars heed it.
	SharedLegend bool
	// Jumps counts the states that did not follow on from the one before. When it
	// changes, a view drops what it has derived and shows the state without a transition.
	Jumps int
}

// ReadableRate is the most steps a second whose pairs and sentences can still be read.
const ReadableRate = 3

// Lanes lists the modes that are drawn side by side. Without identities there is one, and it is empty.
func (in *Input) Lanes() []sim.Mode {
	switch modes := in.Settings.Modes(); {
	case len(modes) == 0:
		return []sim.Mode{""}
	case !in.Settings.HasModes():
		return modes[:1]
	default:
		return modes
	}
}

// ModeInForce is the mode by which a lane's tokens move: in the step on show, or else in the next.
func (in *Input) ModeInForce(lane int) sim.Mode {
	switch {
	case !in.Settings.HasModes():
		return ""
	case len(in.Motion.Flights) > 0:
		return in.Motion.Latest().Lanes[lane].Mode
	default:
		return in.Lanes()[lane].In(in.Run.Phase())
	}
}

// TokenAt returns the token at a spot, if there is one.
func (in *Input) TokenAt(spot Spot) (token int, ok bool) {
	if spot.Node == NoNode {
		return 0, false
	}
	stack := in.Run.Tokens(in.Lanes()[spot.Lane], spot.Node)
	if spot.Height < 0 || spot.Height >= float64(len(stack)) {
		return 0, false
	}
	return int(stack[int(spot.Height)]), true
}
