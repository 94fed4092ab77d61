package experiment

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/text"
)

// Settings names each setting.
func (c *Coordinator) Settings() []string {
	names := make([]string, len(c.results))
	for i, s := range c.results {
		parts := []string{byN.label(s), byTokens.label(s), byProcess.label(s)}
		if c.sweep.Columns.Graph {
			parts = slices.Insert(parts, 0, byGraph.label(s))
		}
		for _, p := range []parameter{byStart, byDegree, byC} {
			if c.design.hasAny(p) {
				parts = append(parts, p.label(s))
			}
		}
		names[i] = strings.Join(parts, ", ")
	}
	return names
}

// Page is a stretch of the trials of one setting, from the greatest value down.
type Page struct {
	Table Table
	// Place tells which trials these are, and More whether faster ones follow.
	Place string
	More  bool
}

const pageSize = 10

// Slowest returns a page of the trials of a setting. Pages count from 0.
func (c *Coordinator) Slowest(setting, page int) Page {
	sample, measured := c.results.at(setting), c.design.quantity
	rank := measured.rank(sample.Setting)
	trials := ascending(sample.Values(func(t lab.Trial) float64 { return -rank(t) }))
	from, to := min(page*pageSize, len(trials)), min((page+1)*pageSize, len(trials))
	table := newTable("seed", "delta")
	others := slices.DeleteFunc(measured.companions(), func(q quantity) bool { return q == measured })
	for _, q := range append(others, measured) {
		table.Head = append(table.Head, q.symbol())
	}
	for _, i := range trials[from:to] {
		t := sample.Trials[i]
		cells := []string{seedText(t.Seed), text.Count(t.Delta)}
		for _, q := range others {
			cells = append(cells, q.text(sample.Setting, t))
		}
		table.Rows = append(table.Rows, Row{append(cells, measured.outcome(sample.Setting, t)), Ref{setting, t.Seed}})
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
	// Note tells a reader at the stage what to look for. Paused tells that the stage opens at the step of interest.
	Note   string
	Paused bool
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
	values, measured := c.scenarioValues([]lab.Setting{s.Setting}, t.Seed), c.design.quantity
	if s.Steps != nil {
		values["steps"] = strconv.FormatInt(*s.Steps, 10)
	} else if s.MaxSteps != 0 {
		values["max-steps"] = strconv.FormatInt(s.MaxSteps, 10)
	}
	var readings []string
	for _, q := range withOnce(measured.companions(), measured) {
		readings = append(readings, q.symbol()+" = "+q.text(s.Setting, t))
	}
	replay := &Replay{Command: commandLine("run", values), Lines: []string{
		text.Get("lab.trial", "setting", c.Settings()[ref.Setting], "seed", seedText(t.Seed)),
		strings.Join(readings, " · "),
	}}
	turns := measured.of(s.Setting)(t)
	if math.IsNaN(turns) {
		replay.Lines = append(replay.Lines, measured.outcome(s.Setting, t))
	}
	if s.N > settings.Stage.MaxNodes {
		replay.Obstacle = text.Get("lab.tooLargeForStage", "n", s.N, "most", settings.Stage.MaxNodes)
		return replay
	}
	delete(values, "steps")
	delete(values, "max-steps")
	if s.Steps != nil {
		values["until"] = settings.Until{}.String()
	}
	if math.IsNaN(turns) || s.Steps != nil {
		_, end := endOf(s.Setting, t)
		turns = float64(end)
	}
	if s.Process.Traits().InRounds {
		turns /= float64(s.N / 2)
	}
	speed := math.Pow(10, math.Round(math.Log10(max(1, turns/playSeconds))))
	values["speed"], values["t"] = strconv.FormatFloat(min(speed, settings.MaxSpeed), 'f', -1, 64), "0"
	if s.Steps != nil && t.Failed == nil && *s.Steps <= settings.Stage.MaxT {
		values["t"], replay.Paused = strconv.FormatInt(*s.Steps, 10), true
		replay.Note = text.Get("lab.trialAtStep", "t", *s.Steps, "measure", measured.symbol(),
			"value", measured.text(s.Setting, t))
	}
	replay.Stage = values
	return replay
}
