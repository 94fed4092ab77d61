package motion

import (
	"math"

	"evenout/sim"
)

// Pose is where a piece is at one moment.
type Pose struct {
	// Height is its lower edge on its first node. Along is how far it has flown
	// from there, from 0 to 1.
	Height, Along float64
	// Mixed is how far it has gone to its place after the shuffle, from 0 to 1.
	Mixed float64
	// Narrowing, and a sideways Swing towards higher nodes, are in bar widths.
	Narrowing, Swing float64
	// Marked is how strongly it is shown as chosen, from 0 to 1.
	Marked float64
	// Away is how far above its place a piece that appears or leaves is, from 0 to 1, where it has faded.
	Away float64
}

// Opacity fades a piece on the far part of its way into or out of the run.
func (p Pose) Opacity() float64 { return 1 - Ease(p.Away, 0.6, 1) }

// shuffleShare is the part of a flight that a shuffle takes.
const shuffleShare = 0.44

// Pose places a piece. A step reads as a sentence: the band permutes, the chosen
// tokens step out, they fly, and the rest settle.
func (f *Flight) Pose(p *Piece, mode sim.Mode) Pose {
	pose := Pose{Height: p.Shuffled, Mixed: 1, Narrowing: p.narrowing * f.Opened()}
	if f.shuffles {
		pose.Mixed = Ease(f.Progress/shuffleShare, 0.24+0.3*p.dealt, 0.62+0.3*p.dealt)
	}
	if f.shuffles && p.InBand {
		// The band draws aside to the left, and is dealt out to the right like cards.
		at := f.Progress / shuffleShare
		aside := Ease(at, 0.02, 0.16) - Ease(at, 0.86, 1)
		pose.Height = p.From + (p.Shuffled-p.From)*pose.Mixed
		pose.Narrowing, pose.Swing = 1-(1-pose.Narrowing)*(1-0.3*aside), 0.28*aside*(2*pose.Mixed-1)
	}
	at := f.afterShuffle()
	switch {
	case p.Appears:
		pose.Away, pose.Marked = 1-Ease(at, 0.1, 0.9), f.Shown()
	case p.Leaves:
		pose.Away, pose.Marked = Ease(at, 0.2, 0.9), Ease(at, 0.03, 0.2)*f.Shown()
	}
	if !p.Flies() {
		pose.Height += (p.To - p.Shuffled) * f.Settled()
		return pose
	}
	// In skip the tokens leave together, like a comb; otherwise one by one.
	stagger, lasts, out := 0.34+0.2*p.crowd, 0.38-0.16*p.crowd, 0.14
	if mode.Traits().KeepsOrder {
		stagger, lasts, out = 0.08, 0.56, 0.4
	}
	leaves := 0.96 - lasts - stagger*(1-p.order)
	chosen := Ease(at, 0.03, 0.2)
	pose.Along = Ease(at, leaves, leaves+lasts)
	pose.Swing += math.Copysign(out, float64(p.ToNode-p.FromNode)) * chosen * (1 - pose.Along)
	pose.Marked = chosen * f.Shown()
	return pose
}

func (f *Flight) afterShuffle() float64 {
	if f.shuffles {
		return (f.Progress - shuffleShare) / (1 - shuffleShare)
	}
	return f.Progress
}

// Arrived is the share of the moved load that has landed.
func (f *Flight) Arrived() float64 { return Ease(f.afterShuffle(), 0.35, 0.95) }

// Settled is how far the pieces that stay have closed the gaps.
func (f *Flight) Settled() float64 { return Ease(f.afterShuffle(), 0.55, 0.88) }

// Underway is how strongly the path of the flying pieces shows.
func (f *Flight) Underway() float64 { return Ease(f.afterShuffle(), 0.05, 0.2) * f.Shown() }

// Shown is how strongly the step's marks show. Those of a fast step end with its flight.
func (f *Flight) Shown() float64 {
	if !f.Readable {
		return Ease(f.Progress, 0, 0.08) * (1 - Ease(f.Progress, 0.88, 1))
	}
	return Ease(f.Progress, 0, 0.08) * f.Marks
}

// Opened is how far the piles have parted into before and after.
func (f *Flight) Opened() float64 { return Ease(f.Progress, 0, 0.12) * f.Marks }

// Narrowing is the share of its width that the piece loses while its step is marked.
func (p *Piece) Narrowing() float64 { return p.narrowing }

// Ease rises smoothly from 0 at from to 1 at to.
func Ease(x, from, to float64) float64 {
	x = (x - from) / (to - from)
	switch {
	case x <= 0:
		return 0
	case x >= 1:
		return 1
	default:
		return x * x * (3 - 2*x)
	}
}
