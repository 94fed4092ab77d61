package plot

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/chips"
)

const (
	// A fast flight rises by leastArch and a share of its length, and at most to skyRoom above the plot.
	leastArch, archShare, skyRoom = 26, 0.1, 12
	// A token that appears falls from this high at most, and one that leaves rises as far.
	highestDrop = 90
	// thinnestPiece keeps the flight from a hairline bar visible.
	thinnestPiece = 3
)

func (p *Plot) pieceWidth() float64 { return picture.Max(p.Pic.Snap(p.Bar), thinnestPiece) }

// pieceAt returns where a piece is, with its width, and its pose.
func (p *Plot) pieceAt(f *motion.Flight, piece *motion.Piece, style *chips.Style) (at stop, pose motion.Pose) {
	pose = f.Pose(piece, f.Lanes[p.Lane].Mode)
	if f.Readable {
		at = p.narrowed(f, piece, p.onItsWay(f, piece, pose), style)
	} else {
		at = p.thrown(piece, pose)
	}
	at.Y -= pose.Away * picture.Clamp(at.Y-piece.Span*p.Unit/2-p.Box.Y+skyRoom, 0, highestDrop)
	if earlier, older, ok := piece.Earlier(); ok {
		// What is left of the motion that it took over adds to its own.
		was, _ := p.pieceAt(older, earlier, style)
		at.X, at.Y = at.X+was.X-p.X(earlier.ToNode), at.Y+was.Y-p.Y(earlier.To+earlier.Span/2)
		at.W = picture.Min(at.W, was.W)
	}
	return at, pose
}

// thrown places a piece of a step that is too fast to read, on a parabola.
func (p *Plot) thrown(piece *motion.Piece, pose motion.Pose) stop {
	at, half := picture.Point{X: p.X(piece.FromNode), Y: p.Y(pose.Height)}, piece.Span*p.Unit/2
	if pose.Along > 0 {
		var path picture.Shape
		path.Rect = picture.Rect{X: at.X, Y: at.Y, W: p.X(piece.ToNode) - at.X, H: p.Y(piece.To) - at.Y}
		// The peak lies this far above the higher end, if there is room.
		// Only a share of the room is used, so that pieces keep their order up there.
		room := picture.Min(path.Y, path.Bottom()) - 2*half - (p.Box.Y - skyRoom)
		rise := picture.Clamp(0.6*room, 0, leastArch+archShare*math.Abs(path.W))
		root := math.Sqrt(rise) + math.Sqrt(rise+math.Abs(path.H))
		path.Bend.Y = -root * root / 4
		at = path.At(pose.Along)
	}
	width := p.pieceWidth()
	return stop{Column{at.X + pose.Swing*width, width * (1 - pose.Narrowing)}, at.Y - half}
}

// slot is the room of a piece with its middle at a point, cut to the plot. A fixed
// axis may cut off one that rests.
func (p *Plot) slot(piece *motion.Piece, at picture.Point, width float64, rests bool) picture.Rect {
	half := piece.Span * p.Unit / 2
	top, bottom := at.Y-half, picture.Min(at.Y+half, p.Box.Bottom())
	if rests {
		top = picture.Max(top, p.Box.Y)
	}
	return picture.Rect{X: at.X - width/2, Y: top, W: width, H: bottom - top}
}

// DrawFlights draws the lines and ghosts of readable steps, the pieces that stay on their
// node, and then those that fly. It returns where it drew the followed token, or an empty box.
func (p *Plot) DrawFlights(flights []*motion.Flight) (followed picture.Rect) {
	for _, f := range flights {
		if f.Traced() {
			p.drawWays(f)
		} else {
			p.Chips.Light(0, 0)
		}
		if f.Readable {
			p.drawGhosts(f)
		}
	}
	style, dim := p.Chips.Style(p.Bar, p.Unit), p.Dim()
	for _, flying := range [2]bool{false, true} {
		for _, f := range flights {
			lane := &f.Lanes[p.Lane]
			for i := range lane.Pieces {
				piece := &lane.Pieces[i]
				if piece.Gone || piece.Flies() != flying {
					continue
				}
				if !p.Apart {
					p.Chips.Light(p.Lit(piece.ToNode), dim)
				}
				box := p.drawPiece(f, piece, &style)
				if int(piece.Token) == p.Settings.Follow && piece.Token != motion.NoToken {
					followed = box
				}
			}
		}
	}
	p.Chips.Light(1, 0)
	return followed
}

// drawPiece returns the box that it filled, which is empty outside the plot.
func (p *Plot) drawPiece(f *motion.Flight, piece *motion.Piece, style *chips.Style) picture.Rect {
	at, pose := p.pieceAt(f, piece, style)
	rests, opacity := pose.Away == 0 && (pose.Along == 0 || pose.Along == 1), pose.Opacity()
	pose.Marked *= opacity
	slot := p.slot(piece, picture.Point{X: at.X, Y: at.Y}, at.W, rests)
	if slot.H <= 0 || opacity == 0 {
		return picture.Rect{}
	}
	if !style.Chips {
		// Thin slabs overlap a little, or the background would show between them.
		slot.Y, slot.H = slot.Y-0.5/p.Pic.Scale, slot.H+1/p.Pic.Scale
	}
	box := p.Chips.Chip(slot, piece.Token, style, opacity)
	if !style.Chips || piece.Token == motion.NoToken {
		// Plain load would vanish in front of plain bars.
		p.Pic.Box(box, style.Corner(box), p.Colors.Pair.Faded(pose.Marked*p.Chips.Plainness))
		return box
	}
	stroke := picture.Clamp(p.Unit/11, 1, 2)
	if piece.InBand && f.Lanes[p.Lane].Piles[piece.FromNode].Mixed {
		p.Pic.Outline(box.Grown(0.5), style.Corner(box)+0.5, stroke,
			p.Colors.Shuffle.Faded(f.Shown()*opacity*(1-pose.Marked)))
	}
	p.Pic.Outline(box.Grown(0.5), style.Corner(box)+0.5, stroke, p.Colors.Ink.Faded(pose.Marked))
	return box
}
