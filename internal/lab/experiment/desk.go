package experiment

import (
	"cmp"
	"slices"

	"evenout/internal/lab"
	"evenout/internal/text"
)

const (
	// batchSeconds keeps messages between workers rare, and the plot lively.
	batchSeconds = 0.01
	firstBatch   = 8
)

// Desk hands out the trials of one experiment and keeps their results.
type Desk struct {
	experiment Experiment
	sweep      lab.Sweep
	results    results
	// handedOut counts the trials given away, by setting.
	handedOut []int64
	// underWay holds the guessed seconds spent on each unfinished trial.
	underWay map[Ref]float64
	// warm is the first progress that was seen. The pace is measured from there,
	// since the time before it went into starting workers.
	warm struct{ elapsed, share float64 }
}

// Ref names one trial.
type Ref struct {
	Setting int
	Seed    uint64
}

// Order is a batch for a runner.
type Order struct {
	Index int
	lab.Batch
}

// Open starts the named experiment with the reader's values.
func Open(name string, values map[string]string) (*Desk, lab.Problems) {
	experiment, err := named(name)
	if err != nil {
		return nil, lab.Problems{{Name: "lab", Err: err}}
	}
	sweep, problems := experiment.read(values)
	if problems != nil {
		return nil, problems
	}
	d := &Desk{experiment: experiment, sweep: sweep, handedOut: make([]int64, len(sweep.Settings)), underWay: map[Ref]float64{}}
	for _, setting := range sweep.Settings {
		d.results = append(d.results, lab.Sample{Setting: setting})
	}
	return d, nil
}

// Next returns a batch of the setting that is furthest behind, so that the
// whole plot takes shape early and a cancelled experiment has some of each.
// It is nil when all are handed out.
func (d *Desk) Next() *Order {
	first := slices.Min(d.handedOut)
	if first == d.sweep.Trials {
		return nil
	}
	index := slices.Index(d.handedOut, first)
	setting := d.sweep.Settings[index]
	// Batches start small, so that every setting has its first trials soon.
	count := min(setting.BatchSize(batchSeconds), max(first, firstBatch), d.sweep.Trials-first)
	traced := first < d.experiment.traced
	if traced {
		count = 1
	}
	d.handedOut[index] += count
	return &Order{index, lab.Batch{Setting: setting, Seed: d.sweep.Seed + uint64(first), Count: count, Traced: traced}}
}

// Record takes a runner's news.
func (d *Desk) Record(news News) {
	sample := &d.results[news.Index]
	for _, trial := range news.Trials {
		at, _ := slices.BinarySearchFunc(sample.Trials, trial.Seed, bySeed)
		sample.Trials = slices.Insert(sample.Trials, at, trial)
		delete(d.underWay, Ref{news.Index, trial.Seed})
	}
	if !news.Finished {
		d.underWay[Ref{news.Index, news.Seed}] = news.Share * sample.Seconds()
	}
}

func bySeed(t lab.Trial, seed uint64) int { return cmp.Compare(t.Seed, seed) }

// Progress tells how far an experiment is.
type Progress struct {
	Share float64
	// Trials is the number of finished ones.
	Trials int
	// Done, Left and Elapsed are words. Left is empty while it is too early to tell.
	Done    string
	Left    string
	Elapsed string
}

// Progress tells how far the experiment is after the given seconds.
func (d *Desk) Progress(elapsed float64) Progress {
	var seconds float64
	for _, sample := range d.results {
		seconds += sample.Seconds() * float64(len(sample.Trials))
	}
	for _, spent := range d.underWay {
		seconds += spent
	}
	share := min(1, seconds/d.sweep.Seconds())
	if d.warm.share == 0 {
		d.warm.elapsed, d.warm.share = elapsed, share
	}
	left := lab.TimeLeft(elapsed-d.warm.elapsed, share-d.warm.share, 1-share)
	return Progress{share, d.results.count(), d.done(), left, lab.Duration(elapsed)}
}

func (d *Desk) done() string {
	return text.Get("lab.progress", "done", d.results.count(), "count", d.sweep.Size())
}

// Report shows the trials finished so far. It is nil before the first.
func (d *Desk) Report() *Report {
	if d.results.count() == 0 {
		return nil
	}
	report := d.experiment.show(d.results)
	report.Figure.Caption = d.caption()
	for i := range report.Figure.Panels {
		report.Figure.Panels[i].cover()
	}
	return &report
}

// CSV lists the finished trials, in the order of "evenout sweep".
func (d *Desk) CSV() string {
	csv := []byte(lab.Header)
	for _, sample := range d.results {
		for _, trial := range sample.Trials {
			csv = sample.AppendRow(csv, trial)
		}
	}
	return string(csv)
}
