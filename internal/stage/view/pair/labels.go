package pair

import (
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/plot"
	"evenout/internal/text"
)

// drawLabels names the lane, and under each bar the node and its load.
func (p *pair) drawLabels(l *plot.Plot) {
	if title := plot.Title(p.Input, l.Lane); title != "" {
		l.Pic.Label(title, l.Box.MidX(), l.Box.Y-titleHeight/2-2, picture.Title, picture.Centre, p.Colors.Ink)
	}
	e, room := p.exchange(), picture.Min(l.Box.W/2, 2*(l.X(min(p.exchange().U, p.exchange().V))-l.Box.X)+margin/2)
	y := l.Box.Bottom() + 15
	for i, node := range [2]int{e.U, e.V} {
		role, number := text.Get([2]string{"stage.u", "stage.v"}[i]), p.chips.Number(node)
		name := firstThatFits(picture.PillWidth, room, text.Get("stage.nodeAs", "node", number, "name", role), text.Get("stage.named", "name", role, "node", number), role)
		if e.U == e.V {
			name = text.Get("stage.nodeNumber", "node", number)
		}
		before, after := [2]float64{e.LoadU, e.LoadV}[i], p.after[i]
		load := text.Real(before)
		if after != before {
			load = text.Get("stage.change", "before", before, "after", after)
		}
		l.Pic.Pill(name, l.X(node), y, p.Colors.Pair, p.Colors.Card)
		l.Pic.Label(firstThatFits(picture.Small.Width, room, load, plot.ShortNumber(after)), l.X(node), y+picture.PillHeight, picture.Small, picture.Centre, p.Colors.Ink)
		if l.MarkCutOff(l.X(node), after); e.U == e.V {
			return
		}
	}
}

// firstThatFits returns the last choice if none does.
func firstThatFits(width func(string) float64, room float64, choices ...string) string {
	for len(choices) > 1 && width(choices[0]) > room {
		choices = choices[1:]
	}
	return choices[0]
}
