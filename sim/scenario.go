package sim

import (
	"fmt"
	"slices"

	"evenout/sim/internal/starts"
)

// The limits of a scenario.
const (
	MinNodes  = 2
	MaxNodes  = 100_000_000
	MaxTokens = 1_000_000_000_000
	// MaxIdentities is the most tokens that a run with modes can hold.
	MaxIdentities = 100_000
	MaxC          = 100
	// DefaultC is the least c for which the paper's proof holds.
	DefaultC = 10
)

// Start names the loads at t = 0. Where nodes share evenly, the first ones get
// the remainder.
type Start string

// The starts.
const (
	Ramp   Start = starts.Ramp   // falling linearly to none on the last node
	One    Start = starts.One    // all on node 0
	Half   Start = starts.Half   // shared by the first ⌈n/2⌉ nodes
	Hole   Start = starts.Hole   // shared by all but node 0
	Spike  Start = starts.Spike  // level, with ⌊0.9√n⌋ more on node 0
	Random Start = starts.Random // each token on a uniform node
)

// Starts lists every start, the default first.
func Starts() []Start { return []Start{Ramp, One, Half, Hole, Spike, Random} }

// Scenario fixes a run. An empty Start, C, Process, Family or Degree takes its default.
type Scenario struct {
	N     int   // nodes
	M     int64 // tokens
	Start Start // Ramp by default
	// Loads, if not nil, replaces N, M and Start.
	Loads   []int64
	Seed    uint64
	C       int     // T2 asks for every load within 2C of the average
	Process Process // Pairs by default
	Family  Family  // Complete by default
	Degree  int     // of a Regular graph; DefaultDegree by default
	// Graph, if not nil, replaces N, Family and Degree.
	Graph *Graph
	// Rule is the step of the process ByRule, and makes that the default. Other processes ignore it.
	Rule *Rule `json:"-"`
}

// completed fills in the defaults and checks the limits.
func (s Scenario) completed() (Scenario, error) {
	if s.Start == "" {
		s.Start = Ramp
	}
	if s.C == 0 {
		s.C = DefaultC
	}
	if s.Process == "" && s.Rule != nil {
		s.Process = ByRule
	}
	if s.Process == "" {
		s.Process = Pairs
	}
	if s.Graph != nil {
		s.N, s.Family = s.Graph.Nodes(), s.Graph.family
	}
	if s.Loads != nil {
		s.N, s.M = len(s.Loads), 0
		for node, load := range s.Loads {
			if load < 0 || load > MaxTokens-s.M {
				return s, fmt.Errorf("sim: node %d has load %d; loads must be at least 0 and sum to at most %d",
					node, load, int64(MaxTokens))
			}
			s.M += load
		}
	}
	switch {
	case s.N < MinNodes || s.N > MaxNodes:
		return s, fmt.Errorf("sim: n = %d is not in %d…%d", s.N, MinNodes, MaxNodes)
	case s.M < 0 || s.M > MaxTokens:
		return s, fmt.Errorf("sim: m = %d is not in 0…%d", s.M, int64(MaxTokens))
	case s.C < 1 || s.C > MaxC:
		return s, fmt.Errorf("sim: c = %d is not in 1…%d", s.C, MaxC)
	case !slices.Contains(Starts(), s.Start):
		return s, fmt.Errorf("sim: start %q is not one of %v", s.Start, Starts())
	case s.Process.row() == nil:
		return s, fmt.Errorf("sim: process %q is not one of %v", s.Process, Processes())
	case s.Process == ByRule && (s.Rule == nil || s.Rule.Meet == nil):
		return s, fmt.Errorf("sim: process %q needs a Rule with a function", s.Process)
	case s.Process == ByRule && (s.Rule.Nodes < 1 || s.Rule.Nodes > MaxMeeting):
		return s, fmt.Errorf("sim: the rule's Nodes = %d is not in 1…%d", s.Rule.Nodes, MaxMeeting)
	}
	return s, s.checkGraph()
}

func (s Scenario) checkModes(modes []Mode) error {
	for _, mode := range modes {
		switch {
		case mode.row() == nil:
			return fmt.Errorf("sim: mode %q is not one of %v", mode, Modes())
		case s.M > MaxIdentities:
			return fmt.Errorf("sim: m = %d is too many for a mode; tokens have identities up to m = %d", s.M, MaxIdentities)
		case !s.Process.Traits().HasTokens:
			return fmt.Errorf("sim: mode %q needs whole tokens, which process %q does not have", mode, s.Process)
		}
	}
	return nil
}

// StartLoads returns a copy of the loads at t = 0. The scenario must be complete,
// as [Run.Scenario] returns it.
func (s Scenario) StartLoads() []int64 {
	if s.Loads != nil {
		return slices.Clone(s.Loads)
	}
	return starts.Loads(string(s.Start), s.N, s.M, s.Seed)
}
