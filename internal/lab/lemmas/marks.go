package lemmas

import (
	"math"
	"slices"

	"evenout/internal/lab/tally"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
	"evenout/internal/theory"
)

// spreadRows is a histogram for each mode, one below the other, with a ring at its worst case.
// Its bars are logarithmic, since the bound is about the few tokens at one end.
type spreadRows struct {
	spreads []tally.Spread
	bound   theory.Fraction
	// isCeiling tells that the bound is on how great a value can be, and not on how small.
	isCeiling bool
}

const (
	binWidth = 1.0 / tally.Parts
	// tallestBar is a share of a row. It leaves room for a line of text above the bars and one below.
	tallestBar = 0.42
	// thinnestBar and ringRadius are in points.
	thinnestBar, ringRadius = 3, 4.5
)

// The hues of the tokens that keep the bound, and of those beyond it.
const withinHue, beyondHue = chart.Bar, chart.Followed

func (s spreadRows) plot(quantity, boundLabel string) chart.Plot {
	plot := chart.Plot{
		X:     chart.Axis{Label: quantity, FromZero: true, Min: -1.5 * binWidth, Max: max(1, s.bound.Value()) + binWidth/2},
		Y:     chart.Axis{Label: text.Get("lemmas.axis.tokens"), Min: -0.32, Max: float64(len(s.spreads)) - 0.32},
		Marks: []chart.Mark{s},
	}
	for _, mode := range slices.Backward(tally.Modes) {
		plot.Y.Names = append(plot.Y.Names, nameOf(mode))
	}
	plot.Add(boundLabel, chart.Guide{Pen: provedPen, At: s.bound.Value(), Upright: true})
	plot.Legend = append(plot.Legend, chart.Key{Label: text.Get("lemmas.key.worst"), Mark: s})
	return plot
}

// worstAt puts a value below 0 at 0, as its bar is.
func (s spreadRows) worstAt(mode int) picture.Point {
	return picture.Point{X: max(0, s.spreads[mode].Worst.Value.Value()), Y: float64(len(s.spreads) - 1 - mode)}
}

// Extent is empty, as the axes are fixed.
func (spreadRows) Extent(func(x, y float64)) {}

func (s spreadRows) Draw(f *chart.Frame) {
	var most int64
	for _, spread := range s.spreads {
		most = max(most, slices.Max(spread.Bins))
	}
	for mode, spread := range s.spreads {
		worst := s.worstAt(mode)
		drawCounts(f, worst.Y, most)
		for bin, count := range spread.Bins {
			if count > 0 {
				s.drawBar(f, bin, worst, barHeight(count, most))
			}
		}
		s.drawWords(f, spread, worst)
		drawRing(f.Canvas, f.At(worst))
	}
}

// barHeight is a share of a row.
func barHeight(count, most int64) float64 {
	return tallestBar * math.Log1p(float64(count)) / math.Log1p(float64(most))
}

// drawCounts marks those powers of ten in a row that keep clear of each other and of its name.
func drawCounts(f *chart.Frame, row float64, most int64) {
	font, count := picture.Font{Size: 10}, int64(1)
	for 10*count <= most {
		count *= 10
	}
	for last := math.Inf(-1); count > 0; count /= 10 {
		y := f.Y.At(row + barHeight(count, most))
		if y-last >= font.Size && f.Y.At(row)-y >= f.Font.Size {
			f.Stroke(countPen, picture.Point{X: f.Box.X, Y: y}, picture.Point{X: f.Box.Right(), Y: y})
			f.Pic.Label(text.Count(count), f.Box.X-4, y, font, picture.Right, f.Colors.Muted)
			last = y
		}
	}
}

var countPen = chart.Pen{Hue: chart.Muted, Width: 1, Fade: 0.8}

// drawBar ends a bar at the worst value, so that none crosses the bound unless a token did.
func (s spreadRows) drawBar(f *chart.Frame, bin int, worst picture.Point, height float64) {
	foot := f.Y.At(worst.Y)
	top := min(f.Y.At(worst.Y+height), foot-1)
	left, right := f.X.At(float64(bin-1)*binWidth)+0.5, f.X.At(float64(bin)*binWidth)-0.5
	leftHue, rightHue := beyondHue, withinHue
	switch {
	case s.isCeiling:
		leftHue, rightHue = withinHue, beyondHue
		right = min(right, f.X.At(worst.X))
	case bin > 0:
		left = max(left, min(f.X.At(worst.X), right-thinnestBar))
	}
	split := picture.Clamp(f.X.At(s.bound.Value()), left, max(left, right))
	f.Pic.Box(picture.Rect{X: left, Y: top, W: split - left, H: foot - top}, 0, f.Color(leftHue))
	f.Pic.Box(picture.Rect{X: split, Y: top, W: right - split, H: foot - top}, 0, f.Color(rightHue))
}

// drawWords keeps its labels clear of the bound's line.
func (s spreadRows) drawWords(f *chart.Frame, spread tally.Spread, worst picture.Point) {
	bold := picture.Font{Size: f.Font.Size, Bold: true}
	verdict, hue := text.Get("lemmas.row.none"), chart.Goal
	if spread.Beyond > 0 {
		percent := text.Digits(100*float64(spread.Beyond)/float64(spread.Tokens), 2)
		verdict, hue = text.Get("lemmas.row.noChance", "percent", percent), beyondHue
		if s.isCeiling {
			verdict = text.Get("lemmas.row.beyond", "percent", percent)
		}
	} else if !s.isCeiling {
		verdict = text.Get("lemmas.row.all")
	}
	const gap = 8
	at, line := f.At(worst), f.X.At(s.bound.Value())
	x, align := min(line+gap, f.Box.Right()-bold.Width(verdict)), picture.Left
	if s.isCeiling {
		x, align = max(line-gap, f.Box.X+bold.Width(verdict)), picture.Right
	}
	f.Pic.Label(verdict, x, f.Y.At(worst.Y+tallestBar)-0.65*bold.Size, bold, align, f.Color(hue))
	value := fractionText(spread.Worst.Value)
	x, room := at.X, (bold.Width(value)+gap)/2
	if math.Abs(x-line) < room {
		x = line + math.Copysign(room, x-line)
	}
	f.Pic.Label(value, x, at.Y+ringRadius+0.7*bold.Size, bold, picture.Centre, f.Colors.Ink)
}

// Swatch is the ring.
func (spreadRows) Swatch(c chart.Canvas, box picture.Rect) {
	drawRing(c, picture.Point{X: box.Right() - ringRadius, Y: box.MidY()})
}

func drawRing(c chart.Canvas, at picture.Point) {
	c.Pic.Dot(at.X, at.Y, ringRadius, c.Colors.Ink)
	c.Pic.Dot(at.X, at.Y, ringRadius-1.8, c.Colors.Card)
}

// shareDots marks a share for each height of the band, in one mode. Where that shuffles, a dot has its interval.
type shareDots struct {
	mode   int
	shares []Share
}

// Extent reaches from 0 to 1 whatever the shares.
func (d shareDots) Extent(include func(x, y float64)) {
	include(tally.BandLow-0.5, 0)
	include(tally.BandLow+float64(len(d.shares))-0.5, 1)
	for _, share := range d.shares {
		include(math.NaN(), share.Value)
	}
}

func (d shareDots) Draw(f *chart.Frame) {
	interval := modePens[d.mode]
	interval.Width = min(interval.Width, f.Box.W/float64(len(d.shares))/6) // a wide band must not become a wall
	for i, share := range d.shares {
		at := func(y float64) picture.Point { return f.At(picture.Point{X: float64(tally.BandLow + i), Y: y}) }
		if tally.Modes[d.mode].Traits().Shuffles {
			f.Stroke(interval, at(share.Low), at(share.High))
		}
		d.drawDot(f.Canvas, at(share.Value))
	}
}

func (d shareDots) Swatch(c chart.Canvas, box picture.Rect) {
	d.drawDot(c, picture.Point{X: box.Right() - ringRadius, Y: box.MidY()})
}

// drawDot makes stack's dot the largest, so that it shows round one that has the same place.
func (d shareDots) drawDot(c chart.Canvas, at picture.Point) {
	pen := modePens[d.mode]
	c.Pic.Dot(at.X, at.Y, max(2.5, 0.75*pen.Width), c.Color(pen.Hue).Faded(1-pen.Fade))
}
