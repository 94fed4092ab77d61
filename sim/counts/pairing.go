package counts

import (
	"slices"

	"evenout/sim/internal/random"
)

// meeting is a number of steps that each join a node of load a and one of load b.
type meeting struct{ a, b, count int64 }

// pairing matches nodes uniformly at random. Large groups are matched in bulk,
// with one draw for every two of them; the nodes of the rest are shuffled.
type pairing struct {
	// A group is large if it has this many nodes for each large group.
	nodesPerDraw int64

	large, small, partners []group
	loose                  []int64
	meetings               []meeting
}

// match pairs off an even number of nodes. Its result lasts until the next call.
func (p *pairing) match(source *random.Source, groups []group, nodes int64, spent *effort) []meeting {
	p.divide(groups)
	p.loose = deal(source, p.small, p.loose)
	loose, meetings := p.loose, slices.Grow(p.meetings[:0], len(p.loose)/2)
	for i, g := range p.large {
		inside := pairsInside(source, nodes, g.count)
		if inside > 0 {
			meetings = append(meetings, meeting{g.load, g.load, inside})
		}
		outside := g.count - 2*inside
		var withLoose int64
		p.partners, withLoose = sample(source, p.large[i+1:], nodes-g.count, outside, p.partners[:0])
		for _, partner := range p.partners {
			meetings = append(meetings, meeting{g.load, partner.load, partner.count})
		}
		for _, load := range loose[:withLoose] {
			meetings = append(meetings, meeting{g.load, load, 1})
		}
		loose = loose[withLoose:]
		nodes -= g.count + outside
	}
	for i := 1; i < len(loose); i += 2 {
		meetings = append(meetings, meeting{loose[i-1], loose[i], 1})
	}
	p.meetings = meetings
	spent.perBatch += drawCost * int64(len(p.large)*(len(p.large)+3)/2)
	spent.perStep += looseNodeCost * int64(len(p.loose))
	return meetings
}

// divide sorts the groups into large and small, by raising the bar until the
// groups above it are few enough.
func (p *pairing) divide(groups []group) {
	p.large, p.small = append(p.large[:0], groups...), p.small[:0]
	for bar := 2 * p.nodesPerDraw; ; bar += bar/4 + 1 {
		kept := p.large[:0]
		for _, g := range p.large {
			if g.count >= bar {
				kept = append(kept, g)
			} else {
				p.small = append(p.small, g)
			}
		}
		p.large = kept
		if int64(len(kept))*p.nodesPerDraw <= bar {
			return
		}
	}
}

// pairsInside counts the pairs of a uniform matching of all nodes that lie
// inside a group: some of its members come first in their pairs, and some of
// those pairs have a member second too.
func pairsInside(source *random.Source, nodes, members int64) int64 {
	first := hypergeometric(source, nodes, members, nodes/2)
	return hypergeometric(source, nodes/2, first, members-first)
}
