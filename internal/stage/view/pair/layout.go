package pair

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/plot"
)

// Lengths, in points.
const (
	margin, titleHeight, headHeight = 8, 24, 14
	// footHeight holds a node's name, and below it its load before and after.
	footHeight = 46
	// On a surface this many times wider than high, the overview stands at the side.
	sideways = 1.6
	// The overview takes a share of the width at the side, and a fixed height below.
	overviewShare, widestOverview, overviewHeight, tallestOverview = 0.2, 260, 50, 150
	// From sideLabelsFrom on, a single lane names its guides at their side.
	sideLabelsFrom = 800
	widestLane     = 760
	// A bar takes a share of its lane. A lane that may shuffle has one more pile, and is wider by a share.
	barShare, widestBar, shuffleShare = 0.15, 88, 0.3
	// A bar takes more of a narrow lane, until it is wide enough for numbers.
	fullBar = 36
	// The room outside the bars is a share of the lane, and more for the bracket of a followed token.
	outsideShare, followedShare = 0.03, 0.1
	// A lane of badgeRoomFrom or wider keeps room for that token's badge, too.
	badgeRoom, badgeRoomFrom = 76, 400
	// Several lanes on a surface lower than this leave no room for the overview below them.
	overviewFrom = 440
	// Nor is there room beside them on one narrower than this.
	overviewBesideFrom = 700
)

// layout places the lanes side by side on one axis, and the overview beside or below them.
type layout struct {
	lanes  []plot.Plot
	legend plot.Legend
	// legendBox is empty where the guides are named at their side.
	legendBox, overview picture.Rect
}

func (p *pair) layOut() {
	area, count := p.Viewport.Area(), len(p.Lanes())
	whole := area
	switch {
	case area.W > sideways*area.H && (count == 1 || area.W >= overviewBesideFrom):
		width, height := picture.Min(overviewShare*area.W, widestOverview), picture.Min(area.H/2, tallestOverview)
		area.W -= width + 3*margin
		top := area.Bottom() - footHeight - height
		p.overview = picture.Rect{X: area.Right() + 2*margin, Y: top, W: width, H: height}
	case count > 1 && area.H < overviewFrom:
		p.overview = picture.Rect{}
	default:
		area.H -= overviewHeight
		p.overview = picture.Rect{X: margin, Y: area.Bottom(), W: area.W - 2*margin, H: overviewHeight - margin}
	}
	top, right := float64(headHeight), float64(margin)
	p.legendBox = (picture.Rect{})
	if count == 1 && area.W >= sideLabelsFrom {
		right = plot.SideWidth(p.Input)
	} else {
		p.legend = plot.NewLegend(p.Input)
		p.legendBox = picture.Rect{X: margin, Y: 2, W: whole.W - 2*margin, H: p.legend.Height(whole.W - 2*margin)}
	}
	if plot.Title(p.Input, 0) != "" {
		top = titleHeight + 4
	}
	left := plot.AxisWidth(p.Input)
	gap := picture.Clamp(area.W/40, margin, 3*margin)
	room := area.W - left - right - gap*float64(count-1)
	shares := 0.0
	for i := range count {
		shares += p.shareOf(i)
	}
	width := picture.Clamp(room/shares, margin, widestLane)
	left += picture.Max(0, room-width*shares) / 2
	titleMiddle := p.legendBox.Bottom() + top - titleHeight/2 - 2
	top = p.legendBox.Bottom() + plot.HeadWithBadge(p.Input, top, width, plot.Title(p.Input, 0) != "")

	bar := picture.Clamp(barShare*width, picture.Min(fullBar, 0.2*width), widestBar)
	if rule := p.Settings.Rule; rule != nil && rule.Nodes > 2 {
		bar = picture.Min(bar, 0.4*width/float64(rule.Nodes))
	}
	p.lanes = p.lanes[:0]
	for i := range count {
		box := picture.Rect{X: left, Y: top, W: width * p.shareOf(i), H: picture.Max(area.H-top-footHeight, margin)}
		left = box.Right() + gap
		title := picture.Rect{X: box.MidX(), Y: titleMiddle}
		p.lanes = append(p.lanes, plot.Plot{
			TitleBox: title.Resized(picture.Title.Width(plot.Title(p.Input, i)), titleHeight),
			Input:    p.Input, Chips: &p.chips, Lane: i, Box: box, Bar: bar, Apart: true,
			X:       func(node int) float64 { return p.xOf(&p.lanes[i], node) },
			Columns: func(_ *motion.Flight, node int) plot.Columns { return p.columnsOf(&p.lanes[i], node) },
		})
	}
}

// shareOf is a lane's width beside the others.
func (p *pair) shareOf(lane int) float64 {
	if modes := p.Lanes(); len(modes) > 1 && modes[lane].Traits().Shuffles {
		return 1 + shuffleShare
	}
	return 1
}

// xOf puts the node with the lower number on the left. Tokens from other nodes come from the middle.
func (p *pair) xOf(l *plot.Plot, node int) float64 {
	lane, inset := l.Box, l.Bar/2+outsideShare*l.Box.W
	if p.Run.Trail(p.Lanes()[l.Lane]) != nil {
		inset = l.Bar/2 + followedShare*lane.W
		if lane.W >= badgeRoomFrom {
			inset = picture.Max(inset, l.Bar/2+badgeRoom)
		}
	}
	if len(p.members()) == 1 || !p.shows(node) {
		return lane.MidX()
	}
	lower := 0.0
	for _, m := range p.members() {
		if m.Node < node {
			lower++
		}
	}
	return lane.X + inset + (lane.W-2*inset)*lower/float64(len(p.members())-1)
}

func (p *pair) SpotAt(at picture.Point) view.Spot {
	if box := p.overviewBars(); box.Has(at) {
		return view.Spot{Node: int((at.X - box.X) / box.W * float64(p.Settings.N)), Height: math.Inf(1)}
	}
	for i := range p.lanes {
		l := &p.lanes[i]
		for _, m := range p.members() {
			if math.Abs(at.X-l.X(m.Node)) <= l.Bar/2 && at.Y < l.Box.Bottom()+footHeight && p.flight.T == p.Run.T() {
				return l.SpotAt(m.Node, at.Y)
			}
		}
	}
	return view.NoSpot
}

func (p *pair) Locate(spot view.Spot) picture.Point {
	if l := &p.lanes[spot.Lane]; p.shows(spot.Node) {
		return picture.Point{X: l.X(spot.Node), Y: l.YWithin(spot.Height)}
	}
	return picture.Point{X: p.overviewX(spot.Node), Y: p.overviewBars().Y}
}
