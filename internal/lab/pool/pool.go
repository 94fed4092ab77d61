// Package pool runs a sweep on several cores and writes its rows in order, or returns its trials.
package pool

import (
	"cmp"
	"context"
	"io"
	"iter"
	"runtime/debug"
	"sync"

	"evenout/internal/lab"
)

const (
	// batchSeconds is long enough to make the hand-over negligible, and short
	// enough for rows to stream.
	batchSeconds = 0.005
	// batchesAhead, for each worker, may be finished while an earlier one is not.
	// This bounds the memory of rows.
	batchesAhead = 8
	// memoryBudget bounds the trials under way together. One always runs.
	memoryBudget = 1 << 30
	smallTrials  = 2 << 20
)

// Pool runs one sweep, once.
type Pool struct {
	sweep   lab.Sweep
	workers int
	bytes   int64
	meter   meter
	// keepsTrials tells that a task gives its trials, in place of their rows.
	keepsTrials bool

	// failed counts the trials that came to a step that cannot be taken. example has the least seed of them.
	failedMu sync.Mutex
	failed   int64
	example  lab.Trial
}

// task is a batch with the place where its outcome will arrive.
type task struct {
	lab.Batch
	setting int
	done    chan outcome
}

type outcome struct {
	setting int
	rows    []byte
	trials  []lab.Trial
}

// New returns a pool of at most the given number of workers.
func New(sweep lab.Sweep, workers int) *Pool {
	largest := int64(1)
	for _, setting := range sweep.Settings {
		largest = max(largest, setting.Bytes())
	}
	workers = min(workers, int(max(1, memoryBudget/largest)))
	return &Pool{sweep: sweep, workers: workers, bytes: largest * int64(workers), meter: meter{total: sweep.Seconds()}}
}

// Progress returns the share of the work and the number of trials that are
// done. It may be called from any goroutine.
func (p *Pool) Progress() (share float64, trials int64) { return p.meter.read() }

// Failed returns, after WriteCSV, how many trials came to a step that cannot be taken, and one of them.
func (p *Pool) Failed() (count int64, example lab.Trial) { return p.failed, p.example }

func (p *Pool) noteFailed(trial lab.Trial) {
	p.failedMu.Lock()
	defer p.failedMu.Unlock()
	p.failed++
	if p.failed == 1 || trial.Seed < p.example.Seed {
		p.example = trial
	}
}

// WriteCSV runs the trials. Every write is whole rows, so what has been written
// when the context ends is a valid beginning of the full output.
func (p *Pool) WriteCSV(ctx context.Context, out io.Writer) error {
	return p.run(ctx, func(outcomes iter.Seq[outcome]) error {
		_, err := io.WriteString(out, p.sweep.Columns.Header())
		if err != nil {
			return err
		}
		for o := range outcomes {
			_, err = out.Write(o.rows)
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// Samples runs the trials and keeps them all: a sample for each setting, in the order of the seeds.
func (p *Pool) Samples(ctx context.Context) ([]lab.Sample, error) {
	var samples []lab.Sample
	for _, setting := range p.sweep.Settings {
		samples = append(samples, lab.Sample{Setting: setting})
	}
	p.keepsTrials = true
	err := p.run(ctx, func(outcomes iter.Seq[outcome]) error {
		for o := range outcomes {
			samples[o.setting].Trials = append(samples[o.setting].Trials, o.trials...)
		}
		return nil
	})
	return samples, err
}

// run gives the outcomes to take in order, until a task fails or the context ends.
func (p *Pool) run(ctx context.Context, take func(iter.Seq[outcome]) error) error {
	if p.bytes < smallTrials {
		// With next to nothing alive, the collector would run every few thousand trials and stall all workers.
		defer debug.SetGCPercent(debug.SetGCPercent(800))
	}
	var running sync.WaitGroup
	defer running.Wait()
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	todo, inOrder := make(chan task, p.workers*batchesAhead), make(chan task, p.workers*batchesAhead)
	running.Go(func() { p.handOut(ctx, todo, inOrder) })
	for range p.workers {
		running.Go(func() {
			for t := range todo {
				if err := p.work(ctx, t); err != nil {
					cancel(err)
					close(t.done)
				}
			}
		})
	}
	err := take(func(yield func(outcome) bool) {
		for t := range inOrder {
			o, ok := <-t.done
			if !ok || !yield(o) {
				return
			}
		}
	})
	return cmp.Or(err, context.Cause(ctx))
}

func (p *Pool) handOut(ctx context.Context, todo, inOrder chan<- task) {
	defer close(todo)
	defer close(inOrder)
	for index, setting := range p.sweep.Settings {
		size := setting.BatchSize(batchSeconds)
		for first := int64(0); first < p.sweep.Trials; {
			batch := p.sweep.Batch(setting, first, size)
			first += batch.Count
			t := task{batch, index, make(chan outcome, 1)}
			select {
			case inOrder <- t:
				todo <- t
			case <-ctx.Done():
				return
			}
		}
	}
}

// work sends the outcome of a task, unless the context ends first.
func (p *Pool) work(ctx context.Context, t task) error {
	const usualRow = 64
	o := outcome{setting: t.setting, rows: make([]byte, 0, t.Count*usualRow)}
	entry := p.meter.enter(t.Batch)
	for t.Count > 0 {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		trial, finished, err := t.Work()
		if err != nil {
			return err
		}
		if finished && p.keepsTrials {
			o.trials = append(o.trials, trial)
		} else if finished {
			o.rows = p.sweep.Columns.AppendRow(o.rows, t.Setting, trial)
		}
		if trial.Failed != nil {
			p.noteFailed(trial)
		}
		if !finished || t.Count == 0 {
			entry.update(&t.Batch)
		}
	}
	t.done <- o
	return nil
}
