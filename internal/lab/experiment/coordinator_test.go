package experiment

import (
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/lab/pool"
	"evenout/sim"
)

type values = map[string]string

func opened(t *testing.T, name string, given values) *Coordinator {
	t.Helper()
	coordinator, problems := Open(name, given)
	if problems != nil {
		t.Fatal(problems)
	}
	return coordinator
}

// finished runs the tasks last first, as workers may finish in any order.
func finished(t *testing.T, name string, given values) *Coordinator {
	t.Helper()
	coordinator := opened(t, name, given)
	var tasks []*Task
	for task := coordinator.Next(); task != nil; task = coordinator.Next() {
		tasks = append(tasks, task)
	}
	for _, task := range slices.Backward(tasks) {
		for task.Count > 0 {
			result, err := task.Work(func() bool { return true })
			if err != nil {
				t.Fatal(err)
			}
			coordinator.Record(result)
		}
	}
	return coordinator
}

func TestTheCommandPrintsTheSameCSV(t *testing.T) {
	for _, e := range All() {
		coordinator := finished(t, e.Name, values{"trials": "10", "seed": "77", "start": "random", "c": "2"})
		request := lab.Request{Values: values{}, Lists: []string{"n", "m", "graph", "process"}}
		for flag := range slices.Chunk(strings.Fields(coordinator.Command())[2:], 2) {
			request.Values[strings.TrimPrefix(flag[0], "--")] = flag[1]
		}
		sweep, problems := request.Read(lab.Terminal)
		if problems != nil {
			t.Fatal(problems)
		}
		var terminal strings.Builder
		if err := pool.New(sweep, 2).WriteCSV(t.Context(), &terminal); err != nil || terminal.String() != coordinator.CSV() {
			t.Errorf("%s: %v\n%s\nagainst\n%s", coordinator.Command(), err, terminal.String(), coordinator.CSV())
		}
		if p := coordinator.Progress(1); math.Abs(p.Share-1) > 1e-9 || int64(p.Trials) != sweep.Size() {
			t.Errorf("%s: %+v", e.Name, p)
		}
	}
}

func TestALongTrialShowsProgressBeforeItsEnd(t *testing.T) {
	coordinator := opened(t, "distribution", values{"n": "1e9", "start": "half", "trials": "1"})
	result, err := coordinator.Next().Work(func() bool { return true })
	coordinator.Record(result)
	if p := coordinator.Progress(1); err != nil || result.Finished || p.Share <= 0 || p.Trials != 0 ||
		coordinator.Report() != nil {
		t.Errorf("%+v, %v", p, err)
	}
}

func TestSlowestTrialsComeFirstAndReplayOnTheStage(t *testing.T) {
	coordinator := finished(t, "race", values{"n": "20", "trials": "25", "start": "random", "c": "1"})
	for setting := range coordinator.Settings() {
		var times []int64
		for page, more := 0, true; more; page++ {
			list := coordinator.Slowest(setting, page)
			more = list.More
			for _, row := range list.Table.Rows {
				onStage := t3OnStage(t, coordinator.Replay(row.Trial).Stage)
				times = append(times, -onStage)
				if row.Cells[4] != strconv.FormatInt(onStage, 10) {
					t.Errorf("row %v has T3 = %d on the stage", row.Cells, onStage)
				}
			}
		}
		slowest := coordinator.Report().Table.Rows[setting].Trial
		if len(times) != 25 || !slices.IsSorted(times) || slowest != coordinator.Slowest(setting, 0).Table.Rows[0].Trial {
			t.Errorf("setting %d: %v, slowest %v", setting, times, slowest)
		}
	}
}

func t3OnStage(t *testing.T, given values) int64 {
	t.Helper()
	var fields []settings.Field
	for name, value := range given {
		fields = append(fields, settings.Field{Name: name, Value: value})
	}
	s, problems := settings.Default().With(fields, settings.Stage)
	run, err := sim.New(s.Scenario)
	if problems != nil || err != nil {
		t.Fatal(problems, err)
	}
	run.AdvanceUntil(1e6, sim.AtT3)
	return run.Times().T3
}

func TestATrialTooLargeForTheStageGetsACommand(t *testing.T) {
	replay := finished(t, "n", values{"n": "100001", "trials": "1", "seed": "3"}).Replay(Ref{0, 3})
	if replay.Stage != nil || !strings.Contains(replay.Obstacle, "100,000") ||
		replay.Command != "evenout run --n 100001 --m 1000010 --start one --seed 3" {
		t.Errorf("got %+v", replay)
	}
}

func TestProblemsNameTheirField(t *testing.T) {
	for _, c := range []struct{ experiment, name, value, mention string }{
		{"n", "n", "10,x", "“x” is not a number"},
		{"n", "n", "100 10 000", "ambiguous"},
		{"n", "n", strings.Repeat("5,", 21), "up to 20"},
		{"n", "trials", "10001", "10,000"},
		{"delta", "n", "10,20", "“10,20”"},
		{"delta", "avg", "1,2e9", "up to 1,000,000,000"},
		{"race", "n", "2e6", "1,000,000"},
		{"n", "graph", "ring", "is not a setting"},
		{"n", "process", "diffusion", "matching, local, circuit"},
		{"graph", "n", "16,20", "16 and 25"},
		{"race", "edges", "0-1,2-3", "2 parts"},
	} {
		coordinator, problems := Open(c.experiment, values{c.name: c.value})
		if coordinator != nil || len(problems) != 1 || problems[0].Name != c.name ||
			!strings.Contains(problems.Error(), c.mention) {
			t.Errorf("%v: %v", c, problems)
		}
	}
	if _, problems := Open("other", nil); !strings.Contains(problems.Error(), "n, delta, distribution, race") {
		t.Error(problems)
	}
}

// Links leave out defaults, so the manual's table is a promise.
func TestTheManualGivesEveryDefault(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/lab.md")
	if err != nil {
		t.Fatal(err)
	}
	for column, e := range All() {
		for _, field := range e.Fields {
			_, row, _ := strings.Cut(string(manual), "\n| `lab-"+field.Name+"` |")
			if cells := strings.Split(row, "|"); len(cells) <= column+1 || strings.Trim(cells[column+1], " `") != field.Default {
				t.Errorf("the manual does not give %s as the default of %s in %s", field.Default, field.Name, e.Name)
			}
		}
	}
}
