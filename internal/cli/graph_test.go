package cli

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/playback"
)

const releasedColumns = "n,m,seed,t1,t2,t3,delta,start,process,c,engine"

func fieldsOf(t *testing.T, line string) (fields map[string]any) {
	t.Helper()
	must(t, json.Unmarshal([]byte(succeed(t, evenout(t, line))), &fields))
	return fields
}

func TestSweepAgreesWithRunOnEveryGraphAndProcess(t *testing.T) {
	rows := rowsOf(t,
		succeed(t, evenout(t, "sweep --n 16 --m 403 --start one --trials 1 --seed 5 --until perfect --degree 3"+
			" --graph complete,path,ring,torus,hypercube,barbell,regular --process pairs,continuous,matching,local,circuit,diffusion")))
	for _, row := range rows {
		state := fieldsOf(t, "run --n 16 --m 403 --start one --seed 5 --until perfect --degree 3 --graph "+row["graph"]+
			" --process "+row["process"])
		for _, time := range []string{"t1", "t2", "t3", "stuck", "perfect"} {
			if got, has := state[time]; !has || strings.TrimSuffix(fmt.Sprint(got), "<nil>") != row[time] {
				t.Errorf("%v: run gives %s = %v", row, time, got)
			}
		}
		if end := fmt.Sprint(state["t"]); end != row["perfect"] && end != row["stuck"] {
			t.Errorf("%v: run ends at %s", row, end)
		}
	}
	if len(rows) != 42 {
		t.Errorf("%d rows", len(rows))
	}
}

func TestANewColumnComesOnlyWithItsFlag(t *testing.T) {
	for flags, more := range map[string]string{
		"--n 9 --trials 1 --process circuit --max-steps 9 --until t3": "",
		"--n 9 --seeds 4":                                "",
		"--n 9 --trials 1 --graph torus":                 ",graph",
		"--edges 0-1,1-2 --trials 1 --process diffusion": ",graph,stuck",
		"--n 9 --trials 1 --until perfect":               ",perfect",
	} {
		if header, _, _ := strings.Cut(succeed(t, evenout(t, "sweep --m 90 "+flags)), "\n"); header != releasedColumns+more {
			t.Errorf("%s: %s", flags, header)
		}
	}
}

func TestMaxStepsLeavesLaterTimesEmpty(t *testing.T) {
	// Seed 1 has T2 = 483, T1 = 733 and T3 = 890.
	for limit, want := range map[string]string{"889": "733 483 ", "890": "733 483 890", "482": "  "} {
		row := rowsOf(t, succeed(t, evenout(t, "sweep --n 100 --m 1000 --start one --trials 1 --max-steps "+limit)))[0]
		if got := row["t1"] + " " + row["t2"] + " " + row["t3"]; got != want {
			t.Errorf("up to %s: %q", limit, got)
		}
	}
	if s := stateOf(t, evenout(t, "run --n 100 --m 1000 --start one --max-steps 800")); s.T != 800 || s.T3 != nil {
		t.Errorf("run: %+v", s)
	}
}

func TestBothEnginesStopAtPerfectBalanceAndSkipAheadFromThere(t *testing.T) {
	for _, engine := range []string{"nodes", "counts"} {
		line := "run --n 2^6 --avg 10 --start one --engine " + engine
		state := fieldsOf(t, line+" --until perfect")
		before := fieldsOf(t, fmt.Sprint(line, " --steps ", state["t"].(float64)-1))
		if far := fieldsOf(t, line+" --steps 1e15"); state["perfect"] != state["t"] || state["discrepancy"] != 0.0 ||
			before["discrepancy"] != 2.0 || far["t"] != 1e15 {
			t.Errorf("%s: %v, and before it %v", engine, state, before)
		}
	}
}

func TestSeedsGiveARowEachInTheirOrder(t *testing.T) {
	want := succeed(t, evenout(t, "sweep --n 12 --m 120 --seeds 7204311,0042,7204311"))
	if rows := rowsOf(t, want); len(rows) != 3 || rows[1]["seed"] != "42" ||
		rows[1]["t3"] != fmt.Sprint(stateOf(t, evenout(t, "run --seed 42")).T) {
		t.Fatal(want)
	}
	for _, content := range []string{
		"7204311\n0042\n\n7204311",
		"\ufeffstudent number\r\n7204311\r\n42 # late\r\n7204311\r\n",
		"name;number\n\"Doe, J.\";7204311\nBo;42\nCy Young;7204311\n",
		"Name,ID,Email\nJo,7204311,jd42@example.edu\nBo,42,bo@example.edu\nCy,7204311,7c@example.edu\n",
	} {
		if got := succeed(t,
			place(t, evenout(t, "sweep --n 12 --m 120 --seeds-file class.csv"), "class.csv", content)); got != want {
			t.Errorf("%q: %s", content, got)
		}
	}
	if got := finish(place(t, evenout(t, "sweep --n 12 --m 120 --seeds-file f"),
		"f", "name,id\nAl,17\nBo,\n")); got.status != exitBadInput || !strings.Contains(got.stderr, "f: Line 3") {
		t.Errorf("a student without a number: %+v", got)
	}
	if got := finish(place(t, evenout(t, "sweep --n 12 --m 120 --seeds-file f"), "f", "Al,17,1\n")); got.status !=
		exitBadInput || !strings.Contains(got.stderr, "2 (“17”), 3 (“1”)") {
		t.Errorf("a second column of numbers: %+v", got)
	}
}

type noWatcher struct{}

func (noWatcher) Stepped(float64) {}
func (noWatcher) Rushed()         {}
func (noWatcher) Jumped()         {}

func TestTheSeriesIsThatOfThePage(t *testing.T) {
	for _, process := range []string{"pairs", "matching", "diffusion"} {
		s, _ := settings.Default().With([]settings.Field{
			{Name: "graph", Value: "ring"}, {Name: "process", Value: process}, {Name: "t", Value: "5003"},
		}, settings.Stage)
		player := playback.NewPlayer(noWatcher{})
		must(t, player.Go(s))
		player.Work(func() bool { return true })
		if got := succeed(t, evenout(t, "run --graph ring --steps 5003 --series --process "+process)); got !=
			runs.CSV(player.Series()) {
			t.Errorf("%s: %.200s", process, got)
		}
	}
}

func TestAGraphFileIsReadAndWhatIsDroppedIsTold(t *testing.T) {
	const twoParts = "Source,Target,weight\na,b,3\nb,c,6\nx,y,5\n"
	if got := finish(place(t, evenout(t, "run --graph-file g.csv"), "g.csv", twoParts)); got.status != exitBadInput ||
		!strings.Contains(got.stderr, "--largest-part") {
		t.Errorf("%+v", got)
	}
	got := finish(place(t, evenout(t, "run --graph-file g.csv --largest-part --avg 4"), "g.csv", twoParts))
	if !strings.Contains(got.stdout, `"n":3,"m":12,`) || !strings.Contains(got.stdout,
		`"graph":{"name":"edges","edges":2,"lambda2":1}`) || !strings.Contains(got.stderr, "g.csv: ") {
		t.Errorf("%+v", got)
	}
}

func TestBadGraphFlagsAreNamed(t *testing.T) {
	for line, mention := range map[string]string{
		"run --graph torus --n 50":                            "49 and 64",
		"sweep --graph ring,hypercube --n 50 --m 9 --seeds 1": "32 and 64",
		"run --graph barbell --n 1e5":                         "20,000,000 edges",
		"run --graph ring --engine counts":                    "complete graph only",
		"run --edges 0-1 --n 2":                               "--edges and --n",
		"run --edges 0-1 --loads 1,2,3":                       "3 loads",
		"sweep --edges 0-1 --loads 1,2,3 --trials 1":          "3 loads",
		"run --largest-part":                                  "--graph-file",
		"run --until level":                                   "t3, perfect",
		"run --until perfect --steps 3":                       "--until and --steps",
		"run --n 2^70":                                        "too large",
		"sweep --n 9 --m 9 --seeds 1,x":                       "“x”",
		"sweep --n 9 --m 9 --seeds 1 --trials 2":              "--seeds and --trials",
	} {
		if got := finish(evenout(t, line)); got.status != exitBadInput || got.stdout != "" ||
			!strings.Contains(got.stderr, mention) {
			t.Errorf("%s: %+v", line, got)
		}
	}
}

func TestAnyReaderIsToldWhereAutoPicksTheSlowerEngine(t *testing.T) {
	for flags, advised := range map[string]bool{
		"--avg 30000 --start half":                true,
		"--avg 30000 --start half --engine nodes": false,
		"--avg 30000 --start hole":                false,
		"--avg 300 --start half":                  false,
	} {
		if got := finish(evenout(t, "run --n 2e6 --steps 1 "+flags)); got.status != 0 ||
			strings.Contains(got.stderr, "--engine nodes is faster") != advised {
			t.Errorf("%s: %q", flags, got.stderr)
		}
	}
}
