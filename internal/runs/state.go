package runs

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/rule"
	"evenout/sim"
)

// Brief is the public state without its long lists.
type Brief struct {
	T           int64       `json:"t"`
	N           int         `json:"n"`
	M           int64       `json:"m"`
	Mode        sim.Mode    `json:"mode" ts:"Mode"`
	Seed        uint64      `json:"seed"`
	Process     sim.Process `json:"process"`
	Playing     bool        `json:"playing"`
	Phi         float64     `json:"phi"`
	Discrepancy float64     `json:"discrepancy"`
	// Phase is 1, 2, 3 or "done".
	Phase any    `json:"phase" ts:"1 | 2 | 3 | 'done'"`
	T1    *int64 `json:"t1"`
	T2    *int64 `json:"t2"`
	T3    *int64 `json:"t3"`
	// Stuck is the step from which no token can move, in a process that can get stuck.
	Stuck    *int64    `json:"stuck"`
	Graph    GraphInfo `json:"graph"`
	Last     *Last     `json:"last"`
	Follow   *Follow   `json:"follow"`
	Problems []string  `json:"problems"`
	// Reached is the first step at which "until" held.
	Reached *int64    `json:"reached"`
	Rule    *RuleInfo `json:"rule"`
	// Failed is the step that the rule cannot take.
	Failed   *rule.Failed      `json:"failed"`
	Practice *PracticeProgress `json:"practice"`
	Lesson   *LessonProgress   `json:"lesson"`
}

// LessonProgress is the open page of a lesson, counted from 1, with that page's title.
type LessonProgress struct {
	Page  int    `json:"page"`
	Pages int    `json:"pages"`
	Title string `json:"title"`
}

// RuleInfo is the rule of a run.
type RuleInfo struct {
	// Name is null for a text of the user's own.
	Name *string `json:"name"`
	Text string  `json:"text"`
}

// State is what state() and "evenout run" return.
type State struct {
	Brief
	Loads []float64 `json:"loads"`
	// Tokens lists, for each mode on show, each node's tokens, bottom first.
	Tokens map[sim.Mode][][]int32 `json:"tokens" ts:"nullable"`
}

// GraphInfo describes the graph of a run.
type GraphInfo struct {
	// Name is the family, or "edges" for a user's own graph.
	Name sim.Family `json:"name"`
	// Edges is their number.
	Edges int64 `json:"edges"`
	// Lambda2 is null while it is being computed.
	Lambda2 *float64 `json:"lambda2"`
}

func graphInfo(s settings.Settings) GraphInfo {
	shape := s.Shape()
	info := GraphInfo{Name: shape.Family, Edges: shape.Edges}
	if lambda2 := s.Lambda2(); lambda2 > 0 {
		info.Lambda2 = &lambda2
	}
	return info
}

// Last is the latest step. For a round it is the round's last pair, and a round
// over all edges at once has none.
type Last struct {
	U     int     `json:"u"`
	V     int     `json:"v"`
	Moved float64 `json:"moved"`
}

// Follow tells where the followed token is in each mode on show. Under a rule,
// a mode is left out while the token has not appeared there, or has left.
type Follow struct {
	Token int                      `json:"token"`
	Modes map[sim.Mode]Whereabouts `json:"modes"`
}

// Whereabouts is the followed token in one mode.
type Whereabouts struct {
	Node   int32 `json:"node"`
	Height int32 `json:"height"`
	// Normalized is ĥ: the height minus the rounded average.
	Normalized int64 `json:"normalized"`
	Moves      int64 `json:"moves"`
}

// Progress is what any engine knows of a run.
type Progress interface {
	T() int64
	Times() sim.Times
	Phi() float64
	Extremes() (low, high float64)
}

// Summarize returns the part of the state that needs no single nodes.
func Summarize(s settings.Settings, run Progress) Brief {
	times := run.Times()
	low, high := run.Extremes()
	brief := Brief{
		T: run.T(), N: s.N, M: s.M, Mode: s.Mode, Seed: s.Seed, Process: s.Process,
		Phi: run.Phi(), Discrepancy: high - low, Phase: int(times.Phase()),
		T1: Reached(times.T1), T2: Reached(times.T2), T3: Reached(times.T3), Graph: graphInfo(s), Problems: []string{},
	}
	switch s.Until.Goal {
	case sim.AtT3:
		brief.Reached = brief.T3
	case sim.AtPerfect:
		brief.Reached = Reached(times.Perfect)
	}
	if times.Phase() == sim.Done {
		brief.Phase = "done"
	}
	return brief
}

// Reached is a time for JSON: null until it is reached.
func Reached(time int64) *int64 {
	if time == sim.NotYet {
		return nil
	}
	return &time
}

// Brief describes the simulation, which must have been made from s.
func (w *Simulation) Brief(s settings.Settings) Brief {
	brief := Summarize(s, w.Run)
	brief.M, brief.Stuck, brief.Reached = w.Run.Sum(), Reached(w.Run.Stuck()), Reached(w.Run.TimeOf(s.Until.Goal))
	if program := s.Program; program != nil {
		brief.Rule, brief.Failed = &RuleInfo{Text: program.Text}, program.Explain(w.Run.Failure())
		if program.Name != "" {
			brief.Rule.Name = &program.Name
		}
	}
	if !s.Process.Traits().AllEdgesAtOnce && len(w.Run.Last().Exchanges) > 0 {
		e := w.Run.Last().Exchanges[len(w.Run.Last().Exchanges)-1]
		brief.Last = &Last{e.U, e.V, math.Abs(e.Flow)}
	}
	if s.Follow != settings.NoToken && w.Run.HasIdentities() {
		brief.Follow = &Follow{s.Follow, map[sim.Mode]Whereabouts{}}
		for _, mode := range s.Modes() {
			trail := w.Run.Trail(mode)
			if trail.Place.Node == sim.Outside {
				continue
			}
			brief.Follow.Modes[mode] = Whereabouts{
				trail.Place.Node, trail.Place.Height, int64(trail.Place.Height) - w.Run.Rounded(), trail.Moves,
			}
		}
	}
	return brief
}

// State is Brief with the loads and tokens, which are left out above the
// stage's largest n. It is valid until the simulation goes on.
func (w *Simulation) State(s settings.Settings) State {
	state := State{Brief: w.Brief(s)}
	if s.N > settings.Stage.MaxNodes {
		return state
	}
	state.Loads = w.Run.Loads()
	if !w.Run.HasIdentities() {
		return state
	}
	for _, mode := range s.Modes() {
		if state.Tokens == nil {
			state.Tokens = map[sim.Mode][][]int32{}
		}
		stacks := make([][]int32, s.N)
		for node := range stacks {
			stacks[node] = w.Run.Tokens(mode, node)
			if stacks[node] == nil {
				stacks[node] = []int32{}
			}
		}
		state.Tokens[mode] = stacks
	}
	return state
}
