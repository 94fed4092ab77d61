// Package settings is the one vocabulary of URL parameters, element attributes,
// set() and command-line flags: its names, limits, defaults and spellings.
package settings

import (
	"slices"

	"evenout/internal/input/edgelist"
	"evenout/internal/rule"
	"evenout/sim"
)

// FormatVersion is written into links and scenario files. The defaults and the
// random streams belong to the format.
const FormatVersion = 1

// The limits that every front end shares.
const (
	MaxSeed  = 1<<53 - 1
	MinSpeed = 0.1
	MaxSpeed = 1e8
	MaxPicks = 10_000
)

// Limits are the limits that depend on the front end.
type Limits struct {
	MaxNodes int
	// MaxEdges bounds the edges that a run keeps in a list.
	MaxEdges int
	MaxT     int64
}

// Stage holds the limits of the animated page.
var Stage = Limits{MaxNodes: 100_000, MaxEdges: edgelist.Page.Edges, MaxT: 1_000_000_000}

// All is the mode that shows stack, skip and shuffle side by side.
const All sim.Mode = "all"

// sideBySide lists the modes that All shows. Links rely on these three.
var sideBySide = []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle}

// NoToken is the value of Follow when no token is followed.
const NoToken = -1

// The values of Color.
const (
	ByHeight = "height"
	ByHome   = "home"
)

// The values of Overlay.
const (
	NoOverlay  = "none"
	Continuous = "continuous"
	Squares    = "squares"
	Mirror     = "mirror"
	Unpicked   = "unpicked"
	Paper      = "paper"
)

// MaxSquares is the most nodes whose squares can still be told apart.
const MaxSquares = 200

// Settings is a value for every name. Its slices are never changed in place.
type Settings struct {
	// Scenario.Graph is derived: it is built from Own, or else from the family.
	sim.Scenario
	// Own is the user's own graph, or nil.
	Own   *edgelist.Graph
	built *builtGraph
	// Program is there for the process ByRule alone. Scenario.Rule is derived from it.
	Program *rule.Program
	// IdentitiesEnded is no setting. A picture sets it once a rule has made too many tokens to tell apart.
	IdentitiesEnded bool

	Mode    sim.Mode
	Picks   []Pick
	T       int64
	Follow  int
	Speed   float64
	Until   Until
	Color   string
	Overlay string
	View    string
	// Since is the step that the view of heights compares with, or SinceLast.
	Since int64
	// Axis is the load at the top of the scale, or 0 to leave that to the view.
	Axis int64
	// CloseUp shows the latest step slowly and large, as "Show me" does.
	CloseUp bool
	// Still and Autoplay are "0", "1" or "auto".
	Still    string
	Autoplay string
	Loop     bool
	Theme    string
	// Language is a code such as "de", or "auto".
	Language string
	Show     []string
	Tour     TourPlace
	Practice Practice
	Lesson   Lesson
}

// Default returns the settings of a page without parameters.
func Default() Settings {
	return Settings{
		Scenario: sim.Scenario{
			N: 12, M: 120, Start: sim.Ramp, Seed: 1, C: sim.DefaultC, Process: sim.Pairs,
			Family: sim.Complete, Degree: sim.DefaultDegree,
		},
		Mode: sim.Stack, Follow: NoToken, Speed: 1, Color: ByHeight, Overlay: NoOverlay,
		Until: Until{Goal: sim.AtT3},
		View:  AutoView, Still: "auto", Autoplay: "auto", Theme: "auto", Language: "auto", Show: Parts,
		Practice: Practice{Questions: DefaultQuestions}, Lesson: Lesson{Page: 1},
	}
}

// HasIdentities reports whether tokens can be told apart.
func (s Settings) HasIdentities() bool {
	return s.M <= sim.MaxIdentities && s.Process.Traits().HasTokens && !s.IdentitiesEnded
}

// HasModes reports whether the mode decides anything.
func (s Settings) HasModes() bool { return s.HasIdentities() && s.Process.Traits().HasModes }

// HasPairs reports whether a step is one pair, which the reader may pick.
func (s Settings) HasPairs() bool { return s.Process.Traits().TakesPicks }

// Modes lists the modes on show. It is empty when tokens have no identities.
func (s Settings) Modes() []sim.Mode {
	switch {
	case !s.HasIdentities():
		return nil
	case s.Mode == All:
		return slices.Clip(sideBySide)
	default:
		return []sim.Mode{s.Mode}
	}
}

// ShownOverlay is the overlay if it applies to this scenario, else NoOverlay.
func (s Settings) ShownOverlay() string {
	applies := false
	switch s.Overlay {
	case Continuous:
		applies = s.Process.Traits().HasUnrounded
	case Mirror:
		applies = s.Process.Traits().InTheorem
	case Paper:
		applies = s.Program != nil
	case Unpicked:
		applies = s.HasPairs() && (s.Rule == nil || s.Rule.Nodes == 2)
	case Squares:
		applies = s.N <= MaxSquares
	}
	if applies {
		return s.Overlay
	}
	return NoOverlay
}
