package counts

import (
	"cmp"
	"iter"
	"slices"

	"evenout/sim/internal/random"
)

// group is a number of nodes with the same load.
type group struct{ load, count int64 }

func each(groups []group) iter.Seq2[int64, int64] {
	return func(yield func(load, count int64) bool) {
		for _, g := range groups {
			if !yield(g.load, g.count) {
				return
			}
		}
	}
}

// ascending lists a map from load to count.
func ascending(counts map[int64]int64) []group {
	groups := make([]group, 0, len(counts))
	for load, count := range counts {
		groups = append(groups, group{load, count})
	}
	slices.SortFunc(groups, byLoad)
	return groups
}

func byLoad(a, b group) int { return cmp.Compare(a.load, b.load) }

// sample moves a uniform sample of the given size out of a population and
// appends it to taken. The groups may be only a part of the population; missing
// is how many of the sample fell on the other part.
func sample(source *random.Source, groups []group, population, size int64, taken []group) (_ []group, missing int64) {
	for i := 0; i < len(groups) && size > 0; i++ {
		g := &groups[i]
		hits := hypergeometric(source, population, g.count, size)
		population -= g.count
		if hits > 0 {
			g.count -= hits
			size -= hits
			taken = append(taken, group{g.load, hits})
		}
	}
	return taken, size
}

// deal lists the load of every node in the groups, in uniformly random order.
// It reuses the memory of loads.
func deal(source *random.Source, groups []group, loads []int64) []int64 {
	loads = loads[:0]
	for _, g := range groups {
		for range g.count {
			loads = append(loads, g.load)
		}
	}
	random.Shuffle(source, loads)
	return loads
}
