package plot

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/text"
	"evenout/sim"
)

const (
	// smallestRing keeps a hairline token visible.
	smallestRing = 6
	// bracketTick is the length of the bracket's two ends.
	bracketTick = 4
	// badgeGap keeps the badge clear of the bracket and the bars.
	badgeGap = 4
	// A lane narrower than this has no room for the badge beside its title.
	badgeByTitleFrom = 200
)

// Followed is the followed token in one lane.
type Followed struct {
	Place, Previous sim.Place
	// Before is the pile in which to mark the previous place, if it is not the node's bar.
	Before Column
	// Side is 1 to put the bracket right of the bar, and −1 to put it left. Gap is its distance from the bar.
	Side, Gap float64
	// Skyline returns the least Y of the tokens, and of what they left, between two Xs.
	Skyline func(from, to float64) float64
}

// During returns the token's places as they are shown during a flight that moves it:
// until it has landed it is measured where it was, and that place is among the ghosts.
func (p *Plot) During(flight *motion.Flight, f Followed) Followed {
	for i := 0; flight != nil && i < len(flight.Lanes[p.Lane].Pieces); i++ {
		piece := &flight.Lanes[p.Lane].Pieces[i]
		if int(piece.Token) != p.Settings.Follow || !piece.Flies() && piece.From == piece.To {
			continue
		}
		f.Before = p.columns(flight, piece.FromNode).Before
		if !flight.Landed() {
			f.Place = f.Previous
		}
	}
	return f
}

func (p *Plot) boxOf(place sim.Place) picture.Rect {
	return p.BarOf(int(place.Node), float64(place.Height), float64(place.Height+1))
}

// DrawRing marks the followed token: in the box where a flight has drawn it, or else in its place.
func (p *Plot) DrawRing(place sim.Place, drawn picture.Rect) {
	style := p.Chips.Style(p.Bar, p.Unit)
	if drawn.H == 0 {
		drawn = style.Inside(p.boxOf(place))
	}
	ring := drawn.AtLeast(smallestRing).Grown(1.5)
	p.Pic.Outline(ring.Grown(1), style.Radius+2.5, 4, p.Colors.Card)
	p.Pic.Outline(ring, style.Radius+1.5, 2.5, p.Colors.Followed)
}

// DrawPrevious outlines with dashes where the followed token was before its last change.
func (p *Plot) DrawPrevious(f Followed) {
	const period = 6
	if f.Previous == f.Place {
		return
	}
	box := p.boxOf(f.Previous)
	if f.Before.W > 0 {
		box.X, box.W = f.Before.X-f.Before.W/2, f.Before.W
	}
	box = box.AtLeast(smallestRing).Grown(0.5)
	corners := [5]picture.Point{{
		X: box.X, Y: box.Y,
	}, {X: box.Right(), Y: box.Y}, {X: box.Right(), Y: box.Bottom()}, {X: box.X, Y: box.Bottom()}, {X: box.X, Y: box.Y}}
	for i, from := range corners[:4] {
		side := picture.Shape{
			Rect: picture.Rect{X: from.X, Y: from.Y, W: corners[i+1].X - from.X, H: corners[i+1].Y - from.Y},
		}
		dashes := math.Ceil(math.Abs(side.W+side.H) / period)
		for dash := range int(dashes) {
			p.Pic.Line(side.At((float64(dash)+0.3)/dashes), side.At((float64(dash)+0.7)/dashes), 1.5, p.Colors.Followed)
		}
	}
	words := text.Get("stage.was", "height", float64(int64(f.Previous.Height)-p.Run.Rounded()))
	width := picture.Small.Width(words)
	label := picture.Rect{X: box.MidX() + f.Side*(box.W/2+f.Gap+badgeGap+width/2), Y: box.MidY()}.Resized(width,
		LineHeight)
	// Beside a pile of its own, only lines are in the label's way.
	room := math.Abs(f.Before.X-p.X(int(f.Place.Node))) - p.Bar - f.Gap
	free := p.isFree(f, label) || p.Apart && f.Before.W > 0 && room > width
	if f.Previous.Node == f.Place.Node && math.Abs(p.boxOf(f.Place).Y-box.Y) > 1.5*picture.PillHeight && free {
		p.Pic.Box(label, LineHeight/2, p.Colors.Card.Faded(0.85))
		p.Pic.Label(words, label.MidX(), label.MidY(), picture.Small, picture.Centre, p.Colors.Followed)
	}
}

// DrawBracket measures the token's ĥ from r. It returns a place for DrawBadge that covers no token.
func (p *Plot) DrawBracket(f Followed) picture.Rect {
	r, color := float64(p.Run.Rounded()), p.Colors.Followed
	x := p.X(int(f.Place.Node)) + f.Side*(p.pieceWidth()/2+f.Gap)
	ends := [2]float64{p.YWithin(r), p.YWithin(float64(f.Place.Height))}
	p.Pic.Line(picture.Point{X: x, Y: ends[0]}, picture.Point{X: x, Y: ends[1]}, 2, color)
	for _, y := range ends {
		p.Pic.Line(picture.Point{X: x, Y: y}, picture.Point{X: x - f.Side*picture.Min(bracketTick, f.Gap), Y: y}, 2, color)
	}
	return p.placeBadge(f, p.badgeWords(f), x, ends)
}

func (p *Plot) badgeWords(f Followed) string {
	return text.Get("stage.normalized", "height", float64(f.Place.Height)-float64(p.Run.Rounded()))
}

// DrawBadge names the token's ĥ. It comes after the ways and labels, so that none crosses it.
func (p *Plot) DrawBadge(f Followed, badge picture.Rect) {
	p.Pic.Pill(p.badgeWords(f), badge.MidX(), badge.MidY(), p.Colors.Followed, p.Colors.Card)
}

// isFree reports whether a label in a box would lie inside the plot and clear of all tokens.
func (p *Plot) isFree(f Followed, box picture.Rect) bool {
	return box.X >= p.Box.X && box.Right() <= p.Box.Right() && box.Bottom() <= f.Skyline(box.X, box.Right())
}

// HeadWithBadge returns the room above a lane of some width, which would be head without a followed token.
func HeadWithBadge(in *view.Input, head, width float64, titled bool) float64 {
	const row = picture.PillHeight + badgeGap
	switch {
	case in.Settings.Follow == settings.NoToken:
		return head
	case titled && width < badgeByTitleFrom:
		return head + row
	}
	return picture.Max(head, row)
}

// placeBadge tries the side of the bracket, from its middle up. Otherwise it goes above the lane,
// where it cannot be read against the axis.
func (p *Plot) placeBadge(f Followed, words string, x float64, ends [2]float64) picture.Rect {
	half := picture.PillWidth(words) / 2
	for _, y := range [2]float64{(ends[0] + ends[1]) / 2, picture.Min(ends[0], ends[1])} {
		badge := picture.PillAt(words, x+f.Side*(half+badgeGap), picture.Min(y, p.Box.Bottom()-picture.PillHeight/2))
		if p.isFree(f, badge) {
			return badge
		}
	}
	left, y := p.Box.X, p.Box.Y-(picture.PillHeight+badgeGap)/2
	switch sharesRow := p.TitleBox.Bottom() > y; {
	case sharesRow && p.TitleBox.W > 0:
		return picture.PillAt(words, p.TitleBox.Right()+2*badgeGap+half, p.TitleBox.MidY())
	case sharesRow && !p.Apart: // the axis may have its name before the title's place
		left = picture.Max(left, p.TitleBox.X)
	}
	return picture.PillAt(words, picture.Clamp(p.X(int(f.Place.Node)), left+half, p.Box.Right()-half), y)
}
