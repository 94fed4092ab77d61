package runs

import (
	"cmp"
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/text"
	"evenout/sim"
)

// MovesHeader is the first line of the CSV of moves.
const MovesHeader = "t,mode,token,from,to,height_before,height_after\n"

// CheckIdentities says why the tokens of some settings cannot be told apart, if they cannot.
func CheckIdentities(s settings.Settings) error {
	switch {
	case !s.Process.Traits().HasTokens:
		return text.Error("heights.noTokens", "process", string(s.Process))
	case !s.HasIdentities():
		return text.Error("heights.tooMany", "m", s.M, "max", sim.MaxIdentities)
	default:
		return nil
	}
}

// CheckIdentitiesKept is CheckIdentities for a run under way, whose rule may have numbered too many tokens.
func CheckIdentitiesKept(s settings.Settings, run *sim.Run) error {
	if s.HasIdentities() && !run.HasIdentities() {
		return text.Error("heights.tooManyByNow", "max", sim.MaxIdentities)
	}
	return CheckIdentities(s)
}

// MoveWriter writes the CSV of moves step by step, in memory that does not grow with the run.
type MoveWriter struct{ sorted []sim.Move }

// Append adds a row for each token whose node or height the latest step changed, by mode and then by token.
// A token that appears or leaves has empty cells for the place that it lacks.
func (w *MoveWriter) Append(csv []byte, run *sim.Run, modes []sim.Mode) []byte {
	for _, mode := range modes {
		w.sorted = append(w.sorted[:0], run.Moves(mode)...)
		slices.SortFunc(w.sorted, func(a, b sim.Move) int { return cmp.Compare(a.Token, b.Token) })
		for _, move := range w.sorted {
			if move.From != move.To {
				csv = appendMove(csv, run.T(), mode, move)
			}
		}
	}
	return csv
}

func appendMove(csv []byte, t int64, mode sim.Mode, move sim.Move) []byte {
	cell := func(number int32, exists bool) {
		csv = append(csv, ',')
		if exists {
			csv = strconv.AppendInt(csv, int64(number), 10)
		}
	}
	was, is := move.From.Node != sim.Outside, move.To.Node != sim.Outside
	csv = append(strconv.AppendInt(csv, t, 10), ',')
	csv = append(csv, mode...)
	cell(move.Token, true)
	cell(move.From.Node, was)
	cell(move.To.Node, is)
	cell(move.From.Height, was)
	cell(move.To.Height, is)
	return append(csv, '\n')
}
