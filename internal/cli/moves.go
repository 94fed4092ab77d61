package cli

import (
	"bufio"
	"cmp"
	"context"
	"io"
	"sync/atomic"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
)

// checkMoves refuses --moves where it has nothing to print, or where something else is to be printed.
func (a arguments) checkMoves(s settings.Settings) error {
	if !a.has("moves") {
		return nil
	}
	return cmp.Or(a.exclusive("moves", "series"), runs.CheckIdentities(s))
}

// writeMoves takes the run to its end step by step, and prints each step's moves at once. It tells t of its progress.
func (r *singleRun) writeMoves(ctx context.Context, out io.Writer, run nodesRun, t *atomic.Int64) error {
	var writer runs.MoveWriter
	buffered, modes, rows := bufio.NewWriter(out), r.Modes(), []byte(runs.MovesHeader)
	_, err := buffered.Write(rows)
	for err == nil && !run.reached(r.goal) && !run.AtRest() && r.lastStep-run.T() >= run.Stride() {
		run.simulation.Advance(run.Stride(), 0)
		if run.Failure() != nil {
			break
		}
		t.Store(run.T())
		rows = writer.Append(rows[:0], run.Run, modes)
		_, err = buffered.Write(rows)
		if !run.HasIdentities() {
			err = runs.CheckIdentitiesKept(r.Settings, run.Run)
		}
		err = cmp.Or(err, ctx.Err())
	}
	return cmp.Or(buffered.Flush(), err)
}
