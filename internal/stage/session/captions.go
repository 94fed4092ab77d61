package session

import (
	"math"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/scene"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

func modeLine(s settings.Settings) string {
	switch {
	case s.Process == sim.Continuous || s.Process == sim.Local:
		return text.Get("mode.none." + string(s.Process))
	case !s.HasIdentities():
		return text.Get("mode.none.many", "max", sim.MaxIdentities)
	default:
		return text.Get("mode."+string(s.Mode), "top", 2*s.C)
	}
}

func phaseName(phase sim.Phase) string {
	if phase == sim.Done {
		return text.Get("caption.done")
	}
	return text.Count(int64(phase))
}

func (s *Session) stepLine() string {
	shown, run := s.player.Settings(), s.player.Simulation().Run
	exchanges := run.Last().Exchanges
	switch {
	case s.rate() > scene.ReadableRate:
		return s.speedLine()
	case run.T() == 0:
		return text.Get("caption.start."+string(shown.Process), "n", shown.N, "count", shown.M)
	case len(exchanges) == 0:
		return text.Get("caption.nothingWakes", "t", run.T())
	case shown.Process == sim.Matching:
		moved := 0.0
		for _, e := range exchanges {
			moved += math.Abs(e.Flow)
		}
		return text.Get("caption.round", "round", run.T()/run.Stride(), "pairs", len(exchanges), "count", moved)
	}
	e := exchanges[0]
	giver, taker := motion.Sides(e)
	values := []any{
		"t", run.T(), "u", e.U, "v", e.V, "loadU", e.LoadU, "loadV", e.LoadV, "afterU", run.Load(e.U), "afterV", run.Load(e.V),
		"giver", giver.Node, "taker", taker.Node, "count", math.Abs(e.Flow),
	}
	if shown.Process == sim.Local {
		return text.Get(map[bool]string{true: "caption.stays", false: "caption.wanders"}[e.Flow == 0], values...)
	}
	line := text.Get("caption.meet", values...)
	if s.shuffled() {
		line += " " + text.Get("caption.shuffled")
	}
	return line + " " + text.Get(transferKey(shown, run.Last()), values...)
}

func (s *Session) shuffled() bool {
	shown, run := s.player.Settings(), s.player.Simulation().Run
	return shown.Mode != settings.All && slices.ContainsFunc(run.Moves(shown.Mode), func(m sim.Move) bool { return m.Shuffled != m.From.Height })
}

func transferKey(s settings.Settings, report sim.Report) string {
	switch {
	case report.Exchanges[0].Flow == 0:
		return "caption.still"
	case s.Process == sim.Continuous:
		return "caption.flows"
	case !s.HasModes() || s.Mode == settings.All:
		return "caption.gives"
	case s.Mode.In(report.Phase) == sim.Skip:
		return "caption.skips"
	default:
		return "caption.stacks"
	}
}

func (s *Session) speedLine() string {
	unit := text.Get("caption.steps")
	if s.player.Settings().Process == sim.Matching {
		unit = text.Get("caption.rounds")
	}
	if speed, short := s.player.RealSpeed(); short {
		twoDigits := math.Pow(10, math.Floor(math.Log10(max(speed, 1)))-1)
		return text.Get("caption.realSpeed", "real", math.Round(speed/twoDigits)*twoDigits, "asked", s.rate(), "unit", unit)
	}
	return text.Get("caption.fast", "speed", s.rate(), "unit", unit)
}

func (s *Session) notes() []string {
	shown, run := s.player.Settings(), s.player.Simulation().Run
	notes := []string{}
	switch {
	case s.tool == editing:
		return append(notes, text.Get("caption.edit"))
	case s.tool == picking && s.scene.Picked == noNode:
		notes = append(notes, text.Get("caption.pickU"))
	case s.tool == picking:
		notes = append(notes, text.Get("caption.pickV", "u", s.scene.Picked))
	}
	if shown.Mode == sim.Proof && shown.HasModes() {
		notes = append(notes, proofNote(run))
	}
	if len(notes) == 0 || run.Phase() == 3 {
		notes = append(notes, phaseNote(run))
	}
	if shown.ShownOverlay() != shown.Overlay {
		notes = append(notes, text.Get("caption.no."+shown.Overlay, "max", settings.MaxSquares))
	} else if shown.Overlay == settings.Continuous {
		notes = append(notes, text.Get("caption.continuous", "phi", s.player.Simulation().OverlayRun.Phi()))
	}
	if s.scene.Motion.Still && len(s.scene.Motion.Flights) > 0 {
		notes = append(notes, text.Get("caption.beforeAndAfter"))
	}
	if settings.Stage.MaxT-run.T() < run.Stride() {
		notes = append(notes, text.Get("caption.end", "max", settings.Stage.MaxT))
	}
	return notes
}

func phaseNote(run *sim.Run) string {
	times, reach := run.Times(), 2*run.Scenario().C
	values := []any{"n", run.Scenario().N, "reach", reach, "t1", times.T1, "t2", times.T2, "t3", times.T3, "perfect", times.Perfect}
	switch phase := run.Phase(); {
	case phase == 3 && times.T2 <= times.T1:
		return text.Get("phase.3.direct", values...)
	case phase != sim.Done:
		return text.Get("phase."+phaseName(phase), values...)
	case times.Perfect != sim.NotYet:
		return text.Get("phase.perfect", values...)
	default:
		return text.Get("phase.done", values...)
	}
}

func proofNote(run *sim.Run) string {
	times, rule := run.Times(), text.Get("stage."+string(sim.Proof.In(run.Phase())))
	since := times.T1
	switch {
	case run.Phase() == 1:
		return text.Get("caption.proofFirst", "rule", rule)
	case run.Phase() == 2:
	case times.T1 == sim.NotYet || times.T3 != sim.NotYet && times.T3 < times.T1:
		since = times.T3
	default:
		since = max(times.T1, times.T2)
	}
	return text.Get("caption.proofSwitched", "rule", rule, "t", since)
}

func unpickedNote(u Unpicked) string {
	if u.Count == 0 {
		return text.Get("caption.allPicked", "t", u.LastDrawn)
	}
	return text.Get("caption.unpicked", "count", u.Count)
}

// spoken is the picture in words.
func spoken(run *sim.Run) string {
	low, high := run.Extremes()
	return text.Get("caption.spoken", "t", run.T(), "n", run.Scenario().N, "low", low, "high", high,
		"average", run.Average(), "phi", run.Phi(), "phase", phaseName(run.Phase()))
}

func (s *Session) summary() *Summary {
	run := s.player.Simulation().Run
	t, times, r := run.T(), run.Times(), run.Rounded()
	if s.player.Playing() || s.tool == editing || t != times.T3 && (t != times.Perfect || !s.player.AutoPaused()) {
		return nil
	}
	scale := theory.Scale(int64(run.Scenario().N), run.Delta())
	values := []any{"count", t, "t3", times.T3, "scale", math.Round(scale), "ratio", float64(t) / scale, "low", max(r-1, 0), "high", r + 1}
	key := "summary.almost"
	if t == 0 {
		key = "summary.already"
	} else if t != times.T3 {
		key = "summary.perfect"
	}
	sum := &Summary{text.Get(key, values...), text.Get(key+".body", values...), times.Perfect == sim.NotYet}
	if t == times.T3 && !sum.CanGoOn {
		sum.Body += " " + text.Get("summary.alsoPerfect")
	}
	return sum
}
