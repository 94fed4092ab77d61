package heights

import (
	"strings"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/stage/view/plot"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

var (
	diagonalPen = chart.Pen{Hue: chart.Muted, Width: 1.2}
	averagePen  = chart.Pen{Hue: chart.Goal, Width: 1.5, Dash: 6, Gap: 5}
	luckyPen    = chart.Pen{Hue: chart.Pair, Width: 2.2}
)

// legend names the guides. With all, it has those too that only some steps have, so that they keep their room.
func (h *heights) legend(all bool) chart.Legend {
	var legend chart.Legend
	if !h.inCells() {
		legend = append(legend, chart.Key{Label: text.Get("heights.token"), Mark: dotKey{}})
	}
	// A phone has no line to spare for what the motion explains.
	if !h.inCells() && !h.Unmarked && h.Viewport.Area().W > 2*narrowLane {
		legend = append(legend, chart.Key{Label: text.Get("heights.trail"), Mark: dotKey{trail: true}})
	}
	if !h.inCells() && h.Viewport.Area().W > 2*narrowLane {
		legend = append(legend, chart.Key{Label: text.Get("heights.thread"), Mark: dotKey{thread: true}})
	}
	if !h.namesDiagonal(0) {
		legend = append(legend, chart.Key{Label: text.Get("heights.unmoved"), Mark: diagonalKey{}})
	}
	average := text.Get("heights.average", "r", h.Run.Rounded())
	legend = append(legend, chart.Key{Label: average, Mark: chart.Guide{Pen: averagePen}})
	for i, l := range h.lanes {
		if h.ModeInForce(i).Traits().Shuffles || all && l.mode.Traits().ByPhase {
			legend = append(legend, chart.Key{Label: text.Get("stage.shuffleBand"), Mark: chart.Band{Hue: chart.Shuffle}})
		}
	}
	if h.inCells() {
		legend = append(legend,
			chart.Key{Label: text.Get("heights.few"), Mark: chart.Bars{Hue: chart.Bar}},
			chart.Key{Label: text.Get("heights.many"), Mark: chart.Bars{Hue: chart.Ink}})
	}
	if h.showsLuckyLine() || all && h.oneStep() {
		label := text.Get("heights.lucky", "fraction", theory.LuckyFactor(h.Settings.C).String())
		legend = append(legend, chart.Key{Label: label, Mark: chart.Guide{Pen: luckyPen}})
	}
	return legend
}

// dotKey is a dot as a legend shows it.
type dotKey struct {
	chart.Guide
	trail, thread bool
}

func (k dotKey) Swatch(c chart.Canvas, box picture.Rect) {
	const radius, smallRadius = 3.6, 2.4
	x, color := box.Right()-radius, c.Colors.Ramp[110].Towards(c.Colors.Ink, 0.15)
	switch {
	case k.trail:
		c.Pic.Line(picture.Point{X: x, Y: box.Y - 3}, picture.Point{X: x, Y: box.Bottom()}, 1.6, color.Faded(trailOpacity))
		c.Pic.Dot(x, box.Bottom(), smallRadius, color)
	case k.thread:
		from, to := picture.Point{X: box.X + radius, Y: box.Bottom() - 2}, picture.Point{X: x, Y: box.Y + 2}
		c.Pic.Line(from, to, 1.6, color)
		c.Pic.Dot(from.X, from.Y, smallRadius, color)
		c.Pic.Dot(to.X, to.Y, smallRadius, color)
	default:
		c.Pic.Dot(x, box.MidY(), radius, color)
	}
}

// diagonalKey is the diagonal as a legend shows it.
type diagonalKey struct{ chart.Guide }

func (diagonalKey) Swatch(c chart.Canvas, box picture.Rect) {
	from, to := picture.Point{X: box.MidX() - 2, Y: box.Bottom() + 1}, picture.Point{X: box.Right(), Y: box.Y - 1}
	c.Stroke(diagonalPen, from, to)
}

func (h *heights) canvas(pic *picture.Picture) chart.Canvas {
	return chart.Canvas{Pic: pic, Colors: h.Colors, Font: picture.Small}
}

// drawBackdrop draws all that lies behind the tokens.
func (h *heights) drawBackdrop(pic *picture.Picture) {
	panels := h.layout.panels
	for i := range panels {
		h.drawAxes(pic, i)
		h.drawGuides(pic, i)
		h.drawTitle(pic, i)
	}
	// Where the label of x is wider than a panel, the middle one has it for all.
	label, nodes, y := h.layout.madeFor.xLabel, text.Get("heights.nodes"), panels[0].box.Bottom()+28
	for i, p := range panels {
		if picture.Small.Width(label) < p.box.W || i == len(panels)/2 {
			pic.Label(label, p.box.MidX(), y, picture.Small, picture.Centre, h.Colors.Muted)
		}
		if !p.bars.Overlaps(p.box) && picture.Small.Width(nodes) < p.bars.W+barsGap {
			pic.Label(nodes, p.bars.MidX(), y, picture.Small, picture.Centre, h.Colors.Muted)
		}
	}
	// The legend begins under the first panel if that costs no further line.
	canvas, box := h.canvas(pic), h.layout.legendBox
	if indent := panels[0].box.X - box.X; h.legend(true).Height(canvas, box.W-indent) == h.layout.madeFor.legendHeight {
		box.X, box.W = box.X+indent, box.W-indent
	}
	h.legend(false).Draw(canvas, box)
}

// drawAxes repeats those of the first panel, without what stands left of it.
func (h *heights) drawAxes(pic *picture.Picture, index int) {
	axes, first := &h.layout.axes.Pic.Layers[picture.Back], h.layout.panels[0].box
	shift, back := h.layout.panels[index].box.X-first.X, &pic.Layers[picture.Back]
	for _, line := range axes.Guides {
		line.X = pic.Snap(line.X + shift)
		pic.Box(line.Rect, 0, line.Color)
	}
	for _, label := range axes.Shapes {
		// The last number of a narrow panel would touch the first of the next.
		touchesNext := index+1 < len(h.layout.panels) &&
			label.X+shift+label.Width(label.Text)/2 > h.layout.panels[index+1].box.X-2
		if label.Text != "" && !touchesNext && (index == 0 || label.X >= first.X) {
			label.X += shift
			back.Shapes = append(back.Shapes, label)
		}
	}
	if p := &h.layout.panels[index]; h.layout.madeFor.hasNewTokens {
		x := p.box.X + newMargin/2 - 4
		pic.Label(text.Get("heights.new"), x, p.box.Bottom()+11.4, picture.Small, picture.Centre, h.Colors.Muted)
	}
}

func (h *heights) drawGuides(pic *picture.Picture, index int) {
	p, canvas, r := &h.layout.panels[index], h.canvas(pic), float64(h.Run.Rounded())
	right := max(p.box.Right(), p.bars.Right())
	if h.ModeInForce(index).Traits().Shuffles && r+2 < p.y.Max {
		// The band holds the dots of ĥ = 2…2c whole.
		top, foot := p.y.At(r+float64(2*h.Settings.C)+0.5), p.y.At(r+1.5)
		chart.Band{Hue: chart.Shuffle}.Swatch(canvas, picture.Rect{X: p.box.X, Y: top, W: right - p.box.X, H: foot - top})
	}
	if r >= p.y.Min && r <= p.y.Max {
		canvas.Stroke(averagePen, picture.Point{X: p.box.X, Y: p.y.At(r)}, picture.Point{X: right, Y: p.y.At(r)})
	}
	low, top := h.scale.shown.low, min(p.x.Max, p.y.Max)
	foot, head := picture.Point{X: p.x.At(low), Y: p.y.At(low)}, picture.Point{X: p.x.At(top), Y: p.y.At(top)}
	canvas.Stroke(diagonalPen, foot, head)
	if h.namesDiagonal(index) {
		at := low + diagonalNameAt*(top-low)
		words, x, y := text.Get("heights.unmoved"), p.x.At(at)-16, p.y.At(at)-3
		width := picture.Small.Width(words)
		pic.Box(picture.Rect{X: x - width, Y: y - 8, W: width + 2, H: 16}, 0, h.Colors.Card)
		pic.Label(words, x, y, picture.Small, picture.Right, h.Colors.Muted)
	}
}

// diagonalNameAt is how far along the diagonal its name stands.
const diagonalNameAt = 0.93

// namesDiagonal reports whether the name fits above a lane's diagonal, where no token can rise to.
func (h *heights) namesDiagonal(index int) bool {
	e, area := h.scale.shown, h.Viewport.Area()
	hasRoom := area.W/float64(len(h.lanes)) > 1.5*narrowLane && area.W > 2*narrowLane && e.now > e.earlier*diagonalNameAt
	aboveBand := e.low+diagonalNameAt*(e.now-e.low) > float64(h.Run.Rounded())+float64(2*h.Settings.C+2)
	mayRise := h.lanes[index].mode.In(sim.Done).Traits().Shuffles && !aboveBand
	return hasRoom && !mayRise && h.Settings.Program == nil
}

// drawTitle names the mode, with what it does to the dots where there is room.
func (h *heights) drawTitle(pic *picture.Picture, index int) {
	mode, p := h.ModeInForce(index), &h.layout.panels[index]
	if mode == "" {
		return
	}
	name := plot.Title(h.Input, index)
	if name == "" {
		name = text.Get("stage." + string(mode))
	}
	title, font := text.Get("heights."+string(mode), "mode", name), picture.Title
	room := max(p.box.Right(), p.bars.Right()) - p.box.X
	if room < narrowLane {
		font = picture.Strong
	}
	// A user's rule need not do to the dots what the paper's does.
	if h.Settings.Program != nil || !h.layout.breaksTitles && font.Width(title) > room {
		title = name
	}
	y := p.box.Y - titleHeight/2 - 2
	if first, rest, found := strings.Cut(title, " "); found && h.layout.breaksTitles {
		pic.Label(first, p.box.X, y-titleLine, font, picture.Left, h.Colors.Ink)
		title, font.Bold = rest, false
	}
	pic.Label(title, p.box.X, y, font, picture.Left, h.Colors.Ink)
}
