package export

import (
	"evenout/internal/stage/chartdata"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/stage/playback"
	"evenout/internal/text"
)

// drawChart fills a cell with a chart of the player's run, up to its present step.
func (s *sheet) drawChart(cell picture.Rect, name chartdata.ChartName, player *playback.Player) {
	cell = s.heading(cell, text.Get("chart."+string(name)))
	cell.X, cell.W = cell.X+margin, cell.W-margin
	canvas := chart.Canvas{Pic: &s.Picture, Colors: s.colors, Font: picture.Small}
	chartdata.NewChart(name, player, player.Settings().T).Draw(canvas, cell)
}
