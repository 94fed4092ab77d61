package experiment

import (
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/internal/lab"
	"evenout/internal/lab/lemmas"
	"evenout/internal/lab/pool"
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

// sweepOf reads a command line as the terminal does.
func sweepOf(t *testing.T, command string) lab.Sweep {
	t.Helper()
	request := lab.Request{Values: values{}, Lists: lab.Lists}
	flags, quoted, hasText := strings.Cut(command, " --rule '")
	if hasText {
		request.Values["rule"] = strings.ReplaceAll(strings.TrimSuffix(quoted, "'"), `'\''`, "'")
	}
	for _, flag := range strings.Split(flags, " --")[1:] {
		name, value, _ := strings.Cut(flag, " ")
		request.Values[name] = value
	}
	sweep, problems := request.Read(lab.Terminal)
	if strings.HasPrefix(command, "evenout lemmas") {
		sweep, problems = lemmas.Read(request.Values)
	}
	if problems != nil {
		t.Fatal(command, problems)
	}
	return sweep
}

func expectTheTerminalToAgree(t *testing.T, c *Coordinator) {
	t.Helper()
	sweep := sweepOf(t, c.Command())
	var terminal strings.Builder
	if err := pool.New(sweep, 2).WriteCSV(t.Context(), &terminal); err != nil || terminal.String() != c.CSV() {
		t.Errorf("%s: %v\n%s\nagainst\n%s", c.Command(), err, terminal.String(), c.CSV())
	}
	if p := c.Progress(1); math.Abs(p.Share-1) > 1e-9 || int64(p.Trials) != sweep.Size() {
		t.Errorf("%s: %+v", c.Command(), p)
	}
}

func TestTheCommandPrintsTheSameCSV(t *testing.T) {
	// The tests of the command line have the lemmas, which have a command of their own.
	for _, e := range slices.DeleteFunc(All(), func(e Experiment) bool { return e.Name == lemmasName }) {
		expectTheTerminalToAgree(t, finished(t, e.Name, values{"trials": "10", "seed": "77", "start": "random", "c": "2"}))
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
	return int64(onStage(t, given, group{quantity: t3}))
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
		{"free", "vary", "m", "n, avg, c, degree, start, graph, process, rule"},
		{"free", "color", "n", "none, avg, c"},
		{"free", "measure", "t4", "gap-below"},
		{"free", "max-steps", "3m", "a multiple of n such as 100n"},
		{"free", "max-steps", "0n", "from 1 to"},
		{"free", "max-steps", "1e14n", "too many steps on 16 nodes"},
		{"free", "graph", "edges", "barbell, regular."},
		{"free", "m", "5", "is not a setting"},
	} {
		coordinator, problems := Open(c.experiment, values{c.name: c.value})
		if coordinator != nil || len(problems) != 1 || problems[0].Name != c.name ||
			!strings.Contains(problems.Error(), c.mention) {
			t.Errorf("%v: %v", c, problems)
		}
	}
	_, problems := Open(freeName, values{"color": "c", "c": "1,2,3,4,5,6,7"})
	if !strings.Contains(problems.Error(), "7 values, too many to tell apart") {
		t.Error(problems)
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
	ofFree, ofPresets, _ := strings.Cut(string(manual), "## Links")
	for _, given := range append(everyDesign(), values{"vary": "c", "start": "loads", "graph": "edges"}) {
		for _, field := range freeFields(given) {
			_, row, _ := strings.Cut(ofFree, "\n| `lab-"+field.Name+"` |")
			cells, column := strings.Split(row, "|"), map[bool]int{false: 1, true: 2}[field.List]
			if len(cells) <= column || strings.Trim(cells[column], " `") != field.Default {
				t.Fatalf("the manual does not give %s as the default of %s in free", field.Default, field.Name)
			}
		}
	}
	for column, e := range slices.DeleteFunc(All(), func(e Experiment) bool { return !e.Preset }) {
		for _, field := range e.Fields {
			_, row, _ := strings.Cut(ofPresets, "\n| `lab-"+field.Name+"` |")
			if cells := strings.Split(row, "|"); len(cells) <= column+1 || strings.Trim(cells[column+1], " `") != field.Default {
				t.Errorf("the manual does not give %s as the default of %s in %s", field.Default, field.Name, e.Name)
			}
		}
	}
}
