package bars

import (
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/chips"
)

// gatherFlights notes, for each node in a flight, the floor up to which it
// rests, and how far its load on show lags behind the run's.
func (c *chart) gatherFlights(l *lane) {
	clear(c.floors)
	clear(c.lag)
	for _, f := range c.Motion.Flights {
		for _, floor := range f.Lanes[l.Lane].Floors {
			if low, ok := c.floors[floor.Node]; !l.Mirrored && (!ok || floor.Height < low) {
				c.floors[floor.Node] = floor.Height
			}
		}
		members := f.Members
		if l.Mirrored || c.Settings.OutlinesOverlay() {
			members = f.OverlayMembers
		}
		for _, m := range members {
			c.lag[m.Node] -= m.Gain * (1 - f.Arrived())
		}
	}
}

// restingLoad is the part of a node's load that no flight draws.
func (c *chart) restingLoad(l *lane, node int) float64 {
	if l.Mirrored {
		return l.run.Load(node) + c.lag[node]
	}
	if floor, ok := c.floors[node]; ok {
		return floor
	}
	if c.speed.smoothed != nil {
		return c.speed.smoothed[node]
	}
	return l.run.Load(node)
}

func (c *chart) drawBars(l *lane) {
	if l.slot < thinSlot {
		c.measureColumns(l)
	}
	if l.inColumns() {
		c.drawColumns(l)
		return
	}
	style := c.chips.Style(l.Bar, l.Unit)
	plain := l.Mirrored || c.chips.Plainness > 0.995 || c.speed.smoothed != nil
	dim := c.Dim()
	for node := range c.Settings.N {
		c.chips.Light(c.Lit(node), dim)
		load := c.restingLoad(l, node)
		switch bar := l.BarOf(node, 0, load); {
		case bar.H == 0:
		case plain:
			l.Pic.Box(l.Pic.Snapped(bar), picture.Min(picture.Min(3, l.slot-l.Bar), bar.H/2), c.chips.Color(motion.NoToken))
		case style.Chips:
			c.drawChips(l, bar, c.Run.Tokens(l.mode, node)[:int(load)], &style)
		default:
			c.chips.Stripes(bar, c.Run.Tokens(l.mode, node)[:int(load)], l.Base, l.Top)
		}
		c.markFadedTop(l, node, load, dim*(1-c.Lit(node)))
		if c.Settings.Axis != 0 {
			l.MarkCutOff(l.X(node), l.run.Load(node))
		}
	}
	c.chips.Light(1, 0)
}

// markFadedTop keeps the load of a faded bar readable, where a projector washes its colours out.
func (c *chart) markFadedTop(l *lane, node int, load, faded float64) {
	const thickness, fullAt = 1.5, 0.5
	bar := l.BarOf(node, 0, load)
	if faded == 0 || bar.H == 0 || load > l.Top {
		return
	}
	bar.Y, bar.H = bar.Y-thickness/2, thickness
	l.Pic.Box(bar, thickness/2, c.Colors.Card.Towards(c.Colors.Muted, picture.Min(faded/fullAt, 1)))
}

func (c *chart) drawChips(l *lane, bar picture.Rect, stack []int32, style *chips.Style) {
	for height := int(l.Base); height < len(stack) && float64(height) < l.Top; height++ {
		slot := l.Between(bar.X, bar.W, float64(height), float64(height+1))
		if c.Still() {
			slot = l.Pic.Snapped(slot)
		}
		c.chips.Chip(slot, stack[height], style, 1)
	}
}
