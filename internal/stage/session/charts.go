package session

import (
	"evenout/internal/stage/chartdata"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/stage/picture/svg"
)

// AskCharts asks for pictures of charts, all of one step.
type AskCharts struct {
	Charts []WantedChart `json:"charts"`
}

// WantedChart is a chart, and the room for it.
type WantedChart struct {
	Name     chartdata.ChartName `json:"name"`
	Viewport picture.Viewport    `json:"viewport"`
}

// DrawnChart is a chart for the page.
type DrawnChart struct {
	SVG    string `json:"svg"`
	Spoken string `json:"spoken"`
	Hint   string `json:"hint"`
	// Inset is the room above, right of, below and left of the marks, as shares of the picture's sides.
	Inset [4]float64 `json:"inset"`
	// End is the step at the right end of a chart over time.
	End int64 `json:"end"`
}

func (c AskCharts) answer(s *Session) (any, error) {
	_, end := s.player.Timeline()
	drawn := make([]DrawnChart, len(c.Charts))
	for i, wanted := range c.Charts {
		shown := chartdata.NewChart(wanted.Name, s.player, end)
		canvas, all := chart.NewCanvas(wanted.Viewport), wanted.Viewport.Area()
		box := shown.Draw(canvas, all).Box
		inset := [4]float64{box.Y / all.H, 1 - box.Right()/all.W, 1 - box.Bottom()/all.H, box.X / all.W}
		drawn[i] = DrawnChart{svg.Write(canvas.Pic, ""), shown.Spoken, shown.Hint, inset, end}
	}
	return drawn, nil
}
