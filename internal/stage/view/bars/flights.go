package bars

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/sim"
)

// ground maps nodes and heights to points, for a panel or its close-up.
type ground struct {
	x func(node int) float64
	y func(node int, height float64) float64
	// Flights stay between ceiling and floor, and rise by arch at the least.
	ceiling, floor, arch float64
	bar, unit            float64
	style                chipStyle
	// fades makes what leaves the range vanish, rather than be cut off.
	fades bool
}

func (s *chart) groundOf(p *panel) *ground {
	return &ground{
		x: p.x, y: func(_ int, height float64) float64 { return p.y(height) },
		ceiling: p.plot.Y - 12, floor: p.plot.Bottom(), arch: 26,
		bar: picture.Max(s.picture.Snap(p.bar), 3), unit: p.unit, style: s.chipStyle(p.bar, p.unit),
	}
}

// point returns the middle of a piece's lower edge.
func (g *ground) point(piece *motion.Piece, pose motion.Pose) (x, y float64) {
	x, y = g.x(piece.FromNode), g.y(piece.FromNode, pose.Height)
	if pose.Along > 0 {
		x, y = g.onArc(piece, x, y, pose.Along)
	}
	if earlier, its, ok := piece.Earlier(); ok {
		// What is left of the motion that it took over adds to its own.
		earlierX, earlierY := g.point(earlier, its)
		x, y = x+earlierX-g.x(earlier.ToNode), y+earlierY-g.y(earlier.ToNode, earlier.To)
	}
	return x + pose.Swing*g.bar, y
}

// onArc follows a parabola from (x, y) to where the piece lands.
func (g *ground) onArc(piece *motion.Piece, x, y, along float64) (float64, float64) {
	toX, toY := g.x(piece.ToNode), g.y(piece.ToNode, piece.To)
	// The peak lies this far above the higher end, if the ceiling allows.
	// Only a share of the room is used, so that pieces keep their order up there.
	rise := picture.Clamp(0.6*(picture.Min(y, toY)-piece.Span*g.unit-g.ceiling), 0, g.arch+0.1*math.Abs(toX-x))
	bulge := math.Pow(math.Sqrt(rise)+math.Sqrt(rise+math.Abs(toY-y)), 2)
	return x + (toX-x)*along, y + (toY-y)*along - bulge*along*(1-along)
}

func (s *chart) drawFlights(p *panel) {
	if p.mirrored || len(s.Motion.Flights) == 0 {
		return
	}
	g := s.groundOf(p)
	for _, flying := range [2]bool{false, true} {
		for _, f := range s.Motion.Flights {
			s.drawLane(g, f, &f.Lanes[p.lane], flying)
		}
	}
}

// drawLane draws either the pieces that stay on their node or those that fly.
func (s *chart) drawLane(g *ground, f *motion.Flight, lane *motion.Lane, flying bool) {
	if flying && len(f.Exchanges) == 1 && f.Seconds > 0.5 && !g.fades {
		s.drawPath(g, f, lane)
	}
	for i := range lane.Pieces {
		piece := &lane.Pieces[i]
		switch {
		case piece.Gone || piece.Flies() != flying:
		case s.Motion.Still:
			s.drawBeforeAndAfter(g, piece)
		default:
			pose := f.Pose(piece, lane.Rule)
			x, y := g.point(piece, pose)
			width, height := g.bar*pose.Width, piece.Span*g.unit
			box, opacity := s.drawPiece(g, piece, picture.Rect{X: x - width/2, Y: y - height, W: width, H: height}, 1)
			if piece.InBand && lane.Rule == sim.Shuffle {
				s.mark(g, box, s.Colors.Shuffle.Faded(opacity*f.Glow()*(1-pose.Marked)))
			}
			s.mark(g, box, s.Colors.Ink.Faded(opacity*pose.Marked))
			if !g.fades && (!g.style.chips || piece.Token == motion.NoToken) {
				// Plain load would vanish in front of plain bars.
				s.picture.Box(box, g.style.radius, s.Colors.Pair.Faded(pose.Marked*s.plainness()))
			}
			if int(piece.Token) == s.Settings.Follow && piece.Token != motion.NoToken {
				s.followed = followedAt{box, opacity > 0}
			}
		}
	}
}

func (s *chart) drawPiece(g *ground, piece *motion.Piece, slot picture.Rect, opacity float64) (picture.Rect, float64) {
	if g.fades {
		opacity *= picture.Clamp(1+(g.floor-slot.Bottom())/(0.6*g.unit), 0, 1) * picture.Clamp(1+(slot.Y-g.ceiling)/(0.6*g.unit), 0, 1)
	} else if slot.H = picture.Min(slot.H, g.floor-slot.Y); slot.H <= 0 {
		return slot, 0
	}
	if !g.style.chips {
		// Thin slabs overlap a little, or the background would show between them.
		slot.Y, slot.H = slot.Y-0.5/s.picture.Scale, slot.H+1/s.picture.Scale
	}
	style := g.style
	if slot.W < g.bar {
		narrow := s.chipStyle(slot.W, g.unit)
		style.font, style.numbers = narrow.font, narrow.numbers
	}
	return s.chip(slot, piece.Token, &style, opacity), opacity
}

func (s *chart) mark(g *ground, box picture.Rect, color picture.Color) {
	if g.style.chips {
		s.picture.Outline(box.Grown(0.5), g.style.radius+0.5, picture.Clamp(g.unit/9, 1, 2), color)
	}
}

// drawBeforeAndAfter replaces motion: the left half of a bar shows the tokens
// before the step, the right half after it, and those that moved are outlined.
func (s *chart) drawBeforeAndAfter(g *ground, piece *motion.Piece) {
	height := piece.Span * g.unit
	before := picture.Rect{X: g.x(piece.FromNode) - g.bar/2, Y: g.y(piece.FromNode, piece.From) - height, W: g.bar/2 - 0.5, H: height}
	after := picture.Rect{X: g.x(piece.ToNode) + 0.5, Y: g.y(piece.ToNode, piece.To) - height, W: g.bar/2 - 0.5, H: height}
	before, _ = s.drawPiece(g, piece, before, 0.45)
	after, opacity := s.drawPiece(g, piece, after, 1)
	if piece.Flies() {
		s.mark(g, before, s.Colors.Edge.Faded(opacity))
		s.mark(g, after, s.Colors.Ink.Faded(opacity))
	}
}

// drawPath dots the way of the middle one of the pieces that fly.
func (s *chart) drawPath(g *ground, f *motion.Flight, lane *motion.Lane) {
	first, last := len(lane.Pieces), -1
	for i := range lane.Pieces {
		if lane.Pieces[i].Flies() {
			first, last = min(first, i), i
		}
	}
	if first > last {
		return
	}
	piece, glow := &lane.Pieces[(first+last)/2], f.Underway()
	if s.Motion.Still {
		glow = 1
	}
	fromX, fromY := g.x(piece.FromNode), g.y(piece.FromNode, piece.Shuffled)
	lastX, lastY := fromX, fromY
	for i := range 400 {
		if x, y := g.onArc(piece, fromX, fromY, float64(i)/400); math.Hypot(x-lastX, y-lastY) >= 9 {
			s.picture.Dot(x, y-piece.Span*g.unit/2, 1.5, s.Colors.Pair.Faded(0.75*glow))
			lastX, lastY = x, y
		}
	}
}
