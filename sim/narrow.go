package sim

import "unsafe"

// As a large run levels out, its loads move to ever narrower types, which take less of the cache.

// Loads of up to narrowAbove bytes in all fit the fastest cache as they are.
const narrowAbove = 1 << 15

// ceiling is above every load that is kept as an L, so that the sum of two fits.
func ceiling[L whole]() L { return 1 << (8*unsafe.Sizeof(L(0)) - 2) }

func (p *pairs[L]) bytes() int { return len(p.loads) * int(unsafe.Sizeof(L(0))) }

// narrower returns the process with loads of half the width, or nil if that is not due.
// It uses up the old one.
func (p *pairs[L]) narrower() fastForwarder {
	size := unsafe.Sizeof(L(0))
	if p.bytes() <= narrowAbove {
		return nil
	}
	if size == 8 {
		return narrowed[int32](p)
	}
	if !inWasm { // there, each further type costs more in download than it gains
		switch size {
		case 4:
			return narrowed[int16](p)
		case 2:
			return narrowed[int8](p)
		}
	}
	return nil
}

// narrowed returns nil unless all loads lie in a range around r that fits the type N.
// They then stay in it, because extremes only move inwards.
func narrowed[N, L whole](p *pairs[L]) fastForwarder {
	room := int64(ceiling[N]())
	base := max(0, p.thresholds.Rounded-room/2)
	low := L(base - p.base)
	if !allWithin(p.loads, low, low+L(room-1), &p.tooFar) {
		return nil
	}
	// The narrow loads take the first half of the old ones' memory, which may be 800 MB.
	loads := unsafe.Slice((*N)(unsafe.Pointer(&p.loads[0])), len(p.loads))
	for node, load := range p.loads {
		loads[node] = N(load - low)
	}
	narrow := wholeLoads[N]{loads: loads, base: base, thresholds: p.thresholds, statistics: p.statistics}
	return &pairs[N]{wholeLoads: narrow, draw: p.draw}
}
