// Package pair draws the two nodes of a step large, once for each mode on show,
// with all nodes as a small overview.
package pair

import (
	"math"
	"slices"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/chips"
	"evenout/internal/stage/view/plot"
	"evenout/sim"
)

// When steps come too fast to read, one is shown for sampleSeconds, stays for
// restSeconds, and those that came meanwhile are skipped.
const sampleSeconds, restSeconds = 1.3, 0.5

// pair is the view.
type pair struct {
	*view.Input
	// whole is the scale of the whole run; own is that of the pair on show.
	whole plot.Scale
	own   ownScale
	chips chips.Painter

	// flight holds all that the two nodes show, so it outlives its step.
	flight motion.Flight
	// base is the height from which it holds tokens.
	base float64
	// after has each member's load when the step is over, and trails the followed token by lane.
	after  []float64
	trails []*sim.Trail
	// jumps is that of the input when the flight was cut, and sampled the seconds since then in fast play.
	jumps   int
	sampled float64

	layout
}

// New returns the view.
func New(in *view.Input) view.View { return &pair{Input: in, whole: plot.NewScale(in)} }

// members has the nodes on show: a pair, or all that meet under a rule.
func (p *pair) members() []motion.Member { return p.flight.Members }

func (p *pair) Advance(seconds float64) (moved bool) {
	p.layOut()
	height := p.lanes[0].Box.H
	moved = p.whole.Advance(seconds, height)
	fast := p.Rate > view.ReadableRate
	p.sampled += seconds
	outdated := p.flight.Lanes == nil || p.jumps != p.Jumps || p.shownRange(height).Base < p.base
	if outdated || p.flight.T != p.Run.T() && (!fast || p.sampled > sampleSeconds+restSeconds) {
		p.take(height)
		moved = true
	}
	was := p.flight.Progress
	switch latest := p.Motion.Latest(); {
	case latest != nil && latest.T == p.flight.T && latest.Readable:
		p.flight.Progress = latest.Progress
	case p.Rate == 0 || p.Motion.Still || p.flight.T == 0:
		p.flight.Progress = 1
	case fast:
		p.flight.Progress = min(1, p.sampled/sampleSeconds)
	default:
		p.flight.Progress = min(1, p.sampled*max(p.Rate, 1/sampleSeconds))
	}
	for i := range p.lanes {
		p.lanes[i].SetRange(p.shownRange(height))
	}
	return moved || p.flight.Progress != was || p.flight.Progress < 1
}

// take puts the latest step on show, or before the first step the one to come.
func (p *pair) take(height float64) {
	meeting := p.choose()
	members := motion.AppendMembers(nil, meeting)
	sameNode := p.flight.Lanes != nil && p.Rate == 0 &&
		max(p.flight.T-p.Run.T(), p.Run.T()-p.flight.T) <= p.Run.Stride() &&
		slices.ContainsFunc(members, func(m motion.Member) bool { return p.shows(m.Node) })
	p.trails, p.after, p.jumps, p.sampled = p.trails[:0], p.after[:0], p.Jumps, 0
	low, high := math.Inf(1), 0.0
	for _, m := range members {
		after := p.Run.Load(m.Node)
		p.after, low, high = append(p.after, after), min(low, m.Before), max(high, m.Before)
		if len(meeting.Changes) > 0 { // a rule may go beyond the loads that it got
			low, high = min(low, after), max(high, after)
		}
	}
	for _, mode := range p.Lanes() {
		trail := p.Trail(mode)
		if trail != nil {
			trail = &sim.Trail{Place: trail.Place, Previous: trail.Previous}
			if slices.ContainsFunc(members, func(m motion.Member) bool { return m.Node == int(trail.Place.Node) }) {
				low = min(low, float64(trail.Place.Height))
			}
		}
		p.trails = append(p.trails, trail)
	}
	p.own.follow(p.Input, low, high, height, sameNode)
	p.base = p.shownRange(height).Base
	p.Motion.CutPair(&p.flight, p.Simulation, p.Settings, meeting, p.base)
}

// choose returns the meeting to show. Of a round, it is the followed token's, or else the largest.
func (p *pair) choose() sim.Report {
	if last := p.Run.Last(); len(last.Changes) > 0 {
		return last
	}
	exchanges, followed := p.Run.Last().Exchanges, view.NoNode
	if trail := p.Trail(p.Lanes()[0]); trail != nil {
		followed = int(trail.Place.Node)
	}
	stepped := len(exchanges) > 0
	if !stepped {
		coming := p.Simulation.Coming()
		for i, change := range coming.Changes {
			coming.Changes[i].After = change.Before
		}
		if len(coming.Changes) > 0 {
			return coming
		}
		exchanges = coming.Exchanges
	}
	var e sim.Exchange
	switch i := slices.IndexFunc(exchanges, func(e sim.Exchange) bool { return e.U == followed || e.V == followed }); {
	case i >= 0:
		e = exchanges[i]
	case !stepped && followed != view.NoNode:
		e.U, e.V = followed, followed
	case len(exchanges) > 0:
		e = slices.MaxFunc(exchanges, func(a, b sim.Exchange) int { return int(math.Abs(a.Flow) - math.Abs(b.Flow)) })
	default:
		e.V = 1
	}
	if !stepped {
		e = sim.Exchange{U: e.U, V: e.V, LoadU: p.Run.Load(e.U), LoadV: p.Run.Load(e.V)}
	}
	return sim.Report{Exchanges: []sim.Exchange{e}, Phase: p.Run.Last().Phase}
}

func (p *pair) shows(node int) bool {
	return slices.ContainsFunc(p.members(), func(m motion.Member) bool { return m.Node == node })
}

func (p *pair) Draw(pic *picture.Picture) {
	p.chips.Begin(p.Input, pic, 0, 0)
	for i := range p.lanes {
		p.lanes[i].Pic = pic
		p.drawLane(&p.lanes[i])
	}
	if p.legendBox.H > 0 {
		p.lanes[0].DrawLegend(p.legend, p.legendBox)
	} else {
		p.lanes[0].DrawSideLabels()
	}
	if p.overview.W > 0 {
		p.drawOverview(pic)
	}
}

func (p *pair) drawLane(l *plot.Plot) {
	l.Pic.Use(picture.Back)
	if len(p.lanes) > 1 {
		l.Pic.Guide(l.Box, p.Colors.Well.Faded(0.45))
	}
	l.DrawGrid(l.Lane == 0)
	l.DrawBands()
	l.DrawGuides()
	for i := 0; i < len(p.flight.Lanes[l.Lane].Floors) && !p.Settings.HasIdentities(); i++ {
		floor := p.flight.Lanes[l.Lane].Floors[i]
		l.Pic.Box(l.BarOf(floor.Node, 0, floor.Height), 0, p.chips.Plain)
		l.DrawFloorBefore(&p.flight, floor)
	}
	l.Pic.Use(picture.Front)
	followed, follows := p.followed(l)
	var badge picture.Rect
	if follows {
		badge = l.DrawBracket(followed)
	}
	drawn := l.DrawFlights([]*motion.Flight{&p.flight})
	p.nameColumns(l)
	l.FadeFoot()
	p.drawLabels(l)
	if follows {
		l.DrawPrevious(followed)
		l.DrawBadge(followed, badge)
		l.DrawRing(p.trails[l.Lane].Place, drawn)
	}
	if p.shows(p.Cursor.Node) && p.flight.T == p.Run.T() {
		l.DrawCursor()
	}
}

func (p *pair) followed(l *plot.Plot) (_ plot.Followed, ok bool) {
	trail := p.trails[l.Lane]
	if trail == nil || !p.shows(int(trail.Place.Node)) {
		return plot.Followed{}, false
	}
	gap := picture.Min(l.Bar/7, 10)
	followed := l.During(&p.flight, plot.Followed{Place: trail.Place, Previous: trail.Previous, Gap: gap})
	if !p.shows(int(followed.Previous.Node)) {
		followed.Previous = followed.Place
	}
	// The bracket goes outside the pair, where nothing else is.
	followed.Side = math.Copysign(1, l.X(int(followed.Place.Node))-l.Box.MidX())
	followed.Skyline = func(from, to float64) float64 {
		y, left, right, tallest := l.Box.Bottom(), l.Box.Right(), l.Box.X, 0.0
		for i, m := range p.members() {
			node, load := m.Node, p.after[i]
			left, right, tallest = min(left, l.X(node)), max(right, l.X(node)), max(tallest, m.Before)
			if !p.flight.Landed() {
				load = max(load, m.Before)
			}
			if to > l.X(node)-l.Bar/2 && from < l.X(node)+l.Bar/2 {
				y = min(y, l.YWithin(load))
			}
		}
		if to > left+l.Bar/2 && from < right-l.Bar/2 {
			y = min(y, l.YWithin(tallest)-plot.LineHeight) // the pile before, and its lines
		}
		return y
	}
	return followed, true
}
