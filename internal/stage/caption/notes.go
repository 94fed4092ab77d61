package caption

import (
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/text"
	"evenout/sim"
)

// Notes tell what is worth knowing beside the latest step. A prompt, if any,
// comes first and takes the place of the note on the phase.
func Notes(shown settings.Settings, simulation *runs.Simulation, prompt string) []string {
	run, notes := simulation.Run, []string{}
	if prompt != "" {
		notes = append(notes, prompt)
	}
	if shown.Mode.Traits().ByPhase && shown.HasModes() {
		notes = append(notes, proofNote(shown, run))
	}
	switch {
	case shown.Program != nil:
		notes = append(notes, ruleNotes(shown, run)...)
	case stuckShort(run):
		notes = append(notes, text.Get("phase.stuck", stuckValues(run)...))
	case !shown.OnCompleteGraph() && run.Phase() != sim.Done:
		if len(notes) == 0 {
			notes = append(notes, graphNote(shown, run))
		}
	case len(notes) == 0 || run.Phase() == 3:
		notes = append(notes, phaseNote(run))
	}
	if note := overlayNote(shown, simulation); note != "" {
		notes = append(notes, note)
	}
	if settings.Stage.MaxT-run.T() < run.Stride() {
		notes = append(notes, text.Get("caption.end", "max", settings.Stage.MaxT))
	}
	return notes
}

// NotesWithoutOverlay is Notes for a view that draws no overlay.
func NotesWithoutOverlay(shown settings.Settings, simulation *runs.Simulation, prompt string) []string {
	if shown.Overlay == settings.NoOverlay {
		return Notes(shown, simulation, prompt)
	}
	shown.Overlay = settings.NoOverlay
	return append(Notes(shown, simulation, prompt), text.Get("caption.noOverlayInView"))
}

func overlayNote(shown settings.Settings, simulation *runs.Simulation) string {
	switch {
	case shown.ShownOverlay() != shown.Overlay:
		return text.Get("caption.no."+shown.Overlay, "max", settings.MaxSquares)
	case shown.Overlay == settings.Paper:
		return text.Get("meeting.paper", "discrepancy", simulation.OverlayRun.Discrepancy())
	case shown.Overlay == settings.Continuous && shown.Process.Traits().InRounds:
		return text.Get("caption.continuousRounds", "phi", simulation.OverlayRun.Phi())
	case shown.Overlay == settings.Continuous:
		return text.Get("caption.continuous", "phi", simulation.OverlayRun.Phi())
	case shown.Overlay != settings.Unpicked:
		return ""
	}
	count, lastDrawn := simulation.Undrawn()
	if count == 0 {
		return text.Get("caption.allPicked", "t", lastDrawn)
	}
	return text.Get("caption.unpicked", "count", count)
}

func phaseNote(run *sim.Run) string {
	times, reach := run.Times(), 2*run.Scenario().C
	values := []any{
		"n", run.Scenario().N, "reach", reach, "t1", times.T1, "t2", times.T2, "t3", times.T3, "perfect", times.Perfect,
	}
	switch phase := run.Phase(); {
	case phase == 3 && times.T2 <= times.T1:
		return text.Get("phase.3.direct", values...)
	case phase != sim.Done:
		return text.Get("phase."+PhaseName(phase), values...)
	case times.Perfect != sim.NotYet:
		return text.Get("phase.perfect", values...)
	case run.Stuck() != sim.NotYet:
		return text.Get("phase.done.stuck", values...)
	case !run.Scenario().OnCompleteGraph():
		return text.Get("phase.done.graph", values...)
	default:
		return text.Get("phase.done", values...)
	}
}

func proofNote(shown settings.Settings, run *sim.Run) string {
	times, mode := run.Times(), text.Get("stage."+string(shown.Mode.In(run.Phase())))
	since := times.T1
	switch {
	case shown.Program != nil:
		return text.Get("meeting.proof", "mode", mode)
	case run.Phase() == 1 && !shown.OnCompleteGraph():
		return text.Get("caption.proofOnGraph", "mode", mode)
	case run.Phase() == 1:
		return text.Get("caption.proofFirst", "mode", mode)
	case run.Phase() == 2:
	case times.T1 == sim.NotYet || times.T3 != sim.NotYet && times.T3 < times.T1:
		since = times.T3
	default:
		since = max(times.T1, times.T2)
	}
	return text.Get("caption.proofSwitched", "mode", mode, "t", since)
}
