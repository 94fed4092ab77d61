package illustration

import (
	"slices"

	"evenout/sim"
)

// Stacks is a few nodes with their tokens, in one mode.
type Stacks struct {
	Mode sim.Mode `json:"mode"`
	// Rounded is r.
	Rounded int `json:"rounded"`
	// Nodes lists each node's tokens, bottom first.
	Nodes    [][]int32 `json:"nodes"`
	Followed *Followed `json:"followed"`
}

// Followed is the path of one token in the latest step. Its heights are ĥ.
type Followed struct {
	Token    int32 `json:"token"`
	FromNode int   `json:"fromNode"`
	From     int   `json:"from"`
	// Shuffled is its height between the shuffle and the transfer.
	Shuffled int `json:"shuffled"`
	Node     int `json:"node"`
	Now      int `json:"now"`
}

// smallRounded is r where only the tokens above r matter.
const smallRounded = 2

// runAbove starts a run whose first nodes hold so many tokens more than r, and
// follows the token at that ĥ on node 0. Empty nodes keep the average down at r.
func runAbove(extras []int, followed int, seed uint64, modes ...sim.Mode) *sim.Run {
	var loads []int64
	total := 0
	for _, extra := range extras {
		loads = append(loads, int64(smallRounded+extra))
		total += smallRounded + extra
	}
	loads = append(loads, make([]int64, total/smallRounded-len(loads))...)
	run := must(sim.New(sim.Scenario{Loads: loads, Seed: seed}, modes...))
	follow(run, smallRounded+followed)
	return run
}

func follow(run *sim.Run, token int) { must(token, run.Follow(token)) }

// stacksOf copies the first nodes of a run.
func stacksOf(run *sim.Run, mode sim.Mode, nodes int) Stacks {
	s := Stacks{Mode: mode, Rounded: int(run.Rounded()), Followed: followedIn(run, mode)}
	for node := range nodes {
		s.Nodes = append(s.Nodes, append([]int32{}, run.Tokens(mode, node)...))
	}
	return s
}

func followedIn(run *sim.Run, mode sim.Mode) *Followed {
	trail := run.Trail(mode)
	if trail == nil {
		return nil
	}
	move, moves := sim.Move{From: trail.Place, Shuffled: trail.Place.Height}, run.Moves(mode)
	if i := slices.IndexFunc(moves, func(m sim.Move) bool { return m.Token == trail.Token }); i >= 0 {
		move = moves[i]
	}
	r := int(run.Rounded())
	return &Followed{
		Token: trail.Token, FromNode: int(move.From.Node), From: int(move.From.Height) - r,
		Shuffled: int(move.Shuffled) - r, Node: int(trail.Place.Node), Now: int(trail.Place.Height) - r,
	}
}

// tokensFrom counts the tokens whose ĥ is at least the given one.
func tokensFrom(run *sim.Run, lowest int) (tokens int) {
	for _, load := range run.Loads() {
		tokens += max(0, int(load)-int(run.Rounded())-lowest)
	}
	return tokens
}
