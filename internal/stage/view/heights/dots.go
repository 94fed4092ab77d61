package heights

import (
	"slices"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/sim"
)

const (
	// mostTravellers is how many of a step's tokens are seen to travel over the cells.
	mostTravellers = 120
	// spread is how far, in heights, a dot may be nudged to either side.
	spread = 0.4
	// dimness is how far the tokens that took no part fade.
	dimness = 0.75
	// trailOpacity keeps the lines behind the dots from outshining them.
	trailOpacity = 0.5
)

// trip is the moves of one step, kept for as long as its flight is on show.
type trip struct {
	t     int64
	moves []sim.Move
}

// dot is a token as it is on show. Its node and height lie between whole numbers while it travels.
type dot struct {
	shown, dimmed bool
	node, height  float64
	// slide is how far it still is from its earlier height, while that follows the run.
	slide float64
	// from is the height at which its trail begins, and trail how strongly that shows.
	from, trail float64
}

func (h *heights) flightOf(t int64) *motion.Flight {
	for _, f := range h.Motion.Flights {
		if f.T == t {
			return f
		}
	}
	return nil
}

// noteTrip keeps the moves of the latest step: all of them, or among cells an even sample.
func (h *heights) noteTrip(l *lane, jumped bool) {
	l.trips = slices.DeleteFunc(l.trips, func(old trip) bool { return jumped || h.inCells() || h.flightOf(old.t) == nil })
	moves, every := h.Run.Moves(l.mode), 1
	if h.inCells() {
		// Skip moves every second token, so an even stride would sample only one half.
		every = len(moves)/mostTravellers | 1
	}
	latest := trip{t: h.Run.T()}
	for i := 0; i < len(moves); i += every {
		if moves[i].To.Node != sim.Outside {
			latest.moves = append(latest.moves, moves[i])
		}
	}
	l.trips = append(l.trips, latest)
}

// placeDots puts each token in its place, and then takes back what of each trip is still to come.
func (h *heights) placeDots(index int) {
	l := &h.lanes[index]
	l.dots = l.dots[:0]
	if h.inCells() {
		return
	}
	l.dots = append(l.dots, make([]dot, h.Run.Numbered())...)
	for node := range h.Settings.N {
		for height, token := range h.Run.Tokens(l.mode, node) {
			l.dots[token] = dot{shown: true, dimmed: h.dimmed(node), node: float64(node), height: float64(height)}
		}
	}
	for _, trip := range l.trips {
		if f := h.flightOf(trip.t); f != nil {
			way := h.wayOf(f, index)
			for _, move := range trip.moves {
				way.takeBack(&l.dots[move.Token], move)
			}
		}
	}
}

// way is how far a flight has come. All its tokens travel at once, so that the line of dots is seen to bend.
type way struct {
	mixed, arrived, marks float64
	// slides tells that the step is now before the one that is compared with.
	slides bool
}

func (h *heights) wayOf(f *motion.Flight, index int) way {
	mixed := f.Pose(&motion.Piece{}, f.Lanes[index].Mode).Mixed
	return way{mixed, f.Arrived(), f.Shown(), f.T <= h.state.compared}
}

func (w way) takeBack(d *dot, move sim.Move) {
	if move.From.Node == sim.Outside {
		return
	}
	from, shuffled, to := float64(move.From.Height), float64(move.Shuffled), float64(move.To.Height)
	behind := (from-shuffled)*(1-w.mixed) + (shuffled-to)*(1-w.arrived)
	d.height += behind
	d.node += float64(move.From.Node-move.To.Node) * (1 - w.arrived)
	switch {
	case w.slides && w.arrived < 1:
		d.slide += behind
	case !w.slides && w.marks > d.trail:
		d.from, d.trail = from, w.marks
	}
}

// spreadDots nudges tokens that were equally high apart along the diagonal, so that none hides another and the
// unmoved ones stay on it. It does not where the earlier heights change with every step, as all dots would tremble.
func (h *heights) spreadDots(l *lane) {
	l.nudges = l.nudges[:0]
	if h.inCells() || h.followsSteps() {
		return
	}
	sharing, seen := map[int32]float64{}, map[int32]float64{}
	for _, place := range l.earlier {
		if place.Node != sim.Outside {
			sharing[place.Height]++
		}
	}
	for _, place := range l.earlier {
		nudge := 0.0
		if place.Node != sim.Outside {
			nudge = spread * ((2*seen[place.Height]+1)/sharing[place.Height] - 1)
			seen[place.Height]++
		}
		l.nudges = append(l.nudges, nudge)
	}
}

// centre places the dot of a token at a height. One that came later stands left of the axis.
func (l *lane) centre(p *panel, token int32, height float64) picture.Point {
	was, nudge := l.was(token), 0.0
	if was.Node == sim.Outside {
		return picture.Point{X: p.box.X + newMargin/2, Y: p.y.At(height)}
	}
	if int(token) < len(l.nudges) {
		nudge = l.nudges[token]
	}
	return picture.Point{X: p.x.At(float64(was.Height) + nudge), Y: p.y.At(height + nudge)}
}

// placeOf returns the centre of a dot; ok is false below the foot of the panel.
func (h *heights) placeOf(index int, token int32, d *dot) (centre picture.Point, ok bool) {
	p, was := &h.layout.panels[index], h.lanes[index].was(token)
	centre = h.lanes[index].centre(p, token, d.height)
	centre.X += p.x.At(float64(was.Height)+d.slide) - p.x.At(float64(was.Height))
	return centre, d.shown && d.height >= h.scale.shown.low
}

// eachDot visits the tokens that are drawn one by one: all, or among cells those that are seen to travel.
func (h *heights) eachDot(index int, visit func(token int32, d *dot)) {
	l := &h.lanes[index]
	for token := range l.dots {
		visit(int32(token), &l.dots[token])
	}
	if f := h.travelling(); f != nil && h.inCells() {
		way, d := h.wayOf(f, index), new(dot)
		for _, move := range l.trips[len(l.trips)-1].moves {
			*d = restingAt(move.To)
			way.takeBack(d, move)
			visit(move.Token, d)
		}
	}
}

func restingAt(place sim.Place) dot {
	return dot{shown: true, node: float64(place.Node), height: float64(place.Height)}
}

// travelling returns the flight of the latest step while it is slow, and its tokens are under way.
func (h *heights) travelling() *motion.Flight {
	if f := h.flightOf(h.state.t); f != nil && f.Readable && f.Arrived() < 1 {
		return f
	}
	return nil
}
