package caption

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

// Summary words a run that stands at T3, at perfect balance, or where it got stuck.
func Summary(shown settings.Settings, run *sim.Run) (title, body string) {
	if stuckShort(run) {
		key := "summary.stuck"
		if run.T() == 0 {
			key = "summary.stuckAtOnce"
		}
		return text.Get(key, stuckValues(run)...), text.Get("summary.stuck.body", stuckValues(run)...)
	}
	t, times, r := run.T(), run.Times(), run.Rounded()
	scale := theory.Scale(int64(run.Scenario().N), run.Delta())
	if !shown.OnCompleteGraph() && shown.Lambda2() > 0 {
		scale = theory.GraphScale(shown.Shape().Edges, shown.Lambda2(), int64(shown.N), run.Delta())
	}
	values := []any{"count", t, "t3", times.T3, "scale", math.Round(scale), "ratio", float64(t) / scale, "low", max(r-1, 0), "high", r + 1}
	key := "summary.almost"
	if t == 0 {
		key = "summary.already"
	} else if t != times.T3 {
		key = "summary.perfect"
	}
	bodyKey := key + ".body"
	if key == "summary.almost" && shown.Lambda2() == 0 {
		bodyKey = "summary.almost.bodyAlone"
	} else if key == "summary.almost" && !shown.OnCompleteGraph() {
		bodyKey = "summary.almost.bodyOnGraph"
	}
	title, body = text.Get(key, values...), text.Get(bodyKey, values...)
	if t == times.T3 && times.Perfect != sim.NotYet {
		body += " " + text.Get("summary.alsoPerfect")
	}
	return title, body
}
