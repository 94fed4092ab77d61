package experiment

import (
	"math"
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/text"
)

// Settings names each setting.
func (c *Coordinator) Settings() []string {
	names := make([]string, len(c.results))
	for i, s := range c.results {
		names[i] = text.Get("lab.setting", "n", s.N, "m", s.M, "process", string(s.Process))
	}
	return names
}

// Page is a stretch of the trials of one setting, slowest first.
type Page struct {
	Table Table
	// Place tells which trials these are, and More whether faster ones follow.
	Place string
	More  bool
}

const pageSize = 10

// Slowest returns a page of the trials of a setting. Pages count from 0.
func (c *Coordinator) Slowest(setting, page int) Page {
	sample := c.results.at(setting)
	trials := ascending(sample.Values(func(t lab.Trial) float64 { return -t3(t) }))
	from, to := min(page*pageSize, len(trials)), min((page+1)*pageSize, len(trials))
	table := newTable("seed", "delta", "t1", "t2", "t3")
	for _, i := range trials[from:to] {
		t := sample.Trials[i]
		cells := []string{seedText(t.Seed), text.Count(t.Delta), text.Count(t.T1), text.Count(t.T2), text.Count(t.T3)}
		table.Rows = append(table.Rows, Row{cells, Ref{setting, t.Seed}})
	}
	return Page{table, text.Get("lab.place", "from", min(from+1, to), "to", to, "count", len(trials)), to < len(trials)}
}

func seedText(seed uint64) string { return strconv.FormatUint(seed, 10) }

// Replay tells how to see one trial again.
type Replay struct {
	// Lines describe the trial.
	Lines []string
	// Stage holds the settings that play it on the stage. If it is too large
	// for that, Stage is nil and Obstacle says so.
	Stage    map[string]string `ts:"nullable"`
	Obstacle string
	Command  string
}

// playSeconds is about how long a trial plays on the stage.
const playSeconds = 20

// Replay describes a finished trial. It is nil for any other.
func (c *Coordinator) Replay(ref Ref) *Replay {
	s := c.results.at(ref.Setting)
	at, found := slices.BinarySearchFunc(s.Trials, ref.Seed, bySeed)
	if !found {
		return nil
	}
	t := s.Trials[at]
	values := scenarioValues([]lab.Setting{s.Setting}, t.Seed)
	replay := &Replay{Command: commandLine("run", values), Lines: []string{
		text.Get("lab.trial", "setting", c.Settings()[ref.Setting], "seed", seedText(t.Seed)),
		text.Get("lab.times", "t1", t.T1, "t2", t.T2, "t3", t.T3),
	}}
	if s.N > settings.Stage.MaxNodes {
		replay.Obstacle = text.Get("lab.tooLargeForStage", "n", s.N, "most", settings.Stage.MaxNodes)
		return replay
	}
	speed := math.Pow(10, math.Round(math.Log10(max(1, float64(t.T3)/playSeconds))))
	values["speed"], values["t"] = strconv.FormatFloat(min(speed, settings.MaxSpeed), 'f', -1, 64), "0"
	replay.Stage = values
	return replay
}
