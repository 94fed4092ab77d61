package cli

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestSweepListsEveryCombinationInOrder(t *testing.T) {
	out := succeed(t,
		evenout(t, "sweep --n 20,1e1 --avg 0.5,3 --process local,pairs --start half --c 2 --trials 2 --seed 8"))
	if header, _, _ := strings.Cut(out, "\n"); header != "n,m,seed,t1,t2,t3,delta,start,process,c,engine" {
		t.Errorf("the columns are public, but changed to %s", header)
	}
	var got, want []string
	for _, row := range rowsOf(t, out) {
		got = append(got,
			strings.Join([]string{row["n"], row["m"], row["process"], row["seed"], row["start"], row["c"], row["engine"]}, " "))
	}
	for _, size := range []string{"20 10", "20 60", "10 5", "10 30"} {
		for _, trial := range []string{"local 8", "local 9", "pairs 8", "pairs 9"} {
			want = append(want, size+" "+trial+" half 2 nodes")
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestSweepAgreesWithRun(t *testing.T) {
	out := rowsOf(t, succeed(t, evenout(t,
		"sweep --n 51 --m 4000 --start one,random --process pairs,continuous,matching,local --trials 1 --seed 5")))
	out = append(out, rowsOf(t, succeed(t, evenout(t, "sweep --n 2e4,2e6 --avg 25 --start half --trials 1")))...)
	for _, row := range out {
		var flags []string
		for _, name := range []string{"n", "m", "seed", "start", "process", "c", "engine"} {
			flags = append(flags, "--"+name, row[name])
		}
		s := stateOf(t, evenout(t, "run", flags...))
		if got, want := fmt.Sprint(*s.T1, *s.T2, *s.T3, s.Delta),
			row["t1"]+" "+row["t2"]+" "+row["t3"]+" "+row["delta"]; got != want {
			t.Errorf("%v: run gives %s", row, got)
		}
	}
	if engine := out[len(out)-1]["engine"]; engine != "counts" {
		t.Errorf("two million nodes ran on %s", engine)
	}
}

func TestSweepDependsNeitherOnWorkersNorOnSplitting(t *testing.T) {
	const sweep = "sweep --n 12 --m 120 "
	whole := succeed(t, evenout(t, sweep+"--trials 30000 --workers 1"))
	if several := succeed(t, evenout(t, sweep+"--trials 30000 --workers 7")); several != whole {
		t.Error("seven workers wrote something else than one")
	}
	first := succeed(t, evenout(t, sweep+"--trials 12345"))
	_, rest, _ := strings.Cut(succeed(t, evenout(t, sweep+"--trials 17655 --seed 12346")), "\n")
	if first+rest != whole || strings.Count(whole, "\n") != 30001 {
		t.Error("two ranges of seeds do not add up to the whole")
	}
}

func TestSweepOfExplicitLoads(t *testing.T) {
	// Φ = n and all loads are in the band, so T1 is the one time still to come.
	for _, engine := range []string{"nodes", "counts"} {
		row := rowsOf(t, succeed(t, evenout(t, "sweep --loads 4,6 --trials 1 --engine "+engine)))[0]
		if got := fmt.Sprint(row); got != "map[c:10 delta:2 engine:"+engine+
			" m:10 n:2 process:pairs seed:1 start:loads t1:1 t2:0 t3:0]" {
			t.Error(got)
		}
	}
}

func TestOutReplacesTheFile(t *testing.T) {
	const sweep = "sweep --n 12 --m 120 --trials 5"
	cmd := place(t, evenout(t, sweep+" --out a.csv"), "a.csv", "old")
	if out, files := succeed(t, cmd), filesOf(t, cmd); out != "" || len(files) != 1 ||
		files["a.csv"] != succeed(t, evenout(t, sweep)) {
		t.Errorf("stdout %q, files %q", out, files)
	}
}

func TestSweepVariesDegreeAndCAndCountsStepsByNodes(t *testing.T) {
	const sweep = "sweep --n 10,20 --m 0 --rule one-choice --graph ring,regular --degree 3,4 --c 1,2 --trials 1 --sum"
	var got []string
	for _, row := range rowsOf(t, succeed(t, evenout(t, sweep+" --steps 2.5n"))) {
		got = append(got, row["n"]+":"+row["degree"]+":"+row["c"]+":"+row["sum"])
	}
	const want = "10:2:1:25 10:2:2:25 10:3:1:25 10:3:2:25 10:4:1:25 10:4:2:25 " +
		"20:2:1:50 20:2:2:50 20:3:1:50 20:3:2:50 20:4:1:50 20:4:2:50"
	if strings.Join(got, " ") != want {
		t.Errorf("got %v", got)
	}
	if out, err := evenout(t, sweep).CombinedOutput(); err == nil || !strings.Contains(string(out), "with --steps") {
		t.Errorf("--sum without a step gives %s", out)
	}
}
