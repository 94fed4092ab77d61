package motion

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

const (
	// CloseUpRows is how many heights of each node a close-up shows.
	CloseUpRows = 20
	// readableSeconds is the least time in which a step can be followed.
	readableSeconds = 0.9
)

type closeUp struct {
	Flight
	// fast tells that steps have been played since the last jump.
	fast bool
}

// CloseUp returns a flight of single tokens on one pair, or nil before the first
// step. When steps come fast, it shows one whole and skips the rest.
func (a *Animator) CloseUp(w *runs.Simulation, s settings.Settings) *Flight {
	c, run := &a.closeUp, w.Run
	exchanges := run.Last().Exchanges
	if len(exchanges) == 0 {
		return nil
	}
	var latest *Flight
	if last := len(a.Flights) - 1; last >= 0 && a.Flights[last].Seconds >= readableSeconds {
		latest = a.Flights[last]
	}
	if c.T == run.T() || c.T > 0 && c.Progress < 1 && latest == nil {
		return &c.Flight
	}
	a.begin(&c.Flight, w, s, exchanges[len(exchanges)-1:], 1.3)
	if latest != nil {
		c.Progress, c.Seconds = latest.Progress, latest.Seconds
	} else if !c.fast {
		c.Progress = 1
	}
	for i, mode := range s.Modes() {
		a.cutter.window(&c.Lanes[i], run, mode, c.Exchanges[0])
	}
	c.noteShuffles()
	return &c.Flight
}

// Window is the CloseUpRows heights on show of one node. They begin at Before,
// and slide to begin at After as the step ends.
type Window struct {
	Node          int
	Before, After float64
}

func (w Window) shows(node int, height float64) bool {
	return node == w.Node && (fits(height, w.Before) || fits(height, w.After))
}

func fits(height, base float64) bool { return height >= base && height < base+CloseUpRows }

// WindowBase returns the lowest height on show of a node in a close-up.
func (f *Flight) WindowBase(lane *Lane, node int) float64 {
	w := lane.Windows[1]
	if node == lane.Windows[0].Node {
		w = lane.Windows[0]
	}
	return w.Before + (w.After-w.Before)*Ease(f.afterShuffle(), 0.8, 1)
}

// windows show the top of the giver and where those tokens land on the taker,
// then both tops. The followed token is kept in view.
func windows(run *sim.Run, mode, rule sim.Mode, e sim.Exchange) [2]Window {
	giver, taker := Sides(e)
	from := Window{Node: giver.Node, Before: max(0, max(giver.Height, taker.Height)-CloseUpRows)}
	to := Window{Node: taker.Node, Before: from.Before}
	level := max(0, max(run.Load(e.U), run.Load(e.V))-CloseUpRows)
	from.After, to.After = from.Before, to.Before
	if taker.Height < from.Before+1 && from.Before > 0 {
		to.Before, from.After, to.After = level, level, level
		if rule != sim.Skip {
			to.Before = max(0, min(level, taker.Height-2))
		}
	}
	pair := [2]Window{from, to}
	trail := run.Trail(mode)
	if trail == nil {
		return pair
	}
	path := sim.Move{From: trail.Place, To: trail.Place}
	if i := slices.IndexFunc(run.Moves(mode), func(m sim.Move) bool { return m.Token == trail.Token }); i >= 0 {
		path = run.Moves(mode)[i]
	}
	for i := range pair {
		include := func(base *float64, place sim.Place) {
			if height := float64(place.Height); int(place.Node) == pair[i].Node && !fits(height, *base) {
				*base = max(0, height-CloseUpRows+4)
			}
		}
		include(&pair[i].Before, path.From)
		include(&pair[i].After, path.To)
	}
	return pair
}

// window fills a lane with every token that is in view at some time.
func (c *cutter) window(lane *Lane, run *sim.Run, mode sim.Mode, e sim.Exchange) {
	c.load(run, mode)
	lane.Windows = windows(run, mode, lane.Rule, e)
	inView := func(place sim.Place) bool {
		node, height := int(place.Node), float64(place.Height)
		return lane.Windows[0].shows(node, height) || lane.Windows[1].shows(node, height)
	}
	for _, node := range slices.Compact([]int{e.U, e.V}) {
		stack := run.Tokens(mode, node)
		for _, height := range heightsInView(lane, node, len(stack)) {
			lane.Pieces = append(lane.Pieces, pieceOf(c.moveAt(stack, node, height)))
		}
	}
	for i := range c.moves {
		if move := &c.moves[i]; inView(move.From) && !inView(move.To) {
			lane.Pieces = append(lane.Pieces, pieceOf(move))
		}
	}
	slices.SortFunc(lane.Pieces, func(a, b Piece) int { return int(a.To - b.To) })
	queue(lane.Pieces)
}

// heightsInView lists, in order, the heights of a node's tokens that a window shows at some time.
func heightsInView(lane *Lane, node, load int) (heights []int) {
	for _, w := range lane.Windows {
		for _, base := range [2]int{int(w.Before), int(w.After)} {
			for height := base; w.Node == node && height < min(base+CloseUpRows, load); height++ {
				heights = append(heights, height)
			}
		}
	}
	slices.Sort(heights)
	return slices.Compact(heights)
}
