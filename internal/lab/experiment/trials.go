package experiment

import (
	"math"
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/text"
	"evenout/sim"
)

// Settings names each setting.
func (c *Coordinator) Settings() []string {
	names := make([]string, len(c.results))
	for i, s := range c.results {
		names[i] = text.Get("lab.setting", "n", s.N, "m", s.M, "process", string(s.Process))
		if c.sweep.Columns.Graph {
			names[i] = text.Get("lab.settingOnGraph", "graph", graphName(s.Setting), "setting", names[i])
		}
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
	goal := goalOf(sample.Setting)
	trials := ascending(sample.Values(func(t lab.Trial) float64 {
		if goal(t) == sim.NotYet {
			return math.Inf(-1)
		}
		return -goal(t)
	}))
	from, to := min(page*pageSize, len(trials)), min((page+1)*pageSize, len(trials))
	table := newTable("seed", "delta", "t1", "t2", "t3")
	if untilOf(sample.Setting).Goal != sim.AtT3 {
		table = newTable("seed", "delta", "t1", "t2", "time")
	}
	for _, i := range trials[from:to] {
		t := sample.Trials[i]
		cells := []string{seedText(t.Seed), text.Count(t.Delta), timeText(t.T1), timeText(t.T2), outcomeText(t, goal)}
		table.Rows = append(table.Rows, Row{cells, Ref{setting, t.Seed}})
	}
	return Page{table, text.Get("lab.place", "from", min(from+1, to), "to", to, "count", len(trials)), to < len(trials)}
}

func timeText(time int64) string {
	if time == sim.NotYet {
		return text.Get("lab.unknown")
	}
	return text.Count(time)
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
	values := c.scenarioValues([]lab.Setting{s.Setting}, t.Seed)
	replay := &Replay{Command: commandLine("run", values), Lines: []string{
		text.Get("lab.trial", "setting", c.Settings()[ref.Setting], "seed", seedText(t.Seed)),
		text.Get("lab.times", "t1", timeText(t.T1), "t2", timeText(t.T2), "t3", timeText(t.T3)),
	}}
	goal := goalOf(s.Setting)
	if goal(t) == sim.NotYet || t.T3 == sim.NotYet && t.Stuck != sim.NotYet {
		replay.Lines = append(replay.Lines, outcomeText(t, goal))
	}
	if s.N > settings.Stage.MaxNodes {
		replay.Obstacle = text.Get("lab.tooLargeForStage", "n", s.N, "most", settings.Stage.MaxNodes)
		return replay
	}
	delete(values, "max-steps")
	turns := goal(t)
	if s.Process.Traits().InRounds {
		turns /= float64(s.N / 2)
	}
	speed := math.Pow(10, math.Round(math.Log10(max(1, turns/playSeconds))))
	values["speed"], values["t"] = strconv.FormatFloat(min(speed, settings.MaxSpeed), 'f', -1, 64), "0"
	replay.Stage = values
	return replay
}
