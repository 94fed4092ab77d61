package export

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/internal/text"
)

// The layout of a chart, in points.
const (
	keyHeight, keySample, axisHeight = 22, 26, 38
	leastTickGap, tickPadding        = 30, 6
)

// pen tells a line apart by its dashes where colour cannot. Without a gap it is solid.
type pen struct {
	color            picture.Color
	width, dash, gap float64
}

func (s *sheet) pen(index int) pen {
	return []pen{{s.colors.Accent, 2, 1, 0}, {s.colors.Pair, 1.5, 7, 5}, {s.colors.Band, 1.8, 0.5, 5}}[index]
}

// axis maps values to points. A logarithmic one holds the exponents of its ends.
type axis struct {
	low, high, from, to float64
	logarithmic         bool
}

func (a axis) at(value float64) float64 {
	if a.logarithmic {
		value = math.Log10(value)
	}
	return a.from + (a.to-a.from)*(value-a.low)/(a.high-a.low)
}

// ticks returns round whole numbers, or powers of ten, at least so many points apart.
func (a axis) ticks(gap float64) (values []float64) {
	least := max(1, (a.high-a.low)*gap/max(math.Abs(a.to-a.from), 1))
	power := math.Pow(10, math.Floor(math.Log10(least)))
	step := 10 * power
	for _, digit := range []float64{5, 2, 1} {
		if digit*power >= least {
			step = digit * power
		}
	}
	for value := math.Ceil(a.low/step) * step; value <= a.high; value += step {
		if a.logarithmic {
			values = append(values, math.Pow10(int(value)))
		} else {
			values = append(values, value)
		}
	}
	return values
}

func (a axis) tickText(value float64) string {
	if a.logarithmic && (a.high > 6 || a.low < -2) {
		return text.Scientific(value, 1)
	}
	return text.Real(value)
}

// axes returns axes that span the data, and are not placed yet.
func (p diagram) axes() (x, y axis) {
	x = axis{low: math.Inf(1), high: math.Inf(-1)}
	y = axis{low: x.low, high: x.high, logarithmic: p.logarithmic}
	include := func(px, py float64) {
		x.low, x.high, y.low, y.high = min(x.low, px), max(x.high, px), min(y.low, py), max(y.high, py)
	}
	for _, line := range p.lines {
		for _, point := range line.points {
			include(point.X, point.Y)
		}
	}
	for _, bar := range p.bars {
		include(bar.X, 0)
		include(bar.Right(), bar.H)
	}
	if p.logarithmic {
		y.low, y.high = math.Floor(math.Log10(y.low)), math.Ceil(math.Log10(y.high))
	}
	x.high, y.high = max(x.high, x.low+1), max(y.high, y.low+1)
	return x, y
}

func drawChart(s *sheet, cell picture.Rect, p diagram) {
	cell = s.drawKey(s.heading(cell, p.title), p.lines)
	x, y := p.axes()
	y.from, y.to = max(cell.Bottom()-axisHeight, cell.Y+2*margin), cell.Y+margin
	levels, widest := y.ticks(leastTickGap), 0.0
	for _, level := range levels {
		widest = max(widest, picture.Small.Width(y.tickText(level)))
	}
	lastTick := picture.Small.Width(text.Real(math.Ceil(x.high)))
	x.from, x.to = cell.X+margin+widest+tickPadding, cell.Right()-max(margin, lastTick/2)
	for _, level := range levels {
		s.Guide(picture.Rect{X: x.from, Y: y.at(level) - 0.5, W: x.to - x.from, H: 1}, s.colors.Line)
		s.Label(y.tickText(level), x.from-tickPadding, y.at(level), picture.Small, picture.Right, s.colors.Muted)
	}
	for _, value := range x.ticks(lastTick + leastTickGap) {
		s.Guide(picture.Rect{X: x.at(value) - 0.5, Y: y.from, W: 1, H: 4}, s.colors.Edge)
		s.Label(text.Real(value), x.at(value), y.from+13, picture.Small, picture.Centre, s.colors.Muted)
	}
	s.Guide(picture.Rect{X: x.from, Y: y.from - 0.5, W: x.to - x.from, H: 1}, s.colors.Edge)
	s.Label(p.xLabel, (x.from+x.to)/2, y.from+30, picture.Small, picture.Centre, s.colors.Muted)
	for _, bar := range p.bars {
		if box := (picture.Rect{X: x.at(bar.X), Y: y.at(bar.H), W: x.at(bar.Right()) - x.at(bar.X), H: y.from - y.at(bar.H)}); bar.H > 0 {
			s.Box(box.Resized(0.85*box.W, max(box.H, 1)), 0, s.colors.Bar)
		}
	}
	for _, line := range p.lines {
		path := make([]picture.Point, len(line.points))
		for i, point := range line.points {
			path[i] = picture.Point{X: x.at(point.X), Y: y.at(point.Y)}
		}
		s.stroke(path, s.pen(line.pen))
	}
}

// drawKey names the lines at the top of a cell, and returns the rest of it.
func (s *sheet) drawKey(cell picture.Rect, lines []series) picture.Rect {
	x := math.Inf(1)
	for _, line := range lines {
		if line.label == "" || len(line.points) == 0 {
			continue
		}
		width := keySample + tickPadding + picture.Small.Width(line.label)
		if x+width > cell.Right() {
			x, cell.Y, cell.H = cell.X+margin, cell.Y+keyHeight, cell.H-keyHeight
		}
		y := cell.Y - keyHeight/2
		s.stroke([]picture.Point{{X: x, Y: y}, {X: x + keySample, Y: y}}, s.pen(line.pen))
		s.Label(line.label, x+keySample+tickPadding, y, picture.Small, picture.Left, s.colors.Muted)
		x += width + gutter
	}
	return cell
}

// stroke draws a path, whose dashes run on across its corners.
func (s *sheet) stroke(path []picture.Point, with pen) {
	if len(path) == 1 {
		s.Dot(path[0].X, path[0].Y, with.width, with.color)
	}
	period, passed := with.dash+with.gap, 0.0
	for i := 1; i < len(path); i++ {
		from, to := path[i-1], path[i]
		length := math.Hypot(to.X-from.X, to.Y-from.Y)
		along := func(way float64) picture.Point {
			return picture.Point{X: from.X + (to.X-from.X)*way/length, Y: from.Y + (to.Y-from.Y)*way/length}
		}
		if with.gap == 0 {
			s.Line(from, to, with.width, with.color)
			continue
		}
		for start := -math.Mod(passed, period); start < length; start += period {
			if first, last := max(start, 0), min(start+with.dash, length); first < last {
				s.Line(along(first), along(last), with.width, with.color)
			}
		}
		passed += length
	}
}
