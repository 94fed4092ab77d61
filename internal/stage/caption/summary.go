package caption

import (
	"math"

	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

// Summary words a run that stands at T3 or at perfect balance.
func Summary(run *sim.Run) (title, body string) {
	t, times, r := run.T(), run.Times(), run.Rounded()
	scale := theory.Scale(int64(run.Scenario().N), run.Delta())
	values := []any{"count", t, "t3", times.T3, "scale", math.Round(scale), "ratio", float64(t) / scale, "low", max(r-1, 0), "high", r + 1}
	key := "summary.almost"
	if t == 0 {
		key = "summary.already"
	} else if t != times.T3 {
		key = "summary.perfect"
	}
	title, body = text.Get(key, values...), text.Get(key+".body", values...)
	if t == times.T3 && times.Perfect != sim.NotYet {
		body += " " + text.Get("summary.alsoPerfect")
	}
	return title, body
}
