package motion

const (
	// The highest of the tokens that a step displaces on a node is narrower than
	// the lowest by narrowingAToken for each token between, up to mostNarrowing.
	narrowingAToken, mostNarrowing = 0.2, 0.58
)

// heights is the range of heights that some pieces have.
type heights struct{ low, high float64 }

func (h heights) with(height float64) heights {
	if height < h.low {
		h.low = height
	}
	if height > h.high {
		h.high = height
	}
	return h
}

// share places a height in the range, from 0 to 1.
func (h heights) share(height float64) float64 {
	if h.high == h.low {
		return 0
	}
	return (height - h.low) / (h.high - h.low)
}

// rank gives the displaced pieces of each node widths that fall with their height
// before the step. They then form a pyramid, which arrives upside down in stack,
// upright in skip and jagged in shuffle: their order shows without numbers.
// It also queues the shuffled pieces, bottom first.
func (c *cutter) rank(f *Flight) {
	if f.shuffles = false; c.displaced == nil {
		c.displaced = map[int]heights{}
	}
	for _, lane := range f.Lanes {
		clear(c.displaced)
		band, inBand := heights{}, false
		for i := range lane.Pieces {
			p := &lane.Pieces[i]
			if p.InBand && !inBand {
				band, inBand = heights{p.Shuffled, p.Shuffled}, true
			} else if p.InBand {
				band = band.with(p.Shuffled)
			}
			if !f.Readable || lane.Rule == "" || !p.Displaced() {
				continue
			}
			seen, ok := c.displaced[p.FromNode]
			if !ok {
				seen = heights{p.From, p.From}
			}
			c.displaced[p.FromNode] = seen.with(p.From)
		}
		f.shuffles = f.shuffles || band.high > band.low
		for i := range lane.Pieces {
			p := &lane.Pieces[i]
			if p.dealt = band.share(p.Shuffled); len(c.displaced) > 0 && p.Displaced() {
				all := c.displaced[p.FromNode]
				p.narrowing = all.share(p.From) * min(mostNarrowing, narrowingAToken*(all.high-all.low))
			}
		}
	}
}
