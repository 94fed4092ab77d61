package lab

import (
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/sim"
)

func FuzzListsGiveASweepWithinTheLimitsOrProblems(f *testing.F) {
	f.Add("10,100;1e3", "2.5 10", true, "one,ramp", "pairs,local", "5", "1")
	f.Add("1e9", "1,000", false, "HALF", "pairs", "1e12", "9007199254740991")
	f.Fuzz(func(t *testing.T, n, tokens string, isAverage bool, start, process, trials, seed string) {
		request := Request{
			Values: map[string]string{
				"n": n, map[bool]string{false: "m", true: "avg"}[isAverage]: tokens, "start": start,
				"process": process, "trials": trials, "seed": seed,
			},
			Lists: []string{"n", "m", "avg", "start", "process"},
		}
		sweep, problems := request.Read(Terminal)
		if problems != nil {
			if strings.TrimSpace(problems.Error()) == "" {
				t.Fatal("a problem has no message")
			}
			return
		}
		if sweep.Size() < 1 || sweep.Seed+uint64(sweep.Trials)-1 > settings.MaxSeed || !(sweep.Seconds() >= 0) {
			t.Fatalf("%d trials from seed %d, in %v s", sweep.Size(), sweep.Seed, sweep.Seconds())
		}
		for _, s := range sweep.Settings {
			if s.N < sim.MinNodes || s.N > MaxNodes || s.M < 0 || s.M > sim.MaxTokens {
				t.Fatalf("n = %d, m = %d", s.N, s.M)
			}
		}
	})
}
