package motion

import (
	"slices"

	"evenout/internal/replay"
	"evenout/internal/settings"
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
// step. Its floors are the lowest heights on show, and it has a piece for every
// token above them. When steps come fast, it shows one whole and skips the rest.
func (a *Animator) CloseUp(w *replay.World, s settings.Settings) *Flight {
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
	a.begin(&c.Flight, w, s, 1.3)
	if latest != nil {
		c.Progress, c.Seconds = latest.Progress, latest.Seconds
	} else if !c.fast {
		c.Progress = 1
	}
	c.Exchanges = append(c.Exchanges[:0], exchanges[len(exchanges)-1])
	for i, mode := range s.Modes() {
		a.cutter.window(&c.Lanes[i], run, mode, c.Exchanges[0])
	}
	c.noteShuffles()
	return &c.Flight
}

// window shows the top of the giver, and where those tokens land on the taker.
func (c *cutter) window(lane *Lane, run *sim.Run, mode sim.Mode, e sim.Exchange) {
	c.load(run, mode)
	giver, taker := Sides(e)
	landing := run.Load(taker.Node) - CloseUpRows
	if lane.Rule != sim.Skip {
		landing = min(landing, taker.Height-2)
	}
	giver.Height = max(0, max(giver.Height, taker.Height)-CloseUpRows)
	if taker.Height < giver.Height+1 {
		taker.Height = max(0, landing)
	} else {
		taker.Height = giver.Height
	}
	lane.Floors = append(lane.Floors, giver, taker)
	inView := func(node int, height float64) bool {
		return slices.ContainsFunc(lane.Floors, func(f Floor) bool {
			return f.Node == node && height >= f.Height && height < f.Height+CloseUpRows
		})
	}
	for _, floor := range lane.Floors {
		stack := run.Tokens(mode, floor.Node)
		for height := int(floor.Height); height < len(stack) && inView(floor.Node, float64(height)); height++ {
			lane.Pieces = append(lane.Pieces, c.pieceAt(stack, floor.Node, height))
		}
		if e.U == e.V {
			break
		}
	}
	for _, move := range c.moves {
		if p := pieceOf(move); inView(p.FromNode, p.From) && !inView(p.ToNode, p.To) {
			lane.Pieces = append(lane.Pieces, p)
		}
	}
	slices.SortFunc(lane.Pieces, func(a, b Piece) int { return int(a.To - b.To) })
	queue(lane.Pieces)
}
