package counts

import (
	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// Every batch draws once for each common load, so this bounds its fixed cost.
const maxCommonLoads = 8192

// urn holds the number of nodes at each load. A load is either common or rare,
// which decides only how its nodes are drawn, not how likely they are.
type urn struct {
	common commonLoads
	rare   rareLoads
	nodes  int64
	// A load turns common at this count, and rare again below half of it.
	commonFrom int64
}

func newUrn(thresholds *balance.Thresholds, commonFrom int64) urn {
	u := urn{rare: newRareLoads(thresholds), commonFrom: commonFrom}
	u.common.reindex()
	return u
}

func (u *urn) add(load, count int64) {
	u.nodes += count
	if g := u.common.find(load); g != nil {
		g.count += count
		return
	}
	u.addRare(load, count)
}

// addRare adds to a load that is not common, and leaves nodes to the caller.
func (u *urn) addRare(load, count int64) {
	slot := u.rare.add(load, count)
	if g := u.rare.groups[slot]; g.count >= u.commonFrom && len(u.common.groups) < maxCommonLoads {
		u.rare.remove(slot, g.count)
		u.common.insert(g)
	}
}

// take removes a uniform sample of nodes. It reuses the memory of taken, and may
// list a load more than once.
func (u *urn) take(source *random.Source, size int64, taken []group, spent *effort) []group {
	taken, rare := sample(source, u.common.groups, u.nodes, size, taken[:0])
	for range rare {
		taken = append(taken, group{u.rare.take(source), 1})
	}
	u.nodes -= size
	spent.perBatch += drawCost * int64(len(u.common.groups))
	spent.perStep += rareNodeCost(len(u.rare.groups)) * rare
	return taken
}

func (u *urn) tally() tally {
	sum := u.rare.tally
	for _, g := range u.common.groups {
		sum = sum.plus(tallyOf(u.rare.thresholds, g.load, g.count))
	}
	return sum
}

// demote makes rare the common loads that have dwindled.
func (u *urn) demote() {
	kept := u.common.groups[:0]
	for _, g := range u.common.groups {
		if 2*g.count >= u.commonFrom {
			kept = append(kept, g)
		} else if g.count > 0 {
			u.rare.add(g.load, g.count)
		}
	}
	if len(kept) < len(u.common.groups) {
		u.common.groups = kept
		u.common.reindex()
	}
}
