package chartdata

import (
	"strings"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/stage/playback"
	"evenout/internal/text"
	"evenout/sim"
)

// trail has a staircase for each mode: the followed token's ĥ, from each change until the next.
func trail(player *playback.Player, steps chart.Axis) (c Chart) {
	run := player.Simulation().Run
	c.X, c.Y = steps, chart.Axis{Whole: true}
	c.Marks = []chart.Mark{chart.Guide{Pen: chart.Pen{Hue: chart.Muted, Width: 1, Fade: 0.5}}}
	if run.Sum() != run.Scenario().M {
		c.Y.Label = text.Get("chart.fromPresent")
	}
	var spoken []string
	for series, mode := range player.Settings().Modes() {
		followed := run.Trail(mode)
		if followed == nil || len(followed.Heights) == 0 {
			continue
		}
		line := chart.Line{Pen: chart.SeriesPen(series)}
		stepTo := func(t, height int64) {
			corner := picture.Point{X: float64(t), Y: float64(height - run.Rounded())}
			if line.Points != nil {
				line.Points = append(line.Points, picture.Point{X: corner.X, Y: line.Points[len(line.Points)-1].Y})
			}
			line.Points = append(line.Points, corner)
		}
		for _, change := range followed.Heights {
			stepTo(change.T, int64(change.Height))
		}
		// A thinned trail may lack the latest change. That of a token which has left the run ends early.
		if followed.Place.Node != sim.Outside {
			stepTo(run.T(), int64(followed.Place.Height))
		}
		name, first, last := text.Get("chart.mode."+string(mode)), line.Points[0].Y, line.Points[len(line.Points)-1].Y
		c.Add(name, line)
		spoken = append(spoken, text.Get("chart.trailLine", "mode", name, "first", first, "last", last))
	}
	c.Spoken = text.Get("chart.trailSpoken", "lines", strings.Join(spoken, " "))
	return c
}
