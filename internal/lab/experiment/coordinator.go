package experiment

import (
	"cmp"
	"slices"
	"strings"

	"evenout/internal/lab"
	"evenout/internal/lab/lemmas"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

const (
	// batchSeconds keeps messages between workers rare, and the plot lively.
	batchSeconds = 0.01
	firstBatch   = 8
	// tracedTrials is the number of seeds whose Φ a race keeps.
	tracedTrials = 8
)

// Coordinator hands out the trials of one experiment and keeps their results.
type Coordinator struct {
	experiment Experiment
	request
	results results
	// latest is the report that the page shows.
	latest *Report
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

// Open starts the named experiment with the reader's values.
func Open(name string, values map[string]string) (*Coordinator, lab.Problems) {
	experiment, err := named(name)
	if err != nil {
		return nil, lab.Problems{{Name: "lab", Err: err}}
	}
	read, problems := experiment.read(values)
	if problems != nil {
		return nil, problems
	}
	c := &Coordinator{
		experiment: experiment, request: read, handedOut: make([]int64, len(read.sweep.Settings)),
		underWay: map[Ref]float64{},
	}
	for _, setting := range c.sweep.Settings {
		// Where n varies too, the average that was asked for is what its settings have in common.
		if c.design.hasAny(byAverage) && !c.design.hasAny(byN) {
			setting.Average = trueAverage(setting.N, setting.Average)
		}
		c.results = append(c.results, lab.Sample{Setting: setting})
	}
	return c, nil
}

// Next returns a batch of the setting that is furthest behind, so that the
// whole plot takes shape early and a cancelled experiment has some of each.
// It is nil when all are handed out.
func (c *Coordinator) Next() *Task {
	first := slices.Min(c.handedOut)
	if first == c.sweep.Trials {
		return nil
	}
	index := slices.Index(c.handedOut, first)
	setting := c.sweep.Settings[index]
	// Batches start small, so that every setting has its first trials soon.
	count := min(setting.BatchSize(batchSeconds), max(first, firstBatch), c.sweep.Trials-first)
	traced := first < tracedTrials && c.design.isRace()
	if traced {
		count = 1
	}
	c.handedOut[index] += count
	task := &Task{Index: index, Edges: c.own.String(), Batch: c.sweep.Batch(setting, first, count)}
	task.Traced, task.Setting.Graph = traced, nil
	task.WithLambda2 = setting.Family == sim.Regular && c.design.hasBound()
	return task
}

// Record takes what a runner has done.
func (c *Coordinator) Record(result TaskResult) {
	sample := &c.results[result.Index]
	for _, trial := range result.Trials {
		at, _ := slices.BinarySearchFunc(sample.Trials, trial.Seed, bySeed)
		sample.Trials = slices.Insert(sample.Trials, at, trial)
		delete(c.underWay, Ref{result.Index, trial.Seed})
	}
	if !result.Finished {
		c.underWay[Ref{result.Index, result.Seed}] = result.Share * sample.Seconds()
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
func (c *Coordinator) Progress(elapsed float64) Progress {
	var seconds float64
	for _, sample := range c.results {
		seconds += sample.Seconds() * float64(len(sample.Trials))
	}
	for _, spent := range c.underWay {
		seconds += spent
	}
	share := min(1, seconds/c.sweep.Seconds())
	if c.warm.share == 0 {
		c.warm.elapsed, c.warm.share = elapsed, share
	}
	left := theory.TimeLeft(elapsed-c.warm.elapsed, share-c.warm.share, 1-share)
	return Progress{share, c.results.count(), c.done(), left, theory.Duration(elapsed)}
}

func (c *Coordinator) done() string {
	return text.Get("lab.progress", "done", c.results.count(), "count", c.sweep.Size())
}

// Report shows the trials finished so far. It is nil before the first.
func (c *Coordinator) Report() *Report {
	if c.results.count() == 0 {
		return nil
	}
	report := c.report()
	c.latest = &report
	return c.latest
}

func (c *Coordinator) report() Report {
	s := newStudy(c.design, c.results)
	if c.experiment.Name == lemmasName {
		return statements(s)
	}
	report := s.report()
	if c.experiment.amend != nil {
		c.experiment.amend(s, &report)
	}
	report.Claims = append(roundedAverages(c.sweep), report.Claims...)
	if c.unused != nil {
		words := text.Get("free.unused", "names", strings.Join(c.unused, ", "))
		report.Claims = slices.Insert(report.Claims, 0, Claim{text.Get("free.unusedLabel"), words})
	}
	return report
}

// CSV lists the finished trials, in the order of "evenout sweep", or else the numbers of "evenout lemmas".
func (c *Coordinator) CSV() string {
	if c.experiment.Name == lemmasName {
		return lemmas.CSV(c.results)
	}
	csv := []byte(c.sweep.Columns.Header())
	for _, sample := range c.results {
		for _, trial := range sample.Trials {
			csv = c.sweep.Columns.AppendRow(csv, sample.Setting, trial)
		}
	}
	return string(csv)
}
