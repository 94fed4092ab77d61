package caption

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

// longRun is the guessed number of steps from which a run's cost is told.
const longRun = 20_000_000

// graphName is the family, or the words for a user's own graph.
func graphName(s sim.Scenario) string {
	if family := s.Shape().Family; family != sim.Own {
		return string(family)
	}
	return text.Get("caption.ownGraph")
}

// NodeName is a node's name in the user's own graph, or else its number.
func NodeName(shown settings.Settings, node int) string {
	if shown.Own != nil && shown.Own.Names != nil {
		return shown.Own.Name(node)
	}
	return text.Count(int64(node))
}

// stuckShort reports whether the run is stuck without having reached T3.
func stuckShort(run *sim.Run) bool { return run.Stuck() != sim.NotYet && run.Phase() != sim.Done }

// graphNote takes the place of the note on the phase, which belongs to the
// complete graph. Before a long run it tells the cost.
func graphNote(shown settings.Settings, run *sim.Run) string {
	lambda2 := shown.Lambda2()
	values := []any{"count", shown.Shape().Edges, "lambda2", text.Digits(lambda2, 3), "degree", shown.Shape().MaxDegree}
	if lambda2 == 0 {
		return text.Get("phase.graph.unknown", values...)
	}
	steps := theory.ExpectedEnd(shown.Scenario, theory.Start{Delta: run.Delta()}, lambda2)
	if steps < longRun {
		return text.Get("phase.graph", values...)
	}
	seconds := max(steps/float64(run.Stride())/shown.Speed,
		theory.WasmSlowdown*steps*theory.NanosPerStep(shown.Scenario)/1e9)
	key := "phase.graph.long"
	if steps > float64(settings.Stage.MaxT) {
		key = "phase.graph.tooLong"
	}
	return text.Get(key,
		append(values, "steps", theory.Roughly(steps), "time", theory.RoughDuration(seconds), "max", settings.Stage.MaxT)...)
}

// stuckValues fills the sentences about a run that is stuck.
func stuckValues(run *sim.Run) []any {
	low, high := run.Extremes()
	degree := run.Scenario().Shape().MaxDegree
	return []any{
		"count", run.Stuck() / run.Stride(), "t", run.Stuck(), "degree", degree,
		"share", degree + 1, "low", low, "high", high,
	}
}

// roundSentence tells of the latest round.
func roundSentence(shown settings.Settings, run *sim.Run) string {
	exchanges, moved := run.Last().Exchanges, 0.0
	for _, e := range exchanges {
		moved += math.Abs(e.Flow)
	}
	key := "caption.round"
	switch atOnce := shown.Process.Traits().AllEdgesAtOnce; {
	case atOnce && moved == 0:
		key = "caption.roundStuck"
	case atOnce && len(exchanges) == 1:
		key = "caption.roundOneEdge"
	case atOnce:
		key = "caption.roundAtOnce"
	case len(exchanges) == 1:
		key = "caption.roundOnePair"
	}
	return text.Get(key, "round", run.T()/run.Stride(), "pairs", len(exchanges), "count", moved)
}
