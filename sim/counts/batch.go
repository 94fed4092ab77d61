package counts

import (
	"slices"

	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// batcher draws one batch after another. It never learns where a run stops or
// what it reaches, so neither can change what comes next.
type batcher struct {
	urn      urn // as after the latest batch
	source   random.Source
	length   int64 // of the next batch
	nextPace func(n, length int64, spent effort) pace

	schedule schedule
	pairing  pairing
	taken    []group
	loads    []int64 // of the schedule's nodes
	linked   []timedMeeting
}

func newBatcher(thresholds *balance.Thresholds, source random.Source, t tuning) batcher {
	return batcher{
		urn:      newUrn(thresholds, t.first.commonFrom),
		source:   source,
		length:   t.first.length,
		nextPace: t.next,
		pairing:  pairing{nodesPerDraw: t.nodesPerDraw},
	}
}

// next takes a batch of steps. Its result lasts until the next call.
func (b *batcher) next() (batch span, cost int64) {
	n := b.urn.nodes
	b.schedule.draw(&b.source, n, b.length)
	spent := effort{perBatch: batchCost, links: linkCost * int64(len(b.schedule.links))}

	b.taken = b.urn.take(&b.source, b.schedule.nodes, b.taken, &spent)
	b.loads = deal(&b.source, b.taken, b.loads)
	b.followLinks()

	b.taken = b.urn.take(&b.source, 2*b.schedule.isolated, b.taken, &spent)
	isolated := b.pairing.match(&b.source, b.taken, 2*b.schedule.isolated, &spent)
	b.putBack(isolated)

	batch = span{length: b.length, isolated: isolated, linked: b.linked, closing: b.urn.tally(), seed: b.source.Uint64()}
	next := b.nextPace(n, b.length, spent)
	b.length, b.urn.commonFrom = next.length, next.commonFrom
	return batch, spent.total()
}

func (b *batcher) followLinks() {
	links, loads := b.schedule.links, b.loads
	linked := slices.Grow(b.linked[:0], len(links))[:len(links)]
	for i := range links {
		l, m := &links[i], &linked[i]
		m.a, m.b, m.when = loads[l.u], loads[l.v], l.when
		loads[l.u], loads[l.v] = balance.Share(m.a + m.b)
	}
	b.linked = linked
}

func (b *batcher) putBack(isolated []meeting) {
	// This is urn.add in a form that the compiler inlines.
	add := func(load, count int64) {
		g := b.urn.common.find(load)
		if g == nil {
			b.urn.addRare(load, count)
			return
		}
		g.count += count
	}
	for _, load := range b.loads {
		add(load, 1)
	}
	for _, m := range isolated {
		u, v := balance.Share(m.a + m.b)
		add(u, m.count)
		add(v, m.count)
	}
	b.urn.nodes += b.schedule.nodes + 2*b.schedule.isolated
	b.urn.demote()
}
