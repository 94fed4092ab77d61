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
	// Width, and a sideways Swing towards higher nodes, are in bar widths.
	Width, Swing float64
	// Between is the load that it should clear on its way.
	Between float64
	// Marked is how strongly it is shown as chosen, from 0 to 1.
	Marked float64
}

// shuffleShare is the part of a flight that a shuffle takes.
const shuffleShare = 0.44

// Pose places a piece. A step reads as a sentence: the band permutes, the chosen
// tokens step out, they fly, and the rest settle.
func (f *Flight) Pose(p *Piece, rule sim.Mode) Pose {
	pose := Pose{Height: p.Shuffled, Between: f.Between, Width: 1 - p.narrowing*Ease(f.Progress, 0, 0.1)*f.Marks}
	if f.shuffles && p.InBand {
		// The band draws aside to the left, and is dealt out to the right like cards.
		at := f.Progress / shuffleShare
		aside := Ease(at, 0.02, 0.16) - Ease(at, 0.86, 1)
		dealt := Ease(at, 0.16+0.42*p.dealt, 0.44+0.42*p.dealt)
		pose.Height = p.From + (p.Shuffled-p.From)*dealt
		pose.Width, pose.Swing = pose.Width*(1-0.3*aside), 0.28*aside*(2*dealt-1)
	}
	at := f.afterShuffle()
	if !p.Flies() {
		pose.Height += (p.To - p.Shuffled) * f.Settled()
		return pose
	}
	// In skip the tokens leave together, like a comb; otherwise one by one.
	stagger, lasts, out := 0.34+0.2*p.crowd, 0.38-0.16*p.crowd, 0.14
	if rule.Traits().KeepsOrder {
		stagger, lasts, out = 0.08, 0.56, 0.4
		pose.Between = 0 // one height for all to clear would close the comb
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

// MarkedWidth is the piece's width in bar widths while its step is marked.
func (p *Piece) MarkedWidth() float64 { return 1 - p.narrowing }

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
