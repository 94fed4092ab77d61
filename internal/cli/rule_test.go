package cli

import (
	"fmt"
	"strings"
	"testing"
)

const failsAtFive = "def meet(u, v):\r\n\treturn u, v + 0 // (4 - t)\r\n"

func TestRunTakesARuleAndAGoal(t *testing.T) {
	for line, want := range map[string]string{
		"run --rule two-choices --m 0 --until never --steps 50": `"m":50,`,
		"run --rule give-one --until never --max-steps 7":       `"t":7,`,
		"run --rule paper": `"t3":26,`,
		"run --until discrepancy:4 --picks 1:0-1 --loads 9,1,5": `"reached":1,"rule":null,"failed":null`,
		"run --rule rumour --m 1 --until discrepancy:0":         `"histogram":{"1":12}`,
	} {
		if got := succeed(t, evenout(t, line)); !strings.Contains(got, want) {
			t.Errorf("%s: %s lacks %s", line, got, want)
		}
	}
}

func TestAStepThatCannotBeTakenEndsWithStatus3(t *testing.T) {
	for line, want := range map[string]string{
		"run":                   `"failed":{"t":5,"line":2,`,
		"run --series":          "\n3,470,0,20,20\n4,470,0,20,20\n",
		"draw --t 100 --footer": "<svg",
	} {
		cmd := place(t, evenout(t, line+" --rule-file r.py --out result"), "r.py", failsAtFive)
		got := finish(cmd)
		if written := filesOf(t, cmd)["result"]; got.status != 3 || !strings.Contains(got.stderr, "line 2") ||
			!strings.Contains(written, want) {
			t.Errorf("%s gives %+v and %.900s", line, got, written)
		}
	}
}

func TestEqualLoadsAreRefusedAsAGoalThatCannotCome(t *testing.T) {
	for _, command := range []string{"run", "draw", "sweep --trials 1"} {
		line := command + " --until discrepancy:0 --n 3"
		if got := finish(evenout(t, line+" --m 10")); got.status != 2 || !strings.Contains(got.stderr, "no multiple") {
			t.Errorf("%s gives %+v", line, got)
		}
		succeed(t, evenout(t, line+" --m 3 --start one"))
		succeed(t, evenout(t, line+" --m 1 --rule rumour"))
	}
	succeed(t, evenout(t, "run --until discrepancy:0 --n 3 --m 10 --max-steps 9"))
	succeed(t, evenout(t, "sweep --trials 1 --until discrepancy:0 --n 3 --m 10 --steps 9"))
}

func TestARuleGivesUp(t *testing.T) {
	got := finish(evenout(t, "run --rule odd-to-richer --graph path --loads 200000,200001,200002,200003,200004"))
	if got.status != 0 || !strings.Contains(got.stdout, `"t":10000000,`) || !strings.Contains(got.stderr, "gives up") {
		t.Errorf("got %+v", got)
	}
}

func TestSweepMeasuresRulesAtAStep(t *testing.T) {
	const scenario = " --n 20 --m 200 --until discrepancy:6 --seed 3"
	output := succeed(t, evenout(t, "sweep --process pairs,rule --rule paper,two-choices --trials 1 --steps 300"+scenario))
	rows := rowsOf(t, output)
	if !strings.Contains(output, ",engine,rule,reached,phi,min,max\n") || len(rows) != 3 {
		t.Fatal(output)
	}
	for _, row := range rows {
		flags := " --process " + row["process"] + " --rule=" + row["rule"]
		if row["rule"] == "" {
			flags = ""
		}
		atStep := fieldsOf(t, "run --n 20 --m 200 --seed 3 --steps 300"+flags)
		atGoal := fieldsOf(t, "run"+scenario+flags)
		if fmt.Sprint(atStep["phi"]) != row["phi"] || fmt.Sprint(atGoal["t"]) != row["reached"] {
			t.Errorf("the row %v differs from %v and %v", row, atStep, atGoal)
		}
	}
}

func TestSweepGoesOnAfterAFailedTrial(t *testing.T) {
	got := finish(place(t, evenout(t, "sweep --n 4 --m 4 --trials 2 --steps 9 --rule-file r.py"), "r.py", failsAtFive))
	if got.status != 0 || !strings.HasSuffix(got.stdout, "\n4,4,2,,,,2,ramp,rule,10,nodes,own,,,\n") ||
		!strings.Contains(got.stderr, "2 trials") {
		t.Errorf("got %+v", got)
	}
}

func TestBadRuleFlagsAreRefused(t *testing.T) {
	const sweep = "sweep --n 5 --m 5 --trials 1 "
	for line, want := range map[string]string{
		"run --until never":                         "--steps or --max-steps",
		"run --rule tree":                           "odd-to-richer",
		"run --rule-file r.py":                      "r.py: line 2, column 2: loops",
		"run --rule three --rule-file r.py":         "one of them",
		"run --rule three --process local":          "no place for the rule",
		"run --until discrepancy:2 --engine counts": "--engine nodes",
		sweep + "--until never":                     "--steps or --max-steps",
		sweep + "--rule paper,tree":                 "“tree”",
		sweep + "--rule paper --process pairs":      "no place for the rule",
		sweep + "--steps 5 --max-steps 5":           "one of them",
	} {
		got := finish(place(t, evenout(t, line), "r.py", "def meet(u):\n while u: pass"))
		if got.status != 2 || got.stdout != "" || !strings.Contains(got.stderr, want) {
			t.Errorf("%s gives %+v", line, got)
		}
	}
}
