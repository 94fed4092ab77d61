// Package heights draws each token as a dot: its height now against its height at an earlier step.
// A token that has not moved lies on the diagonal. Stack folds that line, skip halves it and shuffle scatters it.
package heights

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/playback"
	"evenout/internal/stage/view"
	"evenout/sim"
)

const (
	// Above mostDots tokens, dots give way to cells that count them.
	mostDots = 1000
	// In fast play, cells are counted anew only after so many seconds.
	recountSeconds = 0.1
	// reach is how many points a pointer may miss a dot by.
	reach = 16
)

// heights is the view.
type heights struct {
	*view.Input
	lanes []lane
	// problem says why there is nothing to show.
	problem error
	scale   scale
	layout  layout
	// state is what the lanes were last filled for, waited seconds ago.
	state  state
	waited float64
	// tookPart marks the nodes of the latest step.
	tookPart []bool
	// lucky is set while one step is shown, and the lemma on one token speaks of it.
	lucky *luckyStep
	// columns are the greatest loads in the columns of the small picture of the bars.
	columns []float64
}

// lane is the tokens of one mode.
type lane struct {
	mode sim.Mode
	// earlier is where each token lay at the step that is compared with.
	earlier []sim.Place
	// nudges shift the dots along the diagonal, by token.
	nudges []float64
	trips  []trip
	dots   []dot
	cells  cells
}

// state tells one state of the input from another.
type state struct {
	run                *sim.Run
	t, since, compared int64
	jumps              int
}

// New returns the view.
func New(in *view.Input) view.View { return &heights{Input: in} }

func (h *heights) Advance(seconds float64) (moved bool) {
	h.problem = runs.CheckIdentitiesKept(h.Settings, h.Run)
	if h.problem != nil {
		h.state, h.lucky = state{}, nil
		return false
	}
	h.waited += seconds
	now := state{h.Run, h.Run.T(), h.Settings.Since, h.Simulation.ComparedStep(h.Settings.Since), h.Jumps}
	jumped := now.run != h.state.run || now.since != h.state.since || now.jumps != h.state.jumps
	canWait := h.Rate > playback.MaxShownSpeed && h.inCells() && h.waited < recountSeconds
	if jumped || now != h.state && !canWait {
		h.takeIn(now, jumped)
		moved = true
	}
	moved = h.advanceScale(seconds) || moved
	h.layOut()
	for i := range h.lanes {
		h.placeDots(i)
	}
	return moved
}

// takeIn derives from a new state all that does not change during its flight.
func (h *heights) takeIn(now state, jumped bool) {
	modes, comparesAnew := h.Lanes(), jumped || now.compared != h.state.compared
	h.state, h.waited, h.columns = now, 0, h.columns[:0]
	if len(h.lanes) != len(modes) {
		h.lanes = make([]lane, len(modes))
	}
	for i, mode := range modes {
		l := &h.lanes[i]
		l.mode, l.cells.counted = mode, false
		if comparesAnew {
			l.earlier = h.Simulation.PlacesSince(h.Settings, mode, l.earlier)
			h.spreadDots(l)
		}
		h.noteTrip(l, jumped)
	}
	h.markStep()
	// A comparison that moves on with every step keeps its scale, until that no longer holds the tokens.
	if jumped || comparesAnew && !h.oneStep() && now.compared == now.since-now.since%h.Run.Stride() {
		h.resetScale()
	}
}

func (h *heights) markStep() {
	h.tookPart, h.lucky = h.tookPart[:0], nil
	if !h.oneStep() || h.Run.T() == 0 {
		return
	}
	h.tookPart = append(h.tookPart, make([]bool, h.Settings.N)...)
	for _, e := range h.Run.Last().Exchanges {
		h.tookPart[e.U], h.tookPart[e.V] = true, true
	}
	for _, change := range h.Run.Last().Changes {
		h.tookPart[change.Node] = true
	}
	h.lucky = luckyStepOf(h.Input)
}

func (h *heights) oneStep() bool { return h.Settings.Since == settings.SinceLast }

func (h *heights) inCells() bool { return h.Run.Sum() > mostDots }

// dimmed reports whether the tokens on a node step back, as they took no part in the one step on show.
func (h *heights) dimmed(node int) bool { return len(h.tookPart) > 0 && !h.tookPart[node] }

// was returns where a token lay at the step that is compared with.
func (l *lane) was(token int32) sim.Place {
	if int(token) >= len(l.earlier) {
		return sim.Place{Node: sim.Outside}
	}
	return l.earlier[token]
}

func (h *heights) Draw(pic *picture.Picture) {
	if h.problem != nil {
		h.drawProblem(pic)
		return
	}
	h.drawBackdrop(pic)
	pic.Use(picture.Front)
	for i := range h.lanes {
		h.drawBars(pic, i)
		if h.inCells() {
			h.drawCells(pic, i)
		}
		h.drawDots(pic, i)
		h.drawLuckyLine(pic, i)
		h.drawRings(pic, i)
	}
}

// SpotAt finds a bar in the small picture, or else the nearest dot.
func (h *heights) SpotAt(at picture.Point) view.Spot {
	found, nearest := view.NoSpot, float64(reach*reach)
	for i := 0; i < len(h.lanes) && h.problem == nil; i++ {
		l, p := &h.lanes[i], &h.layout.panels[i]
		if p.bars.Has(at) {
			node := int(float64(h.Settings.N) * (at.X - p.bars.X) / p.bars.W)
			height := p.loads.Min + (p.loads.Max-p.loads.Min)*(at.Y-p.loads.From)/(p.loads.To-p.loads.From)
			return view.Spot{Lane: i, Node: node, Height: height}
		}
		for node := 0; node < h.Settings.N && p.box.Grown(reach).Has(at); node++ {
			for height, token := range h.Run.Tokens(l.mode, node) {
				centre := l.centre(p, token, float64(height))
				dx, dy := centre.X-at.X, centre.Y-at.Y
				distance := dx*dx + dy*dy
				if h.dimmed(node) { // a lit dot lies over a dim one
					distance += 4
				}
				if distance <= nearest && float64(height) >= h.scale.shown.low {
					found, nearest = view.Spot{Lane: i, Node: node, Height: float64(height) + 0.5}, distance
				}
			}
		}
	}
	return found
}

// Locate returns the place of a token's dot. The top of the node under the cursor stands for the cursor's token.
func (h *heights) Locate(spot view.Spot) picture.Point {
	if h.problem != nil {
		return picture.Point{X: h.Viewport.Area().MidX(), Y: h.Viewport.Area().MidY()}
	}
	p := &h.layout.panels[spot.Lane]
	if _, isToken := h.TokenAt(spot); !isToken && spot.Node == h.Cursor.Node && h.OnTokens {
		spot = h.Cursor
	}
	if token, isToken := h.TokenAt(spot); isToken {
		return h.lanes[spot.Lane].centre(p, int32(token), math.Floor(spot.Height))
	}
	return picture.Point{X: h.barX(p, float64(spot.Node)), Y: p.loads.At(h.Run.Load(spot.Node))}
}

// HasKey reports whether the tokens' own colours are out of sight.
func (h *heights) HasKey() bool { return h.problem != nil || h.inCells() }
