package plot

import (
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
)

const (
	// A band thinner than this gets no edges.
	thinBand = 6
	// The opacities of the bands' fills.
	goalFill, shuffleFill = 0.13, 0.08
)

// shuffledLoads returns the loads between which tokens have ĥ = 2…2c.
func shuffledLoads(in *view.Input) (from, to float64) {
	r := float64(in.Run.Rounded())
	return r + 2, r + float64(2*in.Settings.C) + 1
}

func (p *Plot) goalBand() picture.Rect {
	r := p.signed(float64(p.Run.Rounded()))
	return p.Between(p.Box.X, p.Box.W, r-1, r+1)
}

func (p *Plot) shuffleBand() (picture.Rect, bool) {
	from, to := shuffledLoads(p.Input)
	band := p.Between(p.Box.X, p.Box.W, from, to)
	return band, !p.Mirrored && p.ModeInForce(p.Lane).Traits().Shuffles && band.H > 0
}

// DrawBands fills the band r ± 1, and in shuffle the band that is permuted.
func (p *Plot) DrawBands() {
	if band := p.goalBand(); band.H > 0 {
		p.Pic.Guide(band, p.Colors.Band.Faded(goalFill))
	}
	if band, ok := p.shuffleBand(); ok {
		p.Pic.Guide(band, p.Colors.Shuffle.Faded(shuffleFill))
		p.Pic.Guide(picture.Rect{X: band.X, Y: band.Bottom() - 1, W: band.W, H: 1}, p.Colors.Shuffle.Faded(0.6))
	}
}

// DrawGuides draws the average and the edges of the band r ± 1.
func (p *Plot) DrawGuides() {
	if band := p.goalBand(); band.H > thinBand {
		for _, edge := range [2]float64{band.Y, band.Bottom()} {
			p.Pic.Guide(picture.Rect{X: band.X, Y: edge, W: band.W, H: 1}, p.Colors.Band.Faded(0.6))
		}
	}
	if average := p.Run.Average(); average >= p.Base && average <= p.Top {
		p.dashes(p.Box.X, p.Box.Right(), p.Y(p.signed(average)))
	}
}

func (p *Plot) dashes(from, to, y float64) {
	p.Pic.Dashes(picture.Rect{X: from, Y: y - 0.5, W: to - from, H: 1.4}, p.Colors.Ink.Faded(0.8))
}
