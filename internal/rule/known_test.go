package rule

import (
	"fmt"
	"hash/fnv"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"evenout/sim"
)

func ruleNamed(t testing.TB, name string) *sim.Rule {
	return compiled(t, All()[slices.Index(Names(), name)].Text).Rule
}

func started(t testing.TB, scenario sim.Scenario, modes ...sim.Mode) *sim.Run {
	run, err := sim.New(scenario, modes...)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

// expectMean allows four standard errors, and the slack of a value that is known only roughly.
func expectMean(
	t *testing.T, name string, s sim.Scenario, trials int, want, slack float64, measure func(*sim.Run) float64,
) {
	t.Helper()
	s.Rule = ruleNamed(t, name)
	var sum, squares float64
	for s.Seed = range uint64(trials) {
		offset := measure(started(t, s)) - want
		sum, squares = sum+offset, squares+offset*offset
	}
	n := float64(trials)
	if spread := math.Sqrt((squares - sum*sum/n) / (n - 1) / n); !(math.Abs(sum/n) <= 4*spread+slack) {
		t.Errorf("%s: the mean is %.5g ± %.2g; want %.5g", name, want+sum/n, spread, want)
	}
}

func timeToT3(run *sim.Run) float64 {
	run.AdvanceUntil(1e6, sim.AtT3)
	return float64(run.Times().T3)
}

func shareWith(run *sim.Run, load float64) float64 {
	others := slices.DeleteFunc(run.Loads(), func(other float64) bool { return other == load })
	return 1 - float64(len(others))/float64(run.Scenario().N)
}

func TestMeanTimesAreThoseOfTheMarkovChain(t *testing.T) {
	table, err := os.ReadFile("testdata/rule-mean-times.csv")
	rows := strings.Fields(string(table))
	if err != nil || len(rows) != 11 {
		t.Fatal(len(rows), err)
	}
	for _, row := range rows[1:] {
		var name string
		var s sim.Scenario
		var mean float64
		_, err = fmt.Sscan(strings.ReplaceAll(row, ",", " "), &name, &s.N, &s.M, &s.Start, &mean)
		if err != nil {
			t.Fatal(err)
		}
		expectMean(t, name, s, 4000, mean, 0, timeToT3)
		if name == "paper" {
			expectMean(t, "unreliable", s, 4000, 2*mean, 0, timeToT3)
		}
	}
}

func TestMeanTimesOfAHundredNodes(t *testing.T) {
	for name, mean := range map[string]float64{"paper": 1070, "odd-to-richer": 1070, "three": 510, "probe-two": 1760} {
		expectMean(t, name, sim.Scenario{N: 100, M: 1000, Start: sim.One}, 400, mean, mean/100, timeToT3)
	}
}

func TestAStaircaseOnAPathNeverMoves(t *testing.T) {
	run := started(t, sim.Scenario{Loads: []int64{0, 1, 2, 3, 4}, Family: sim.Path, Rule: ruleNamed(t, "odd-to-richer")})
	for range 200 {
		if run.Step().Exchanges[0].Flow != 0 {
			t.Fatalf("step %d gives %v", run.T(), run.Loads())
		}
	}
}

func TestSharesOfTheLoadsAfterNThrows(t *testing.T) {
	for name, shares := range map[string][]float64{
		"one-choice": {0.3679, 0.3679, 0.1839, 0.0613}, "two-choices": {0.2384, 0.5321, 0.2206, 0.0089},
	} {
		for load, share := range shares {
			expectMean(t, name, sim.Scenario{N: 5000}, 40, share, 0.0002, func(run *sim.Run) float64 {
				run.Advance(5000)
				return shareWith(run, float64(load))
			})
		}
	}
}

// The gap has settled long before the 1,000n steps of Los and Sauerwald, so one run gives many samples.
func TestTwoChoicesStayTwoOrThreeAboveTheAverage(t *testing.T) {
	const n, samples = 10_000, 100
	run, gaps := started(t, sim.Scenario{N: n, Seed: 1, Rule: ruleNamed(t, "two-choices")}), map[float64]int{}
	for range samples {
		run.Advance(10 * n)
		_, high := run.Extremes()
		gaps[high-run.Average()]++
	}
	if gaps[2]+gaps[3] < 98 || gaps[2] < 46-15 || gaps[2] > 46+15 {
		t.Errorf("the gaps are %v; want about 46 of 2 and 54 of 3", gaps)
	}
}

func TestArrivalsAddATokenAndShare(t *testing.T) {
	run := started(t, sim.Scenario{Loads: []int64{8, 4}, Rule: ruleNamed(t, "arrivals")}, sim.Stack)
	_, err := run.Balance(1, 0)
	if got := run.Tokens(sim.Stack, 1); err != nil || !slices.Equal(got, []int32{8, 9, 10, 11, 7, 6, 12}) {
		t.Errorf("u has %v, %v", got, err)
	}
}

func TestGivingOneAwayLeavesAShareEmpty(t *testing.T) {
	expectMean(t, "give-one", sim.Scenario{N: 10, M: 20}, 1000, 9.0/29, 0, func(run *sim.Run) float64 {
		run.Advance(1000)
		return shareWith(run, 0)
	})
}

func TestTheTimeOfARumour(t *testing.T) {
	const n = 20
	want := 0.0
	for k := 1.0; k < n; k++ {
		want += 2 * (n - 1) / k
	}
	expectMean(t, "rumour", sim.Scenario{N: n, M: 1, Start: sim.One}, 4000, want, 0, func(run *sim.Run) float64 {
		run.AwaitDiscrepancy(0)
		run.AdvanceUntil(1e6, sim.AtDiscrepancy)
		return float64(run.T())
	})
}

func stateOf(run *sim.Run) []any {
	state := []any{run.Loads(), run.Times(), run.Phi()}
	for _, mode := range sim.Modes() {
		for node := range run.Scenario().N {
			state = append(state, run.Tokens(mode, node))
		}
	}
	return state
}

func TestThePapersTextGivesTheVeryRunOfPairs(t *testing.T) {
	for _, family := range []sim.Family{sim.Complete, sim.Torus} {
		for _, modes := range [][]sim.Mode{nil, sim.Modes()} {
			s := sim.Scenario{N: 25, M: 999, Start: sim.One, Seed: 7, Family: family}
			pairs := started(t, s, modes...)
			s.Rule = ruleNamed(t, "paper")
			ruled := started(t, s, modes...)
			for steps := range int64(80) {
				pairs.Advance(steps)
				ruled.Advance(steps)
				if !reflect.DeepEqual(stateOf(ruled), stateOf(pairs)) {
					t.Fatalf("%s, %v: the runs differ at t = %d", family, modes, pairs.T())
				}
			}
		}
	}
}

func TestGoldenNamedRules(t *testing.T) {
	var got []string
	for _, name := range Names() {
		run := started(t, sim.Scenario{N: 12, M: 120, Seed: 1, Rule: ruleNamed(t, name)}, sim.Modes()...)
		run.Advance(100)
		hash := fnv.New32a()
		fmt.Fprint(hash, stateOf(run))
		got = append(got, fmt.Sprintf("%08x", hash.Sum32()))
	}
	const want = "1c9c9d64 32539c19 346433fa 4f1931f5 e22659c1 f3b53824 cea0b668 6eebaadd 3e6b2b78 a7f0a63b ff7dc329"
	if strings.Join(got, " ") != want {
		t.Errorf("got %s; want %s", strings.Join(got, " "), want)
	}
}
