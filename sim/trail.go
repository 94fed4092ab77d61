package sim

import (
	"fmt"
	"slices"
)

// Trail is the path of one token in one mode, since [Run.Follow].
type Trail struct {
	Token int32
	// Place has the node Outside before the token appears, and after it has left.
	Place Place
	// Previous is where it lay before its last change of place, or Place if there was none.
	Previous Place
	// Moves counts its changes of node.
	Moves int64
	// Heights has its first height and every change of height. After 512
	// changes it keeps only about one in each 1% of t.
	Heights []HeightAt
}

// HeightAt is a token's height from step T on.
type HeightAt struct {
	T      int64
	Height int32
}

// Follow starts a trail of the token in each mode, in place of any earlier one.
// With the trait SumMayChange, it may be a token that is yet to appear.
func (r *Run) Follow(token int) error {
	if len(r.piles) == 0 {
		return fmt.Errorf("sim: token %d cannot be followed in a run without modes", token)
	}
	count := r.scenario.M
	if r.row.traits.SumMayChange {
		count = MaxIdentities
	}
	if token < 0 || int64(token) >= count {
		return fmt.Errorf("sim: token %d is not in 0…%d", token, count-1)
	}
	for _, p := range r.piles {
		p.trail = &Trail{Token: int32(token), Place: Place{Node: Outside}, Previous: Place{Node: Outside}}
		for node := range r.scenario.N {
			if height := int32(slices.Index(p.stacks.of(node), int32(token))); height >= 0 {
				place := Place{int32(node), height}
				p.trail = &Trail{Token: int32(token), Place: place, Previous: place, Heights: []HeightAt{{r.t, height}}}
			}
		}
	}
	return nil
}

// Trail returns the followed token's trail in a mode, or nil if there is none.
func (r *Run) Trail(mode Mode) *Trail {
	if p := r.pile(mode); p != nil {
		return p.trail
	}
	return nil
}

func (r *Run) touchesFollowed() bool {
	for _, p := range r.piles {
		if r.row.name == ByRule {
			if p.trail.among(r.last.Changes) {
				return true
			}
			continue
		}
		for _, e := range r.Last().Exchanges {
			if p.trail.on(e.U, e.V) {
				return true
			}
		}
	}
	return false
}

func (t *Trail) among(changes []Change) bool {
	return t != nil && slices.ContainsFunc(changes, func(c Change) bool { return c.Node == int(t.Place.Node) })
}

// updateAmong finds the token again after a step of a rule.
func (t *Trail) updateAmong(stacks *stacks, changes []Change, now int64) {
	if t == nil {
		return
	}
	toAppear := len(t.Heights) == 0
	if !toAppear && !t.among(changes) {
		return
	}
	was := t.Place
	t.Place = Place{Node: Outside}
	for _, c := range changes {
		stack, lowest := stacks.of(c.Node), int(min(c.Before, c.After))
		if c.Node == int(was.Node) {
			lowest = 0
		}
		if i := slices.Index(stack[lowest:], t.Token); i >= 0 {
			t.Place = Place{int32(c.Node), int32(lowest + i)}
		}
	}
	switch {
	case t.Place == was:
	case t.Place.Node == Outside:
		t.Previous = was
	case toAppear:
		t.Heights = []HeightAt{{now, t.Place.Height}}
	default:
		t.record(was, now)
	}
}

func (t *Trail) on(u, v int) bool {
	return t != nil && (int(t.Place.Node) == u || int(t.Place.Node) == v)
}

// update finds the token again after nodes u and v have met.
func (t *Trail) update(stacks *stacks, u, v int, now int64) {
	if !t.on(u, v) {
		return
	}
	was := t.Place
	if stack := stacks.of(int(was.Node)); int(was.Height) < len(stack) && stack[was.Height] == t.Token {
		return
	}
	// A displaced token is near one of the two tops.
	for depth := 1; t.Place == was; depth++ {
		for _, node := range [2]int{u, v} {
			if height := stacks.size(node) - depth; height >= 0 && stacks.of(node)[height] == t.Token {
				t.Place = Place{int32(node), int32(height)}
			}
		}
	}
	t.record(was, now)
}

// record notes that the token has come to its place from another.
func (t *Trail) record(was Place, now int64) {
	t.Previous = was
	if t.Place.Node != was.Node {
		t.Moves++
	}
	latest := t.Heights[len(t.Heights)-1]
	if t.Place.Height != latest.Height && (len(t.Heights) < 512 || now-latest.T > now/100) {
		t.Heights = append(t.Heights, HeightAt{now, t.Place.Height})
	}
}

func (t *Trail) clone() *Trail {
	if t == nil {
		return nil
	}
	copied := *t
	// Clipped, so that the copies share the past but append apart.
	copied.Heights = slices.Clip(t.Heights)
	return &copied
}
