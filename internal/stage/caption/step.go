package caption

import (
	"math"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/text"
	"evenout/sim"
)

// Step tells of the latest step.
func Step(shown settings.Settings, run *sim.Run) string {
	exchanges, traits := run.Last().Exchanges, shown.Process.Traits()
	switch {
	case run.T() == 0 && !shown.OnCompleteGraph():
		return text.Get("caption.startOnGraph."+string(shown.Process), "n", shown.N, "count", shown.M)
	case run.T() == 0:
		return text.Get("caption.start."+string(shown.Process), "n", shown.N, "count", shown.M)
	case shown.Program != nil:
		return meetingSentences(shown, run)
	case traits.InRounds:
		return roundSentence(shown, run)
	case len(exchanges) == 0:
		return text.Get("caption.nothingWakes", "t", run.T())
	}
	e := exchanges[0]
	giver, taker := motion.Sides(e)
	values := []any{
		"t", run.T(), "u", NodeName(shown, e.U), "v", NodeName(shown, e.V), "loadU", e.LoadU,
		"loadV", e.LoadV, "afterU", run.Load(e.U), "afterV", run.Load(e.V),
		"giver", NodeName(shown, giver.Node), "taker", NodeName(shown, taker.Node), "count", math.Abs(e.Flow),
	}
	if traits.MovesOneToken {
		return text.Get(map[bool]string{true: "caption.stays", false: "caption.wanders"}[e.Flow == 0], values...)
	}
	line := text.Get("caption.meet", values...)
	transfer, shuffle := text.Get(transferKey(shown, run.Last()), values...), shuffleKey(shown, run)
	switch {
	case shown.Mode == settings.All && shown.HasModes():
		return line + " " + transfer + " " + comparison(math.Abs(e.Flow), shuffle == "caption.shuffled")
	case shuffle != "":
		return line + " " + text.Get(shuffle) + " " + transfer
	default:
		return line + " " + transfer
	}
}

// comparison says how the three modes differ in a step that moves so many tokens.
func comparison(count float64, mixed bool) string {
	key := "caption.compare." + [...]string{"nothing", "single", "several"}[int(min(count, 2))]
	if mixed {
		key += "Mixed"
	}
	return text.Get(key)
}

// shuffleKey names the sentence on what a shuffle did in the latest step, also if it did nothing.
func shuffleKey(shown settings.Settings, run *sim.Run) string {
	i := slices.IndexFunc(shown.Modes(), func(mode sim.Mode) bool { return mode.In(run.Last().Phase).Traits().Shuffles })
	if i < 0 || !shown.HasModes() {
		return ""
	}
	inBand := map[int32]int{}
	for _, move := range run.Moves(shown.Modes()[i]) {
		if move.Shuffled != move.From.Height {
			return "caption.shuffled"
		}
		if move.InBand {
			inBand[move.From.Node]++
		}
	}
	for _, count := range inBand {
		if count > 1 {
			return "caption.shuffledInVain"
		}
	}
	return "caption.bandEmpty"
}

func transferKey(s settings.Settings, report sim.Report) string {
	switch {
	case report.Exchanges[0].Flow == 0:
		return "caption.still"
	case !s.Process.Traits().HasTokens:
		return "caption.flows"
	case !s.HasModes() || s.Mode == settings.All:
		return "caption.gives"
	case s.Mode.In(report.Phase).Traits().KeepsOrder:
		return "caption.skips"
	default:
		return "caption.stacks"
	}
}

// Speed stands in for Step where steps are too fast to read. short tells that
// the device reaches less than was asked for.
func Speed(shown settings.Settings, asked, reached float64, short bool) string {
	unit := "Steps"
	if shown.Process.Traits().InRounds {
		unit = "Rounds"
	}
	if short {
		twoDigits := math.Pow(10, math.Floor(math.Log10(max(reached, 1)))-1)
		return text.Get("caption.real"+unit, "real", math.Round(reached/twoDigits)*twoDigits, "asked", asked)
	}
	return text.Get("caption.fast"+unit, "speed", asked)
}
