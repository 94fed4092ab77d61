package motion

const (
	// The highest of the tokens that a step displaces on a node is narrower than
	// the lowest by narrowingAToken for each token between, up to MostNarrowing.
	narrowingAToken = 0.2
	// MostNarrowing is the greatest share of its width that a token loses so.
	MostNarrowing = 0.55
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
	f.shuffles = false
	if c.displaced == nil {
		c.displaced = map[int]heights{}
	}
	for i := range f.Lanes {
		lane := &f.Lanes[i]
		lane.notePiles(f.Readable)
		clear(c.displaced)
		band, inBand := heights{}, false
		for i := range lane.Pieces {
			p := &lane.Pieces[i]
			if p.InBand && !inBand {
				band, inBand = heights{p.Shuffled, p.Shuffled}, true
			} else if p.InBand {
				band = band.with(p.Shuffled)
			}
			if _, disturbed := lane.Piles[p.FromNode]; !disturbed || lane.Mode == "" || !p.Displaced() || p.Appears {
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
			if p.InBand {
				p.dealt = band.share(p.Shuffled)
			}
			if all, ok := c.displaced[p.FromNode]; ok && p.Displaced() && !p.Appears {
				p.narrowing = all.share(p.From) * min(MostNarrowing, narrowingAToken*(all.high-all.low))
			}
		}
	}
}

// notePiles fills Piles from the pieces.
func (l *Lane) notePiles(readable bool) {
	clear(l.Piles)
	if !readable {
		return
	}
	if l.Piles == nil {
		l.Piles = map[int]Pile{}
	}
	for i := range l.Pieces {
		p := &l.Pieces[i]
		if !p.Flies() && !p.Leaves && p.From == p.To {
			continue
		}
		pile := l.Piles[p.FromNode]
		if p.Flies() {
			pile.Gives, pile.Taker = true, p.ToNode
		}
		pile.Mixed = pile.Mixed || p.Shuffled != p.From
		pile.Refilled = pile.Refilled || !p.Flies() && !p.Leaves
		l.Piles[p.FromNode] = pile
	}
	for i := range l.Pieces {
		p := &l.Pieces[i]
		if pile := l.Piles[p.ToNode]; p.Flies() && pile.Gives {
			pile.Refilled = true
			l.Piles[p.ToNode] = pile
		}
	}
}
