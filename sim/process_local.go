package sim

import (
	"math/bits"
	"slices"

	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// local wakes a token by its rank, counted node by node and bottom up.
type local struct {
	wholeLoads[int64]
	stream random.Stream
	ranks  fenwick
	graph  *Graph
}

func newLocal(s setup) process {
	return &local{
		newWholeLoads(s.loads, s.thresholds), random.NewStream(s.seed, random.ForLocal), newFenwick(s.loads), s.graph,
	}
}

func (l *local) clone() process { return &local{l.copied(), l.stream, slices.Clone(l.ranks), l.graph} }

func (l *local) turn(t int64, done []Exchange) []Exchange {
	if l.thresholds.M == 0 {
		return done
	}
	source := l.stream.At(t)
	u, height := l.ranks.find(int64(source.Below(uint64(l.thresholds.M))))
	v := l.target(u, &source)
	woken := Exchange{U: u, V: v, LoadU: l.load(u), LoadV: l.load(v), height: int32(height)}
	if gap := l.loads[u] - l.loads[v]; gap > 0 {
		l.loads[u]--
		l.loads[v]++
		l.ranks.add(u, -1)
		l.ranks.add(v, 1)
		l.squares = l.squares.Minus(balance.Wide{Lo: uint64(2 * (gap - 1))})
		woken.Flow = 1
	}
	return append(done, woken)
}

// target draws any node of the complete graph, u itself too, or else a neighbour of u.
func (l *local) target(u int, source *random.Source) int {
	if l.graph == nil {
		return int(source.Below(uint64(l.thresholds.N)))
	}
	neighbours := l.graph.Neighbours(u)
	return int(neighbours[source.Below(uint64(len(neighbours)))])
}

// moveWokenToken moves the one token that woke; those above it close the gap.
func (p *pile) moveWokenToken(report Report, _, ended int64) {
	if len(report.Exchanges) == 0 || report.Exchanges[0].Flow == 0 {
		return
	}
	e := &report.Exchanges[0]
	height := int(e.height)
	to := p.stacks.grown(e.V, 1)
	from := p.stacks.of(e.U)
	p.log.leaving(e.U, from, height, 0)
	to[len(to)-1] = from[height]
	copy(from[height:], from[height+1:])
	p.stacks.shrink(e.U, 1)
	p.log.arrived(e.U, from[:len(from)-1], height)
	p.log.arrived(e.V, to, len(to)-1)
	p.trail.update(&p.stacks, e.U, e.V, ended)
}

// fenwick is a binary indexed tree of loads; entry 0 is unused.
type fenwick []int64

func newFenwick(loads []int64) fenwick {
	tree := append(make(fenwick, 1, len(loads)+1), loads...)
	for i := 1; i < len(tree); i++ {
		if parent := i + i&-i; parent < len(tree) {
			tree[parent] += tree[i]
		}
	}
	return tree
}

func (f fenwick) add(node int, tokens int64) {
	for i := node + 1; i < len(f); i += i & -i {
		f[i] += tokens
	}
}

func (f fenwick) find(rank int64) (node int, height int64) {
	for reach := 1 << (bits.Len(uint(len(f))) - 1); reach > 0; reach >>= 1 {
		if next := node + reach; next < len(f) && f[next] <= rank {
			node, rank = next, rank-f[next]
		}
	}
	return node, rank
}
