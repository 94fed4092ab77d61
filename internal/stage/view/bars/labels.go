package bars

import (
	"cmp"
	"math"
	"slices"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/plot"
	"evenout/internal/text"
)

const (
	// From namedSlot on, the pair's tags have room for the nodes' numbers.
	namedSlot = 56
	// tagGap lies between a tag and the nearest number.
	tagGap = 2
	// The opacities of the light behind a named pair, a fast pair and a picked node.
	pairLight, fastLight, pickedLight = 0.11, 0.07, 0.16
)

// lightPair lights up the nodes of the step from behind.
func (c *chart) lightPair(l *lane) {
	light := func(node int, opacity float64) {
		width := l.lightWidth()
		box := picture.Rect{X: l.X(node) - width/2, Y: l.Box.Y, W: width, H: l.Box.H}
		l.Pic.Box(l.Pic.Snapped(box), picture.Min(width/2, 8), c.Colors.Pair.Faded(opacity))
	}
	named := c.NamedNodes()
	switch {
	case c.Picked != view.NoNode:
		light(c.Picked, pickedLight)
	case c.order != nil && l.inColumns():
		// Over a smooth curve, a thin stripe of light would pass for a tower.
	case named != nil:
		for _, m := range named {
			light(m.Node, pairLight)
			if f := c.Motion.Latest(); f != nil && !l.Mirrored {
				c.lightMixedPile(l, f, m)
			}
		}
	default:
		for _, f := range c.Motion.Flights {
			for i := 0; i < len(f.Members) && f.OneMeeting; i++ {
				light(f.Members[i].Node, fastLight*math.Sin(math.Pi*f.Progress))
			}
		}
	}
}

// tag names a node of the pair under its bar.
type tag struct {
	words string
	// home is the middle of its bar, and x its own.
	home, x float64
}

// tags names the nodes of the step, moved apart where the names would collide.
func (c *chart) tags(l *lane) []tag {
	tagOf := func(name string, node int) tag {
		long := text.Get("stage.nodeAs", "name", name, "node", c.chips.Number(node))
		if c.Settings.Program != nil { // in a rule's text, “u = 3” would be a load
			if l.slot >= picture.PillWidth(long) || l.slot < thinSlot {
				name = long
			}
		} else if l.slot >= namedSlot || l.slot < thinSlot {
			name = text.Get("stage.named", "name", name, "node", c.chips.Number(node))
		}
		half := picture.PillWidth(name) / 2
		return tag{name, l.X(node), picture.Clamp(l.X(node), l.frame.X+half, l.frame.Right()-half)}
	}
	if c.Picked != view.NoNode {
		return []tag{tagOf(c.Role(0), c.Picked)}
	}
	var tags []tag
	for place, m := range c.NamedNodes() {
		tags = append(tags, tagOf(c.Role(place), m.Node))
	}
	// They give way towards the middle, so that none leaves the picture.
	slices.SortStableFunc(tags, func(a, b tag) int { return cmp.Compare(a.home, b.home) })
	room := func(i int) float64 {
		return (picture.PillWidth(tags[i].words)+picture.PillWidth(tags[i+1].words))/2 + 1
	}
	for i := len(tags) - 2; i >= 0; i-- {
		if tags[i].x > l.Box.MidX() {
			tags[i].x = picture.Min(tags[i].x, tags[i+1].x-room(i))
		}
	}
	for i := range len(tags) - 1 {
		tags[i+1].x = picture.Max(tags[i+1].x, tags[i].x+room(i))
	}
	return tags
}

func (c *chart) drawLabels(l *lane) {
	y, tags := l.Box.Bottom()+nodeAxisHeight/2+1, c.tags(l)
	label := func(words string, x float64, align picture.Align) {
		width := picture.Small.Width(words)
		middle := x + width*(0.5-float64(align))
		if !slices.ContainsFunc(tags, func(t tag) bool {
			return math.Abs(t.x-middle) < (picture.PillWidth(t.words)+width)/2+tagGap
		}) {
			l.Pic.Label(words, x, y, picture.Small, align, c.Colors.Muted)
		}
	}
	// Numbers may stand close where every node has one; a few among many need air.
	spacing := picture.Small.Width(text.Count(int64(c.Settings.N-1))) + 5
	if l.slot < spacing {
		spacing += 29
	}
	if every := int(plot.RoundStep(spacing / l.slot)); c.order == nil || every == 1 {
		for node := 0; node < c.Settings.N; node += every {
			label(text.Count(int64(node)), l.X(node), picture.Centre)
		}
	} else {
		label(text.Get("stage.fullest"), l.Box.X, picture.Left)
		label(text.Get("stage.emptiest"), l.Box.Right(), picture.Right)
	}
	for _, t := range tags {
		l.Pic.Pill(t.words, t.x, y, c.Colors.Pair, c.Colors.Card)
	}
	if c.sideLabels {
		l.DrawSideLabels()
		l.Pic.Label(text.Get("stage.load"), l.frame.X+6, l.frame.Y+titleHeight/2, picture.Small, picture.Left, c.Colors.Muted)
		l.Pic.Label(text.Get("stage.node"), l.Box.Right()+12, y, picture.Small, picture.Left, c.Colors.Muted)
	}
	if l.title != "" {
		l.Pic.Label(l.title, l.TitleBox.X, l.TitleBox.MidY(), picture.Title, picture.Left, c.Colors.Ink)
	}
}
