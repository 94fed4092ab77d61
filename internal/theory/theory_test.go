package theory

import (
	"math"
	"testing"

	"evenout/sim"
)

func TestMeanPhiBoundSolvesThePapersRecurrence(t *testing.T) {
	const n, phi0 = 12, 5000.0
	want := phi0
	for step := range int64(300) {
		if got := MeanPhiBound(n, phi0, step); math.Abs(got-want) > 1e-12*want {
			t.Fatalf("t = %d: got %g; want %g", step, got, want)
		}
		want = (1-1.0/n)*want + 0.5
	}
}

func TestScale(t *testing.T) {
	for delta, want := range map[float64]float64{0: 460.517, 1: 460.517, 1000: 1151.293} {
		if got := Scale(100, delta); math.Abs(got-want) > 0.001 {
			t.Errorf("Scale(100, %g) = %g; want %g", delta, got, want)
		}
	}
}

func TestGraphMeanPhiBoundSolvesItsRecurrence(t *testing.T) {
	const edges, lambda2, phi0 = 16, 0.15, 5000.0
	for rounded, gain := range map[bool]float64{true: 0.5, false: 0} {
		want := phi0
		for step := range int64(300) {
			if got := GraphMeanPhiBound(edges, lambda2, rounded, phi0, step); math.Abs(got-want) > 1e-12*want {
				t.Fatalf("t = %d: got %g; want %g", step, got, want)
			}
			want = (1-lambda2/(2*edges))*want + gain
		}
	}
}

func TestTheGuessedEndIsOfTheRightOrder(t *testing.T) {
	for _, family := range sim.Families() {
		for _, process := range sim.Processes() {
			s := sim.Scenario{Family: family, N: 64, M: 6400, Start: sim.One, Process: process}
			run, err := sim.New(s)
			if err != nil {
				t.Fatal(err)
			}
			run.AdvanceUntil(1e9, sim.AtT3|sim.AtStuck)
			if ratio := ExpectedEnd(s, GuessStart(s), 0) / float64(run.T()); ratio < 0.1 || ratio > 10 {
				t.Errorf("%s on %s: the guess is %.2g times the %d steps", process, family, ratio, run.T())
			}
		}
	}
}

func TestTimeLeft(t *testing.T) {
	for want, at := range map[string][2]float64{
		"": {0.1, 0.5}, "about 30 s left": {10, 0.25}, "about 15 min left": {100, 0.1}, "about 12 days left": {10, 1e-5},
	} {
		if got := TimeLeft(at[0], at[1], 1-at[1]); got != want {
			t.Errorf("%v: got %q, want %q", at, got, want)
		}
	}
}
