package sim

import "evenout/sim/internal/random"

// pile holds the tokens of every node for one mode. It never decides how many
// tokens move: it follows the flows that the process reports.
type pile struct {
	mode Mode
	// inPhase holds the mode that applies in each phase.
	inPhase [Done + 1]*modeRow
	stacks  stacks
	// Heights bandLow ≤ h < bandEnd are those with ĥ in 2…2c.
	bandLow, bandEnd int
	shuffles         random.Stream
	trail            *Trail
	log              moveLog
	// inTransit is room for tokens that have left one node and not reached the next.
	inTransit []int32
}

func newPile(mode Mode, loads []int64, rounded int64, s Scenario) *pile {
	tokens := make([]int32, s.M)
	for id := range tokens {
		tokens[id] = int32(id)
	}
	p := &pile{
		mode:     mode,
		stacks:   newStacks(tokens, len(loads), func(node int) int { return int(loads[node]) }),
		shuffles: random.NewStream(s.Seed, random.ForShuffle),
		log:      moveLog{tokens: len(tokens)},
	}
	p.setBand(rounded, s.C)
	for phase := Phase(1); phase <= Done; phase++ {
		p.inPhase[phase] = mode.In(phase).row()
	}
	return p
}

func (p *pile) setBand(rounded int64, c int) {
	p.bandLow, p.bandEnd = int(rounded)+2, int(rounded)+2*c+1
}

// sharePairs moves the tokens for exchanges that have no node in common.
func (p *pile) sharePairs(report Report, began, ended int64) {
	mode := p.inPhase[report.Phase]
	for i, e := range report.Exchanges {
		if e.Flow != 0 || mode.traits.Shuffles && int(max(e.LoadU, e.LoadV)) > p.bandLow {
			p.exchange(e.U, e.V, int(e.Flow), mode, began+int64(i))
			p.trail.update(&p.stacks, e.U, e.V, ended)
		}
	}
}

// exchange moves flow tokens from u to v, or −flow from v to u, in step t.
func (p *pile) exchange(u, v, flow int, mode *modeRow, t int64) {
	giver, taker, k := u, v, flow
	if k < 0 {
		giver, taker, k = v, u, -k
	}
	first := len(p.log.moves)
	if mode.traits.Shuffles {
		p.shuffle(u, v, t)
	}
	if k == 0 {
		return
	}
	to := p.stacks.grown(taker, k)
	from := p.stacks.of(giver)
	lowest := mode.lowest(len(from), k)
	p.log.leaving(giver, from, lowest, first)
	mode.handOver(from[lowest:], to[len(to)-k:])
	p.stacks.shrink(giver, k)
	p.log.arrived(giver, from[:len(from)-k], lowest)
	p.log.arrived(taker, to, len(to)-k)
}
