package counts

import (
	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// rareLoads holds any number of small groups. Adding or drawing a node takes
// logarithmic time, so that a batch need not look at every group.
type rareLoads struct {
	groups     []group // by slot; a vacant slot has count 0
	slots      map[int64]int32
	vacant     []int32
	counts     sumTree
	nodes      int64
	thresholds *balance.Thresholds
	tally      tally
}

func newRareLoads(thresholds *balance.Thresholds) rareLoads {
	return rareLoads{slots: map[int64]int32{}, counts: newSumTree(), thresholds: thresholds}
}

// add returns the slot of the load.
func (r *rareLoads) add(load, count int64) int32 {
	slot, ok := r.slots[load]
	if !ok {
		slot = r.vacantSlot()
		r.slots[load], r.groups[slot].load = slot, load
	}
	r.groups[slot].count += count
	r.counts.add(int(slot), int32(count))
	r.nodes += count
	r.tally = r.tally.plus(tallyOf(r.thresholds, load, count))
	return slot
}

func (r *rareLoads) vacantSlot() int32 {
	if last := len(r.vacant) - 1; last >= 0 {
		slot := r.vacant[last]
		r.vacant = r.vacant[:last]
		return slot
	}
	r.counts.extend(len(r.groups))
	r.groups = append(r.groups, group{})
	return int32(len(r.groups) - 1)
}

func (r *rareLoads) remove(slot int32, count int64) {
	g := &r.groups[slot]
	g.count -= count
	r.counts.add(int(slot), int32(-count))
	r.nodes -= count
	r.tally = r.tally.minus(tallyOf(r.thresholds, g.load, count))
	if g.count == 0 {
		delete(r.slots, g.load)
		r.vacant = append(r.vacant, slot)
	}
}

// take removes a uniform node and returns its load.
func (r *rareLoads) take(source *random.Source) int64 {
	slot := r.counts.find(int32(source.Below(uint64(r.nodes))))
	r.remove(int32(slot), 1)
	return r.groups[slot].load
}
