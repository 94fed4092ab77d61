package heights

import (
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/theory"
)

// luckyStep is a step that the lemma on one token speaks of: the giver has tokens at ĥ > 2c, and the taker
// has at most r + c. In skip, each such token then ends at (3c+4)/(4c) of its ĥ or less, which is 17/20 for c = 10.
type luckyStep struct {
	giver int
	r, c  int
	// The giver's tokens at ĥ > 2c had the heights lowest…highest.
	lowest, highest int
}

// luckyStepOf returns nil if the latest step was not lucky.
func luckyStepOf(in *view.Input) *luckyStep {
	exchanges, r, c := in.Run.Last().Exchanges, int(in.Run.Rounded()), in.Settings.C
	// Up to c = 4 the factor is 1 or more, and says nothing.
	if len(exchanges) != 1 || !in.Settings.HasModes() || in.Settings.Program != nil || c <= 4 {
		return nil
	}
	e := exchanges[0]
	step := luckyStep{giver: e.U, r: r, c: c, lowest: r + 2*c + 1, highest: int(max(e.LoadU, e.LoadV)) - 1}
	if e.LoadV > e.LoadU {
		step.giver = e.V
	}
	if step.highest < step.lowest || int(min(e.LoadU, e.LoadV)) > r+c {
		return nil
	}
	return &step
}

// limit is the greatest height at which skip can leave a token of some height.
func (s *luckyStep) limit(height float64) float64 {
	factor := theory.LuckyFactor(s.c)
	return float64(s.r) + (height-float64(s.r))*float64(factor.Above)/float64(factor.Below)
}

// aboveLimit counts the giver's tokens at ĥ > 2c that end above their limit in a lane.
func (h *heights) aboveLimit(l *lane) (count int) {
	e := h.Run.Last().Exchanges[0]
	for _, node := range [2]int{e.U, e.V} {
		for height, token := range h.Run.Tokens(l.mode, node) {
			was := l.was(token)
			if int(was.Node) == h.lucky.giver && int(was.Height) >= h.lucky.lowest &&
				float64(height) > h.lucky.limit(float64(was.Height)) {
				count++
			}
		}
	}
	return count
}

// showsLuckyLine is false in fast play, where the line would only flicker.
func (h *heights) showsLuckyLine() bool { return h.lucky != nil && h.Rate <= view.ReadableRate }

func (h *heights) drawLuckyLine(pic *picture.Picture, index int) {
	if !h.showsLuckyLine() {
		return
	}
	p := &h.layout.panels[index]
	at := func(height float64) picture.Point {
		return picture.Point{X: p.x.At(height), Y: p.y.At(h.lucky.limit(height))}
	}
	from, to := float64(h.lucky.lowest)-0.5, float64(h.lucky.highest)+0.5
	// The line ends where it leaves a fixed axis.
	if top := h.lucky.limit(to); top > p.y.Max {
		to -= (to - from) * (top - p.y.Max) / (top - h.lucky.limit(from))
	}
	if from < to {
		h.canvas(pic).Stroke(luckyPen, at(from), at(to))
	}
}
