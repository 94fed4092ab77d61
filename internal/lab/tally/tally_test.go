package tally

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"evenout/internal/theory"
	"evenout/sim"
)

const stack, skip, shuffle = 0, 1, 2

func watched(t *testing.T, scenario sim.Scenario, gap int64) *Tally {
	t.Helper()
	tally, err := Watch(scenario, gap)
	if err != nil {
		t.Fatal(err)
	}
	return tally
}

// places finds every token by looking at every node.
func places(run *sim.Run, mode sim.Mode) []sim.Place {
	all := make([]sim.Place, run.Sum())
	for node := range run.Scenario().N {
		for height, token := range run.Tokens(mode, node) {
			all[token] = sim.Place{Node: int32(node), Height: int32(height)}
		}
	}
	return all
}

// sighting is a token in a lucky step, as the brute force sees it.
type sighting struct {
	TokenStep
	value float64
}

// bruteForce compares all places before and after each step. It reads no move, and takes shuffle's chance from a
// formula: the tokens that land at ĥ ≤ 1 fill the partner up to the load r + 2.
func bruteForce(scenario sim.Scenario, mode sim.Mode, steps int64) (high []int64, factors, chances []sighting) {
	run, _ := sim.New(scenario, mode)
	r, c := run.Rounded(), int64(scenario.C)
	for run.T() < steps || run.Times().T3 == sim.NotYet {
		before, loads := places(run, mode), run.Loads()
		u, v, _ := run.PairAt(run.T())
		run.Step()
		high = append(high, 0)
		for token, after := range places(run, mode) {
			node := int(before[token].Node)
			s := sighting{TokenStep: TokenStep{Seed: scenario.Seed, T: run.T(), Token: int32(token), Load: int64(loads[node])}}
			s.Before, s.After = int64(before[token].Height)-r, int64(after.Height)-r
			if s.Before > 2*c {
				high[len(high)-1]++
			}
			if node != u && node != v {
				continue
			}
			s.Partner = int64(loads[u+v-node])
			if s.Before > 2*c && s.Partner <= r+c {
				s.value = float64(s.After) / float64(s.Before)
				factors = append(factors, s)
			}
			if s.Before >= 2 && s.Load-1-r <= 2*c && s.Partner <= r {
				if mode == sim.Shuffle {
					s.value = min(1, float64(r+2-s.Partner)/float64(s.Load-r-2))
				} else if s.After <= 1 {
					s.value = 1
				}
				chances = append(chances, s)
			}
		}
	}
	return high, factors, chances
}

// expectSpread takes worse as 1 where a great value is bad, and as −1 where a small one is.
func expectSpread(t *testing.T, got Spread, seen []sighting, bound, worse float64) {
	t.Helper()
	want := Spread{Bins: make([]int64, Parts+1), Tokens: int64(len(seen)), Worst: got.Worst}
	var worst sighting
	for i, s := range seen {
		want.Bins[int(max(0, math.Ceil(s.value*Parts-1e-9)))]++
		if worse*s.value > worse*bound+1e-9 {
			want.Beyond++
		}
		if i == 0 || s.T != seen[i-1].T {
			want.Steps++
		}
		if i == 0 || worse*s.value > worse*worst.value {
			worst = s
		}
	}
	if !reflect.DeepEqual(got, want) || (got.Worst == nil) != (seen == nil) {
		t.Fatalf("got %+v, want %+v", got, want)
	}
	if got.Worst == nil {
		return
	}
	reported := sighting{*got.Worst, got.Worst.Value.Value()}
	reported.Value = theory.Fraction{}
	if !slices.Contains(seen, reported) || reported.value != worst.value || reported.T != worst.T {
		t.Fatalf("the worst is %+v, want one like %+v", reported, worst)
	}
}

func TestATallyEqualsBruteForce(t *testing.T) {
	const gap = 3
	var hardestSteps int64
	for i, start := range slices.Repeat(sim.Starts(), 8) {
		scenario := sim.Scenario{N: 2 + i%13, M: int64(i * i / 3), Start: start, C: 1 + i%7, Seed: uint64(i)}
		tally := watched(t, scenario, gap)
		for mode, name := range Modes {
			high, factors, chances := bruteForce(scenario, name, Readings*gap)
			for reading, got := range tally.High[mode] {
				if got != high[reading*gap] {
					t.Fatalf("%+v, %s: %d high tokens at reading %d, want %d", scenario, name, got, reading, high[reading*gap])
				}
			}
			c := float64(scenario.C)
			expectSpread(t, tally.Factors[mode], factors, 0.5+(c+4)/(4*c), 1)
			expectSpread(t, tally.Chances[mode], chances, 1/(2*c), -1)
			hardestSteps += expectHardest(t, tally.Hardest, mode, chances)
		}
	}
	if hardestSteps == 0 {
		t.Error("no run had a lucky step in the band")
	}
}

func expectHardest(t *testing.T, hardest *Meeting, mode int, chances []sighting) (steps int64) {
	t.Helper()
	if chances == nil {
		return 0
	}
	down := make([]int64, len(hardest.Down[mode]))
	for _, s := range chances {
		if mode == shuffle && s.value < hardest.Chance.Value() {
			t.Fatalf("%+v is harder than %+v", s, hardest)
		}
		if s.Load != hardest.Load || s.Partner != hardest.Partner {
			continue
		}
		if s.Before == 2 {
			steps++
		}
		if s.After <= 1 {
			down[s.Before-2]++
		}
	}
	if steps != hardest.Steps || !slices.Equal(down, hardest.Down[mode]) {
		t.Fatalf("got %+v, want %d steps and %v in %s", hardest, steps, down, Modes[mode])
	}
	return steps
}

// Two nodes meet in the first step. Further ones keep the average at r = 30.
func TestTheWorstOfAllMeetingsIsThatOfTheModel(t *testing.T) {
	const r = 30
	all := NewLucky()
	for load := int64(r); load <= 4*r; load++ {
		for partner := range min(load, r+15) {
			for _, order := range [][2]int{{0, 1}, {1, 0}} {
				rest := 6*r - load - partner
				run, _ := sim.New(sim.Scenario{Loads: []int64{load, partner, rest, 0, 0, 0}}, Modes...)
				w := newWatcher(run)
				report, _ := run.Balance(order[0], order[1])
				w.count(report.Exchanges[0])
				all.Add(w.Lucky)
			}
		}
	}
	for mode, want := range [][2]string{{"1", "0"}, {"16/21", "0"}, {"1", "2/19"}} {
		factors, chances := all.Factors[mode], all.Chances[mode]
		got := [2]string{factors.Worst.Value.String(), chances.Worst.Value.String()}
		if got != want || (factors.Beyond == 0) != (mode == skip) || (chances.Beyond == 0) != (mode == shuffle) {
			t.Errorf("%s: got %v with %d and %d beyond, want %v", Modes[mode], got, factors.Beyond, chances.Beyond, want)
		}
	}
	h := all.Hardest
	if h.Load != r+21 || h.Partner != r || h.Steps != 2 || !slices.Equal(h.Down[stack][16:], []int64{0, 2, 2}) {
		t.Errorf("the hardest is %+v", h)
	}
}

func TestEveryModeHasTheSameNumberOfHighTokens(t *testing.T) {
	tally := watched(t, sim.Scenario{N: 50, M: 5000, Start: sim.One, Seed: 3}, 20)
	high := tally.High[stack]
	if len(high) != Readings || high[0] != 5000-100-21 || high[Readings-1] != 0 ||
		!slices.Equal(high, tally.High[skip]) || !slices.Equal(high, tally.High[shuffle]) {
		t.Errorf("got %v", tally.High)
	}
}
