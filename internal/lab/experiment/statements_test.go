package experiment

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/picture"
	"evenout/internal/text"
	"evenout/sim"
)

func TestEachWorstCaseReplaysWithTheHeightsThatItReports(t *testing.T) {
	for _, given := range []values{
		{"trials": "5"},
		{"trials": "3", "n": "30", "avg": "70.5", "start": "one", "c": "6", "seed": "9007199254740000"},
		{"trials": "3", "n": "12", "avg": "200", "start": "random", "c": "2"},
	} {
		c, replayed := finished(t, lemmasName, given), 0
		for i, statement := range c.Report().Statements {
			var inPlot []*Replay
			for _, target := range c.Draw(picture.Viewport{Width: 400, Density: 1}, i).Targets {
				if target.Replay != nil {
					inPlot = append(inPlot, target.Replay)
				}
			}
			for k, worst := range statement.Cases {
				got, want := replayCase(t, worst.Replay.Stage), strings.Join(worst.Replay.Lines[1:], "; ")
				if got != want || !strings.HasPrefix(worst.Label, worst.Replay.Stage["mode"]) ||
					!reflect.DeepEqual(*inPlot[k], worst.Replay) {
					t.Errorf("%v, %s: the stage gives %q, want %q", given, worst.Label, got, want)
				}
				replayed++
			}
		}
		if replayed != 6 {
			t.Errorf("%v has %d worst cases", given, replayed)
		}
	}
}

// replayCase opens a link as the stage does, and tells what its step does to the followed token.
func replayCase(t *testing.T, link values) string {
	t.Helper()
	var fields []settings.Field
	for name, value := range link {
		fields = append(fields, settings.Field{Name: name, Value: value})
	}
	s, problems := settings.Default().With(fields, settings.Stage)
	simulation, err := runs.New(s)
	if problems != nil || err != nil || !s.CloseUp {
		t.Fatal(link, problems, err)
	}
	find := func() (node int, height int64) {
		for node := range s.N {
			for height, token := range simulation.Run.Tokens(s.Mode, node) {
				if int(token) == s.Follow {
					return node, int64(height) - simulation.Run.Rounded()
				}
			}
		}
		return sim.Outside, 0
	}
	simulation.Advance(s.T-1, 0)
	node, before := find()
	u, v, _ := simulation.Run.PairAt(s.T - 1)
	load, partner := simulation.Run.Load(node), simulation.Run.Load(u+v-node)
	simulation.Advance(1, 0)
	_, after := find()
	return fmt.Sprintf("Seed %d, step %s: load %s meets %s; Token #%d goes from ĥ = %s to %s",
		s.Seed, text.Count(s.T), text.Real(load), text.Real(partner), s.Follow, text.Count(before), text.Count(after))
}

func TestTheStatementsCanBeDrawnAfterEveryResultAndAtTheLimits(t *testing.T) {
	for _, given := range []values{
		{"n": "20"}, {"n": "2", "avg": "0"}, {"n": "2", "avg": "5e4", "start": "one"}, {"n": "40", "start": "spike"},
		{"n": "9", "c": "1"}, {"n": "9", "avg": "900", "c": "100", "start": "hole"},
	} {
		given["trials"] = "1"
		c := opened(t, lemmasName, given)
		var tasks []*Task
		for task := c.Next(); task != nil; task = c.Next() {
			tasks = append([]*Task{task}, tasks...) // the trial that watches the tokens comes last
		}
		for _, task := range tasks {
			result, _ := task.Work(func() bool { return false })
			c.Record(result)
			file := c.PlotFile(false, false).Content
			for _, statement := range c.Report().Statements {
				if strings.Contains(file, "NaN") || strings.Contains(file, "{") || !strings.Contains(file, statement.Title) {
					t.Fatalf("%v: the file has a gap, or lacks %q", given, statement.Title)
				}
			}
		}
		if got := c.PlotFile(true, false); len(c.Report().Statements) != 5 || got.Content == "" {
			t.Errorf("%v: %d statements; %s", given, len(c.Report().Statements), got.Problem)
		}
	}
}
