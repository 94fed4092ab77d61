package sim

import "slices"

// diffusion sends load down every edge at once, worked out from the loads before the round.
type diffusion struct {
	wholeLoads[int64]
	rounds diffusionRounds[int64]
	// steepAt is the index of an edge that could still carry a token.
	steepAt int
}

func newDiffusion(s setup) process {
	if s.graph == nil {
		s.graph = Scenario{N: len(s.loads)}.listed()
	}
	// The factor is a little above 1/(D+1), so that a multiple of D+1 cannot come
	// out just short. For gaps below 2⁴⁰ it is too little to reach the next multiple.
	factor := (1 + 0x1p-48) / float64(s.graph.maxDegree+1)
	rounds := diffusionRounds[int64]{graph: s.graph, parts: s.graph.inDiagonals(), factor: factor}
	return &diffusion{wholeLoads: newWholeLoads(s.loads, s.thresholds), rounds: rounds}
}

func (d *diffusion) clone() process { return &diffusion{d.copied(), d.rounds.copied(), d.steepAt} }

func (d *diffusion) turn(_ int64, done []Exchange) []Exchange {
	d.rounds.play(d.loads)
	d.squaresStale = true
	return done
}

func (d *diffusion) latestExchanges(done []Exchange) []Exchange { return d.rounds.exchanges(done, 0) }

func (d *diffusion) holds(milestone Goal) bool {
	if milestone != AtStuck {
		return d.wholeLoads.holds(milestone)
	}
	edges, most := d.rounds.graph.edges, int64(d.rounds.graph.maxDegree)
	for range edges {
		if gap := d.loads[edges[d.steepAt][0]] - d.loads[edges[d.steepAt][1]]; gap > most || -gap > most {
			return false
		}
		d.steepAt++
		if d.steepAt == len(edges) {
			d.steepAt = 0
		}
	}
	return true
}

func (d *diffusion) unrounded(loads realLoads) process {
	graph := d.rounds.graph
	// Sums of floats depend on their order, so the edges keep theirs.
	return &unroundedDiffusion{loads, diffusionRounds[float64]{
		graph: graph, parts: edgeParts{single: graph.edges}, factor: 1 / float64(graph.maxDegree+1),
	}}
}

// unroundedDiffusion sends exactly (ℓi−ℓj)/(D+1).
type unroundedDiffusion struct {
	realLoads
	rounds diffusionRounds[float64]
}

func (d *unroundedDiffusion) clone() process {
	return &unroundedDiffusion{d.copied(), d.rounds.copied()}
}

func (d *unroundedDiffusion) turn(_ int64, done []Exchange) []Exchange {
	d.rounds.play(d.offsets)
	d.bounds.known = false
	d.recount()
	return done
}

func (d *unroundedDiffusion) latestExchanges(done []Exchange) []Exchange {
	return d.rounds.exchanges(done, float64(d.thresholds.Rounded))
}

// diffusionRounds is the process for either kind of load. The flow along an edge is
// its gap times factor, which the conversion to int64 rounds towards 0.
type diffusionRounds[T int64 | float64] struct {
	graph  *Graph
	parts  edgeParts
	factor float64
	// before holds the loads before the latest round.
	before []T
}

func (r *diffusionRounds[T]) copied() diffusionRounds[T] {
	return diffusionRounds[T]{graph: r.graph, parts: r.parts, factor: r.factor}
}

func (r *diffusionRounds[T]) play(loads []T) {
	r.before = append(r.before[:0], loads...)
	before, factor := r.before[:len(loads)], r.factor
	for _, d := range r.parts.diagonals {
		beforeI := before[d.i:][:d.length]
		beforeJ, loadsI, loadsJ := before[d.j:][:len(beforeI)], loads[d.i:][:len(beforeI)], loads[d.j:][:len(beforeI)]
		for k := range beforeI {
			flow := T(float64(beforeI[k]-beforeJ[k]) * factor)
			loadsI[k] -= flow
			loadsJ[k] += flow
		}
	}
	for _, edge := range r.parts.single {
		i, j := edge[0], edge[1]
		flow := T(float64(before[i]-before[j]) * factor)
		loads[i] -= flow
		loads[j] += flow
	}
}

// exchanges lists the edges that carried load in the latest round, by giver and
// then by taker. Each load is reported as base + its value.
func (r *diffusionRounds[T]) exchanges(done []Exchange, base float64) []Exchange {
	for giver, load := range r.before {
		for _, taker := range r.graph.Neighbours(giver) {
			if flow := T(float64(load-r.before[taker]) * r.factor); flow > 0 {
				done = append(done, Exchange{
					U: giver, V: int(taker), LoadU: base + float64(load), LoadV: base + float64(r.before[taker]), Flow: float64(flow),
				})
			}
		}
	}
	return done
}

// sendAtOnce lets all givers hand over their top tokens, one at a time, before
// any taker stacks what came. So no token moves twice in a round.
func (p *pile) sendAtOnce(report Report, _, ended int64) {
	p.inTransit = p.inTransit[:0]
	for _, e := range report.Exchanges {
		from, k := p.stacks.of(e.U), int(e.Flow)
		p.log.leaving(e.U, from, len(from)-k, len(p.log.moves))
		p.inTransit = slices.Grow(p.inTransit, k)[:len(p.inTransit)+k]
		handOverTop(from, p.inTransit[len(p.inTransit)-k:])
		p.stacks.shrink(e.U, k)
	}
	rest := p.inTransit
	for _, e := range report.Exchanges {
		k := int(e.Flow)
		to := p.stacks.grown(e.V, k)
		copy(to[len(to)-k:], rest)
		p.log.arrived(e.V, to, len(to)-k)
		if p.trail.on(e.U, e.U) && slices.Contains(rest[:k], p.trail.Token) {
			p.trail.update(&p.stacks, e.U, e.V, ended)
		}
		rest = rest[k:]
	}
}
