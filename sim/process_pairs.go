package sim

import (
	"slices"
	"unsafe"
)

const (
	// From narrowFrom nodes on, 64-bit loads outgrow a core's own cache.
	narrowFrom = 1 << 17
	// narrowCeiling keeps the sum of two loads, or of one and sentinelHeight, within 32 bits.
	narrowCeiling = 1 << 30
)

// pairs is the paper's process.
type pairs[L whole] struct {
	wholeLoads[L]
	draw pairDraw
	// ceiling is above every load.
	ceiling L
}

func newPairs(s setup) process {
	draw := newPairDraw(s)
	if len(s.loads) < narrowFrom || s.thresholds.M >= narrowCeiling && slices.Max(s.loads) >= narrowCeiling {
		return &pairs[int64]{newWholeLoads(s.loads, s.thresholds), draw, MaxTokens + 1}
	}
	return &pairs[int32]{newWholeLoads(narrowed(s.loads), s.thresholds), draw, narrowCeiling}
}

// narrowed packs the loads into the first half of their own memory, which may be 800 MB.
func narrowed(loads []int64) []int32 {
	narrow := unsafe.Slice((*int32)(unsafe.Pointer(&loads[0])), len(loads))
	for node, load := range loads {
		narrow[node] = int32(load)
	}
	return narrow
}

func (p *pairs[L]) pairAt(t int64) (u, v int) { return p.draw.at(t) }
func (p *pairs[L]) draws() pairDraw           { return p.draw }
func (p *pairs[L]) clone() process            { return &pairs[L]{p.copied(), p.draw, p.ceiling} }

func (p *pairs[L]) unrounded(loads realLoads) process { return &continuous{loads, p.draw} }

func (p *pairs[L]) turn(t int64, done []Exchange) []Exchange {
	return append(done, p.balance(p.draw.at(t)))
}
