package tour

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"evenout/sim"
)

// longestList is the most tokens that an answer names.
const longestList = 12

// addModes compares the modes on show by their own stacks, not by the loads that they share.
func (f Facts) addModes(run *sim.Run, modes []sim.Mode) {
	var nodesApart, tokensApart float64
	for node := range run.Scenario().N {
		if len(modes) < 2 {
			break
		}
		first := run.Tokens(modes[0], node)
		differs := func(by func(other []int32) bool) bool {
			return slices.ContainsFunc(modes[1:], func(mode sim.Mode) bool { return by(run.Tokens(mode, node)) })
		}
		if differs(func(other []int32) bool { return len(other) != len(first) }) {
			nodesApart++
		}
		for height, token := range first {
			if differs(func(other []int32) bool { return height >= len(other) || other[height] != token }) {
				tokensApart++
			}
		}
	}
	f.put(len(modes) > 1, map[string]float64{"apart.loads": nodesApart, "apart.tokens": tokensApart})
	for _, mode := range []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle} {
		f["landed."+string(mode)] = landed(run, mode)
	}
}

// landed lists the tokens that the last step put on the taker, bottom first.
func landed(run *sim.Run, mode sim.Mode) Fact {
	e, _ := lastExchange(run)
	taker := e.V
	if e.Flow < 0 {
		taker = e.U
	}
	stack := run.Tokens(mode, taker)
	tokens := stack[max(0, len(stack)-int(math.Abs(e.Flow))):]
	if len(tokens) == 0 {
		return Fact{}
	}
	var names []string
	for _, token := range tokens[:min(len(tokens), longestList)] {
		names = append(names, strconv.Itoa(int(token)))
	}
	if len(tokens) > longestList {
		names = append(names, "…")
	}
	return Fact{float64(tokens[len(tokens)-1]), strings.Join(names, ", ")}
}

// addToken tells of the followed token in the first mode on show. Heights are normalized.
func (f Facts) addToken(run *sim.Run, modes []sim.Mode) {
	trail, moves, followed := sim.Trail{Heights: []sim.HeightAt{{}}}, []sim.Move(nil), false
	if len(modes) > 0 && run.Trail(modes[0]) != nil {
		trail, moves, followed = *run.Trail(modes[0]), run.Moves(modes[0]), true
	}
	r := float64(run.Rounded())
	now := float64(trail.Place.Height) - r
	f.put(followed, map[string]float64{
		"token": float64(trail.Token), "token.now": now, "token.start": float64(trail.Heights[0].Height) - r,
	})

	move := sim.Move{From: trail.Place, Shuffled: trail.Place.Height}
	if i := slices.IndexFunc(moves, func(m sim.Move) bool { return m.Token == trail.Token }); i >= 0 {
		move = moves[i]
	}
	e, stepped := lastExchange(run)
	own, partner := e.LoadU, e.LoadV
	if int(move.From.Node) == e.V {
		own, partner = partner, own
	}
	touched := followed && stepped && (int(move.From.Node) == e.U || int(move.From.Node) == e.V)
	before := float64(move.From.Height) - r
	f.put(touched, map[string]float64{
		"token.before": before, "token.shuffled": float64(move.Shuffled) - r,
		"token.top": own - 1 - r, "token.partner": partner,
	})
	f.put(touched && before > 0, map[string]float64{"token.ratio": now / before})
}
