package caption

import (
	"math"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

// Summary words a run that Ends.
func Summary(shown settings.Settings, run *sim.Run) (title, body string) {
	if shown.Program != nil || shown.Until.Goal == sim.AtDiscrepancy && run.T() == run.TimeOf(sim.AtDiscrepancy) {
		return goalSummary(shown, run)
	}
	if stuckShort(run) {
		key := "summary.stuck"
		if run.T() == 0 {
			key = "summary.stuckAtOnce"
		}
		return text.Get(key, stuckValues(run)...), text.Get("summary.stuck.body", stuckValues(run)...)
	}
	t, times := run.T(), run.Times()
	scale := theory.Scale(int64(run.Scenario().N), run.Delta())
	if !shown.OnCompleteGraph() && shown.Lambda2() > 0 {
		scale = theory.GraphScale(shown.Shape().Edges, shown.Lambda2(), int64(shown.N), run.Delta())
	}
	values := []any{"count", t, "t3", times.T3, "scale", math.Round(scale), "ratio", float64(t) / scale}
	key, sentences := "summary.almost", []string{loadsSentence(run)}
	switch {
	case t == 0:
		key = "summary.already"
	case t != times.T3:
		key = "summary.perfect"
		sentences = append(sentences, text.Get("summary.almostCame", values...))
	case shown.OnCompleteGraph():
		sentences = append(sentences, text.Get("summary.measure", values...))
	case shown.Lambda2() > 0:
		sentences = append(sentences, text.Get("summary.measureOnGraph", values...))
	}
	if t == times.T3 && times.Perfect != sim.NotYet {
		sentences = append(sentences, text.Get("summary.alsoPerfect"))
	}
	return text.Get(key, values...), strings.Join(sentences, " ")
}

func loadsSentence(run *sim.Run) string {
	low, high := run.Extremes()
	if text.Real(low) == text.Real(high) {
		return text.Get("summary.equalLoads", "load", low)
	}
	return text.Get("summary.loads", "low", low, "high", high)
}
