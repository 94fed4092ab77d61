package counts

import "evenout/internal/random"

// rareLoads holds any number of small groups. Adding or drawing a node takes
// logarithmic time, so that a batch need not look at every group.
type rareLoads struct {
	groups []group // by slot; a vacant slot has count 0
	slots  map[int64]int32
	vacant []int32
	// sums is a binary indexed tree over the slots, from index 1 to a power of 2.
	sums  []int32
	nodes int64
}

func newRareLoads() rareLoads {
	return rareLoads{slots: map[int64]int32{}, sums: make([]int32, 2)}
}

// add returns the slot of the load.
func (r *rareLoads) add(load, count int64) int32 {
	slot, ok := r.slots[load]
	if !ok {
		slot = r.vacantSlot()
		r.slots[load], r.groups[slot].load = slot, load
	}
	r.change(slot, count)
	return slot
}

func (r *rareLoads) vacantSlot() int32 {
	if last := len(r.vacant) - 1; last >= 0 {
		slot := r.vacant[last]
		r.vacant = r.vacant[:last]
		return slot
	}
	if size := len(r.sums) - 1; size == len(r.groups) {
		r.sums = append(r.sums, make([]int32, size)...)
		r.sums[2*size] = r.sums[size]
	}
	r.groups = append(r.groups, group{})
	return int32(len(r.groups) - 1)
}

func (r *rareLoads) change(slot int32, by int64) {
	for i := int(slot) + 1; i < len(r.sums); i += i & -i {
		r.sums[i] += int32(by)
	}
	r.nodes += by
	g := &r.groups[slot]
	if g.count += by; g.count == 0 {
		delete(r.slots, g.load)
		r.vacant = append(r.vacant, slot)
	}
}

// take removes a uniform node and returns its load.
func (r *rareLoads) take(source *random.Source) int64 {
	rank, slot := int32(source.Below(uint64(r.nodes))), 0
	for reach := (len(r.sums) - 1) / 2; reach > 0; reach /= 2 {
		// A branch here would be mispredicted half the time.
		sum := r.sums[slot+reach]
		beyond := (sum - rank - 1) >> 31
		rank -= sum & beyond
		slot += reach & int(beyond)
	}
	r.change(int32(slot), -1)
	return r.groups[slot].load
}
